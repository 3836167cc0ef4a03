#pragma once

#include "core/import/tables/grid.h"

#include <optional>

namespace instar {

/// A LaTeX matrix, array or tabular, or just its rows; nothing if the text is not LaTeX. Throws InputError.
std::optional<Grid> gridOfLatex(std::string_view text);

} // namespace instar
