#pragma once

#include "core/import/interpretation/table.h"

#include <optional>

namespace instar {

/// A row or a column of starting counts that stood against the square.
struct StartMargin {
    std::string name;
    /// At least one for each row or column of the square.
    GridCells cells;
    bool isColumn = false;
};

struct SquareMargins {
    /// Empty if the rows have none.
    GridCells rowNames;
    std::string corner;
    std::optional<StartMargin> start;
};

/// Reduces the table to a square of values. Names that are numbers move into the headings, and totals and notes go,
/// with a warning. Throws InputError if no square is left.
SquareMargins reduceToSquare(Table& table);

/// Whether this is what people call a sum, or the starting counts.
bool namesTotal(std::string_view name);
bool namesStart(std::string_view name);

/// Whether the headings after the first are the names in the first column, as only a matrix has them.
bool headingsRepeatRowNames(const Table& table);

} // namespace instar
