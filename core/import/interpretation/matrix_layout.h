#pragma once

#include "core/import/interpretation/table.h"

namespace instar {

/// Reduces the table to a square of values, and gives the names of its rows, if it has any. Names that are numbers
/// move into the headings, and totals and starting counts go, with a warning. Throws InputError if no square is left.
GridCells reduceToSquare(Table& table);

/// Whether the headings after the first are the names in the first column, as only a matrix has them.
bool headingsRepeatRowNames(const Table& table);

} // namespace instar
