#pragma once

#include "ui/figures/picture.h"
#include "ui/views/kind.h"

namespace instar::ui {

/// All that is shown for one Workspace.
struct Frame {
    Workspace workspace;
    View view;
    Summary summary;
    Page page;

    /// The page's figures, or only the enlarged one.
    FigureGrid shown() const { return page.grid.only(qt(settingOf(workspace.view, setting::enlarged))); }
};

/// Computes the workspace's current view. Throws InputError if the model cannot be computed.
Frame frameOf(const Workspace& workspace, ResultCache& cache, std::optional<FigureGrid> beforeDrag = {});

/// Pins that cannot be computed are left out.
ViewInput inputOf(const Workspace& workspace, ResultCache& cache);
QString pinTitle(const Model& pin, const Model& live);

/// The frame ready for a slide: one figure, or all if `figure` names none.
Picture pictureOf(const Frame& frame, const QString& figure, bool withParameters);

/// The lesson's steps, or else the workspace alone, as a PDF.
QByteArray handoutOf(const ModelFile& file);

/// Every view and every figure of the workspace, by file name without its ending.
QList<std::pair<QString, Picture>> allPicturesOf(const Workspace& workspace, bool withParameters);

} // namespace instar::ui
