#include "ui/drawing/sprite_cache.h"

#include "ui/drawing/raster.h"

#include <QCache>
#include <QPaintEngine>
#include <QThreadStorage>

#include <cmath>

namespace instar::ui {
namespace {

struct Placed {
    SpriteKey key;
    double scale;
    QPoint quarters;

    bool operator==(const Placed&) const = default;
};

size_t qHash(const Placed& placed, size_t seed) {
    return qHashMulti(seed, placed.key.text, placed.key.color, placed.key.shape, placed.quarters.x(),
                      placed.quarters.y());
}

} // namespace

void drawSprite(QPainter& painter, const SpriteKey& key, QPointF at, const QRectF& extent, bool finely,
                const std::function<void(QPainter&, QPointF)>& paint) {
    constexpr int cacheBytes = 2'000'000;
    const QTransform toDevice = painter.deviceTransform();
    const double scale = toDevice.m11();
    const QRect pixels = QRectF(extent.topLeft() * scale, extent.size() * scale).toAlignedRect().adjusted(0, 0, 1, 1);
    if (painter.paintEngine()->type() != QPaintEngine::Raster || toDevice.isRotating() || pixels.isEmpty() ||
        pixels.width() * 4.0 * pixels.height() > cacheBytes / 8.0)
        return paint(painter, at);

    const QPoint fine = finely ? (4 * toDevice.map(at)).toPoint() : 4 * toDevice.map(at).toPoint();
    const QPoint quarters(fine.x() & 3, fine.y() & 3);
    static QThreadStorage<QCache<Placed, QImage>> caches;
    QCache<Placed, QImage>& cache = caches.localData();
    cache.setMaxCost(cacheBytes);
    const Placed placed{key, scale, quarters};
    QImage* image = cache.object(placed);
    if (!image) {
        image = new QImage(pixels.size(), QImage::Format_ARGB32_Premultiplied);
        image->setDevicePixelRatio(scale);
        image->fill(Qt::transparent);
        QPainter own(image);
        own.setRenderHint(QPainter::Antialiasing);
        paint(own, (QPointF(quarters) / 4 - pixels.topLeft()) / scale);
        own.end();
        cache.insert(placed, image, image->sizeInBytes());
    }
    const QPoint corner = (fine - quarters) / 4 + pixels.topLeft();
    if (QImage* target = asOpaqueImage(painter.device()); target && !painter.hasClipping() && painter.opacity() == 1)
        copyOnImage(*target, corner, *image);
    else
        painter.drawImage(toDevice.inverted().map(QPointF(corner)), *image);
}

} // namespace instar::ui
