#pragma once

#include "core/ode/equilibria/newton.h"
#include "core/ode/equilibria/typical_sizes.h"

namespace instar::ode {

/// Whether the Jacobian at a root is singular or nearly so, as it must be on a curve of equilibria.
bool isDegenerate(Dynamics& dynamics, Newton& newton, const TypicalSizes& typical, const Vector& root);

/// Whether other non-negative roots come arbitrarily close to this one. A singular Jacobian does not prove it
/// (x' = -x³ has one root), so one variable is held a little way off and the equations are solved again.
bool liesOnCurve(Newton& newton, const TypicalSizes& typical, const Vector& root);

} // namespace instar::ode
