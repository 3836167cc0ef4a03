#include "app/command.h"

#include "core/matrix/excess_survival.h"
#include "ui/views/matrix/matrix_views.h"

#include <iostream>

namespace instar::app {

void runModel(const QStringList& words) {
    const Arguments arguments(words, {"MODEL"}, {"proportions"}, modelOptions());
    LoadedFile loaded = loadWithOptions(arguments.operand(0), arguments);
    const Model& model = loaded.file.workspace.model;
    if (arguments.has("proportions") && !model.isMatrix())
        throw UsageError("--proportions does not apply to an equations model.");
    const ui::Results results(model);
    if (const auto stopped = ui::kindOf(model).writeCsv(std::cout, results, arguments.has("proportions")))
        throw InputError(*stopped);
    if (const auto excess = model.isMatrix() ? excessSurvivalDuring(model, ui::projectionOf(results)) : std::nullopt)
        loaded.warnings.push_back(*excess);
    printWarnings(loaded.warnings);
}

} // namespace instar::app
