#pragma once

#include "core/import/interpretation/table_numbers.h"
#include "core/import/rates/rate_headings.h"

// Steps that the readers of life tables and stage tables share.
namespace instar {

/// Empty, a dash or NA.
bool isBlank(const GridCell& cell);

/// Words are better names than the numbers that often stand beside them.
std::optional<int> columnOfStageNames(const Table& table, const RateColumns& columns);

/// Takes off a row of units, and rows of sums, notes and unfilled rows at the foot, and names them in the table's
/// warnings.
void dropRowsWithoutRates(Table& table, std::optional<int> nameColumn, int survivalColumn, int birthsColumn);

/// A gap is refused and not taken as 0, which would cut off every later age. A % in the heading applies to the cell.
double statedRate(const Table& table, const TableNumbers& numbers, int row, int column);
/// Survival for one step, from a share that survives or one that dies. Throws InputError if it is above 1.
double survivalAt(const Table& table, const TableNumbers& numbers, int row, int column, Quantity quantity);

/// The column of starting counts, if there is one, which is then added to `used`.
std::vector<double> readStartColumn(Table& table, const TableNumbers& numbers, const RateColumns& columns,
                                    std::vector<int>& used);
/// Says which columns gave survival and births, if there are others, and names those.
void nameUnusedColumns(Table& table, int survivalColumn, int birthsColumn, const std::vector<int>& alsoUsed);

} // namespace instar
