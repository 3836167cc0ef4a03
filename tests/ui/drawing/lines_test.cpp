#include "ui/drawing/polyline.h"
#include "ui/drawing/raster.h"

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

TEST(Sprites, AreLaidOverAnImageByTheirAlphaAndCutAtItsEdge) {
    QImage image(3, 2, QImage::Format_RGB32);
    image.fill(qRgb(200, 100, 0));
    QImage sprite(3, 3, QImage::Format_ARGB32_Premultiplied);
    sprite.fill(qPremultiply(qRgba(0, 0, 255, 128)));
    sprite.setPixel(1, 2, 0);
    sprite.setPixel(0, 2, qRgb(1, 2, 3));
    copyOnImage(image, {1, -1}, sprite);
    EXPECT_EQ(image.pixel(0, 0), qRgb(200, 100, 0));
    EXPECT_EQ(image.pixel(2, 1), qRgb(200, 100, 0));
    EXPECT_EQ(image.pixel(1, 1), qRgb(1, 2, 3));
    EXPECT_NEAR(qRed(image.pixel(2, 0)), 100, 1);
    EXPECT_NEAR(qBlue(image.pixel(2, 0)), 128, 1);
}

double litArea(const QImage& image) {
    double area = 0;
    for (int y = 0; y < image.height(); ++y)
        for (int x = 0; x < image.width(); ++x)
            area += qRed(image.pixel(x, y)) / 255.0;
    return area;
}

TEST(RasterStroke, CoversTheAreaOfTheLineOnce) {
    QImage image(100, 100, QImage::Format_RGB32);
    image.fill(Qt::black);
    strokeOnImage(image, {{{20, 20}, {50, 60}, {20, 20}}}, 4, Qt::white);
    EXPECT_NEAR(litArea(image), 50 * 4 + std::numbers::pi * 4, 2);
}

TEST(RasterFill, CoversTheAreaOfItsShape) {
    const auto areaOf = [](const auto& fill) {
        QImage image(100, 100, QImage::Format_RGB32);
        image.fill(Qt::black);
        fill(image);
        return litArea(image);
    };
    EXPECT_NEAR(areaOf([](QImage& image) {
                    fillOnImage(image, {10.3, 20.6, 30.5, 40.2}, 0, Qt::white);
                }),
                30.5 * 40.2, 1);
    EXPECT_NEAR(areaOf([](QImage& image) {
                    fillOnImage(image, {10, 10, 40, 40}, 20, Qt::white);
                }),
                400 * std::numbers::pi, 3);
    EXPECT_NEAR(areaOf([](QImage& image) { fillOnImage(image, {-50, 90, 500, 500}, 0, Qt::white); }), 1000, 1);
    const auto triangle = [](QImage& image) {
        fillOnImage(image, {{10, 80}, {70, 80}}, {{10, 80}, {30, 20}, {70, 80}}, Qt::white);
    };
    EXPECT_NEAR(areaOf(triangle), 60 * 60 / 2.0, 2);
}

} // namespace
} // namespace instar::ui
