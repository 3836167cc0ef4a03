#pragma once

#include "ui/figures/painters/painters.h"

#include <QImage>

namespace instar::ui {

/// A plate drawn for the screen, with what is needed to answer the mouse.
struct Rendering {
    Plate plate;
    QImage image;
    QList<Placement> placements;
    QList<Hotspot> hotspots;

    std::optional<int> figureAt(QPointF point) const;
    const Hotspot* hotspotAt(QPointF point) const;
};

/// `spare` is painted over if it has the right size. Safe on any thread.
Rendering render(Plate plate, QSize size, double pixelRatio, Look look, QImage spare = {});

/// Too much to draw between two events.
bool isHeavy(const Plate& plate);

/// Paints the values of the curves nearest to the pointer.
void paintReadout(Drawing& drawing, const Rendering& rendering, QPointF pointer);

} // namespace instar::ui
