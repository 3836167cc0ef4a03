#include "ui/figures/charts/labels.h"

#include <algorithm>

namespace instar::ui {
namespace {

/// Near enough: a segment counts if its bounding box touches.
bool crosses(const QPolygonF& curve, const QRectF& box) {
    return std::adjacent_find(curve.begin(), curve.end(), [&box](QPointF a, QPointF b) {
               return std::max(a.x(), b.x()) > box.left() && std::min(a.x(), b.x()) < box.right() &&
                      std::max(a.y(), b.y()) > box.top() && std::min(a.y(), b.y()) < box.bottom();
           }) != curve.end();
}

} // namespace

void Labels::place(const QString& text, const Places& places, const QColor& color) {
    std::optional<QRectF> best;
    auto fewest = curves_.size() + 1;
    for (qsizetype i = 0; i < places.size() && fewest > 0 && !text.isEmpty(); ++i) {
        const QRectF box = drawing_.textBox(text, places[i].first, places[i].second, smallType);
        if (!bounds_.contains(box) ||
            std::any_of(taken_.cbegin(), taken_.cend(), [&box](const QRectF& other) { return other.intersects(box); }))
            continue;
        if (const auto crossed = std::count_if(curves_.cbegin(), curves_.cend(),
                                               [&box](const QPolygonF& curve) { return crosses(curve, box); });
            crossed < fewest) {
            fewest = crossed;
            best = box;
        }
    }
    if (best)
        taken_ << drawing_.label(text, best->center(), Qt::AlignCenter, color);
}

} // namespace instar::ui
