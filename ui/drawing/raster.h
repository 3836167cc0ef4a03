#pragma once

#include <QColor>
#include <QImage>
#include <QPolygonF>

// Antialiased fills straight into an opaque 32-bit image, in its own pixels. QPainter shares any large fill among
// threads, and waking them takes longer than the fill.
namespace instar::ui {

/// Null unless the device is such an image.
inline QImage* asOpaqueImage(QPaintDevice* device) {
    auto* image = dynamic_cast<QImage*>(device);
    return image && image->format() == QImage::Format_RGB32 ? image : nullptr;
}

void fillOnImage(QImage& image, const QRectF& box, double radius, const QColor& color);
/// Between two lines that both run from left to right, over the same stretch.
void fillOnImage(QImage& image, const QPolygonF& first, const QPolygonF& second, const QColor& color);

/// Lays an image with premultiplied alpha over it, with its top left corner at `at`.
void copyOnImage(QImage& image, QPoint at, const QImage& over);

/// `share` is from 0 to 256.
inline QRgb blended(QRgb under, QRgb color, unsigned share) {
    const unsigned redBlue = ((color & 0xFF00FFU) * share + (under & 0xFF00FFU) * (256 - share)) >> 8U;
    const unsigned green = ((color & 0xFF00U) * share + (under & 0xFF00U) * (256 - share)) >> 8U;
    return 0xFF000000U | (redBlue & 0xFF00FFU) | (green & 0xFF00U);
}

/// Draws antialiased lines with round joins and caps straight into an opaque 32-bit image, in its own pixels.
/// QPainter fills the outline of each wide line as a polygon, which is too slow for hundreds of live curves;
/// this shades each pixel by its distance from the line.
void strokeOnImage(QImage& image, const QList<QPolygonF>& lines, double width, const QColor& color);

} // namespace instar::ui
