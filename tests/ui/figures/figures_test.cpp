#include "ui/document/worker.h"
#include "ui/drawing/polyline.h"
#include "ui/drawing/raster_stroke.h"
#include "ui/figures/axes.h"
#include "ui/text/words.h"

#include <QSemaphore>
#include <QTest>

#include <gtest/gtest.h>

#include <numbers>

namespace instar::ui {
namespace {

QStringList labelsOf(const Axis& axis, int most) {
    QStringList labels;
    for (const Tick& tick : ticksOf(axis, most))
        labels << tick.label;
    return labels;
}

TEST(Axes, HaveRoundTicks) {
    EXPECT_EQ(labelsOf({.min = 0, .max = 0.7}, 4), (QStringList{"0", "0.2", "0.4", "0.6"}));
    EXPECT_EQ(labelsOf({.min = 0, .max = 1e6}, 2), (QStringList{"0", "5×10⁵", "10⁶"}));
    EXPECT_EQ(labelsOf({.log = true, .min = -1, .max = 1}, 5), (QStringList{"10⁻¹", "10⁰", "10¹"}));
    EXPECT_EQ(labelsOf({.log = true, .min = 0, .max = 1500}, 3), (QStringList{"10⁰", "10⁵⁰⁰", "10¹⁰⁰⁰", "10¹⁵⁰⁰"}));
}

TEST(Numbers, AreShortAndNeverSayNan) {
    EXPECT_EQ((QStringList{shortNumber(1.185383), shortNumber(-0.5), shortNumber(42126.0), shortNumber(3.527e13),
                           shortNumber(std::nan(""))}),
              (QStringList{"1.185", "−0.5", "42\u202f126", "3.53×10¹³", "–"}));
}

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

TEST(Worker, DropsWhatIsOvertakenOrCancelled) {
    Worker worker;
    QList<int> delivered;
    QSemaphore started;
    const Worker::Job endless = [&]() -> Worker::Delivery {
        for (started.release();;)
            Progress::report(0.5);
    };
    worker.submit(endless);
    started.acquire();
    for (const int request : {1, 2})
        worker.submit([&delivered, request] { return [&delivered, request] { delivered << request; }; });
    EXPECT_TRUE(QTest::qWaitFor([&] { return !worker.isBusy(); }, 60'000));
    EXPECT_EQ(delivered, QList<int>{2});

    worker.submit(endless);
    EXPECT_TRUE(QTest::qWaitFor([&] { return worker.isSlow() && worker.fraction() == 0.5; }, 60'000));
    worker.cancel();
    EXPECT_FALSE(worker.isBusy() || worker.isSlow());
}

} // namespace
} // namespace instar::ui
