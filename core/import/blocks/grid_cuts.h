#pragma once

#include "core/import/tables/grid.h"

// The ways in which a sheet may fall into several tables. Each gives no pieces if it finds nowhere to cut.
namespace instar {

/// A rectangle of a grid, without its empty rows.
struct Piece {
    Grid grid;
    /// How many columns of the whole grid lie to its left.
    std::size_t columnsBefore = 0;
    /// It has other pieces beside it.
    bool isNarrowed = false;
    /// How many of its first columns were copied from further away.
    std::size_t sharedColumns = 0;
};

using Pieces = std::vector<Piece>;

/// After each table that is followed by an empty line and then words, and wherever a console names a table.
Pieces cutBetweenTables(const Piece& piece);
/// Into life tables that stand side by side under the same headings, each with the column of ages that they share.
Pieces cutAtRepeatedHeadings(const Piece& piece);
Pieces cutAtEmptyColumns(const Piece& piece);
/// Wherever words follow numbers.
Pieces cutAtWords(const Piece& piece);
Pieces cutAtEmptyRows(const Piece& piece);
/// Around a square that has the same names above and beside it, whatever touches it.
Pieces cutAroundNamedSquare(const Piece& piece);

/// "lines 5–8", or in a workbook "cells A5:E8".
std::string placeOf(const Piece& piece);

} // namespace instar
