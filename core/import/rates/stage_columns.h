#pragma once

#include "core/import/imported_matrix.h"
#include "core/import/interpretation/table.h"

namespace instar {

/// A stage table as it stands in the input.
struct StageColumns {
    std::vector<std::string> names;
    std::vector<StageRow> stages;
    std::vector<double> start;
    std::optional<TimeUnit> unit;
};

/// Nothing unless the headings are those of survival, duration and fecundity. Adds to the table's warnings.
/// Throws InputError.
std::optional<StageColumns> readStageColumns(Table& table);

/// Settles the method, and makes the matrix. Throws InputError.
void interpret(const StageColumns& columns, const ImportChoices& choices, ImportedMatrix& imported);

} // namespace instar
