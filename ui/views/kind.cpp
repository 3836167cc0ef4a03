#include "ui/views/kind.h"

namespace instar::ui {

const Kind& kindOf(const Model& model) {
    return model.isMatrix() ? matrixKind() : equationsKind();
}

QList<View> viewsOf(const Scene& scene) {
    QList<View> views = kindOf(scene.model).views;
    views.removeIf([&scene](const View& view) { return view.needsPins && scene.pins.empty(); });
    return views;
}

View currentView(const Scene& scene) {
    const QList<View> views = viewsOf(scene);
    for (const View& view : views)
        if (view.id == settingOf(scene.view, setting::tab))
            return view;
    return views.first();
}

} // namespace instar::ui
