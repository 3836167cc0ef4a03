#include "ui/figures/picture.h"

#include "ui/figures/page_size.h"
#include "ui/figures/painters/painters.h"

#include <QBuffer>
#include <QFileInfo>
#include <QSvgGenerator>

#include <QRegularExpression>

#include <cmath>

namespace instar::ui {
namespace {

/// Paints a wrapped block at the top of `rect`, and takes it off.
void takeParagraph(Drawing& drawing, QRectF& rect, const QString& text, const QColor& color, Type type) {
    const FittedParagraph fitted = fitParagraph(drawing, text, {rect.width(), rect.height() / 4}, type, 0.6);
    drawing.paragraph(fitted.text, {rect.topLeft(), QSizeF(rect.width(), fitted.height)}, Qt::AlignLeft, color,
                      fitted.type);
    rect.setTop(rect.top() + fitted.height + (text.isEmpty() ? 0 : 0.2 * drawing.em()));
}

/// The same at the bottom, in small print: it is for a reader, not for the back row.
void takeFootnote(Drawing& drawing, QRectF& rect, const QString& text, double size) {
    const FittedParagraph fitted = fitParagraph(drawing, text, {rect.width(), rect.height() / 5}, {size}, 0.65);
    const QRectF box(rect.left(), rect.bottom() - fitted.height, rect.width(), fitted.height);
    drawing.paragraph(fitted.text, box, Qt::AlignLeft, drawing.theme().muted, fitted.type);
    rect.setBottom(box.top() - (text.isEmpty() ? 0 : 0.2 * drawing.em()));
}

/// Paints the title and the headline at the top of `rect`, and takes them off. Returns the sentence, if the line has no
/// room for it.
QString takeHeading(Drawing& drawing, QRectF& rect, const Picture& picture) {
    const Theme& theme = drawing.theme();
    const double gap = 0.8 * drawing.em();
    const auto widthOfBoth = [&](Type type) {
        return drawing.width(picture.title, type) + gap + drawing.width(picture.headline, type);
    };
    const Type type{widthOfBoth({1.2, true}) <= rect.width() ? 1.2 : 1, true};
    if (widthOfBoth(type) > rect.width() || (picture.title + picture.headline).contains(u'\n')) {
        takeParagraph(drawing, rect, picture.title, theme.text, type);
        takeParagraph(drawing, rect, picture.headline, theme.accent, type);
        return picture.sentence;
    }
    if (picture.title.isEmpty() && picture.headline.isEmpty())
        return picture.sentence;
    QPointF at(rect.left(), rect.top() + 0.6 * type.size * drawing.em());
    rect.setTop(rect.top() + 1.3 * type.size * drawing.em());
    for (const auto& [text, color] : {std::pair(picture.title, theme.text), {picture.headline, theme.accent}})
        if (!text.isEmpty())
            at.setX(drawing.text(text, at, Qt::AlignLeft, color, type).right() + gap);
    if (at.x() + drawing.width(picture.sentence, smallType) > rect.right())
        return picture.sentence;
    drawing.text(picture.sentence, at + QPointF(0, 0.36 * (type.size - smallType.size) * drawing.em()), Qt::AlignLeft,
                 theme.muted, smallType);
    return {};
}

/// Paints on a device of `size` pixels, which need not be the options' own. The result has no image.
PicturePreview paintPicture(QPainter& painter, const Picture& picture, const PictureOptions& options, QSizeF size) {
    constexpr double footnotePoints = 10;
    constexpr double fewestEmsAcross = 20;
    // The busiest view is whole with this many ems along a side.
    constexpr double mostEmsAlong = 75;
    const double point = size.width() / (inchesOf(options.size).width() * pointsPerInch);
    const double side = std::min({std::sqrt(size.width() * size.height()), 1.5 * size.height(), 1.2 * size.width()});
    const double em =
        std::min(options.textPoints.value_or(usualTextPoints(options.size)) * point, side / fewestEmsAcross);
    const Theme& theme = Theme::of(options.dark);
    Drawing frame(painter, {&theme, em});
    QRectF rect({0, 0}, size);
    painter.fillRect(rect, theme.paper);
    const double margin = side / 52;
    rect.adjust(0.8 * margin, 0.5 * margin, -0.8 * margin, -0.4 * margin);
    const QString sentence = takeHeading(frame, rect, picture);
    // Rows of plots need the height more than a second line does.
    const bool isCrowded = picture.sentenceMayShrink && !picture.grid.figures.isEmpty() &&
                           picture.grid.figures.back().row > 0 && rect.width() > rect.height();
    takeParagraph(frame, rect, isCrowded ? QString() : sentence, theme.muted, smallType);
    takeFootnote(frame, rect, ((isCrowded ? sentence + QStringLiteral("  ") : QString()) + picture.settings).trimmed(),
                 std::min(smallType.size, footnotePoints * point / em));
    rect.setTop(rect.top() + 0.2 * em);
    const double least = std::max(1.0, std::floor(side / mostEmsAlong / point + 0.5)) * point;
    FigureDrawing figures(painter, {&theme, fittingEm(picture.grid, rect, em, least, point), picture.grid.symbols});
    PicturePreview result{.textPoints = figures.em() / point};
    for (const Placement& placement : paintGrid(figures, picture.grid, rect, false))
        if (const std::optional<Mapping>& map = placement.mapping)
            result.plotShare += map->area.width() * map->area.height() / (size.width() * size.height());
    return result;
}

/// Qt takes the size on paper from a whole number of pixels to the inch.
QByteArray withSizeOnPaper(const QByteArray& svg, QSizeF inches) {
    const qsizetype start = svg.indexOf("<svg ");
    const qsizetype end = svg.indexOf("viewBox", start);
    const QSizeF size = inches * millimetresPerInch;
    return svg.first(start) +
           QStringLiteral(R"(<svg width="%1mm" height="%2mm" )").arg(size.width()).arg(size.height()).toUtf8() +
           svg.sliced(end);
}

QByteArray tidied(QByteArray svg) {
    // XML forbids most control characters, even escaped.
    QString text = QString::fromUtf8(svg.removeIf([](char byte) { return byte >= 0 && byte < ' ' && byte != '\n'; }));
    // Qt opens a group at each change of the painter's state, and Charts changes it at every point.
    static const QRegularExpression emptyGroup(QStringLiteral(R"(<g [^>]*>\s*</g>\s*)"));
    // The dash that makes Charts draw a solid line whole.
    static const QRegularExpression endlessDash(QStringLiteral(R"( stroke-dasharray="(\d{5}|[\d.]+e\+)[^"]*")"));
    text.remove(emptyGroup).remove(endlessDash);
    // Whoever opens the file may not have our font. A newer Qt lists the system's after it.
    static const QRegularExpression ourFont(QStringLiteral(R"(font-family="Inter\b[^"]*")"));
    return text.replace(ourFont, QStringLiteral(R"(font-family="Inter, Helvetica, Arial, sans-serif")")).toUtf8();
}

} // namespace

void setUp(QPdfWriter& writer, const QString& title, const QPageSize& size, int resolution) {
    writer.setTitle(title.simplified().remove(u'<').remove(u'&')); // Qt 6.4 copies it into XML metadata as it is
    writer.setCreator(QStringLiteral("Instar"));
    writer.setPageSize(size);
    writer.setPageMargins({});
    writer.setResolution(resolution);
}

std::optional<PictureFormat> pictureFormatOf(const QString& path) {
    const qsizetype index = QStringList{"png", "svg", "pdf"}.indexOf(QFileInfo(path).suffix().toLower());
    return index < 0 ? std::nullopt : std::optional(static_cast<PictureFormat>(index));
}

QImage renderImage(const Picture& picture, const PictureOptions& options) {
    QImage image(options.size, QImage::Format_RGB32);
    QPainter painter(&image);
    paintPicture(painter, picture, options, options.size);
    painter.end();
    const int perMetre = qRound(1000 * options.size.width() / (inchesOf(options.size).width() * millimetresPerInch));
    image.setDotsPerMeterX(perMetre);
    image.setDotsPerMeterY(perMetre);
    return image;
}

PicturePreview renderPreview(const Picture& picture, const PictureOptions& options, QSize pixels) {
    constexpr QSize largest(1920, 1920);
    const QSize size = options.size.scaled(largest, Qt::KeepAspectRatio).expandedTo({1, 1});
    QImage image(size, QImage::Format_RGB32);
    QPainter painter(&image);
    PicturePreview preview = paintPicture(painter, picture, options, size);
    painter.end();
    preview.image = image.scaled(pixels, Qt::KeepAspectRatio, Qt::SmoothTransformation);
    return preview;
}

QByteArray renderFile(const Picture& picture, const PictureOptions& options, PictureFormat format) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    if (format == PictureFormat::Png) {
        constexpr int quickCompression = 70;
        renderImage(picture, options).save(&buffer, "PNG", quickCompression);
    } else if (format == PictureFormat::Svg) {
        QSvgGenerator generator;
        generator.setOutputDevice(&buffer);
        generator.setSize(options.size);
        generator.setViewBox(QRect({0, 0}, options.size));
        generator.setResolution(96);
        generator.setTitle(QStringLiteral("Instar"));
        generator.setDescription({});
        QPainter painter(&generator);
        paintPicture(painter, picture, options, options.size);
        painter.end();
        return withSizeOnPaper(tidied(buffer.data()), inchesOf(options.size));
    } else {
        const QSizeF points = inchesOf(options.size) * pointsPerInch;
        const double pointsPerPixel = points.width() / options.size.width();
        QPdfWriter writer(&buffer);
        setUp(writer, picture.title, QPageSize(points, QPageSize::Point, {}, QPageSize::ExactMatch), 72);
        QPainter painter(&writer);
        painter.scale(pointsPerPixel, pointsPerPixel);
        paintPicture(painter, picture, options, options.size);
    }
    return buffer.data();
}

QString safeFileName(const QString& title) {
    QString name = title.left(60).toLower();
    for (QChar& letter : name)
        if (!letter.isLetterOrNumber())
            letter = u' ';
    name = name.simplified().replace(u' ', u'-');
    return name.isEmpty() ? QStringLiteral("model") : name;
}

} // namespace instar::ui
