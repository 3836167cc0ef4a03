#include "core/model/clock.h"

#include "core/base/text.h"

#include <algorithm>
#include <cmath>

namespace instar {

int clockDigits(const EquationSystem& equations, int digits) {
    constexpr int mostDigits = 15;
    const double lengthsFromZero = std::max(1.0, std::abs(equations.start) / equations.length());
    return std::min(mostDigits, digits + static_cast<int>(std::ceil(std::log10(lengthsFromZero))));
}

std::string clockText(const EquationSystem& equations, double time, int digits) {
    return roundedText(time, clockDigits(equations, digits));
}

} // namespace instar
