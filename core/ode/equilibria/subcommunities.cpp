#include "core/ode/equilibria/subcommunities.h"

#include "core/base/progress.h"
#include "core/ode/scattered_points.h"

#include <unordered_set>

namespace instar::ode {

SubcommunityFinder::SubcommunityFinder(Dynamics& dynamics, const TypicalSizes& typical)
    : dynamics_(dynamics), state_(dynamics.size()) {
    for (const double level : {0.03, 1.0, typical.extreme}) {
        Vector state = typical.sizes;
        for (int i = 0; i < state.size(); ++i)
            state[i] *= level * (0.5 + scattered(static_cast<int>(probes_.size()), i));
        probes_.push_back(std::move(state));
    }
}

const Vector& SubcommunityFinder::probe(int index, VariableSet present) {
    for (int i = 0; i < state_.size(); ++i)
        state_[i] = present[i] ? probes_[index][i] : 0;
    return state_;
}

/// The variables whose rates are not zero when only these are present.
VariableSet SubcommunityFinder::moving(VariableSet present) {
    VariableSet found;
    for (int index = 0; index < probes_.size(); ++index) {
        dynamics_.evaluate(0, probe(index, present));
        for (int i = 0; i < state_.size(); ++i)
            if (std::abs(dynamics_.rate(i)) > 0)
                found.set(i);
    }
    return found;
}

VariableSet SubcommunityFinder::closure(VariableSet present) {
    while (true) {
        const VariableSet grown = present | moving(present);
        if (grown == present)
            return present;
        present = grown;
    }
}

std::vector<VariableSet> SubcommunityFinder::list(std::size_t limit) {
    // In large models with long formulas, even listing must be rationed.
    const double workLimit = dynamics_.work() + 1e5 * static_cast<double>(limit);
    std::vector<VariableSet> subcommunities;
    std::unordered_set<VariableSet> known;
    const auto add = [&](VariableSet subcommunity) {
        if (subcommunities.size() < limit && known.insert(subcommunity).second)
            subcommunities.push_back(subcommunity);
    };
    add(presentIn(probes_[0]));
    add(closure({}));
    for (std::size_t next = 1;
         next < subcommunities.size() && subcommunities.size() < limit && dynamics_.work() < workLimit; ++next) {
        Progress::checkpoint();
        for (int i = 0; i < state_.size(); ++i)
            if (!subcommunities[next][i])
                add(closure(VariableSet(subcommunities[next]).set(i)));
    }
    return subcommunities;
}

Subcommunity SubcommunityFinder::describe(VariableSet present) {
    Subcommunity subcommunity{.present = present};
    for (int i = 0; i < state_.size(); ++i)
        subcommunity.perCapita[i] = present[i] && !moving(VariableSet(present).reset(i))[i];
    subcommunity.isLinear = looksLinear(subcommunity);
    return subcommunity;
}

bool SubcommunityFinder::looksLinear(const Subcommunity& subcommunity) {
    constexpr double rounding = 1e-12;
    const auto residuals = [&](const Vector& state) {
        dynamics_.evaluate(0, state);
        Vector values(state.size());
        for (int i = 0; i < state.size(); ++i)
            values[i] = dynamics_.rate(i) / (subcommunity.perCapita[i] ? state[i] : 1);
        return values;
    };
    for (int index = 1; index < probes_.size(); ++index) {
        const Vector from = probe(index - 1, subcommunity.present);
        Vector state = probe(index, subcommunity.present);
        const Vector atFrom = residuals(from);
        const Vector atTo = residuals(state);
        state = (state + from) / 2;
        const Vector atMiddle = residuals(state);
        for (int i = 0; i < state.size(); ++i)
            if (!(std::abs(atFrom[i] + atTo[i] - 2 * atMiddle[i]) <=
                  rounding * (std::abs(atFrom[i]) + std::abs(atTo[i]))))
                return false;
    }
    return true;
}

} // namespace instar::ode
