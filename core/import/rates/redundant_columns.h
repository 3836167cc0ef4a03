#pragma once

#include "core/import/interpretation/table_numbers.h"
#include "core/import/rates/life_columns.h"
#include "core/import/rates/rate_headings.h"

namespace instar {

/// Warns of each unused column, such as qx beside lx, that differs by more than rounding from what the used ones give.
void warnOfContradictions(Table& table, const TableNumbers& numbers, const RateColumns& columns, int survivalColumn,
                          const LifeColumns& life);

} // namespace instar
