#pragma once

#include "ui/drawing/drawing.h"
#include "ui/figures/axes.h"

namespace instar::ui {

/// A series or a rule, in pixels.
struct Trace {
    Pen pen;
    /// As far as Play has uncovered it; NaN at a gap.
    QPolygonF points;
    /// The unbroken stretches of its line that lie within the plot.
    QList<QPolygonF> pieces;
    bool pinned = false;
};

Trace traceOf(const Series& series, const Chart& chart, const Mapping& map);
Trace traceOf(const Rule& rule, const Mapping& map);
/// Not cut off at the plot's edge.
QRectF boxOf(const Bar& bar, const Mapping& map);

/// Qt Charts is too slow for a dense bundle: more than a dozen like curves, or one broken or folded into as many.
bool isInBundle(const Trace& trace, const QList<Trace>& traces, const QRectF& plot);

/// Paints lines and bars with Qt Charts, but for bars that are a dense bundle themselves.
void paintShapes(Drawing& drawing, const QList<Trace>& traces, const QList<Bar>& bars, const Mapping& map, int slot);

} // namespace instar::ui
