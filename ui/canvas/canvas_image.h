#pragma once

#include "ui/figures/painters/painters.h"

#include <QImage>

namespace instar::ui {

/// A grid drawn for the screen, with what is needed to answer the mouse.
struct CanvasImage {
    FigureGrid grid;
    QImage image;
    QList<Placement> placements;
    QList<Hotspot> hotspots;

    std::optional<int> figureAt(QPointF point) const;
    const Hotspot* hotspotAt(QPointF point) const;
    /// Of the figure there. One that is a point comes before one that is a line.
    const Handle* handleAt(QPointF point, double em) const;
    /// The chart whose vertical axis is labelled there.
    std::optional<int> axisAt(QPointF point) const;
};

/// Within the margins of a canvas of this size.
QRectF roomForFigures(QSize size, double em);

/// `held` is as for paintGrid. `spare` is painted over if it has the right size. Safe on any thread.
CanvasImage canvasImageOf(FigureGrid grid, QSize size, double pixelRatio, Look look, const QList<Placement>& held,
                          QImage spare = {});

/// The window's own pixels under a widget of this size, for as long as its painter lasts. Null if they are not those of
/// an image, or the widget's do not line up with them.
QImage pixelsBehind(const QPainter& painter, QSize size);

/// Too much to draw between two events.
bool isHeavy(const FigureGrid& grid);

/// Paints the values of the curves nearest to the pointer.
void paintReadout(Drawing& drawing, const CanvasImage& drawn, QPointF pointer);

/// Paints what invites the hand to each handle, and lights up the one that it is on.
void paintHandles(Drawing& drawing, const CanvasImage& drawn, const Handle* lit);
/// Lights up whatever stands for this cell: its arrows, or its place in a table or a map.
void paintPointed(Drawing& drawing, const CanvasImage& drawn, Cell cell);

double distanceTo(const QPolygonF& line, QPointF point);

} // namespace instar::ui
