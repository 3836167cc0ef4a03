#include "ui/figures/charts/chart_scene.h"

#include "ui/drawing/lookalikes.h"
#include "ui/drawing/sprite_cache.h"

#include <QCategoryAxis>
#include <QFontMetricsF>
#include <QGraphicsLineItem>
#include <QStyleOptionGraphicsItem>
#include <QTextDocument>

#include <cmath>

namespace instar::ui {
namespace {

/// What Charts itself leaves between an axis and its labels, and between those and its title.
constexpr double chartsLabelPadding = 4;
constexpr double chartsTitlePadding = 4;

/// As a share of the axis. Charts would drop a tick that rounding had put just outside it.
constexpr double tickInset = 1e-6;

/// Charts reads every label as HTML, which is also the only way to space them.
QString asHtml(const QString& text, const Look& look, const QMarginsF& margins = {}) {
    static const QString serifed = QStringLiteral("<span style=\"font-family:'%1'\">")
                                       .arg(withDistinctLetters({}).families().join(QStringLiteral("','")));
    QStringList pieces = cutAtLookalikes(text, look.symbols);
    for (qsizetype i = 0; i < pieces.size(); ++i)
        pieces[i] = i % 2 == 0 ? pieces[i].toHtmlEscaped() : serifed + pieces[i] + QStringLiteral("</span>");
    return QStringLiteral("<body style='margin:%1px %2px 0 %3px;white-space:pre'>%4")
        .arg(qRound(std::max(0.0, margins.top())))
        .arg(qRound(std::max(0.0, margins.right())))
        .arg(qRound(std::max(0.0, margins.left())))
        .arg(pieces.join(QString()));
}

QCategoryAxis* addAxis(QChart& chart, Qt::Orientation direction) {
    auto* axis = new QCategoryAxis;
    axis->setLabelsPosition(QCategoryAxis::AxisLabelsPositionOnValue);
    axis->setTruncateLabels(false);
    axis->setRange(0, 1);
    chart.addAxis(axis, direction == Qt::Horizontal ? Qt::AlignBottom : Qt::AlignLeft);
    axis->setLineVisible(direction == Qt::Horizontal);
    return axis;
}

/// The space round a label, in the scene's units.
QMarginsF marginsOf(const Tick& tick, double width, const AxisLayer& layer, double scale) {
    const double em = layer.look.em / scale;
    if (layer.direction == Qt::Vertical)
        return {layer.labelRoom / scale - width + 0.4 * em - chartsTitlePadding, 0, 0.45 * em - chartsLabelPadding, 0};
    const double overhang = width / 2 - ((1 - tick.at) * layer.plot.width() + layer.labelRoom) / scale;
    return {0, 0.35 * em - chartsLabelPadding, 2 * overhang, 0};
}

/// A tick's own line never lies on the edge, since ticks are inset.
bool liesOnEdge(const QLineF& line, const QRectF& plot) {
    const auto isAt = [](double a, double b) { return std::abs(a - b) < tickInset; };
    return line.dx() == 0 ? isAt(line.x1(), plot.left()) || isAt(line.x1(), plot.right())
                          : isAt(line.y1(), plot.top()) || isAt(line.y1(), plot.bottom());
}

/// A QChart of one axis, with its grid, labels and title. Labels are slow to lay out and Charts would do all of them
/// again for any change, so each axis has a chart to itself.
class AxisChart {
public:
    void paint(QPainter& painter, const AxisLayer& layer) {
        if (built_ != layer)
            rebuild(layer);
        painter.save();
        painter.setRenderHint(QPainter::Antialiasing, false); // keeps the grid crisp
        painter.setTransform(scene_.toPixels(), true);
        paintItem(painter, scene_.chart());
        painter.restore();
    }

private:
    void restyle(const AxisLayer& layer, const QFont& font) {
        const Theme& theme = *layer.look.theme;
        axis_->setLabelsFont(font);
        axis_->setTitleFont(font);
        axis_->setLabelsColor(theme.muted);
        axis_->setTitleBrush(theme.muted);
        axis_->setLinePen(QPen(theme.border, 1));
        axis_->setGridLinePen(QPen(theme.grid, 1));
    }

