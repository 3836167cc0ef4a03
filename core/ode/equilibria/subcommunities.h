#pragma once

#include "core/ode/equilibria/newton.h"
#include "core/ode/equilibria/typical_sizes.h"

namespace instar::ode {

/// A part of the non-negative states that the dynamics cannot leave: some variables are present, and the rest are
/// zero and stay so. Prey without predators is one; so is everything present.
struct Subcommunity {
    VariableSet present;
    /// The present variables whose rate is zero whenever they are.
    VariableSet perCapita;
    /// Whether the equations for an equilibrium here look linear, as Lotka and Volterra's are.
    bool isLinear = false;
};

/// Finds subcommunities by trying the rates at a few arbitrary states. A wrong guess costs only time or thoroughness,
/// since every equilibrium is checked in the end.
class SubcommunityFinder {
public:
    SubcommunityFinder(Dynamics& dynamics, const TypicalSizes& typical);

    /// The whole space first, then the others from the smallest up; at most `limit`.
    std::vector<VariableSet> list(std::size_t limit);
    Subcommunity describe(VariableSet present);

private:
    const Vector& probe(int index, VariableSet present);
    VariableSet moving(VariableSet present);
    VariableSet closure(VariableSet present);
    bool looksLinear(const Subcommunity& subcommunity);

    Dynamics& dynamics_;
    std::vector<Vector> probes_;
    Vector state_;
};

} // namespace instar::ode
