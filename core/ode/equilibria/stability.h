#pragma once

#include "core/ode/equilibria/equilibria.h"

namespace instar::ode {

/// Linearises the equations at a root. A real part counts as zero if rounding could have given it its sign, which is
/// found by disturbing the root and the Jacobian as much as rounding might: no fixed threshold suits all units.
Equilibrium classify(Dynamics& dynamics, const TypicalSizes& typical, const Vector& root);

} // namespace instar::ode
