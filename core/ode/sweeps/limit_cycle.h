#pragma once

#include "core/ode/sweeps/sweep.h"

namespace instar::ode {

/// The range of the oscillation that the run from the model's start ends up in, however long that takes: a cycle,
/// or the envelope of something less regular. Nothing if it settles, grows, fails, or cannot be followed that far.
std::optional<CycleRange> limitCycleOf(Dynamics& dynamics, const Equilibria& equilibria);

} // namespace instar::ode
