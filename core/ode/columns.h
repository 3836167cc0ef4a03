#pragma once

#include <vector>

namespace instar::ode {

/// Several quantities along time or along a parameter: columns[i][k] is quantity i at point k.
using Columns = std::vector<std::vector<double>>;

} // namespace instar::ode
