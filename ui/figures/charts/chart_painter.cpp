#include "ui/drawing/polyline.h"
#include "ui/figures/charts/labels.h"
#include "ui/figures/painters/painters.h"

#include <algorithm>
#include <cmath>

namespace instar::ui {
namespace {

constexpr double longestCategory = 8.5;

double bottomMargin(const Drawing& drawing, const Chart& chart) {
    return (chart.x.label.isEmpty() ? 1.6 : 2.8) * drawing.em();
}

QList<Tick> verticalTicks(const Drawing& drawing, const Chart& chart, double height) {
    if (chart.y.unlabelled)
        return {};
    const double spacing = (chart.y.categories.isEmpty() ? 2.1 : 1.05) * drawing.em();
    QList<Tick> ticks = ticksOf(chart.y, std::min<int>(height / spacing, chart.y.categories.isEmpty() ? 8 : 100));
    for (Tick& tick : ticks)
        if (!chart.y.categories.isEmpty())
            tick.label = drawing.elided(tick.label, longestCategory * drawing.em(), smallType);
    return ticks;
}

/// As many as fit side by side.
QList<Tick> horizontalTicks(const Drawing& drawing, const Axis& axis, const Mapping& map) {
    for (int most = std::min<int>(10, map.area.width() / (3.2 * drawing.em()));; --most) {
        QList<Tick> ticks = ticksOf(axis, most);
        const auto crowded = [&](const Tick& a, const Tick& b) {
            return map.pixelX(b.at) - map.pixelX(a.at) <
                   (drawing.width(a.label, smallType) + drawing.width(b.label, smallType)) / 2 + 0.7 * drawing.em();
        };
        if (most <= 2 || std::adjacent_find(ticks.begin(), ticks.end(), crowded) == ticks.end())
            return ticks;
    }
}

Mapping mappingOf(const Chart& chart, QRectF area) {
    if (chart.equalScales) {
        const double aspect = (chart.x.max - chart.x.min) / (chart.y.max - chart.y.min);
        const QSizeF size = QSizeF(aspect, 1).scaled(area.size(), Qt::KeepAspectRatio);
        area = {area.left() + (area.width() - size.width()) / 2, area.top(), size.width(), size.height()};
    }
    const Axis& y = chart.y;
    return {area, chart.x.min, chart.x.max, y.reversed ? y.max : y.min, y.reversed ? y.min : y.max};
}

void paintFrame(Drawing& drawing, const Chart& chart, const Mapping& map, const QRectF& rect, double leftMargin) {
    const Theme& theme = drawing.theme();
    const double em = drawing.em();
    const QRectF& area = map.area;
    for (const Tick& tick : verticalTicks(drawing, chart, area.height())) {
        const double y = map.pixelY(tick.at);
        if (chart.y.categories.isEmpty())
            drawing.hairline({area.left(), y}, {area.right(), y}, theme.grid);
        drawing.text(tick.label, {area.left() - 0.45 * em, y}, Qt::AlignRight, theme.muted, smallType);
    }
    for (const Tick& tick : horizontalTicks(drawing, chart.x, map)) {
        const double x = map.pixelX(tick.at);
        if (!chart.timed)
            drawing.hairline({x, area.top()}, {x, area.bottom()}, theme.grid);
        drawing.hairline({x, area.bottom()}, {x, area.bottom() + 0.25 * em}, theme.border);
        const double inside = std::min(x, rect.right() + 0.5 * em - drawing.width(tick.label, smallType) / 2);
        drawing.text(tick.label, {inside, area.bottom() + 0.35 * em}, Qt::AlignTop, theme.muted, smallType);
    }
    drawing.hairline(area.bottomLeft(), area.bottomRight(), theme.border);
    drawing.text(drawing.elided(chart.x.label, rect.width(), smallType), {area.center().x(), area.bottom() + 1.55 * em},
                 Qt::AlignTop, theme.muted, smallType);
    drawing.uprightText(drawing.elided(chart.y.label, area.height() + 2 * em, smallType),
                        {area.left() - leftMargin + 0.5 * em, area.center().y()}, theme.muted, smallType);
}

/// Few enough markers to leave the curve visible, staggered so that those of different curves do not pile up.
void paintMarkers(Drawing& drawing, const Series& series, const QPolygonF& pixels, const QRectF& bounds) {
    const bool scatter = series.pen.dash == Dash::None;
    const double gap = pixels.size() < 2 ? INFINITY : std::abs(pixels[1].x() - pixels[0].x());
    const bool all = scatter || gap > 1.3 * drawing.em();
    const double spacing = std::max(5 * drawing.em(), bounds.width() / 9);
    double next = bounds.left() + spacing * std::fmod(0.382 * series.pen.ink.index + 0.3, 1);
    for (qsizetype i = 0; i < pixels.size(); ++i) {
        const QPointF at = pixels[i];
        const auto gapAt = [&](qsizetype k) { return k < 0 || k >= pixels.size() || std::isnan(pixels[k].y()); };
        if (std::isnan(at.y()) || !bounds.contains(at) ||
            !(all || at.x() >= next || (gapAt(i - 1) && gapAt(i + 1) && gap > 2)))
            continue;
        drawing.marker(at, series.pen, scatter ? series.pen.weight : 1);
        while (next <= at.x())
            next += spacing;
    }
}

void paintDirection(Drawing& drawing, const QList<QPolygonF>& pieces, const Pen& pen) {
    double untilNext = 4 * drawing.em();
    int left = 3;
    for (const QPolygonF& piece : pieces)
        for (qsizetype i = 1; i < piece.size() && left > 0; ++i) {
            const QPointF step = piece[i] - piece[i - 1];
            untilNext -= std::hypot(step.x(), step.y());
            if (untilNext < 0) {
                drawing.arrowhead(piece[i], step, 0.8 * drawing.em(), drawing.color(pen));
                untilNext = 17 * drawing.em();
                --left;
            }
        }
}

/// Returns the line as drawn.
QList<QPolygonF> paintSeries(Drawing& drawing, const Chart& chart, const Series& series, const Mapping& map,
                             bool markers) {
    const bool uncovering = chart.revealedTo && !series.pinned;
    QPolygonF pixels;
    pixels.reserve(series.points.size());
    for (const QPointF point : series.points) {
        if (uncovering && point.x() > *chart.revealedTo * (1 + 1e-12))
            break;
        pixels.push_back(map.pixel(point));
    }
    const QRectF bounds = map.area.adjusted(-0.5, -0.5, 0.5, 0.5);
    QList<QPolygonF> pieces = series.pen.dash == Dash::None ? QList<QPolygonF>() : clipped(pixels, bounds);
    drawing.stroke(pieces, series.pen);
    if (series.directed)
        paintDirection(drawing, pieces, series.pen);
    if (series.pen.marker != Marker::None && markers) {
        paintMarkers(drawing, series, pixels, bounds);
        if (uncovering && !pixels.isEmpty() && !std::isnan(pixels.back().y()) && bounds.contains(pixels.back()))
            drawing.marker(pixels.back(), series.pen, 1.25);
    } else if (series.pen.dash == Dash::Solid && pieces.isEmpty()) {
        // A curve with no two neighbouring points, as on a log axis when a stage is mostly empty.
        paintMarkers(drawing, {.pen = {series.pen.ink, Dash::None, Marker::Circle, 0.6, series.pen.opacity}}, pixels,
                     bounds);
    }
    return pieces;
}

QLineF lineOf(const Rule& rule, const Mapping& map) {
    const QRectF& area = map.area;
    return rule.vertical ? QLineF(map.pixelX(rule.at), area.top(), map.pixelX(rule.at), area.bottom())
                         : QLineF(area.left(), map.pixelY(rule.at), area.right(), map.pixelY(rule.at));
}

Labels::Places placesAlong(const QLineF& line, bool vertical, double em) {
    const double gap = 0.3 * em;
    Labels::Places places;
    for (const double along : {0.0, 0.25, 0.5}) {
        const QPointF at = line.pointAt(vertical ? along : 1 - along);
        if (vertical)
            places << Labels::Places{{at + QPointF(gap, 0), Qt::AlignLeft | Qt::AlignTop},
                                     {at - QPointF(gap, 0), Qt::AlignRight | Qt::AlignTop}};
        else
            places << Labels::Places{{at - QPointF(0, gap), Qt::AlignRight | Qt::AlignBottom},
                                     {at + QPointF(0, gap), Qt::AlignRight | Qt::AlignTop}};
    }
    return places;
}

void paintBars(Drawing& drawing, const Chart& chart, const Mapping& map, Labels& labels) {
    const double gap = 0.35 * drawing.em();
    for (const Bar& bar : chart.bars) {
        const QRectF whole = QRectF(map.pixel(bar.box.topLeft()), map.pixel(bar.box.bottomRight())).normalized();
        const QRectF box = whole & map.area;
        const QColor color = drawing.color(bar.pen);
        const bool thin = box.height() < 0.4 * drawing.em();
        if (!box.isEmpty())
            drawing.box(box, bar.outline ? blend(drawing.theme().paper, color, thin ? 0.5 : 0.22) : color,
                        bar.outline && !thin ? color : Qt::transparent);
        drawing.hotspots.push_back(
            {.box = QRectF(map.area.left(), whole.top(), map.area.width(), whole.height()), .tip = bar.tip});
        const bool leftward = std::signbit(bar.box.width());
        const QPointF left(whole.left() - gap, whole.center().y());
        const QPointF right(whole.right() + gap, whole.center().y());
        if (whole.height() > 0.7 * drawing.em())
            labels.place(bar.label, {{leftward ? left : right, leftward ? Qt::AlignRight : Qt::AlignLeft}},
                         drawing.theme().text);
    }
}

void paintArrows(Drawing& drawing, const Chart& chart, const Mapping& map) {
    const Pen pen{.ink = {Ink::Muted}, .weight = 0.5, .opacity = 0.5};
    QList<QPolygonF> shafts;
    for (const FieldArrow& arrow : chart.arrows) {
        const QPointF at = map.pixel(arrow.at);
        QPointF along(arrow.direction.x() / (map.right - map.left) * map.area.width(),
                      -arrow.direction.y() / (map.top - map.bottom) * map.area.height());
        along *= 0.5 * drawing.em() / std::hypot(along.x(), along.y());
        const QPointF across = 0.38 * QPointF(-along.y(), along.x());
        if (std::isfinite(along.x() + along.y()) && map.area.contains(at))
            shafts << QPolygonF{at - along, at + along}
                   << QPolygonF{at + 0.35 * along + across, at + along, at + 0.35 * along - across};
    }
    drawing.stroke(shafts, pen);
}

void paintSpots(Drawing& drawing, const Chart& chart, const Mapping& map, Labels& labels) {
    const double reach = 0.7 * drawing.em();
    QList<const Spot*> shown;
    for (const Spot& spot : chart.spots) {
        const QPointF at = map.pixel(spot.at);
        if (!std::isfinite(at.x() + at.y()) || !map.area.adjusted(-1, -1, 1, 1).contains(at))
            continue;
        const QRectF box(at - QPointF(reach, reach), at + QPointF(reach, reach));
        if (spot.selected)
            drawing.box(box, Qt::transparent, drawing.theme().text, reach, 1.5);
        drawing.marker(at, spot.pen, 1.5 * spot.pen.weight);
        drawing.hotspots.push_back({.box = box, .tip = spot.tip, .click = spot.click});
        labels.avoid(box.adjusted(reach / 3, reach / 3, -reach / 3, -reach / 3));
        shown << &spot;
    }
    for (const Spot* spot : std::as_const(shown)) {
        const QPointF at = map.pixel(spot->at);
        const double rise = reach / 2;
        labels.place(spot->label,
                     {{at + QPointF(reach, rise), Qt::AlignLeft | Qt::AlignTop},
                      {at + QPointF(-reach, -rise), Qt::AlignRight | Qt::AlignBottom},
                      {at + QPointF(reach, -rise), Qt::AlignLeft | Qt::AlignBottom},
                      {at + QPointF(-reach, rise), Qt::AlignRight | Qt::AlignTop}},
                     drawing.theme().color(spot->pen.ink));
    }
}

} // namespace

double leftMarginOf(const Drawing& drawing, const Chart& chart, double height) {
    // A floor under the width keeps the frame from twitching as labels change.
    double widest = (chart.y.categories.isEmpty() && !chart.equalScales ? 2.2 : 1) * drawing.em();
    for (const Tick& tick : verticalTicks(drawing, chart, height - bottomMargin(drawing, chart) - 0.5 * drawing.em()))
        widest = std::max(widest, drawing.width(tick.label, smallType));
    const double grain = 0.6 * drawing.em();
    return std::ceil(widest / grain) * grain + (chart.y.label.isEmpty() ? 0.5 : 1.9) * drawing.em();
}

Mapping paintChart(Drawing& drawing, const Chart& chart, const QRectF& rect, double leftMargin) {
    const double em = drawing.em();
    const Mapping map = mappingOf(chart, rect.adjusted(leftMargin, 0.5 * em, -0.4 * em, -bottomMargin(drawing, chart)));
    if (map.area.width() < em || map.area.height() < em)
        return map;
    const QRectF bounds = map.area.adjusted(-0.5, -0.5, 0.5, 0.5);
    Labels labels(drawing, map.area.adjusted(-1, -0.6 * em, 0.9 * em, 0));
    paintFrame(drawing, chart, map, rect, leftMargin);
    paintArrows(drawing, chart, map);
    paintBars(drawing, chart, map, labels);
    for (const Rule& rule : chart.rules)
        drawing.stroke(clipped({lineOf(rule, map).p1(), lineOf(rule, map).p2()}, bounds), rule.pen);
    for (const Series& series : chart.series)
        labels.avoid(paintSeries(drawing, chart, series, map, true));
    paintSpots(drawing, chart, map, labels);
    for (const Rule& rule : chart.rules)
        if (const QLineF line = lineOf(rule, map); !rule.label.isEmpty() && bounds.contains(line.center()))
            labels.place(rule.label, placesAlong(line, rule.vertical, em), drawing.theme().color(rule.pen.ink));
    return map;
}

void paintSketch(Drawing& drawing, const Chart& chart, const QRectF& rect) {
    for (const Series& series : chart.series)
        paintSeries(drawing, chart, series, mappingOf(chart, rect), false);
}

} // namespace instar::ui
