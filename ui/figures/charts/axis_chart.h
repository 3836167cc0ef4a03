#pragma once

#include "ui/figures/charts/chart_scene.h"
#include "ui/figures/charts/layers.h"

class QCategoryAxis;

namespace instar::ui {

/// A QChart of one axis, with its grid, labels and title. Labels are slow to lay out and Charts would do all of them
/// again for any change, so each axis has a chart to itself.
class AxisChart {
public:
    void paint(QPainter& painter, const AxisLayer& layer);

private:
    void restyle(const AxisLayer& layer, const QFont& font);
    void rebuild(const AxisLayer& layer);
    void showJustTheTicks();
    void rememberLabels(bool remember);

    ChartScene scene_;
    QCategoryAxis* axis_ = nullptr;
    std::optional<AxisLayer> built_;
};

} // namespace instar::ui
