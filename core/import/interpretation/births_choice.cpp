#include "core/import/interpretation/births_choice.h"

#include "core/base/message.h"
#include "core/import/interpretation/fecundity_guess.h"

namespace instar {
namespace {

/// How much of the first row was taken as fecundity.
enum class FirstRow { None, Whole, WithoutFirstCell };

std::string describeFirstRow(FirstRow firstRow) {
    if (firstRow == FirstRow::None)
        return message("No cell was taken as fecundity.");
    if (firstRow == FirstRow::Whole)
        return message("Fecundity was taken to be the first row.");
    return message("Fecundity was taken to be the first row (but for its first cell).");
}

std::string describeWithOneColumn(FirstRow firstRow, int cells, const std::string& name) {
    if (firstRow == FirstRow::None)
        return countedMessage(cells, "Fecundity was taken to be {0} cell in the column of {1}.",
                              "Fecundity was taken to be {0} cells in the column of {1}.", name);
    if (firstRow == FirstRow::Whole)
        return countedMessage(cells, "Fecundity was taken to be the first row and {0} more cell in the column of {1}.",
                              "Fecundity was taken to be the first row and {0} more cells in the column of {1}.", name);
    return countedMessage(
        cells,
        "Fecundity was taken to be the first row (but for its first cell) and {0} more cell in the column of {1}.",
        "Fecundity was taken to be the first row (but for its first cell) and {0} more cells in the column of {1}.",
        name);
}

std::string describeWithColumns(FirstRow firstRow, int cells, std::size_t columns) {
    if (firstRow == FirstRow::None)
        return message("Fecundity was taken to be {0} cells in {1} columns.", cells, columns);
    if (firstRow == FirstRow::Whole)
        return message("Fecundity was taken to be the first row and {0} more cells in {1} columns.", cells, columns);
    return message(
        "Fecundity was taken to be the first row (but for its first cell) and {0} more cells in {1} columns.", cells,
        columns);
}

std::string describeFecundity(const ImportedMatrix& imported) {
    int otherCells = 0;
    std::set<int> otherColumns;
    for (const Cell cell : imported.fecundity)
        if (cell.to > 0) {
            ++otherCells;
            otherColumns.insert(cell.from);
        }
    FirstRow firstRow = FirstRow::None;
    if (imported.fecundity.size() > otherCells) {
        const bool firstStageStays = imported.values(0, 0) > 0 && !imported.fecundity.contains({0, 0});
        firstRow = firstStageStays ? FirstRow::WithoutFirstCell : FirstRow::Whole;
    }
    if (otherColumns.empty())
        return describeFirstRow(firstRow);
    if (otherColumns.size() == 1)
        return describeWithOneColumn(firstRow, otherCells, inQuotes(imported.names[*otherColumns.begin()]));
    return describeWithColumns(firstRow, otherCells, otherColumns.size());
}

/// Only cells with something in them.
std::set<Cell> cellsOf(const Births& births, const Matrix& values) {
    std::set<Cell> cells;
    if (const auto* rule = std::get_if<BirthRule>(&births))
        for (int from = *rule == BirthRule::FirstRow ? 0 : 1; from < values.cols(); ++from)
            cells.insert({from, 0});
    else
        cells = std::get<std::set<Cell>>(births);
    for (const Cell cell : cells)
        if (std::min(cell.from, cell.to) < 0 || std::max(cell.from, cell.to) >= values.rows())
            throw InputError(
                message("The matrix has no row {0}, column {1} to take as births.", cell.to + 1, cell.from + 1));
    std::erase_if(cells, [&values](Cell cell) { return values(cell.to, cell.from) == 0; });
    return cells;
}

Guess guessOfBirths(const ImportedMatrix& imported, const std::set<Cell>& likeliest, ImportChoices choices) {
    Guess guess{Question::Births, describeFecundity(imported)};
    std::vector<std::set<Cell>> offered;
    const auto offer = [&](std::string label, const Births& births) {
        std::set<Cell> cells = cellsOf(births, imported.values);
        const bool isTaken = cells == imported.fecundity;
        if ((cells.empty() && !isTaken) || std::find(offered.begin(), offered.end(), cells) != offered.end())
            return;
        choices.births = births;
        guess.add(std::move(label), choices, isTaken);
        offered.push_back(std::move(cells));
    };
    offer(message("The whole first row"), BirthRule::FirstRow);
    offer(message("The first row, but its first cell is survival"), BirthRule::FirstRowButFirstCell);
    offer(message("The cells that look like offspring"), likeliest);
    offer(message("The cells that you chose"), imported.fecundity);
    return guess;
}

} // namespace

void settleBirths(ImportedMatrix& imported, const ImportChoices& choices) {
    const Matrix& values = imported.values;
    if (imported.givenBirths) {
        for (int from = 0; from < values.cols(); ++from)
            for (int to = 0; to < values.rows(); ++to)
                if ((*imported.givenBirths)(to, from) != 0)
                    imported.fecundity.insert({from, to});
        return;
    }
    const std::set<Cell> likeliest = guessFecundity(values);
    imported.fecundity = choices.births ? cellsOf(*choices.births, values) : likeliest;
    imported.guesses.push_back(guessOfBirths(imported, likeliest, choices));
    const std::optional<int> stage = stageWithExcessSurvival(values, imported.fecundity);
    if (stage && hasLeslieShape(values) && *stage + 1 < values.rows() &&
        !imported.fecundity.contains({*stage, *stage + 1}))
        imported.warnings.push_back(
            message("The step from {0} to the next class is above 1. It was taken as survival, as between classes of "
                    "unequal widths.",
                    inQuotes(imported.names[*stage])));
    else if (stage)
        imported.warnings.push_back(
            message("The survival of {0} adds up to more than 1. Some of its column may be fecundity.",
                    inQuotes(imported.names[*stage])));
}

} // namespace instar
