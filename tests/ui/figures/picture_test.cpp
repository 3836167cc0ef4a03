#include "tests/core/support.h"
#include "ui/figures/charts/labels.h"
#include "ui/figures/painters/painters.h"
#include "ui/views/compose.h"
#include "ui/views/exports.h"
#include "ui/views/kind.h"

#include <QRegularExpression>

namespace instar::ui {
namespace {

Picture slideOf(const char* id, Tab tab, const QString& figure = {}) {
    ResultCache cache;
    return pictureOf(pageOf({example(id), {}, {.tab = tab}}, cache), figure, true);
}

QString svgOf(const Picture& picture, const PictureOptions& options = {}) {
    return QString::fromUtf8(renderFile(picture, options, PictureFormat::Svg));
}

TEST(Pictures, CarryTheirSizeOnPaper) {
    const Picture picture = slideOf("rabbits", Tab::LifeCycle);
    const PictureOptions a4{.size = {3508, 2480}};
    EXPECT_TRUE(svgOf(picture, a4).contains(R"(width="297mm" height="210mm" viewBox="0 0 3508 2480")"));
    EXPECT_TRUE(svgOf(picture).contains(R"(width="338.667mm" height="190.5mm")"));
    EXPECT_TRUE(svgOf(picture).contains(R"(font-family="Inter, Helvetica, Arial, sans-serif")"));
    const auto hasPage = [&picture](const PictureOptions& options, int width, int height) {
        return QString::fromLatin1(renderFile(picture, options, PictureFormat::Pdf))
            .contains(QRegularExpression(QStringLiteral(R"(MediaBox \[0 0 %1[.0]* %2[.0]*\])").arg(width).arg(height)));
    };
    EXPECT_TRUE(hasPage(a4, 842, 595));
    EXPECT_TRUE(hasPage({.size = {3300, 2550}}, 792, 612));
    EXPECT_TRUE(hasPage({}, 960, 540));
    EXPECT_NEAR(QImage::fromData(renderFile(picture, {}, PictureFormat::Png)).dotsPerMeterX() * 0.0254, 144, 0.1);
    EXPECT_NEAR(renderImage(picture, a4).dotsPerMeterY() * 0.0254, 300, 0.1);
}

TEST(Pictures, HaveEighteenPointTextUnlessAnotherSizeIsChosen) {
    const Picture counts = slideOf("mealworm", Tab::Overview, "counts");
    // At 144 pixels to the inch.
    EXPECT_TRUE(svgOf(counts).contains(QRegularExpression(R"(font-size="36"[^>]*>\s*Stage counts<)")));
    EXPECT_NEAR(renderPreview(counts, {.textPoints = 24}, {64, 36}).textPoints, 24, 1e-9);
    EXPECT_NEAR(renderPreview(slideOf("mealworm", Tab::Overview), {}, {64, 36}).textPoints, 18, 1e-9);
}

TEST(Pictures, OfEveryViewAreWholeOnASlide) {
    for (const char* id : {"mealworm", "teasel", "lynx-hare"})
        for (const View& view : viewsOf({example(id)})) {
            const QString svg = svgOf(slideOf(id, view.tab));
            EXPECT_FALSE(svg.contains(u"…<") || svg.contains(u"...<")) << id << ' ' << view.title.toStdString();
            EXPECT_FALSE(svg.contains(" columns<")) << id << ' ' << view.title.toStdString();
            EXPECT_EQ(svg.contains(" rows<"), view.tab == Tab::Table) << id << ' ' << view.title.toStdString();
        }
}

TEST(Pictures, SayWhereTheirSmallPrintIsCutShort) {
    Picture picture = slideOf("rabbits", Tab::LifeCycle);
    picture.settings = QString("word ").repeated(200) + "last";
    EXPECT_TRUE(svgOf(picture).contains("last"));
    picture.settings = QString("word ").repeated(2000) + "last";
    EXPECT_TRUE(svgOf(picture).contains("short]"));
}

QImage imageOf(const Figure& figure) {
    QImage image(600, 400, QImage::Format_RGB32);
    image.fill(Qt::white);
    QPainter painter(&image);
    FigureDrawing drawing(painter, {.em = 20});
    paintGrid(drawing, {{figure}}, image.rect(), false);
    painter.end();
    return image;
}

/// How many columns of pixels have some of this colour.
int columnsWith(const QImage& image, const QColor& color) {
    int columns = 0;
    for (int x = 0; x < image.width(); ++x)
        for (int y = 0; y < image.height(); ++y)
            if (image.pixelColor(x, y) == color) {
                ++columns;
                break;
            }
    return columns;
}

TEST(Labels, AndMessagesLeaveACurveUnbroken) {
    const QColor blue = Theme::of(false).accent;
    Chart chart{.series = {{.pen = {{Ink::Accent}}, .points = {{0, 0.5}, {1, 0.5}}}}};
    const int whole = columnsWith(imageOf({.body = chart}), blue);
    EXPECT_EQ(columnsWith(imageOf({.message = "Something to say", .body = chart}), blue), whole);
    chart.rules = {{.at = 0.45, .label = "A label beside the curve"}};
    EXPECT_EQ(columnsWith(imageOf({.body = chart}), blue), whole);
}

TEST(Labels, ThatMustLieOnALineLetItShowBetweenTheirWords) {
    QImage image(300, 40, QImage::Format_RGB32);
    image.fill(Qt::blue);
    QPainter painter(&image);
    Drawing drawing(painter, {.em = 20});
    Labels labels(drawing, image.rect());
    labels.avoid(QList<QPolygonF>{QPolygonF{QPointF(0, 20), QPointF(300, 20)}});
    labels.place("i        i", {{QPointF(150, 20), Qt::AlignCenter}}, Qt::black);
    painter.end();
    EXPECT_EQ(image.pixelColor(150, 20), QColor(Qt::blue));
    EXPECT_GT(columnsWith(image, Qt::white), 0);
}

TEST(LifeCycle, KeepsASelectedArrowsColour) {
    const Diagram diagram{{{"A"}, {"B"}}, {{.from = 1, .to = 0, .fecundity = true, .selected = true}}};
    const QImage image = imageOf({.body = diagram});
    EXPECT_GT(columnsWith(image, Theme::of(false).fecundity), 50);
    EXPECT_EQ(columnsWith(image, Theme::of(false).accent), 0);
}

} // namespace
} // namespace instar::ui
