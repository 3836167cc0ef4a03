#include "app/command.h"

#include "core/base/message.h"
#include "core/base/text.h"
#include "core/files/disk.h"
#include "core/import/observations_import.h"
#include "core/model/edits/edits.h"
#include "core/report/fit_report.h"

#include <iostream>

namespace instar::app {

void fitModel(const QStringList& words) {
    const Arguments arguments(words, {"MODEL", "DATA"}, {"json"}, modelOptions() << "free");
    std::vector<std::string> free = split(arguments.value("free"), ',');
    LoadedFile loaded = loadWithOptions(arguments.operand(0), arguments);
    Model& model = loaded.file.workspace.model;
    if (model.isMatrix())
        throw InputError(
            message("{0}: Only an equations model can be fitted, and this is a matrix.", arguments.operand(0)));
    for (std::string& name : free)
        name = Arguments::blame("--free", [&] { return requireParameter(model, trimmed(name)).name; });

    const std::string bytes = readFile(arguments.operand(1));
    try {
        const ImportedObservations imported = readObservations(bytes, model);
        model.equations().observations = imported.observations;
        loaded.warnings.insert(loaded.warnings.end(), imported.warnings.begin(), imported.warnings.end());
    } catch (const InputError& error) {
        throw InputError(message("{0}: {1}", arguments.operand(1), error.what()));
    }
    std::cout << fitReport(model, free, loaded.warnings,
                           arguments.has("json") ? ReportFormat::Json : ReportFormat::Text);
}

} // namespace instar::app
