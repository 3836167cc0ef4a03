#pragma once

#include <algorithm>
#include <cmath>
#include <optional>

namespace instar::ode {

/// Where `function` is zero between a and b, at which its values differ in sign; nothing if it changes sign by a pole
/// or a jump. It stops once the function has fallen to `reduction` of its size. The Illinois method.
template <typename Function>
std::optional<double> zeroBetween(const Function& function, double a, double b, double atA, double atB,
                                  double reduction) {
    // An end this much smaller than the other is zero but for rounding.
    constexpr double roundingShare = 1e-12;
    if (atA == 0 || atB == 0)
        return atA == 0 ? a : b;
    const double enough =
        std::min(reduction * std::max(std::abs(atA), std::abs(atB)), 0.5 * std::min(std::abs(atA), std::abs(atB)));
    const bool isAtAnEnd =
        std::min(std::abs(atA), std::abs(atB)) < roundingShare * std::max(std::abs(atA), std::abs(atB));
    for (int iteration = 0; iteration < 60; ++iteration) {
        const double x = iteration % 4 == 3 ? (a + b) / 2 : std::lerp(a, b, atA / (atA - atB));
        const double value = function(x);
        if (!std::isfinite(value))
            return std::nullopt;
        // An end that is zero but for rounding cannot be bettered; beside a pole, the middle would be no smaller.
        if (std::abs(value) <= enough ||
            (isAtAnEnd && iteration == 0 && std::abs(function((a + b) / 2)) > 1e6 * std::abs(value)))
            return x;
        if ((value < 0) == (atB < 0)) {
            atA /= 2;
        } else {
            a = b;
            atA = atB;
        }
        b = x;
        atB = value;
    }
    return std::nullopt;
}

} // namespace instar::ode
