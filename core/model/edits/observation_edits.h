#pragma once

#include "core/model/model.h"

// Edits of an equations model's observations. Each returns the changed model or throws InputError.
namespace instar {

/// Whether all these times are so far from the run, as calendar years are from one that starts at 0, that the run was
/// surely meant to start with them.
bool lieFarFromRun(const std::vector<double>& times, const EquationSystem& equations);

/// Where a run starts when it is given observations.
enum class RunStart {
    /// If they lie far from it, or one comes before it.
    AtFirstObservation,
    /// It only reaches back to one that comes before it. Its end and its pulses stay.
    EarlierIfNeeded,
    Unchanged
};

/// The run is lengthened to reach the last observation. If it moves, pulses that belong to it move along.
Model withObservations(Model model, Observations observations, RunStart start = RunStart::AtFirstObservation);

/// Sentences on how withObservations moved the run, and on what hangs on that; empty if it did not.
std::string aboutMovedRun(const Model& before, const Model& after);

} // namespace instar
