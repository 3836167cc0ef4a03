#pragma once

#include "core/ode/sweeps/equilibrium_tracker.h"
#include "core/ode/sweeps/sweep.h"

namespace instar::ode {

/// The greatest value of an output on the stable branches; nothing if it has none there, or always the same.
std::optional<Optimum> optimumOf(EquilibriumTracker& tracker, const std::vector<Branch>& branches, int output);

} // namespace instar::ode
