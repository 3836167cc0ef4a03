#pragma once

#include "core/import/tables/grid.h"

#include <optional>

namespace instar {

/// The matrix that R, Python, MATLAB or Mathematica code lists, or that NumPy printed; nothing if the text is not
/// such code. Throws InputError if the code goes on to change the matrix, or holds more than one.
std::optional<Grid> gridOfCode(std::string_view text);

} // namespace instar
