#pragma once

#include "core/import/interpretation/table.h"
#include "core/model/model.h"

namespace instar {

/// The life table, as entered, if the table's headings are those of one. Adds to the table's warnings.
/// Throws InputError.
std::optional<LifeTable> readLifeTable(Table& table);

} // namespace instar
