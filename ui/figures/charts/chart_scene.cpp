#include "ui/figures/charts/chart_scene.h"

#include <QGraphicsLayout>

#include <cmath>

namespace instar::ui {
namespace {

/// Far more than any plot and its labels need, so that Charts never squeezes an axis and is never resized.
constexpr double chartSide = 20'000;
/// Where the axes meet. Charts puts them at whole units.
constexpr QPointF origin(5'000, 15'000);

} // namespace

ChartScene::ChartScene() : chart_(new QChart) {
    scene_.setItemIndexMethod(QGraphicsScene::NoIndex);
    scene_.addItem(chart_);
    chart_->legend()->hide();
    chart_->setBackgroundVisible(false);
    chart_->setMargins({});
    chart_->layout()->setContentsMargins(0, 0, 0, 0);
    chart_->resize(chartSide, chartSide);
}

void ChartScene::place(const QRectF& plot, double surround, double scale) {
    const QSizeF size = plot.size() / scale;
    const QRectF area(origin - QPointF(0, size.height()), size);
    if (area != chart_->plotArea())
        chart_->setPlotArea(area);
    const double margin = std::ceil(surround / scale);
    source_ = area + QMarginsF(margin, margin, margin, margin);
    target_ = {plot.topLeft() - scale * QPointF(margin, margin), scale * source_.size()};
}

void ChartScene::layOut() {
    chart_->layout()->invalidate();
    chart_->layout()->activate();
}

QTransform ChartScene::toPixels() const {
    const double scale = target_.width() / source_.width();
    const QPointF shift = target_.topLeft() - scale * source_.topLeft();
    return {scale, 0, 0, scale, shift.x(), shift.y()};
}

void ChartScene::render(QPainter& painter) {
    // Charts draws a line with whatever brush the painter has, which would fill it.
    painter.setBrush(Qt::NoBrush);
    scene_.render(&painter, target_, source_, Qt::IgnoreAspectRatio);
}

} // namespace instar::ui
