#include "ui/views/matrix/plotted_run.h"

#include "core/base/mapped.h"
#include "core/base/scanning.h"

namespace instar::ui {

PlottedRun::PlottedRun(const MatrixInput& shown)
    : input(shown), analysis(input.results().analysis()), group(groupNamed(input.system(), input.view.plottedGroup)),
      stages(stagesShownOf(input.live)), run(input.results().projection(stages)),
      course(input.results().outcome(input.quality()).course), names(stageNames(input.model())),
      patches(input.view.showsPatchTotals && !group ? patchesOf(input.system()) : std::vector<const Group*>()),
      blank(timeChart(input, run.time(input.system().steps), {})) {
    if (!patches.empty() && patches[0]->stages.size() == 1)
        patches.clear();
}

std::vector<int> PlottedRun::stagesShownOf(const MatrixScenario& scenario) const {
    std::vector<int> shown;
    for (const int stage : group ? group->stages : std::vector<int>())
        if (const std::optional<int> own = scenario.quantityAt(stage))
            shown.push_back(*own);
    return shown.empty() ? stagesOf(scenario.system(), AllStages()) : shown;
}

VisibleSteps PlottedRun::visibleOf(const MatrixScenario& scenario) const {
    return {scenario, blank.x, stagesShownOf(scenario)};
}

Legend PlottedRun::stageLegend() const {
    if (!patches.empty())
        return mapped<QList>(partsOf(input.live),
                             [](const PlottedPart& part) { return LegendEntry{.name = part.name, .pen = part.pen}; });
    Legend legend = input.live.quantityLegend(names);
    legend.removeIf([this](const LegendEntry& entry) {
        return entry.curve && entry.curve->kind == Curve::Quantity && !contains(stages, entry.curve->index);
    });
    return legend;
}

QList<PlottedPart> PlottedRun::partsOf(const MatrixScenario& scenario) const {
    QList<PlottedPart> parts;
    for (int i = 0; i < patches.size(); ++i) {
        PlottedPart part{.name = qt(patches[i]->name), .pen = categoryPen(i, static_cast<int>(patches.size()))};
        for (const int stage : patches[i]->stages)
            if (const std::optional<int> own = scenario.quantityAt(stage))
                part.stages.push_back(*own);
        if (!part.stages.empty())
            parts << part;
    }
    for (const int stage : patches.empty() ? stagesShownOf(scenario) : std::vector<int>())
        parts.push_back(
            {{stage}, qt(scenario.system().stages[stage].name), scenario.penOf(stage), scenario.curveOf(stage)});
    return parts;
}

} // namespace instar::ui
