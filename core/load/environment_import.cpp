#include "core/load/load_model.h"

#include "core/base/limits.h"
#include "core/base/progress.h"
#include "core/files/disk.h"
#include "core/import/matrix_import.h"
#include "core/load/import_options.h"
#include "core/model/edits/environment_edits.h"
#include "core/model/environments.h"

#include <algorithm>

namespace instar {
namespace {

struct YearMatrix {
    std::string name;
    ImportedMatrix imported;
};

/// What was chosen or guessed for one table's layout holds for them all; which cells are births is settled later.
ImportChoices choicesForAll(ImportChoices choices) {
    choices.block.reset();
    if (choices.births && std::holds_alternative<std::set<Cell>>(*choices.births))
        choices.births.reset();
    return choices;
}

void readYears(const NamedTable& file, const ImportChoices& choices, std::size_t stages, std::vector<YearMatrix>& years,
               std::vector<std::string>& warnings) {
    const TableSource source(file.bytes, choices.encoding);
    const std::vector<std::string> places = source.places();
    if (places.empty())
        source.read(choices); // it says why
    const std::vector<std::string> labels = source.names();
    const auto namesItsTable = [&](const std::string& label) {
        return places.size() > 1 && !label.empty() && std::ranges::count(labels, label) == 1;
    };
    for (int block = 0; block < places.size() && years.size() <= limits::environments; ++block) {
        Progress::checkpoint();
        const std::string& place = places.size() == 1 && !file.name.empty() ? file.name : places[block];
        try {
            ImportedMatrix imported = source.read(choosing(choices, &ImportChoices::block, block));
            const std::string name = places.size() > 1 && !imported.title.empty() ? imported.title
                                     : namesItsTable(labels[block])               ? labels[block]
                                                                                  : place;
            if (imported.names.size() == stages)
                years.push_back({name, std::move(imported)});
            else
                warnings.push_back(message("Not used, since it has another number of stages: {0}.", name));
        } catch (const InputError& error) {
            warnings.push_back(message("Not used: {0}. {1}", place, error.what()));
        }
    }
}

/// A cell is of one kind in every year: as in the matrix that was shown, or else fecundity if it looks so in any.
void agreeOnBirths(std::vector<YearMatrix>& years, const ImportedMatrix& shown) {
    const auto isGuessed = [&](const YearMatrix& year) {
        return !year.imported.givenBirths && !year.imported.isMadeFromRates() && year.imported.names == shown.names;
    };
    std::set<Cell> births = shown.fecundity;
    for (const YearMatrix& year : years)
        for (const Cell cell : year.imported.fecundity)
            if (isGuessed(year) && shown.values(cell.to, cell.from) == 0)
                births.insert(cell);
    for (YearMatrix& year : years)
        if (isGuessed(year))
            year.imported.fecundity = births;
}

} // namespace

LoadedFile environmentsFromTables(const std::vector<NamedTable>& files, const ImportChoices& choices) {
    const ImportPreview shown = blameEnvironment(
        files.at(0).name, [&] { return previewImport(files[0].bytes, choices, FiguresWanted::WhereThereIsAChoice); });
    if (files.size() == 1 && shown.imported.guess(Question::Years))
        return readModelOrTable("", files[0].bytes, choosing(choices, &ImportChoices::years, "environments"));
    if (const std::optional<int> drawn = shown.blockOfEnvironments; drawn && files.size() == 1)
        return readModelOrTable("", files[0].bytes, choosing(choices, &ImportChoices::block, *drawn));
    LoadedFile loaded;
    std::vector<YearMatrix> years;
    for (const NamedTable& file : files)
        blameEnvironment(file.name, [&] {
            readYears(file, choicesForAll(choices), shown.imported.names.size(), years, loaded.warnings);
        });
    if (years.size() < 2)
        throw InputError(
            message("Environments need at least two matrices with the same stages, and only one was found."));
    agreeOnBirths(years, shown.imported);
    std::vector<NamedMatrix> matrices;
    std::vector<std::string> names;
    for (const YearMatrix& year : years) {
        const bool isTaken = std::ranges::find(names, year.name) != names.end();
        names.push_back(isTaken ? message("{0} ({1})", year.name, names.size() + 1) : year.name);
        matrices.push_back({names.back(), toModel(year.imported)});
    }
    Model& model = loaded.file.workspace.model = modelOfEnvironments(matrices);
    model.title.clear();
    ImportPreview rest = shown;
    for (std::size_t i = rest.imported.guesses.size(); i-- > 0;)
        if (rest.imported.guesses[i].question == Question::Block) {
            rest.imported.guesses.erase(rest.imported.guesses.begin() + i);
            rest.outcomes.erase(rest.outcomes.begin() + i);
        }
    const std::vector<std::string> guesses = warningsOf(rest);
    loaded.warnings.insert(loaded.warnings.begin(),
                           message("These {0} matrices were taken as equally likely environments: {1}.", names.size(),
                                   joined(names, "; ")));
    loaded.warnings.insert(loaded.warnings.end(), guesses.begin(), guesses.end());
    return loaded;
}

LoadedFile loadEnvironments(const std::string& path, const ImportChoices& choices) {
    const std::string bytes = readFile(path);
    try {
        if (isModelFile(path, bytes))
            throw InputError(
                message("This is a model and not a table, so the options for reading a table do not apply."));
        return environmentsFromTables({{"", bytes}}, choices);
    } catch (const InputError& error) {
        throw InputError(message("{0}: {1}", path, error.what()));
    }
}

} // namespace instar
