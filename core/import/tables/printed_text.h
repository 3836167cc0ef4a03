#pragma once

#include "core/import/tables/grid.h"

namespace instar {

/// Columns set apart by spaces, as people type them and as R, pandas, MATLAB and Octave print them. Blocks that were
/// wrapped are put side by side again, and a common scale factor is applied. Throws InputError.
Grid gridOfPrintedText(std::string_view text);

} // namespace instar
