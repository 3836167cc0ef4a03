#pragma once

#include "core/import/tables/grid.h"

namespace instar {

struct StageNames {
    std::vector<std::string> names;
    /// For each stage, the row of the table that leads to it.
    std::vector<int> rows;
};

/// Settles the names from those of the columns and the rows; either may be absent. Throws InputError for a name
/// that is used twice, or for names that leave the order of the rows in doubt.
StageNames stageNamesOf(const GridCells& columnNames, const GridCells& rowNames, int size,
                        std::vector<std::string>& warnings);

} // namespace instar
