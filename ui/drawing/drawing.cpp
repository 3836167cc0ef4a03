#include "ui/drawing/drawing.h"

#include "ui/drawing/lookalikes.h"
#include "ui/drawing/polyline.h"
#include "ui/drawing/raster.h"
#include "ui/drawing/sprite_cache.h"

#include <QFontMetricsF>
#include <QHash>
#include <QThreadStorage>

#include <QPaintEngine>
#include <cmath>
#include <numbers>

namespace instar::ui {
namespace {

constexpr double lineHeight = 1.25;
constexpr int mostMeasuresKept = 4000;

QList<double> dashPattern(Dash dash, double unit) {
    switch (dash) {
    case Dash::Dotted:
        return {0.1 * unit, 2.2 * unit};
    case Dash::DashDot:
        return {4.5 * unit, 2.2 * unit, 0.1 * unit, 2.2 * unit};
    case Dash::LongDash:
        return {6 * unit, 2.6 * unit};
    default:
        return {2.8 * unit, 2.4 * unit};
    }
}

/// Corners on two alternating radii: a regular polygon if they are equal, else a star or a cross.
QPolygonF radial(int corners, double turn, double outer, double inner) {
    QPolygonF shape;
    for (int i = 0; i < corners; ++i) {
        const double angle = 2 * std::numbers::pi * (turn + static_cast<double>(i) / corners);
        shape << (i % 2 == 0 ? outer : inner) * QPointF(std::sin(angle), -std::cos(angle));
    }
    return shape;
}

QPolygonF outlineOf(Marker marker) {
    switch (marker) {
    case Marker::Triangle:
        return radial(3, 0, 1.4, 1.4);
    case Marker::Down:
        return radial(3, 0.5, 1.4, 1.4);
    case Marker::Left:
        return radial(3, 0.75, 1.4, 1.4);
    case Marker::Right:
        return radial(3, 0.25, 1.4, 1.4);
    case Marker::Square:
    case Marker::Frame:
        return radial(4, 0.125, 1.3, 1.3);
    case Marker::Diamond:
        return radial(4, 0, 1.35, 1.35);
    case Marker::Plus:
        return radial(8, 0, 1.6, 0.62);
    case Marker::Cross:
        return radial(8, 0.125, 1.6, 0.62);
    case Marker::Star:
        return radial(10, 0, 1.55, 0.7);
    default:
        return radial(20, 0, 1, 1);
    }
}

/// The pieces of a line take turns at the two faces.
QFont fontOfPiece(qsizetype piece, const QFont& font) {
    return piece % 2 == 0 ? font : withDistinctLetters(font);
}

double widthOfPiece(const QStringList& pieces, qsizetype piece, const QFont& font) {
    return QFontMetricsF(fontOfPiece(piece, font)).horizontalAdvance(pieces[piece]);
}

} // namespace

double hairlineWidth(double em) {
    return std::max(1.0, std::floor(em / 14));
}

Drawing::Drawing(QPainter& painter, Look look)
    : painter_(painter), look_(std::move(look)), recorder_(dynamic_cast<TextRecorder*>(painter.device())) {
    look_.isForPdf = painter.paintEngine() && painter.paintEngine()->type() == QPaintEngine::Pdf;
    painter.setRenderHint(QPainter::Antialiasing);
    image_ = asOpaqueImage(painter.device());
}

QFont Look::font(double pixels, bool bold) const {
    QFont face = interfaceFont(pixels, bold);
    // Beside digits, shaping swaps in other glyphs for − ( ) = and more. A PDF cannot say which characters those are.
    if (isForPdf)
        face.setStyleStrategy(static_cast<QFont::StyleStrategy>(face.styleStrategy() | QFont::PreferNoShaping));
    return face;
}

int Drawing::shapeOf(Type type) const {
    return (2 * qRound(type.size * em()) + (look_.isForPdf ? 1 : 0)) * (type.bold ? -1 : 1);
}

QColor Drawing::color(const Pen& pen) const {
    QColor result = theme().color(pen.ink);
    result.setAlphaF(static_cast<float>(pen.opacity));
    return result;
}

double Drawing::width(const QString& text, Type type) const {
    // Shaping is the slow part of text, and the same labels come back frame after frame.
    static QThreadStorage<QHash<std::pair<QString, int>, double>> measures;
    auto& known = measures.localData();
    if (known.size() > mostMeasuresKept)
        known.clear();
    const QStringList pieces = cutAtLookalikes(text, look_.symbols);
    double& width = known[{pieces.join(QChar::Null), shapeOf(type)}];
    if (width == 0)
        for (qsizetype i = 0; i < pieces.size(); ++i)
            width += widthOfPiece(pieces, i, font(type));
    return width;
}

QString Drawing::elided(const QString& text, double room, Type type) const {
    QString line = text.left(400).replace(u'\n', u' ');
    if (width(line, type) <= room + 0.5)
        return line;
    QString cut = QFontMetricsF(font(type)).elidedText(line, Qt::ElideRight, room);
    // Part of a number would be read as another number.
    const auto isInNumber = [&line](qsizetype at) {
        return line[at].isDigit() ||
               (QStringView(u".,").contains(line[at]) && at + 1 < line.size() && line[at + 1].isDigit());
    };
    for (qsizetype end = cut.size() - 1; end > 0 && end < line.size() && isInNumber(end) && isInNumber(end - 1); --end)
        cut.remove(end - 1, 1);
    return cut;
}

QRectF Drawing::textBox(const QString& text, QPointF anchor, Qt::Alignment side, Type type) const {
    const QSizeF size(width(text, type), lineHeight * type.size * em());
    const double across = side & Qt::AlignLeft ? 0 : side & Qt::AlignRight ? 1 : 0.5;
    const double down = side & Qt::AlignTop ? 0 : side & Qt::AlignBottom ? 1 : 0.5;
    return {anchor - QPointF(across * size.width(), down * size.height()), size};
}

QRectF Drawing::text(const QString& text, QPointF anchor, Qt::Alignment side, const QColor& color, Type type) {
    const QRectF box = textBox(text, anchor, side, type);
    if (recorder_) {
        const double leading = (lineHeight - 0.85) * type.size * em() / 2;
        if (!text.isEmpty())
            recorder_->boxes.push_back({text, box.adjusted(0, leading, 0, -leading)});
        return box;
    }
    const QStringList pieces = cutAtLookalikes(text, look_.symbols);
    const QPointF baseline(box.left(), box.center().y() + 0.36 * type.size * em());
    const auto write = [&](QPainter& painter, QPointF at) {
        painter.setPen(color);
        for (qsizetype i = 0; i < pieces.size(); ++i) {
            at.rx() += i > 0 ? widthOfPiece(pieces, i - 1, font(type)) : 0;
            painter.setFont(fontOfPiece(i, font(type)));
            painter.drawText(at, pieces[i]);
        }
    };
    const double size = type.size * em();
    if (!text.isEmpty())
        drawSprite(painter_, {pieces.join(QChar::Null), color.rgba(), shapeOf(type)}, baseline,
                   {-0.2 * size, -1.2 * size, box.width() + 0.4 * size, 1.7 * size}, false, write);
    return box;
}

QRectF Drawing::label(const QString& text, QPointF anchor, Qt::Alignment side, const QColor& color, Type type) {
    QColor patch = theme().paper;
    patch.setAlphaF(0.88F);
    box(textBox(text, anchor, side, type).adjusted(-0.2 * em(), 0, 0.2 * em(), 0), patch, Qt::transparent, 0.25 * em());
    return this->text(text, anchor, side, color, type);
}

void Drawing::uprightText(const QString& text, QPointF centre, const QColor& color, Type type) {
    if (recorder_) {
        recorder_->boxes.push_back({text, {centre, QSizeF(0, 0)}});
        return;
    }
    const auto write = [&](QPainter& painter, QPointF at) {
        painter.save();
        painter.translate(at);
        painter.rotate(-90);
        Drawing(painter, look_).text(text, {}, Qt::AlignCenter, color, type);
        painter.restore();
    };
    const double size = type.size * em();
    const double length = width(text, type) + size;
    drawSprite(painter_, {u'↑' + cutAtLookalikes(text, look_.symbols).join(QChar::Null), color.rgba(), qRound(size)},
               centre, {-size, -length / 2, 2 * size, length}, false, write);
}

double Drawing::paragraphHeight(const QString& text, double room, Type type) const {
    static QThreadStorage<QHash<std::pair<QString, std::pair<int, double>>, double>> measures;
    auto& known = measures.localData();
    if (known.size() > mostMeasuresKept)
        known.clear();
    double& height = known[{text, {shapeOf(type), room}}];
    if (height == 0 && !text.isEmpty())
        height = QFontMetricsF(font(type)).boundingRect({0, 0, room, 1e5}, Qt::TextWordWrap, text).height();
    return height;
}

void Drawing::paragraph(const QString& text, const QRectF& box, Qt::Alignment alignment, const QColor& color,
                        Type type) {
    if (recorder_) {
        recorder_->boxes.push_back({text, {box.center(), QSizeF(0, 0)}});
        return;
    }
    const auto write = [&](QPainter& painter, QPointF at) {
        painter.setFont(font(type));
        painter.setPen(color);
        painter.drawText(QRectF(at, box.size()), static_cast<int>(alignment) | Qt::TextWordWrap, text);
    };
    const QString key =
        QStringLiteral("¶%1 %2 %3 ").arg(box.width()).arg(box.height()).arg(static_cast<int>(alignment)) + text;
    if (!text.isEmpty())
        drawSprite(painter_, {key, color.rgba(), shapeOf(type)}, box.topLeft(), {{0, 0}, box.size()}, false, write);
}

QPen Drawing::linePen(const Pen& pen) const {
    const double width = strokeWidth(pen);
    QPen line(color(pen), width, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin);
    if (pen.dash != Dash::Solid)
        line.setDashPattern(dashPattern(pen.dash, std::max(1.0, 0.13 * em() / width)));
    return line;
}

QPen Drawing::edgePen(const QColor& color, double weight) const {
    return {color, weight * em() / 13, Qt::SolidLine, Qt::SquareCap, Qt::MiterJoin};
}

QPolygonF Drawing::plainLine(const QPolygonF& line) const {
    // A drawing that is not of pixels may be enlarged.
    return simplified(line, image_ ? 0.15 / image_->devicePixelRatio() : 0.02);
}

void Drawing::stroke(const QList<QPolygonF>& lines, const Pen& pen) {
    if (pen.dash == Dash::None || recorder_)
        return;
    QList<QPolygonF> plain;
    for (const QPolygonF& line : lines)
        if (line.size() > 1)
            plain << plainLine(line);
    stroke(plain, linePen(pen));
}

void Drawing::stroke(const QList<QPolygonF>& lines, const QPen& pen) {
    if (!image_) {
        painter_.setPen(pen);
        painter_.setBrush(Qt::NoBrush);
        for (const QPolygonF& line : lines)
            painter_.drawPolyline(line);
        return;
    }
    const QTransform toDevice = painter_.deviceTransform();
    const double width = pen.widthF() * toDevice.m11();
    QList<double> pattern = pen.dashPattern();
    for (double& length : pattern)
        length *= width;
    QList<QPolygonF> pieces;
    for (const QPolygonF& line : lines) {
        if (pattern.isEmpty())
            pieces << toDevice.map(line);
        else
            pieces << dashed(toDevice.map(line), pattern);
    }
    strokeOnImage(*image_, pieces, width, pen.color());
}

void Drawing::hairline(QPointF from, QPointF to, const QColor& color) {
    const double thickness = hairlineWidth(em());
    const QRectF line =
        QRectF(from, to).normalized().adjusted(-thickness / 2, -thickness / 2, thickness / 2, thickness / 2);
    painter_.setRenderHint(QPainter::Antialiasing, false);
    painter_.fillRect(line, color);
    painter_.setRenderHint(QPainter::Antialiasing);
}

void Drawing::marker(QPointF at, const Pen& pen, double scale) {
    if (pen.marker == Marker::None || recorder_)
        return;
    const double radius = 0.26 * em() * scale;
    const bool hollow = pen.marker >= Marker::Ring;
    const auto paint = [&](QPainter& painter, QPointF centre) {
        QPolygonF shape = outlineOf(pen.marker);
        for (QPointF& corner : shape)
            corner = centre + radius * corner;
        painter.setPen(hollow ? QPen(color(pen), 0.36 * radius) : QPen(Qt::NoPen));
        painter.setBrush(hollow ? theme().paper : color(pen));
        painter.drawPolygon(shape);
        if (pen.marker == Marker::HalfRing) {
            painter.setPen(Qt::NoPen);
            painter.setBrush(color(pen));
            painter.drawPolygon(QPolygonF(shape.first(shape.size() / 2 + 1)));
        }
    };
    const int shape = (qRound(100 * radius) * 32 + static_cast<int>(pen.marker)) * 2 + (theme().dark ? 1 : 0);
    drawSprite(painter_, {{}, color(pen).rgba(), shape}, at, {-1.7 * radius, -1.7 * radius, 3.4 * radius, 3.4 * radius},
               true, paint);
}

void Drawing::arrowhead(QPointF tip, QPointF direction, double length, const QColor& color) {
    const QPointF back = -direction * (length / std::hypot(direction.x(), direction.y()));
    const QPointF across = 0.42 * QPointF(-back.y(), back.x());
    if (!std::isfinite(back.x() + back.y()))
        return;
    painter_.setPen(Qt::NoPen);
    painter_.setBrush(color);
    painter_.drawPolygon(QPolygonF{tip, tip + back + across, tip + back - across});
}

void Drawing::fillBetween(const QPolygonF& lower, const QPolygonF& upper, const QColor& color) {
    if (image_) {
        fillOnImage(*image_, painter_.deviceTransform().map(lower), painter_.deviceTransform().map(upper), color);
        return;
    }
    painter_.setPen(Qt::NoPen);
    painter_.setBrush(color);
    painter_.drawPolygon(QPolygonF(QList<QPointF>(lower.rbegin(), lower.rend())) + upper);
}

void Drawing::box(const QRectF& rect, const QColor& fill, const QColor& edge, double radius, double edgeWidth) {
    // A large corner needs smoothing in both directions, which only an edge then gives.
    constexpr double largestPlainCorner = 4;
    const QTransform toDevice = painter_.deviceTransform();
    if (image_ && fill.alpha() > 0 && (radius * toDevice.m11() <= largestPlainCorner || edge.alpha() > 0)) {
        fillOnImage(*image_, toDevice.mapRect(rect), radius * toDevice.m11(), fill);
        if (edge.alpha() > 0)
            box(rect, Qt::transparent, edge, radius, edgeWidth);
        return;
    }
    painter_.setPen(edge.alpha() == 0 ? QPen(Qt::NoPen) : edgePen(edge, edgeWidth));
    painter_.setBrush(fill.alpha() == 0 ? QBrush() : QBrush(fill));
    if (radius > 0)
        painter_.drawRoundedRect(rect, radius, radius);
    else
        painter_.drawRect(rect);
}

} // namespace instar::ui
