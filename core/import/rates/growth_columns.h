#pragma once

#include "core/import/imported_matrix.h"
#include "core/import/interpretation/table.h"

namespace instar {

/// A table that gives each stage's growth to the next, in place of its duration.
struct GrowthColumns {
    std::vector<std::string> names;
    std::vector<double> survival;
    /// Nothing where the table has a blank.
    std::vector<std::optional<double>> growth;
    std::vector<double> births;
    std::vector<double> start;
    /// As the headings suggest.
    GrowthShare share = GrowthShare::OfSurvivors;
};

/// Nothing unless the headings are those of survival, growth and fecundity. Adds to the table's warnings.
/// Throws InputError.
std::optional<GrowthColumns> readGrowthColumns(Table& table);

/// Settles what the growth is a share of, and makes the matrix. Throws InputError.
void interpret(const GrowthColumns& columns, const ImportChoices& choices, ImportedMatrix& imported);

} // namespace instar
