#pragma once

#include "core/import/tables/grid.h"

namespace instar {

/// One grid for each visible sheet of an .xlsx workbook that holds anything. Formulas are not run: their stored
/// results are read. Throws InputError.
std::vector<Grid> gridsOfWorkbook(std::string_view bytes);

} // namespace instar
