#pragma once

#include "core/model/model.h"

namespace instar {

/// The significant digits that a time of this run needs, for `digits` of them to tell its moments apart.
int clockDigits(const EquationSystem& equations, int digits);
/// A time to that many digits: 5.25 in a run from 0, and 1975.25 in one from 1970.
std::string clockText(const EquationSystem& equations, double time, int digits = 4);

} // namespace instar
