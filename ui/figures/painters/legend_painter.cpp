#include "ui/figures/painters/painters.h"

namespace instar::ui {
namespace {

constexpr Type type{0.95};
constexpr double sampleWidth = 1.7;
constexpr double rampWidth = 7;
constexpr double gap = 0.4;
constexpr double spacing = 1.2;
constexpr double lineHeight = 1.5;

QString shownName(const Drawing& drawing, const QString& name) {
    return drawing.elided(name, 32 * drawing.em(), type);
}

double widthOf(const Drawing& drawing, const LegendEntry& entry) {
    const double name = drawing.width(shownName(drawing, entry.name), type);
    if (entry.rampEnd.isEmpty())
        return name + (sampleWidth + gap) * drawing.em();
    return name + drawing.width(shownName(drawing, entry.rampEnd), type) + (rampWidth + 2 * gap) * drawing.em();
}

void paintRamp(Drawing& drawing, const LegendEntry& entry, QPointF at, const QColor& color) {
    constexpr int swatches = 28;
    const double em = drawing.em();
    const double left = drawing.text(shownName(drawing, entry.name), at, Qt::AlignLeft, color, type).right() + gap * em;
    for (int i = 0; i < swatches; ++i)
        drawing.box(
            {left + i * rampWidth * em / swatches, at.y() - 0.3 * em, rampWidth * em / swatches + 0.7, 0.6 * em},
            entry.hidden ? drawing.theme().grid : drawing.theme().ramp(i / (swatches - 1.0)));
    drawing.text(shownName(drawing, entry.rampEnd), {left + (rampWidth + gap) * em, at.y()}, Qt::AlignLeft, color,
                 type);
}

void paintEntry(Drawing& drawing, const LegendEntry& entry, QPointF at) {
    const double em = drawing.em();
    const QColor color = entry.hidden ? drawing.theme().muted : drawing.theme().text;
    if (!entry.rampEnd.isEmpty()) {
        paintRamp(drawing, entry, at, color);
        return;
    }
    Pen pen = entry.pen;
    if (entry.hidden)
        pen.opacity = 0.25;
    const QPointF end = at + QPointF(sampleWidth * em, 0);
    if (entry.swatch) {
        const QColor fill = drawing.color(pen);
        drawing.box({at + QPointF(0.5 * em, -0.35 * em), end + QPointF(0, 0.35 * em)},
                    entry.outline ? blend(drawing.theme().paper, fill, 0.22) : fill, fill);
    } else {
        drawing.stroke(QPolygonF{at, end}, pen);
        drawing.marker((at + end) / 2, pen, 1.25);
    }
    const QRectF name =
        drawing.text(shownName(drawing, entry.name), end + QPointF(gap * em, 0), Qt::AlignLeft, color, type);
    if (entry.hidden)
        drawing.hairline({name.left(), at.y()}, {name.right(), at.y()}, color);
}

} // namespace

double paintLegend(Drawing& drawing, const Legend& legend, const QRectF& rect) {
    struct Line {
        Legend entries;
        double width = 0;
    };
    const double em = drawing.em();
    QList<Line> lines;
    for (const LegendEntry& entry : legend) {
        const double width = widthOf(drawing, entry);
        if (lines.isEmpty() || lines.back().width + width > rect.width())
            lines.emplace_back();
        lines.back().entries << entry;
        lines.back().width += width + spacing * em;
    }
    const double height = lines.size() * lineHeight * em;
    double y = rect.bottom() - height + lineHeight * em / 2;
    for (const Line& line : std::as_const(lines)) {
        double x = rect.center().x() - (line.width - spacing * em) / 2;
        for (const LegendEntry& entry : line.entries) {
            const QRectF box(x, y - lineHeight * em / 2, widthOf(drawing, entry), lineHeight * em);
            paintEntry(drawing, entry, {x, y});
            drawing.hotspots.push_back(
                {.box = box,
                 .tip = entry.tip,
                 .click = {entry.key.isEmpty() ? QString() : QStringLiteral("legend"), entry.key}});
            x = box.right() + spacing * em;
        }
        y += lineHeight * em;
    }
    return height;
}

} // namespace instar::ui
