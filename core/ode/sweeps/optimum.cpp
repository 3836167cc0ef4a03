#include "core/ode/sweeps/optimum.h"

#include "core/ode/equilibria/newton.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace instar::ode {
namespace {

/// By golden section between the neighbours of the branch's highest point.
Optimum refined(EquilibriumTracker& tracker, const Branch& branch, int output, int highest) {
    // A smaller relative gain is rounding.
    constexpr double leastGain = 1e-14;
    // Nearer to the end of a branch than this share of the bracket, the maximum is at that end.
    constexpr double endClearance = 1e-6;
    Vector seed(branch.variables.size());
    for (int i = 0; i < seed.size(); ++i)
        seed[i] = branch.variables[i][highest];
    const auto outputAt = [&](double value) {
        Dynamics& dynamics = tracker.at(value);
        const std::optional<Vector> root = Newton(dynamics).solve(seed);
        if (!root || presentIn(*root) != presentIn(seed))
            return -std::numeric_limits<double>::infinity();
        dynamics.evaluate(0, *root);
        return dynamics.output(output);
    };
    const int last = static_cast<int>(branch.values.size()) - 1;
    double low = branch.values[std::max(highest - 1, 0)];
    double high = branch.values[std::min(highest + 1, last)];
    const double width = high - low;
    Optimum best{output, branch.values[highest], branch.outputs[output][highest]};
    for (int iteration = 0; iteration < 45; ++iteration) {
        const bool above = high - best.value > best.value - low;
        const double value = std::lerp(best.value, above ? high : low, 0.381966);
        const double found = outputAt(value);
        if (found > best.maximum + leastGain * std::abs(best.maximum)) {
            (above ? low : high) = best.value;
            best.value = value;
            best.maximum = found;
        } else {
            (above ? high : low) = value;
        }
    }
    best.isPeak =
        std::min(best.value - branch.values.front(), branch.values.back() - best.value) > endClearance * width;
    return best;
}

} // namespace

std::optional<Optimum> optimumOf(EquilibriumTracker& tracker, const std::vector<Branch>& branches, int output) {
    // An output whose relative range is smaller is constant but for rounding.
    constexpr double leastRange = 1e-10;
    const Branch* bestBranch = nullptr;
    int bestIndex = 0;
    double highest = -std::numeric_limits<double>::infinity();
    double lowest = std::numeric_limits<double>::infinity();
    for (const Branch& branch : branches)
        for (int k = 0; branch.stable == true && k < branch.values.size(); ++k) {
            const double found = branch.outputs[output][k];
            if (!std::isfinite(found))
                continue;
            lowest = std::min(lowest, found);
            if (found > highest) {
                highest = found;
                bestBranch = &branch;
                bestIndex = k;
            }
        }
    if (!bestBranch || highest - lowest <= leastRange * std::max(std::abs(highest), std::abs(lowest)))
        return std::nullopt;
    return refined(tracker, *bestBranch, output, bestIndex);
}

} // namespace instar::ode
