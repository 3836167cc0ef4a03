#include "core/load/import_preview.h"

#include "core/base/progress.h"
#include "core/import/matrix_import.h"
#include "core/matrix/life/life_history.h"

#include <algorithm>

namespace instar {
namespace {

GrowthFigures growthFiguresOf(const ImportedMatrix& imported) {
    Matrix births = imported.givenBirths.value_or(Matrix::Zero(imported.values.rows(), imported.values.cols()));
    if (!imported.givenBirths)
        for (const Cell cell : imported.fecundity)
            births(cell.to, cell.from) = imported.values(cell.to, cell.from);
    const RateMatrices rates{(imported.values - births).cwiseMax(0), births};
    try {
        const Dominance dominance = dominanceOf(imported.values);
        return {dominance.lambda, lifeHistoryOf(LifeCycle{rates, dominance}).netReproductiveRate};
    } catch (const InputError& error) {
        return {Undefined{error.what()}, Undefined{error.what()}};
    }
}

GrowthFigures growthFiguresOf(const TableSource& source, const ImportChoices& choices) {
    Progress::checkpoint();
    try {
        return growthFiguresOf(source.read(choices));
    } catch (const InputError& error) {
        return {Undefined{error.what()}, Undefined{error.what()}};
    }
}

bool changesRates(const Guess& guess) {
    return guess.answers.size() > 1 && guess.question != Question::Encoding;
}

} // namespace

ImportPreview previewImport(std::string_view bytes, const ImportChoices& choices, FiguresWanted wanted) {
    const TableSource source(bytes, choices.encoding);
    ImportPreview preview{.imported = source.read(choices), .blockOfEnvironments = source.blockOfEnvironments()};
    const std::vector<Guess>& guesses = preview.imported.guesses;
    if (wanted == FiguresWanted::Always || std::ranges::any_of(guesses, changesRates))
        preview.outcome = growthFiguresOf(preview.imported);
    for (const Guess& guess : guesses) {
        std::vector<GrowthFigures>& outcomes = preview.outcomes.emplace_back();
        for (int i = 0; i < guess.answers.size() && changesRates(guess); ++i)
            outcomes.push_back(i == guess.taken || guess.question == Question::Step
                                   ? preview.outcome
                                   : growthFiguresOf(source, guess.answers[i].choices));
    }
    return preview;
}

} // namespace instar