    void rebuild(const AxisLayer& layer) {
        if (!axis_)
            axis_ = addAxis(scene_.chart(), layer.direction);
        // Charts' ticks and padding have fixed sizes, which suit ordinary type. For other type the scene is scaled.
        const double scale = std::min(layer.look.em / Look().em, hairlineWidth(layer.look.em));
        const QFont font = layer.look.font(smallType.size * layer.look.em / scale);
        for (const QString& label : axis_->categoriesLabels())
            axis_->remove(label);
        if (!built_ || built_->look.theme != layer.look.theme || built_->look.em != layer.look.em ||
            built_->look.isForPdf != layer.look.isForPdf)
            restyle(layer, font);
        axis_->setGridLineVisible(layer.hasGrid);
        axis_->setTitleText(layer.title.isEmpty() ? QString() : asHtml(layer.title, layer.look));
        scene_.place(layer.plot, layer.labelRoom + 4 * layer.look.em, scale);

        // Each tick ends a category; the first begins out of sight.
        axis_->setStartValue(-1);
        const QFontMetricsF metrics(font);
        for (const Tick& tick : layer.ticks) {
            // Charts drops a label that it already has, so each gets a number that is not seen.
            const QString number = QStringLiteral("<!--%1-->").arg(axis_->count());
            axis_->append(number + asHtml(tick.label, layer.look,
                                          marginsOf(tick, metrics.horizontalAdvance(tick.label), layer, scale)),
                          std::clamp(tick.at, tickInset, 1 - tickInset));
        }
        scene_.layOut();
        built_ = layer;
        static int editions = 0;
        edition_ = ++editions;
    }

    /// The scene would hide a label whose line of type touches the next, though the ticks were chosen to fit.
    void paintItem(QPainter& painter, QGraphicsItem& item) {
        if (auto* label = qgraphicsitem_cast<QGraphicsTextItem*>(&item))
            paintLabel(painter, *label);
        else if (const auto* line = qgraphicsitem_cast<QGraphicsLineItem*>(&item); line && line->isVisible())
            paintLine(painter, *line);
        for (QGraphicsItem* child : item.childItems())
            paintItem(painter, *child);
    }

    /// Charts closes the grid with a line at each end, which would pass for a tick's.
    void paintLine(QPainter& painter, const QGraphicsLineItem& line) {
        if (line.pen() == axis_->gridLinePen() && liesOnEdge(line.line(), scene_.chart().plotArea()))
            return;
        painter.setPen(line.pen());
        painter.drawLine(line.sceneTransform().map(line.line()));
    }

    /// Setting text is slow, so each label is remembered until the axis is built again.
    void paintLabel(QPainter& painter, QGraphicsTextItem& label) const {
        if (label.document()->isEmpty())
            return;
        const QRectF box = label.sceneBoundingRect();
        const auto paint = [&](QPainter& target, QPointF corner) {
            const QPointF shift = corner - box.topLeft();
            QStyleOptionGraphicsItem option;
            option.exposedRect = label.boundingRect();
            target.save();
            target.setTransform(label.sceneTransform() * QTransform::fromTranslate(shift.x(), shift.y()), true);
            label.paint(&target, &option, nullptr);
            target.restore();
        };
        const SpriteKey key{QStringLiteral("┤%1 %2").arg(qRound(box.left())).arg(qRound(box.top())), {}, edition_};
        drawSprite(painter, key, box.topLeft(), {{0, 0}, box.size()}, false, paint);
    }

    ChartScene scene_;
    QCategoryAxis* axis_ = nullptr;
    std::optional<AxisLayer> built_;
    /// Differs for every axis that has been built.
    int edition_ = 0;
};

} // namespace

void paintWithCharts(QPainter& painter, const AxisLayer& layer, int slot) {
    chartIn<AxisChart>(2 * slot + (layer.direction == Qt::Vertical ? 1 : 0)).paint(painter, layer);
}

} // namespace instar::ui
