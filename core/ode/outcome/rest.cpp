#include "core/ode/outcome/rest.h"

#include "core/base/linear_algebra.h"

#include <algorithm>
#include <cmath>

namespace instar::ode {
namespace {

/// The distance from `point`, as a share of the way to `other`, in the variable for which that is largest.
double shareOfWay(const Vector& state, const Vector& point, const Vector& other) {
    // Values closer than this, relatively, are the same but for rounding.
    constexpr double sameShare = 1e-6;
    double share = 0;
    for (int i = 0; i < state.size(); ++i)
        if (const double way = std::abs(other[i] - point[i]); way > sameShare * std::abs(point[i]))
            share = std::max(share, std::abs(state[i] - point[i]) / way);
    return share;
}

/// A population that is tiny beside its peak may still have a tiny equilibrium to go to.
double smallestScaleOf(int variable, const Stretch& whole, const Equilibria& equilibria) {
    double scale = whole.size(variable);
    for (const Equilibrium& point : equilibria.points)
        if (point.state[variable] > 0)
            scale = std::min(scale, point.state[variable]);
    return scale;
}

/// Whether these variables, which are 0 in `state`, would come back from a trace, as prey do once predators are scarce.
bool wouldRecover(Dynamics& dynamics, double time, const Vector& state, const std::vector<int>& variables) {
    // Growth by less than this share, in as long again as the run has lasted, is rounding.
    constexpr double negligibleGrowth = 1e-3;
    dynamics.evaluate(time, state);
    if (std::ranges::any_of(variables, [&](int i) { return std::abs(dynamics.rate(i)) > 0; }))
        return true;
    // With seasons, one moment's growth says nothing.
    if (dynamics.usesTime())
        return false;
    const Matrix slopes = dynamics.jacobian();
    const auto growthRates = eigenvaluesOf(slopes(variables, variables)).value_or(std::vector<Complex>());
    return std::ranges::any_of(growthRates, [time](Complex rate) { return rate.real() * time > negligibleGrowth; });
}

} // namespace

bool isCloseTo(const Vector& limit, const Vector& state, const Stretch& whole, double share) {
    for (int i = 0; i < state.size(); ++i)
        if (std::abs(state[i] - limit[i]) > share * (limit[i] != 0 ? std::abs(limit[i]) : whole.size(i)))
            return false;
    return true;
}

std::optional<int> capturingEquilibrium(const Equilibria& equilibria, const Vector& state, const Stretch& whole) {
    constexpr double closeShare = 1e-3;
    constexpr double safeShareOfWay = 0.02;
    // A threshold that is not listed could lie close by.
    if (!equilibria.complete || !equilibria.isolated)
        return std::nullopt;
    for (int k = 0; k < equilibria.points.size(); ++k) {
        const Equilibrium& point = equilibria.points[k];
        const auto isRival = [&](const Equilibrium& other) {
            return shareOfWay(state, point.state, other.state) > safeShareOfWay;
        };
        if (point.stable == true && isCloseTo(point.state, state, whole, closeShare) &&
            std::ranges::none_of(equilibria.points, isRival))
            return k;
    }
    return std::nullopt;
}

std::vector<int> vanishedVariables(Dynamics& dynamics, const RunHistory& history, const Equilibria& equilibria) {
    constexpr double vanishedShare = 1e-9;
    const std::vector<Stretch>& stretches = history.stretches();
    if (stretches.size() < 2)
        return {};
    const Stretch recent = history.recent();
    const Stretch& earlier = stretches[stretches.size() - 2];
    std::vector<int> vanished;
    std::vector<int> traces;
    Vector state = history.now().state;
    for (int i = 0; i < state.size(); ++i) {
        if (recent.size(i) == 0) {
            vanished.push_back(i);
        } else if (recent.size(i) < earlier.size(i) &&
                   recent.size(i) < vanishedShare * smallestScaleOf(i, history.whole(), equilibria)) {
            traces.push_back(i);
            state[i] = 0;
        }
    }
    if (!traces.empty() && !wouldRecover(dynamics, history.now().time, state, traces))
        vanished.insert(vanished.end(), traces.begin(), traces.end());
    std::ranges::sort(vanished);
    return vanished;
}

std::optional<Vector> restingState(const RunHistory& history, const std::vector<int>& vanished) {
    // Relative changes over a stretch. A steady creep would double from one to the next, so the change must shrink,
    // unless it is within the method's error.
    constexpr double stillShare = 1e-6;
    constexpr double noiseShare = 3e-8;
    const std::vector<Stretch>& stretches = history.stretches();
    if (stretches.size() < 2)
        return std::nullopt;
    const Stretch& last = stretches.back();
    const Stretch& earlier = stretches[stretches.size() - 2];
    Vector state = history.now().state;
    for (int i = 0; i < state.size(); ++i) {
        const bool creeps = last.swing(i) > 0 && std::abs(last.swing(i) / earlier.swing(i) - 2) < 0.1;
        const bool slows = last.swing(i) < earlier.swing(i);
        if (std::ranges::binary_search(vanished, i))
            state[i] = 0;
        else if (creeps || last.swing(i) > (slows ? stillShare : noiseShare) * last.size(i))
            return std::nullopt;
    }
    return state;
}

} // namespace instar::ode
