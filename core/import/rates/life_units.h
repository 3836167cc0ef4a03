#pragma once

#include "core/import/interpretation/table_numbers.h"
#include "core/import/rates/life_columns.h"
#include "core/import/rates/rate_headings.h"

// Brings a life table's columns to rates for one individual and one row, and says so in the table's warnings.
namespace instar {

/// For headings such as "Births per 1000 women" and "Annual survival".
void applyUnitsOfHeadings(Table& table, int survivalColumn, int birthsColumn, LifeColumns& life);

/// Beside a column of counts, births may be those of all who are alive. Throws InputError.
void weighTotalBirths(Table& table, const TableNumbers& numbers, const RateColumns& columns, int survivalColumn,
                      LifeColumns& life);

} // namespace instar
