#pragma once

#include "ui/figures/axes.h"
#include "ui/figures/painters/hotspots.h"

// The only way in to this folder, which alone knows Qt Charts.
namespace instar::ui {

/// How much of the width a chart needs for its y labels. Charts above one another share the largest.
double leftMarginOf(const Drawing& drawing, const Chart& chart, double height);
/// `slot` numbers the charts that are seen together, from 0.
Mapping paintChart(FigureDrawing& drawing, const Chart& chart, const QRectF& rect, double leftMargin, int slot);
/// The curves alone, filling the rectangle.
void paintSketch(Drawing& drawing, const Chart& chart, const QRectF& rect);

} // namespace instar::ui
