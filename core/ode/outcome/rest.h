#pragma once

#include "core/ode/equilibria/equilibria.h"
#include "core/ode/outcome/run_history.h"

// Whether a run comes to rest, and where.
namespace instar::ode {

/// Whether each variable is within this share of its value in `limit`, or for 0, of the largest that it has been.
bool isCloseTo(const Vector& limit, const Vector& state, const Stretch& whole, double share);

/// The stable equilibrium that the state is so close to, and so much closer to than any other, that it must go there.
std::optional<int> capturingEquilibrium(const Equilibria& equilibria, const Vector& state, const Stretch& whole);

/// The variables that have been all but 0 throughout the recent stretch, and that are not on their way back.
std::vector<int> vanishedVariables(Dynamics& dynamics, const RunHistory& history, const Equilibria& equilibria);

/// Where the run has come to rest, if each variable has vanished or stopped changing. This needs no listed equilibrium,
/// so it serves on a curve of them, at a saddle, and where rates use t.
std::optional<Vector> restingState(const RunHistory& history, const std::vector<int>& vanished);

/// Those that are 0 in a resting state, but are truly still present, however rare, and would grow from there.
std::vector<int> invadersAt(const Vector& state, Dynamics& dynamics, const RunHistory& history);

/// The point close by at which a run that slides along a switch is held. `dynamics` is the run's own, whose switches
/// are then soft, so that the point is a stable equilibrium of it.
std::optional<Vector> restOnSwitch(Dynamics& dynamics, const RunHistory& history);

} // namespace instar::ode
