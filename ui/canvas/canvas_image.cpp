#include "ui/canvas/canvas_image.h"

#include <cmath>

namespace instar::ui {
namespace {

double distanceTo(const QPolygonF& line, QPointF point) {
    double least = INFINITY;
    for (qsizetype i = 1; i < line.size(); ++i) {
        const QPointF step = line[i] - line[i - 1];
        const double along =
            QPointF::dotProduct(point - line[i - 1], step) / std::max(QPointF::dotProduct(step, step), 1e-9);
        least = std::min(least, QLineF(line[i - 1] + std::clamp(along, 0.0, 1.0) * step, point).length());
    }
    return least;
}

struct Reading {
    const Series* series;
    QPointF point;
    double distance;
};

/// On a time plot, the point nearest in time; elsewhere, the nearest in any direction.
std::optional<Reading> readingOf(const Chart& chart, const Series& series, const Mapping& map, QPointF pointer) {
    std::optional<Reading> best;
    double least = INFINITY;
    for (const QPointF point : series.points) {
        const QPointF offset = map.pixel(point) - pointer;
        const double distance = std::hypot(offset.x(), offset.y());
        const double score = chart.timed ? std::abs(offset.x()) : distance;
        if (score < least && (series.pinned || point.x() <= chart.revealedTo.value_or(INFINITY) + 1e-9)) {
            least = score;
            best = {&series, point, distance};
        }
    }
    return best && std::isfinite(best->point.y()) ? best : std::nullopt;
}

} // namespace

std::optional<int> CanvasImage::figureAt(QPointF point) const {
    for (int i = 0; i < placements.size(); ++i)
        if (placements[i].rect.contains(point))
            return i;
    return std::nullopt;
}

const Hotspot* CanvasImage::hotspotAt(QPointF point) const {
    const Hotspot* nearest = nullptr;
    double least = 7;
    for (const Hotspot& hotspot : hotspots) {
        if (!hotspot.box.contains(point) || (hotspot.tip.isEmpty() && hotspot.click.key.isEmpty()))
            continue;
        if (const double distance = hotspot.line.isEmpty() ? 0 : distanceTo(hotspot.line, point); distance <= least) {
            least = distance;
            nearest = &hotspot;
        }
    }
    return nearest;
}

CanvasImage render(FigureGrid grid, QSize size, double pixelRatio, Look look, QImage spare) {
    const QSize pixels = (QSizeF(size) * pixelRatio).toSize().expandedTo({1, 1});
    CanvasImage result{std::move(grid),
                       spare.size() == pixels ? std::move(spare) : QImage(pixels, QImage::Format_RGB32)};
    result.image.setDevicePixelRatio(pixelRatio);
    result.image.fill(look.theme->paper);
    QPainter painter(&result.image);
    Drawing drawing(painter, look);
    const QRectF rect = QRectF({0, 0}, size).adjusted(look.em, 0.5 * look.em, -1.2 * look.em, -0.4 * look.em);
    result.placements = paintGrid(drawing, result.grid, rect, true);
    result.hotspots = drawing.hotspots;
    painter.end();
    return result;
}

bool isHeavy(const FigureGrid& grid) {
    qsizetype parts = 0;
    for (const Figure& figure : grid.figures) {
        if (const Chart* chart = figure.chart()) {
            parts += chart->series.size() + chart->bars.size() / 4;
            for (const Series& series : chart->series)
                parts += series.points.size() / 500;
        } else if (const auto* diagram = std::get_if<Diagram>(&figure.body)) {
            parts += diagram->links.size();
        } else if (const auto* map = std::get_if<HeatMap>(&figure.body)) {
            parts += map->names.size() * 2;
        }
    }
    return parts > 350;
}

void paintReadout(Drawing& drawing, const CanvasImage& drawn, QPointF pointer) {
    const std::optional<int> index = drawn.figureAt(pointer);
    const std::optional<Mapping> map = index ? drawn.placements[*index].mapping : std::nullopt;
    if (!map || !map->area.adjusted(-4, -4, 4, 4).contains(pointer))
        return;
    const Chart& chart = *drawn.grid.figures[*index].chart();
    const double em = drawing.em();
    QList<Reading> readings;
    for (const Series& series : chart.series)
        if (const auto reading = series.name.isEmpty() ? std::nullopt : readingOf(chart, series, *map, pointer))
            readings << *reading;
    if (readings.isEmpty())
        return;
    const Reading nearest = *std::min_element(
        readings.begin(), readings.end(), [](const Reading& a, const Reading& b) { return a.distance < b.distance; });
    readings.removeIf([&](const Reading& reading) { return reading.point.x() != nearest.point.x(); });
    std::stable_partition(readings.begin(), readings.end(),
                          [](const Reading& reading) { return !reading.series->pinned; });
    if (!chart.timed && nearest.distance > 2 * em)
        return;
    if (!chart.timed || readings.size() > 12)
        readings = {nearest};

    const QString heading = (chart.x.label.isEmpty() ? QString() : chart.x.label + QStringLiteral(": ")) +
                            valueText(chart.x, nearest.point.x());
    double width = drawing.width(heading, {0.9, true});
    for (const Reading& reading : std::as_const(readings)) {
        width = std::max(width, std::min(drawing.width(reading.series->name, smallType), 18 * em) +
                                    drawing.width(valueText(chart.y, reading.point.y()), smallType) + 2.4 * em);
        if (map->area.adjusted(-1, -1, 1, 1).contains(map->pixel(reading.point)))
            drawing.marker(map->pixel(reading.point), {reading.series->pen.ink, Dash::None, Marker::Ring}, 1.2);
    }
    const double x = std::clamp(map->pixelX(nearest.point.x()), map->area.left(), map->area.right());
    if (chart.timed)
        drawing.hairline({x, map->area.top()}, {x, map->area.bottom()}, drawing.theme().border);
    QRectF box(x + em, pointer.y() - em, width + 1.2 * em, (readings.size() + 1.6) * 1.25 * em);
    const QSizeF room = drawn.image.deviceIndependentSize();
    if (box.right() > room.width())
        box.moveRight(x - em);
    box.moveBottom(std::min(box.bottom(), room.height() - 2));
    drawing.box(box, drawing.theme().paper, drawing.theme().border, 0.4 * em);
    QPointF at = box.topLeft() + QPointF(0.6 * em, em);
    drawing.text(heading, at, Qt::AlignLeft, drawing.theme().text, {0.9, true});
    for (const Reading& reading : std::as_const(readings)) {
        at.ry() += 1.25 * em;
        Pen key = reading.series->pen;
        key.marker = key.marker == Marker::None ? Marker::Circle : key.marker;
        drawing.marker(at + QPointF(0.35 * em, 0), key);
        drawing.text(drawing.elided(reading.series->name, 18 * em, smallType), at + QPointF(1.1 * em, 0), Qt::AlignLeft,
                     drawing.theme().muted, smallType);
        drawing.text(valueText(chart.y, reading.point.y()), at + QPointF(width, 0), Qt::AlignRight,
                     drawing.theme().text, smallType);
    }
}

} // namespace instar::ui
