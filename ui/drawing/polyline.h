#pragma once

#include <QList>
#include <QPolygonF>
#include <QRectF>

// Geometry in pixels.
namespace instar::ui {

/// The pieces of a line that lie within `bounds`; a NaN ends a piece. Done here because Qt's SVG writer cannot
/// clip, and its rasteriser fails on huge coordinates.
QList<QPolygonF> clipped(const QPolygonF& line, const QRectF& bounds);

/// Without the points that lie within `tolerance` of the line that remains. Peaks are never lost.
QPolygonF simplified(const QPolygonF& line, double tolerance);

/// Cut into dashes; `pattern` alternates lengths drawn and lengths left out.
QList<QPolygonF> dashed(const QPolygonF& line, const QList<double>& pattern);

} // namespace instar::ui
