#pragma once

#include "core/base/matrix.h"
#include "core/import/interpretation/table.h"

#include <optional>

namespace instar {

/// A matrix as it stands in the input, with its stages in the order of its columns.
struct Square {
    std::vector<std::string> names;
    Matrix values;
    /// The part of `values` that is offspring, where the input gives it apart.
    std::optional<Matrix> births;
    /// The stages in the order of the rows; empty if that is the same.
    std::vector<int> rowOrder;
    std::vector<double> start;
    /// The heading over the names of the rows.
    std::string corner;
};

/// Adds to the table's warnings. Only a table that `standsAlone` may be one bare number. Throws InputError.
Square readSquare(Table& table, bool standsAlone);

} // namespace instar
