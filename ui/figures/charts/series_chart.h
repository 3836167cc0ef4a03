#pragma once

#include "ui/figures/charts/chart_scene.h"
#include "ui/figures/charts/layers.h"

class QAreaSeries;
class QLineSeries;
class QValueAxis;

namespace instar::ui {

/// A QChart of the lines and areas. It lies over the axes and is a little larger, because Charts cuts a series
/// off at its plot area, and a count of 0 would be half a line.
class SeriesChart {
public:
    SeriesChart();
    void paint(QPainter& painter, const SeriesLayer& layer);

private:
    void place(const SeriesLayer& layer);
    void add(QAbstractSeries* series);
    void setAreas(const QList<SeriesLayer::Area>& areas);
    void setLines(const QList<SeriesLayer::Line>& lines);

    ChartScene scene_;
    QValueAxis* x_;
    QValueAxis* y_;
    QRectF plot_;
    /// Kept from frame to frame; those not needed are hidden.
    QList<QAreaSeries*> areas_;
    QList<QLineSeries*> lines_;
};

} // namespace instar::ui
