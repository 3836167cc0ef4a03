#pragma once

#include <string>
#include <string_view>
#include <variant>

namespace instar {

enum class StandardUnit { Seconds, Minutes, Hours, Days, Weeks, Months, Years };

/// A unit that Instar can convert and name in any language, or else the user's own word, such as "generations".
using TimeUnit = std::variant<StandardUnit, std::string>;

/// What files and JSON call the unit. For a standard unit it is the same in every language.
std::string idOf(const TimeUnit& unit);
TimeUnit timeUnitWithId(std::string_view id);

/// How many of the unit `to` make one `from`; 1 unless both are standard.
double unitRatio(const TimeUnit& from, const TimeUnit& to);

} // namespace instar
