#include "core/ode/equilibria/subcommunities.h"

#include "core/base/progress.h"
#include "core/ode/numbers.h"

#include <unordered_set>

namespace instar::ode {

FaceFinder::FaceFinder(Dynamics& dynamics, const Scales& scales) : dynamics_(dynamics), state_(dynamics.size()) {
    for (const double level : {0.03, 1.0, scales.extreme}) {
        Vector state = scales.typical;
        for (int i = 0; i < state.size(); ++i)
            state[i] *= level * (0.5 + scattered(static_cast<int>(probes_.size()), i));
        probes_.push_back(std::move(state));
    }
}

const Vector& FaceFinder::probe(int index, VariableSet present) {
    for (int i = 0; i < state_.size(); ++i)
        state_[i] = present[i] ? probes_[index][i] : 0;
    return state_;
}

/// The variables whose rates are not zero when only these are present.
VariableSet FaceFinder::moving(VariableSet present) {
    VariableSet found;
    for (int index = 0; index < probes_.size(); ++index) {
        dynamics_.evaluate(0, probe(index, present));
        for (int i = 0; i < state_.size(); ++i)
            if (std::abs(dynamics_.rate(i)) > 0)
                found.set(i);
    }
    return found;
}

VariableSet FaceFinder::closure(VariableSet present) {
    while (true) {
        const VariableSet grown = present | moving(present);
        if (grown == present)
            return present;
        present = grown;
    }
}

std::vector<VariableSet> FaceFinder::list(std::size_t limit) {
    // In large models with long formulas, even listing must be rationed.
    const double workLimit = dynamics_.work() + 1e5 * static_cast<double>(limit);
    std::vector<VariableSet> faces;
    std::unordered_set<VariableSet> known;
    const auto add = [&](VariableSet face) {
        if (faces.size() < limit && known.insert(face).second)
            faces.push_back(face);
    };
    add(presentIn(probes_[0]));
    add(closure({}));
    for (std::size_t next = 1; next < faces.size() && faces.size() < limit && dynamics_.work() < workLimit; ++next) {
        Progress::checkpoint();
        for (int i = 0; i < state_.size(); ++i)
            if (!faces[next][i])
                add(closure(VariableSet(faces[next]).set(i)));
    }
    return faces;
}

Face FaceFinder::describe(VariableSet present) {
    Face face{.present = present};
    for (int i = 0; i < state_.size(); ++i)
        face.perCapita[i] = present[i] && !moving(VariableSet(present).reset(i))[i];
    face.isLinear = looksLinear(face);
    return face;
}

bool FaceFinder::looksLinear(const Face& face) {
    const auto residuals = [&](const Vector& state) {
        dynamics_.evaluate(0, state);
        Vector values(state.size());
        for (int i = 0; i < state.size(); ++i)
            values[i] = dynamics_.rate(i) / (face.perCapita[i] ? state[i] : 1);
        return values;
    };
    for (int index = 1; index < probes_.size(); ++index) {
        const Vector from = probe(index - 1, face.present);
        Vector state = probe(index, face.present);
        const Vector atFrom = residuals(from);
        const Vector atTo = residuals(state);
        for (int i = 0; i < state.size(); ++i)
            state[i] = (state[i] + from[i]) / 2;
        const Vector atMiddle = residuals(state);
        for (int i = 0; i < state.size(); ++i)
            if (!(std::abs(atFrom[i] + atTo[i] - 2 * atMiddle[i]) <= 1e-12 * (std::abs(atFrom[i]) + std::abs(atTo[i]))))
                return false;
    }
    return true;
}

} // namespace instar::ode
