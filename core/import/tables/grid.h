#pragma once

#include "core/base/error.h"
#include "core/import/tables/grid_cell.h"

#include <vector>

// Every form of table is first read into a Grid: cells in rows, with titles and notes still among them.
namespace instar {

using GridCells = std::vector<GridCell>;

struct GridRow {
    /// Its line in the text, or its row in the sheet, from 1; 0 where lines do not match rows, as in code.
    int line = 0;
    GridCells cells;
    /// What a console called the table that starts at this row, as in `$matU` or `U =`.
    std::string label;
};

struct Grid {
    std::vector<GridRow> rows;
    /// What stood between the cells of plain text: a tab, ';', ',', '|' or ' '. Otherwise 0.
    char separator = 0;
    /// One list in brackets, which may be a whole matrix row by row.
    bool isFlatList = false;
    /// Nothing but what R prints for a vector.
    bool isPrintedVector = false;
    std::string sheetName;
    std::vector<std::string> warnings;
};

/// The input is too large, so that there is no use in trying another part of it.
class LimitError : public InputError {
public:
    using InputError::InputError;
};

/// Counts what is made from one file, which can be far more than the file's size suggests.
class CellBudget {
public:
    explicit CellBudget(std::size_t mostCells = 1'000'000) : mostCells_(mostCells) {}
    /// Throws LimitError.
    void spend(std::size_t cells, std::size_t bytes = 0);

private:
    std::size_t mostCells_;
    std::size_t cells_ = 0;
    std::size_t bytes_ = 0;
};

int countOf(const GridCells& cells, bool (GridCell::*is)() const);
int valueCountOf(const Grid& grid);
/// The first cell that is not empty; an empty one if there is none.
const GridCell& firstFilled(const GridCells& cells);
/// The values in a row, less the words that follow the first of them: positive for a row of a table.
int dataScore(const GridCells& cells);
/// Whether the row is mostly values, after any name.
bool holdsData(const GridCells& cells);
/// Whether the cells start with whole numbers that rise, as ages and row numbers do: 0, 1, 2 or 0-4, 5-9, 10+.
bool risesInWholeNumbers(const GridCells& cells);
/// Whether the cells are 0, 1, 2... or 1, 2, 3...
bool countsUp(const GridCells& cells);
/// "AB" for column 28 of a sheet.
std::string columnLetters(int column);
/// `"A" (line 5)`, or just the place.
std::string namedPlace(const std::string& name, const std::string& place);
/// The size that most of the rows have; the larger, if two are as common.
std::size_t commonestSize(const std::vector<std::size_t>& sizes);

} // namespace instar
