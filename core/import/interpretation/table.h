#pragma once

#include "core/import/tables/grid.h"

#include <span>

namespace instar {

/// The rectangle of a grid that holds the data, without the titles, notes and empty rows and columns around it.
struct Table {
    std::string title;
    /// The nearest words above it, which may say what it is.
    std::string caption;
    /// One for each column, or none.
    GridCells headings;
    /// At least one, all of the same size. A column of names is still among them.
    std::vector<GridRow> rows;
    char separator = 0;
    bool isFlatList = false;
    std::vector<std::string> warnings;

    int height() const { return static_cast<int>(rows.size()); }
    int width() const { return static_cast<int>(rows[0].cells.size()); }
    GridCells column(int index) const;
    /// Takes a column out, with its heading.
    GridCells takeColumn(int index);
};

/// Throws InputError if there is no table, if there are two, or if its rows differ in length.
Table locateTable(Grid grid);
/// The same, but rows with numbers outside the table are moved to `asides`, and not warned of.
Table locateTable(Grid grid, std::vector<GridRow>& asides);

/// The index after each run of at least `leastRows` rows of data. No row may be without cells.
std::vector<std::size_t> endsOfTables(std::span<const GridRow> rows, std::size_t leastRows);

} // namespace instar
