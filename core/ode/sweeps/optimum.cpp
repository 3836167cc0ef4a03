#include "core/ode/sweeps/optimum.h"

#include "core/ode/equilibria/newton.h"
#include "core/ode/bracketed_zero.h"

#include <limits>

namespace instar::ode {
namespace {

constexpr double infinity = std::numeric_limits<double>::infinity();

/// By golden section between the neighbours of the branch's highest point.
Optimum refined(EquilibriumTracker& tracker, const Branch& branch, int output, int highest) {
    Vector seed;
    for (const Vector& column : branch.variables)
        seed.push_back(column[highest]);
    const auto outputAt = [&](double value) {
        Dynamics& dynamics = tracker.at(value);
        const std::optional<Vector> root = Newton(dynamics).solve(seed);
        if (!root || presentIn(*root) != presentIn(seed))
            return -infinity;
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
        if (found > best.maximum + 1e-14 * std::abs(best.maximum)) {
            (above ? low : high) = best.value;
            best.value = value;
            best.maximum = found;
        } else {
            (above ? high : low) = value;
        }
    }
    best.isPeak = std::min(best.value - branch.values.front(), branch.values.back() - best.value) > 1e-6 * width;
    return best;
}

} // namespace

std::optional<Optimum> optimumOf(EquilibriumTracker& tracker, const std::vector<Branch>& branches, int output) {
    const Branch* bestBranch = nullptr;
    int bestIndex = 0;
    double highest = -infinity;
    double lowest = infinity;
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
    if (!bestBranch || highest - lowest <= 1e-10 * std::max(std::abs(highest), std::abs(lowest)))
        return std::nullopt;
    return refined(tracker, *bestBranch, output, bestIndex);
}

} // namespace instar::ode
