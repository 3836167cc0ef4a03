#pragma once

#include "ui/canvas/canvas_image.h"

namespace instar::ui {

/// Paints the values of the curves nearest to the pointer.
void paintReadout(Drawing& drawing, const CanvasImage& drawn, QPointF pointer);

} // namespace instar::ui
