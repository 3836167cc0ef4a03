#include "ui/drawing/polyline.h"
#include "ui/drawing/raster_stroke.h"

#include <gtest/gtest.h>

#include <cmath>
#include <numbers>

namespace instar::ui {
namespace {

TEST(Polylines, AreCutAtTheEdgeAndAtGaps) {
    const QList<QPolygonF> pieces = clipped({{0, 5}, {5, 5}, {5, 1e300}, {6, NAN}, {7, 1}, {17, 1}}, {0, 0, 10, 10});
    ASSERT_EQ(pieces.size(), 2);
    EXPECT_EQ(pieces[0], (QPolygonF{{0, 5}, {5, 5}, {5, 10}}));
    EXPECT_EQ(pieces[1], (QPolygonF{{7, 1}, {10, 1}}));
}

TEST(Polylines, KeepTheirPeaksWhenSimplified) {
    EXPECT_EQ(simplified({{0, 0}, {1, 0}, {2, 0}, {2, 9}, {2, 0}, {3, 0.01}, {4, 0}}, 0.1),
              (QPolygonF{{0, 0}, {2, 0}, {2, 9}, {2, 0}, {4, 0}}));
}

TEST(RasterStroke, CoversTheAreaOfTheLineOnce) {
    QImage image(100, 100, QImage::Format_RGB32);
    image.fill(Qt::black);
    strokeOnImage(image, {{{20, 20}, {50, 60}, {20, 20}}}, 4, Qt::white);
    double area = 0;
    for (int y = 0; y < image.height(); ++y)
        for (int x = 0; x < image.width(); ++x)
            area += qRed(image.pixel(x, y)) / 255.0;
    EXPECT_NEAR(area, 50 * 4 + std::numbers::pi * 4, 2);
}

} // namespace
} // namespace instar::ui
