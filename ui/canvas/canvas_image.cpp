#include "ui/canvas/canvas_image.h"

#include <QPaintEngine>

#include <cmath>

namespace instar::ui {

double distanceTo(const QPolygonF& line, QPointF point) {
    double least = INFINITY;
    for (qsizetype i = 1; i < line.size(); ++i) {
        const QPointF step = line[i] - line[i - 1];
        const double along =
            QPointF::dotProduct(point - line[i - 1], step) / std::max(QPointF::dotProduct(step, step), 1e-9);
        least = std::min(least, QLineF(line[i - 1] + std::clamp(along, 0.0, 1.0) * step, point).length());
    }
    return least;
}

std::optional<int> CanvasImage::figureAt(QPointF point) const {
    for (int i = 0; i < placements.size(); ++i)
        if (placements[i].rect.contains(point))
            return i;
    return std::nullopt;
}

const Hotspot* CanvasImage::hotspotAt(QPointF point) const {
    const Hotspot* nearest = nullptr;
    double least = 7;
    for (const Hotspot& hotspot : hotspots) {
        if (!hotspot.box.contains(point) || (hotspot.tip.isEmpty() && !hotspot.isClickable()))
            continue;
        if (const double distance = hotspot.line.isEmpty() ? 0 : distanceTo(hotspot.line, point); distance <= least) {
            least = distance;
            nearest = &hotspot;
        }
    }
    return nearest;
}

QRectF roomForFigures(QSize size, double em) {
    return QRectF({0, 0}, size).adjusted(em, 0.5 * em, -1.2 * em, -0.4 * em);
}

CanvasImage canvasImageOf(FigureGrid grid, QSize size, double pixelRatio, Look look, const QList<Placement>& held,
                          QImage spare) {
    const QSize pixels = (QSizeF(size) * pixelRatio).toSize().expandedTo({1, 1});
    CanvasImage result{std::move(grid),
                       spare.size() == pixels ? std::move(spare) : QImage(pixels, QImage::Format_RGB32)};
    result.image.setDevicePixelRatio(pixelRatio);
    result.image.fill(look.theme->paper);
    QPainter painter(&result.image);
    look.symbols = result.grid.symbols;
    FigureDrawing drawing(painter, look);
    result.placements = paintGrid(drawing, result.grid, roomForFigures(size, look.em), true, held);
    result.hotspots = drawing.hotspots;
    painter.end();
    return result;
}

QImage pixelsBehind(const QPainter& painter, QSize size) {
    const auto* window = dynamic_cast<const QImage*>(painter.paintEngine()->paintDevice());
    const QRectF place = painter.deviceTransform().mapRect(QRectF({0, 0}, size));
    const QRect whole = place.toRect();
    // Opaque pixels are the same in both formats.
    if (!window || place != whole || !window->rect().contains(whole) ||
        whole.size() != (QSizeF(size) * painter.device()->devicePixelRatioF()).toSize() ||
        (window->format() != QImage::Format_RGB32 && window->format() != QImage::Format_ARGB32_Premultiplied))
        return {};
    uchar* corner = const_cast<uchar*>(window->constScanLine(whole.top())) + whole.left() * sizeof(QRgb);
    return {corner, whole.width(), whole.height(), window->bytesPerLine(), QImage::Format_RGB32};
}

bool isHeavy(const FigureGrid& grid) {
    qsizetype parts = 0;
    for (const Figure& figure : grid.figures) {
        if (const Chart* chart = figure.chart()) {
            parts += chart->series.size() + chart->bars.size() / 4;
            for (const Series& series : chart->series)
                parts += series.points.size() / 500;
        } else if (const auto* diagram = std::get_if<Diagram>(&figure.body)) {
            parts += diagram->links.size();
        } else if (const auto* map = std::get_if<HeatMap>(&figure.body)) {
            parts += map->names.size() * 2;
        }
    }
    return parts > 350;
}

} // namespace instar::ui
