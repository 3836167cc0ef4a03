#pragma once

#include "core/import/imported_matrix.h"
#include "core/import/interpretation/square.h"

namespace instar {

/// Settles the order of the stages, the way round, the births and the step. Any start in `imported` is in the order
/// of the square's names. Throws InputError.
void interpret(const Square& square, const ImportChoices& choices, ImportedMatrix& imported);

} // namespace instar
