#include "core/import/matrix_import.h"

#include "core/base/message.h"
#include "core/base/text.h"
#include "core/import/grid_reader.h"
#include "core/import/interpretation/fecundity_guess.h"
#include "core/import/interpretation/life_table_import.h"
#include "core/import/interpretation/matrix_layout.h"
#include "core/import/interpretation/stage_names.h"
#include "core/import/interpretation/table_numbers.h"
#include "core/model/life_table.h"
#include "core/model/roles.h"
#include "core/model/validation.h"

#include <algorithm>

namespace instar {
namespace {

constexpr double startingCount = 100;

/// Empty if there is nothing to say.
std::string survivalWarning(const ImportedMatrix& imported) {
    const auto stage = stageWithExcessSurvival(imported.values, imported.fecundity);
    return stage ? message("The survival of {0} adds up to more than 1. Some of its column may be fecundity.",
                           inQuotes(imported.names[*stage]))
                 : "";
}

void guess(ImportedMatrix& imported) {
    imported.fecundity = guessFecundity(imported.values);
    imported.looksTransposed = guessTransposed(imported.values);
    if (const std::string warning = survivalWarning(imported); !warning.empty())
        imported.warnings.push_back(warning);
}

ImportedMatrix importLifeTable(const Table& table, const LifeTable& life) {
    const MatrixSystem matrix = withLifeTable({}, life).matrix();
    ImportedMatrix imported{.title = table.title,
                            .values = Matrix::Zero(matrix.size(), matrix.size()),
                            .lifeTable = life,
                            .warnings = table.warnings};
    for (const Stage& stage : matrix.stages)
        imported.names.push_back(stage.name);
    for (const RateKind kind : {RateKind::Survival, RateKind::Fecundity})
        for (const auto& [cell, rate] : matrix.rates(kind)) {
            imported.values(cell.to, cell.from) += rate.number().value_or(0);
            if (kind == RateKind::Fecundity)
                imported.fecundity.insert(cell);
        }
    return imported;
}

ImportedMatrix importMatrix(Table table, bool standsAlone) {
    const GridCells rowNames = reduceToSquare(table);
    const int size = table.height();
    requireStageCount(size);
    // Otherwise any text with a number in it would pass for a matrix.
    if (size == 1 && !standsAlone && (rowNames.empty() || table.headings.empty()))
        throw InputError(message("There is no table of numbers here."));
    const TableNumbers numbers(table.rows, table.separator);
    StageNames stages = stageNamesOf(table.headings, rowNames, size, table.warnings);
    ImportedMatrix imported{.title = std::move(table.title),
                            .names = std::move(stages.names),
                            .values = Matrix::Zero(size, size),
                            .warnings = std::move(table.warnings)};
    for (int to = 0; to < size; ++to)
        for (int from = 0; from < size; ++from)
            imported.values(to, from) = numbers.rateAt(stages.rows[to], from);
    numbers.addWarnings(imported.warnings);
    guess(imported);
    return imported;
}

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

} // namespace

ImportedMatrix readMatrixTable(std::string_view bytes) {
    ImportedMatrix imported;
    const std::vector<std::string> warnings = readFirstUsableGrid(bytes, [&imported](Grid grid) {
        const bool oneCell = grid.sheetName.empty() && grid.rows.size() == 1 && grid.rows[0].cells.size() == 1;
        Table table = locateTable(std::move(grid));
        const std::optional<LifeTable> life = readLifeTable(table);
        imported = life ? importLifeTable(table, *life) : importMatrix(std::move(table), oneCell);
    });
    imported.warnings.insert(imported.warnings.begin(), warnings.begin(), warnings.end());
    return imported;
}

ImportedMatrix transposed(ImportedMatrix imported) {
    if (imported.lifeTable)
        return imported;
    std::erase(imported.warnings, survivalWarning(imported));
    imported.values.transposeInPlace();
    guess(imported);
    return imported;
}

std::string describeGuess(const ImportedMatrix& imported) {
    if (imported.lifeTable)
        return message("This is a life table: its births, as entered, were taken as fecundity in the first row.");
    return joinedSentences({describeFecundity(imported),
                            imported.looksTransposed
                                ? message("The matrix looks transposed, as columns should be \"from\" and rows \"to\".")
                                : ""});
}

Model toModel(const ImportedMatrix& imported) {
    Model model{.title = imported.title};
    MatrixSystem& matrix = model.matrix();
    for (const std::string& name : imported.names)
        matrix.stages.push_back({name, startingCount});
    if (imported.lifeTable)
        return withRoles(withLifeTable(std::move(model), *imported.lifeTable));
    for (int from = 0; from < matrix.size(); ++from)
        for (int to = 0; to < matrix.size(); ++to)
            if (const double rate = imported.values(to, from); rate != 0)
                (imported.fecundity.contains({from, to}) ? matrix.fecundity : matrix.survival)
                    .edit()
                    .emplace(Cell{from, to}, rate);
    model = withRoles(std::move(model));
    validate(model);
    return model;
}

} // namespace instar
