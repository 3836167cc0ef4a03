#pragma once

#include "ui/drawing/drawing.h"
#include "ui/figures/axes.h"

// One function for each kind of Figure, and one that arranges them. The screen and every export use these.
namespace instar::ui {

/// How much of the width a chart needs for its y labels. Charts above one another share the largest.
double leftMarginOf(const Drawing& drawing, const Chart& chart, double height);
Mapping paintChart(Drawing& drawing, const Chart& chart, const QRectF& rect, double leftMargin);
/// The curves alone, filling the rectangle.
void paintSketch(Drawing& drawing, const Chart& chart, const QRectF& rect);

void paintHeatMap(Drawing& drawing, const HeatMap& map, const QRectF& rect);
void paintDiagram(Drawing& drawing, const Diagram& diagram, const QRectF& rect);
void paintTable(Drawing& drawing, const Table& table, const QRectF& rect);

/// Paints along the bottom of `rect`, and returns the height used.
double paintLegend(Drawing& drawing, const Legend& legend, const QRectF& rect);

/// Where a figure ended up.
struct Placement {
    QRectF rect;
    std::optional<Mapping> mapping;
};

/// Returns one placement for each figure. Hidden legend entries are drawn, struck out, only if `interactive`.
QList<Placement> paintGrid(Drawing& drawing, const FigureGrid& grid, const QRectF& rect, bool interactive);

} // namespace instar::ui
