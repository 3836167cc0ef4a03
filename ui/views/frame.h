#pragma once

#include "ui/figures/picture.h"
#include "ui/views/kind.h"

namespace instar::ui {

/// All that is shown for one Scene.
struct Frame {
    Scene scene;
    View view;
    Summary summary;
    Page page;

    /// The page's figures, or only the enlarged one.
    Plate shown() const { return page.plate.only(qt(settingOf(scene.view, setting::enlarged))); }
};

/// Computes the scene's current view. Throws InputError if the model cannot be computed.
Frame frameOf(const Scene& scene, ResultCache& cache, std::optional<Plate> beforeDrag = {});

/// Pins that cannot be computed are left out.
ViewInput inputOf(const Scene& scene, ResultCache& cache);
QString pinTitle(const Model& pin, const Model& live);

/// The frame ready for a slide: one figure, or all if `figure` names none.
Picture pictureOf(const Frame& frame, const QString& figure, bool withParameters);

/// The lesson's steps, or else the scene alone, as a PDF.
QByteArray handoutOf(const ModelFile& file);

/// Every view and every figure of the scene, by file name without its ending.
QList<std::pair<QString, Picture>> allPicturesOf(const Scene& scene, bool withParameters);

} // namespace instar::ui
