#include "ui/drawing/raster.h"

#include <algorithm>
#include <cmath>

namespace instar::ui {
namespace {

constexpr double wholeShare = 256;

/// Blends a row or a column of pixels from one place along it to another. Only the two ends are partly covered.
void fillRun(QRgb* pixels, qsizetype stride, int size, double from, double to, QRgb color, double opacity) {
    from = std::max(from, 0.0);
    to = std::min<double>(to, size);
    if (!(from < to))
        return;
    const int first = static_cast<int>(from);
    const int last = std::min(static_cast<int>(to), size - 1);
    const auto blendEnd = [&](int at) {
        const double covered = std::min<double>(to, at + 1) - std::max<double>(from, at);
        pixels[at * stride] = blended(pixels[at * stride], color, qRound(wholeShare * opacity * covered));
    };
    blendEnd(first);
    if (last > first)
        blendEnd(last);
    const unsigned share = qRound(wholeShare * opacity);
    // Most of what lies under a fill is all of one colour.
    QRgb under = 0;
    QRgb over = blended(under, color, share);
    for (int at = first + 1; at < last; ++at) {
        QRgb& pixel = pixels[at * stride];
        if (pixel != under) {
            under = pixel;
            over = blended(under, color, share);
        }
        pixel = over;
    }
}

/// Reads a line's height at places from left to right.
class HeightReader {
public:
    explicit HeightReader(const QPolygonF& line) : line_(line) {}

    double at(double x) {
        while (next_ + 1 < line_.size() && line_[next_].x() < x)
            ++next_;
        const QPointF from = line_[next_ - 1];
        const QPointF step = line_[next_] - from;
        return from.y() + (step.x() > 0 ? std::clamp((x - from.x()) / step.x(), 0.0, 1.0) * step.y() : 0);
    }

private:
    const QPolygonF& line_;
    qsizetype next_ = 1;
};

} // namespace

void fillOnImage(QImage& image, const QRectF& box, double radius, const QColor& color) {
    const QRectF kept = box & QRectF(image.rect());
    radius = std::min({radius, box.width() / 2, box.height() / 2});
    for (int row = static_cast<int>(kept.top()); row < kept.bottom(); ++row) {
        const double covered = std::min<double>(kept.bottom(), row + 1) - std::max<double>(kept.top(), row);
        const double intoCorner =
            std::clamp(radius - std::min(row + 0.5 - box.top(), box.bottom() - row - 0.5), 0.0, radius);
        const double inset = radius - std::sqrt(radius * radius - intoCorner * intoCorner);
        fillRun(reinterpret_cast<QRgb*>(image.scanLine(row)), 1, image.width(), box.left() + inset, box.right() - inset,
                color.rgb(), covered * color.alphaF());
    }
}

void fillOnImage(QImage& image, const QPolygonF& first, const QPolygonF& second, const QColor& color) {
    if (first.size() < 2 || second.size() < 2)
        return;
    const double left = std::max(first.first().x(), 0.0);
    const double right = std::min<double>(first.last().x(), image.width());
    auto* pixels = reinterpret_cast<QRgb*>(image.bits());
    HeightReader one(first);
    HeightReader other(second);
    for (int column = static_cast<int>(left); column < right; ++column) {
        const double covered = std::min<double>(right, column + 1) - std::max<double>(left, column);
        const double a = one.at(column + 0.5);
        const double b = other.at(column + 0.5);
        fillRun(pixels + column, image.bytesPerLine() / static_cast<qsizetype>(sizeof(QRgb)), image.height(),
                std::min(a, b), std::max(a, b), color.rgb(), covered * color.alphaF());
    }
}

void copyOnImage(QImage& image, QPoint at, const QImage& over) {
    const QRect kept = QRect(at, over.size()) & image.rect();
    const qsizetype stride = image.bytesPerLine() / 4;
    const qsizetype overStride = over.bytesPerLine() / 4;
    auto* pixels = reinterpret_cast<QRgb*>(image.bits());
    const auto* overPixels = reinterpret_cast<const QRgb*>(over.bits());
    for (int row = kept.top(); row <= kept.bottom(); ++row)
        for (int column = kept.left(); column <= kept.right(); ++column) {
            const QRgb top = overPixels[(row - at.y()) * overStride + column - at.x()];
            QRgb& pixel = pixels[row * stride + column];
            const unsigned alpha = qAlpha(top);
            if (alpha > 0)
                pixel = blended(pixel, 0, alpha + alpha / 128) + (top & RGB_MASK);
        }
}

} // namespace instar::ui
