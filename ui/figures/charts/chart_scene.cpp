#include "ui/figures/charts/chart_scene.h"

#include <QGraphicsLayout>

#include <cmath>

namespace instar::ui {

ChartScene::ChartScene() : chart_(new QChart) {
    scene_.setItemIndexMethod(QGraphicsScene::NoIndex);
    scene_.addItem(chart_);
    chart_->legend()->hide();
    chart_->setBackgroundVisible(false);
    chart_->setMargins({});
    chart_->layout()->setContentsMargins(0, 0, 0, 0);
}

void ChartScene::place(const QRectF& plot, double surround, double scale) {
    // Charts puts its axes at whole units, so the corner at which they meet must be at one.
    const QSizeF size = plot.size() / scale;
    const double margin = std::ceil(surround / scale);
    const QRectF area({margin, std::ceil(margin + size.height()) - size.height()}, size);
    chart_->setGeometry(0, 0, area.right() + margin, area.bottom() + margin);
    chart_->setPlotArea(area);
    target_ = {plot.topLeft() - scale * area.topLeft(), scale * chart_->size()};
}

void ChartScene::layOut() {
    chart_->layout()->invalidate();
    chart_->layout()->activate();
}

void ChartScene::render(QPainter& painter) {
    scene_.render(&painter, target_, chart_->geometry(), Qt::IgnoreAspectRatio);
}

} // namespace instar::ui
