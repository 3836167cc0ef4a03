#pragma once

#include "core/model/time_unit.h"

#include <optional>
#include <vector>

// What a heading says that its rates are measured in.
namespace instar {

/// The unit in "annual", "per day" or "eggs/yr", but not in "aged x years".
std::optional<TimeUnit> rateUnitIn(std::string_view heading);

/// 1000 for "Births per 1000 women"; 1 if the heading names no such number.
double headsCountedIn(std::string_view heading);

/// Divides births by the number that their heading says they are for, and says so.
void makeBirthsPerHead(std::vector<double>& births, const std::string& heading, std::vector<std::string>& warnings);

} // namespace instar
