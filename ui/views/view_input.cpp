#include "ui/views/view_input.h"

#include "core/model/pin_names.h"
#include "ui/text/words.h"
#include "ui/views/kind.h"

#include <algorithm>

namespace instar::ui {
namespace {

int quantityCount(const Model& model) {
    return model.isMatrix() ? model.matrix().size()
                            : model.equations().size() + static_cast<int>(model.equations().outputs.size());
}

void matchQuantities(Scenario& scenario, const Model& pin, const Model& live) {
    std::vector<std::optional<int>> positions(quantityCount(pin));
    for (int i = 0; i < positions.size(); ++i)
        positions[i] = sameQuantityIn(live, pin, i);
    const bool related =
        std::any_of(positions.begin(), positions.end(), [](std::optional<int> position) { return position; });
    scenario.quantities = quantityCount(related ? live : pin);
    if (!related)
        return;
    // A file holds no identities, so a stage that was renamed after the pin is known there only by its place.
    for (int i = 0; i < std::min<int>(positions.size(), scenario.quantities); ++i)
        if (!positions[i] && std::find(positions.begin(), positions.end(), i) == positions.end())
            positions[i] = i;
    scenario.livePositions = std::move(positions);
}

} // namespace

std::optional<int> Scenario::positionOf(int quantity) const {
    return livePositions.empty() ? quantity : livePositions[quantity];
}

Pen Scenario::penOf(int quantity) const {
    const std::optional<int> position = positionOf(quantity);
    return position ? categoryPen(*position, quantities) : Pen{.ink = {Ink::Muted}};
}

std::optional<Curve> Scenario::curveOf(int quantity) const {
    if (quantities > mostDistinctCategories)
        return Curve{Curve::AllQuantities};
    const std::optional<int> position = positionOf(quantity);
    return position ? std::optional(Curve{Curve::Quantity, *position}) : std::nullopt;
}

Series Scenario::series(std::optional<Curve> curve, const QString& curveName, const Pen& live,
                        QList<QPointF> points) const {
    return {.curve = curve,
            .name = pin && !curveName.isEmpty() ? QStringLiteral("%1 (%2)").arg(curveName, name) : curveName,
            .pen = pen(live),
            .points = std::move(points),
            .pinned = pin.has_value()};
}

Legend Scenario::quantityLegend(const QStringList& names) const {
    const QString tip = Words::tr("Click to hide or show.");
    if (quantities > mostDistinctCategories)
        return {{.curve = curveOf(0), .name = names.first(), .tip = tip, .rampEnd = names.last()}};
    Legend legend;
    for (int i = 0; i < names.size(); ++i)
        legend.push_back({curveOf(i), names[i], penOf(i), curveOf(i) ? tip : QString()});
    return legend;
}

std::optional<Zoom> ViewInput::zoomOf(const QString& figure) const {
    const auto found = view.zooms.find(figure.toStdString());
    return found == view.zooms.end() ? std::nullopt : std::optional(found->second);
}

QList<Scenario> ViewInput::scenarios() const {
    QList<Scenario> drawn = pins;
    drawn.removeIf([this](const Scenario& pin) { return pin.model().system.index() != model().system.index(); });
    return drawn << live;
}

Legend ViewInput::pinLegend() const {
    Legend legend;
    for (const Scenario& scenario : scenarios())
        if (scenario.pin)
            legend.push_back({.name = (scenario.timeShift == 0 ? Words::tr("Pinned: %1")
                                                               : Words::tr("Pinned, and moved to the same start: %1"))
                                          .arg(scenario.name),
                              .pen = scenario.pen({}),
                              .tip = Words::tr("The faint curves. Click to restore or remove this pin."),
                              .isScenario = true,
                              .pin = scenario.pin});
    if (!legend.isEmpty() && !live.name.isEmpty())
        legend.prepend(
            {.name = Words::tr("Now: %1").arg(live.name), .tip = Words::tr("The strong curves."), .isScenario = true});
    return legend;
}

ViewInput inputOf(const Workspace& workspace, ResultCache& cache) {
    const Model& model = workspace.model;
    ViewInput input{.live = {.results = cache.of(model), .quantities = quantityCount(model)},
                    .view = workspace.view,
                    .cache = &cache};
    for (int i = 0; i < workspace.pins.size(); ++i) {
        const Model& pin = workspace.pins[i];
        const double timeScale = unitRatio(pin.timeUnit, model.timeUnit);
        const Timeline live = kindOf(model).timeline(model);
        const Timeline own = kindOf(pin).timeline(pin);
        const bool overlaps = own.start * timeScale < live.end && live.start < own.end * timeScale;
        const double timeShift =
            overlaps || pin.isMatrix() != model.isMatrix() ? 0 : live.start - own.start * timeScale;
        const double end = (live.end - timeShift) / timeScale;
        const auto results =
            cache.of(pin.system.index() == model.system.index() ? kindOf(pin).lengthened(pin, end) : pin);
        try {
            kindOf(pin).summarize(*results);
        } catch (const InputError&) {
            continue;
        }
        input.pins.push_back({results, i, pinTitle(pin, model), timeScale, timeShift});
        matchQuantities(input.pins.back(), pin, model);
    }
    if (!input.pins.isEmpty())
        input.live.name = qt(distinguishingName(model, input.pins.first().model()));
    return input;
}

QString pinTitle(const Model& pin, const Model& live) {
    const QString name = qt(pinName(pin, live));
    return name.isEmpty() ? Words::tr("same as now") : name;
}

} // namespace instar::ui
