#pragma once

#include "ui/figures/charts/chart_scene.h"
#include "ui/figures/charts/layers.h"

class QCategoryAxis;

namespace instar::ui {

/// A QChart of the axes, with their grid, labels and titles.
class AxesChart {
public:
    AxesChart();
    void paint(QPainter& painter, const AxesLayer& axes);

private:
    void rebuild(const AxesLayer& axes);
    void showJustTheTicks();
    void rememberLabels(bool remember);

    ChartScene scene_;
    QCategoryAxis* x_;
    QCategoryAxis* y_;
    /// Labels are slow to lay out, and seldom change during a drag.
    std::optional<AxesLayer> built_;
};

} // namespace instar::ui
