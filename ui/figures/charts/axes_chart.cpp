#include "ui/figures/charts/axes_chart.h"

#include <QCategoryAxis>
#include <QFontMetricsF>
#include <QGraphicsLineItem>

#include <QPaintEngine>
#include <cmath>

namespace instar::ui {
namespace {

/// What Charts itself leaves between an axis and its labels, and between those and its title.
constexpr double chartsLabelPadding = 4;
constexpr double chartsTitlePadding = 4;

/// In pixels. Charts would drop a tick that rounding had put just outside its axis.
constexpr double tickInset = 1e-3;

/// Charts reads every label as HTML, which is also the only way to space them.
QString asHtml(const QString& text, const QMarginsF& margins = {}) {
    return QStringLiteral("<body style='margin:%1px %2px 0px %3px'><p style='margin:0; white-space:pre'>%4</p></body>")
        .arg(qRound(std::max(0.0, margins.top())))
        .arg(qRound(std::max(0.0, margins.right())))
        .arg(qRound(std::max(0.0, margins.left())))
        .arg(text.toHtmlEscaped());
}

QCategoryAxis* addAxis(QChart& chart, Qt::Alignment side) {
    auto* axis = new QCategoryAxis;
    axis->setLabelsPosition(QCategoryAxis::AxisLabelsPositionOnValue);
    axis->setTruncateLabels(false);
    chart.addAxis(axis, side);
    return axis;
}

void style(QCategoryAxis& axis, const Theme& theme, const QFont& font) {
    axis.setLabelsFont(font);
    axis.setTitleFont(font);
    axis.setLabelsColor(theme.muted);
    axis.setTitleBrush(theme.muted);
    axis.setLinePen(QPen(theme.border, 1));
    axis.setGridLinePen(QPen(theme.grid, 1));
}

/// `ticks` hold HTML, at rising distances from the axis's start.
void setTicks(QCategoryAxis& axis, double length, const QList<Tick>& ticks) {
    for (const QString& label : axis.categoriesLabels())
        axis.remove(label);
    axis.setRange(0, length);
    // Each tick ends a category; the first begins out of sight.
    axis.setStartValue(-length);
    // Charts drops a label that it already has, so each gets a number that is not seen.
    for (const Tick& tick : ticks)
        axis.append(QStringLiteral("<!--%1-->").arg(axis.count()) + tick.label,
                    std::clamp(tick.at, tickInset, length - tickInset));
}

/// A tick's own line never does, being inset.
bool liesOnEdge(const QLineF& line, const QRectF& plot) {
    const auto isAt = [](double a, double b) { return std::abs(a - b) < tickInset / 100; };
    return line.dx() == 0 ? isAt(line.x1(), plot.left()) || isAt(line.x1(), plot.right())
                          : isAt(line.y1(), plot.top()) || isAt(line.y1(), plot.bottom());
}

} // namespace

AxesChart::AxesChart() : x_(addAxis(scene_.chart(), Qt::AlignBottom)), y_(addAxis(scene_.chart(), Qt::AlignLeft)) {
    y_->setLineVisible(false);
}

void AxesChart::rebuild(const AxesLayer& axes) {
    // Charts' ticks and padding have fixed sizes, so for large type the whole scene is enlarged.
    const double scale = hairlineWidth(axes.look.em);
    const double em = axes.look.em / scale;
    const QFont font = interfaceFont(smallType.size * em);
    const QFontMetricsF metrics(font);

    QList<Tick> across;
    for (const Tick& tick : axes.x.ticks) {
        const double overhang = metrics.horizontalAdvance(tick.label) / 2 - (axes.rightLimit - tick.at) / scale;
        across.push_back(
            {tick.at - axes.plot.left(), asHtml(tick.label, {0, 0.35 * em - chartsLabelPadding, 2 * overhang, 0})});
    }
    QList<Tick> up;
    for (const Tick& tick : axes.y.ticks) {
        const double spare = axes.labelWidth / scale - metrics.horizontalAdvance(tick.label);
        up.prepend({axes.plot.bottom() - tick.at,
                    asHtml(tick.label, {spare + 0.4 * em - chartsTitlePadding, 0, 0.45 * em - chartsLabelPadding, 0})});
    }

    for (QCategoryAxis* axis : {x_, y_}) {
        const AxisLayout& layout = axis == x_ ? axes.x : axes.y;
        style(*axis, *axes.look.theme, font);
        axis->setGridLineVisible(layout.hasGrid);
        axis->setTitleText(layout.title.isEmpty() ? QString() : asHtml(layout.title));
    }
    setTicks(*x_, axes.plot.width(), across);
    setTicks(*y_, axes.plot.height(), up);
    // Generous, since Charts squeezes an axis that takes much of the chart.
    scene_.place(axes.plot, 2 * axes.labelWidth + 5 * axes.look.em, scale);
    scene_.layOut();
    built_ = axes;
}

/// Charts hides a label whose line of type touches the next, though the ticks were chosen to fit. And it closes the
/// grid with a line at each end, which would pass for a tick's.
void AxesChart::showJustTheTicks() {
    const QRectF plot = scene_.chart().plotArea();
    for (QGraphicsItem* item : scene_.scene().items()) {
        if (qgraphicsitem_cast<QGraphicsTextItem*>(item))
            item->show();
        const auto* line = qgraphicsitem_cast<QGraphicsLineItem*>(item);
        if (line && line->pen() == x_->gridLinePen() && liesOnEdge(line->line(), plot))
            item->hide();
    }
}

/// Setting text is slow, so where pixels are wanted each label keeps its own.
void AxesChart::rememberLabels(bool remember) {
    const auto mode = remember ? QGraphicsItem::DeviceCoordinateCache : QGraphicsItem::NoCache;
    for (QGraphicsItem* item : scene_.scene().items())
        if (qgraphicsitem_cast<QGraphicsTextItem*>(item) && item->cacheMode() != mode)
            item->setCacheMode(mode);
}

void AxesChart::paint(QPainter& painter, const AxesLayer& axes) {
    const bool unchanged = built_ == axes;
    if (!unchanged)
        rebuild(axes);
    showJustTheTicks();
    rememberLabels(unchanged && painter.paintEngine()->type() == QPaintEngine::Raster);
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing, false); // keeps the grid crisp
    scene_.render(painter);
    painter.restore();
}

} // namespace instar::ui
