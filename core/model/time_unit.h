#pragma once

#include <string_view>

namespace instar {

/// How many of the unit `to` make one `from`; 1 if either is not a known unit.
double unitRatio(std::string_view from, std::string_view to);

} // namespace instar
