#pragma once

#include <QColor>
#include <QImage>
#include <QPolygonF>

namespace instar::ui {

/// Draws antialiased lines with round joins and caps straight into an opaque 32-bit image, in its own pixels.
/// QPainter fills the outline of each wide line as a polygon, which is too slow for hundreds of live curves;
/// this shades each pixel by its distance from the line.
void strokeOnImage(QImage& image, const QList<QPolygonF>& lines, double width, const QColor& color);

} // namespace instar::ui
