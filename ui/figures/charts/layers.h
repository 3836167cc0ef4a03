#pragma once

#include "ui/drawing/drawing.h"
#include "ui/figures/axes.h"

#include <QPen>

// What Qt Charts is given to draw, in pixels. A chart's own coordinates can be far too large or too close together for
// it, and it handles neither gaps nor logarithms of zero, so all that is settled before here.
namespace instar::ui {

struct AxisLayer {
    Qt::Orientation direction = Qt::Horizontal;
    Look look;
    QRectF plot;
    /// At shares of the way from the left or the bottom, rising.
    QList<Tick> ticks;
    QString title;
    bool hasGrid = false;
    /// Vertically, the labels' width, which keeps the titles of charts above one another in line. Horizontally, how
    /// far the last label may reach beyond the plot.
    double labelRoom = 0;
    bool operator==(const AxisLayer&) const = default;
};

struct SeriesLayer {
    struct Area {
        QRectF box;
        QColor fill;
        QPen edge;
    };
    struct Line {
        /// Unbroken, and within the plot.
        QPolygonF points;
        QPen pen;
    };
    QRectF plot;
    QList<Area> areas;
    QList<Line> lines;
};

/// These two draw with Qt Charts, and can be called on any thread. A QChart is slow to make, so one is kept for each
/// `slot`: give the charts that are seen together different slots, and each the same one from frame to frame.
void paintLayer(Drawing& drawing, const AxisLayer& axis, int slot);
void paintLayer(Drawing& drawing, const SeriesLayer& series, int slot);

} // namespace instar::ui
