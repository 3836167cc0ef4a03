#include "app/command.h"

#include "ui/views/kind.h"

#include <iostream>

namespace instar::app {

void runModel(const QStringList& words) {
    const Arguments arguments(words, {"MODEL"}, {"proportions"}, modelOptions());
    const LoadedFile loaded = loadWithOptions(arguments.operand(0), arguments);
    const Model& model = loaded.file.scene.model;
    if (arguments.has("proportions") && !model.isMatrix())
        throw UsageError("--proportions does not apply to an equations model.");
    if (const auto stopped = ui::kindOf(model).writeCsv(std::cout, ui::Results(model), arguments.has("proportions")))
        throw InputError(*stopped);
    printWarnings(loaded.warnings);
}

} // namespace instar::app
