#pragma once

#include "core/import/imported_matrix.h"

namespace instar {

/// Settles which cells of `imported.values` hold offspring, and adds that to its guesses.
/// Throws InputError if a chosen cell is not in the matrix.
void settleBirths(ImportedMatrix& imported, const ImportChoices& choices);

} // namespace instar
