#pragma once

#include "core/import/tables/grid.h"

namespace instar {

/// A value in pasted code: a number or a name, a vector, or a matrix.
struct CodeArray {
    /// A vector is one row.
    std::vector<GridCells> rows;
    GridCells rowNames;
    GridCells columnNames;
    /// R's c(...), which gives no hint of whether it lists rows or columns.
    bool isRVector = false;

    std::size_t columns() const { return rows.empty() ? 0 : rows[0].size(); }
    bool isMatrix() const { return rows.size() > 1 && (columns() > 1 || rows[1].size() > 1); }
};

enum class FillOrder { ByRow, ByColumn };

/// All of these throw InputError where the sizes do not fit.
CodeArray transposed(CodeArray array);
/// Its cells in R's order: column by column.
GridCells flattened(CodeArray array);
/// A size of 0 is worked out from the other.
CodeArray shaped(GridCells cells, std::size_t rows, std::size_t columns, FillOrder order);
Grid gridOf(CodeArray array);

} // namespace instar
