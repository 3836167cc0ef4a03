#pragma once

#include "core/import/interpretation/table.h"
#include "core/model/time_unit.h"

#include <optional>

// The ways in which a table says how long its stages last.
namespace instar {

/// Turns ranges of age of unequal length, beside survival for one step, into a column of durations.
void addDurationsFromRanges(Table& table);

/// Turns cells such as "2 years" into numbers of `step`, or of their own unit if there is none, and gives the unit.
/// Throws InputError if they differ and nothing says which is the step.
std::optional<TimeUnit> readUnitsOfDurations(Table& table, int column, std::optional<TimeUnit> step);

} // namespace instar
