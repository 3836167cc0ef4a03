#pragma once

#include "core/import/imported_matrix.h"
#include "core/import/rates/life_columns.h"

namespace instar {

/// Settles the survival column, the last age, the census and the step, and makes the matrix. With exact ages and no
/// choices, its λ solves Σ λ^(-x/step) lx mx = 1 and its R0 is Σ lx mx. Any start in `imported` has a count for each
/// row. Throws InputError.
void interpret(const LifeColumns& columns, const ImportChoices& choices, ImportedMatrix& imported);

} // namespace instar
