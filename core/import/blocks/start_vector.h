#pragma once

#include "core/import/blocks/block.h"

namespace instar {

/// Fills in the leftover's counts, names and labels if the grid's numbers are one row or one column.
void readAsCounts(const Grid& grid, Leftover& leftover);

/// The leftover with a count for each stage that is labelled or used as a start, or else the only one of whole numbers
/// that is not labelled as something else. Null if there is none.
const Leftover* startFor(const Block& block, const std::vector<std::string>& stages,
                         const std::vector<Leftover>& leftovers);

/// Its counts in the order of the stages.
std::vector<double> countsOf(const Leftover& start, const std::vector<std::string>& stages);

} // namespace instar
