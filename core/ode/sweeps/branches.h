#pragma once

#include "core/ode/sweeps/equilibrium_tracker.h"
#include "core/ode/sweeps/sweep.h"

namespace instar::ode {

struct Diagram {
    std::vector<Branch> branches;
    std::vector<Bifurcation> bifurcations;
};

/// Joins the equilibria of slices, given by rising value, into branches. Wherever two neighbours differ in more than
/// a small move, the gap is halved again and again: that finds each bifurcation and rounds off each fold.
Diagram diagramOf(EquilibriumTracker& tracker, const std::vector<Slice>& slices);

} // namespace instar::ode
