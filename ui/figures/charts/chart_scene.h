#pragma once

#include "ui/figures/charts/layers.h"

#include <QChart>
#include <QCoreApplication>
#include <QGraphicsScene>

#include <map>

namespace instar::ui {

/// A bare QChart in a scene of its own, whose plot area is put exactly where it is asked for.
class ChartScene {
public:
    ChartScene();

    QChart& chart() { return *chart_; }

    /// `plot` is in pixels, with `surround` more on each side for labels. One unit of the scene is `scale` pixels.
    void place(const QRectF& plot, double surround, double scale = 1);
    /// Call this after any change to the plot's place or to an axis, or the axes and the curves will disagree.
    void layOut();
    void render(QPainter& painter);
    QTransform toPixels() const;

private:
    QGraphicsScene scene_;
    QChart* chart_;
    /// The plot with its surround, in the scene and in pixels.
    QRectF source_;
    QRectF target_;
};

/// The chart that is kept in this slot from frame to frame.
template <typename LayerChart>
LayerChart& chartIn(int slot) {
    static std::map<int, LayerChart> charts;
    // They must go while the application is still whole.
    if (charts.empty())
        qAddPostRoutine([] { charts.clear(); });
    return charts[slot];
}

/// What paintLayer does once it is on the UI thread.
void paintWithCharts(QPainter& painter, const AxisLayer& layer, int slot);
void paintWithCharts(QPainter& painter, const SeriesLayer& layer, int slot);

} // namespace instar::ui
