#pragma once

#include <string>

namespace instar::ode {

/// Why a run ended early.
struct Stop {
    enum class Cause { BlowUp, Undefined, TooMuchWork };
    Cause cause = Cause::Undefined;
    double time = 0;
    /// A sentence that gives the time and the cause: "The run stops at t = 1: x grows without bound."
    std::string reason;
};

} // namespace instar::ode
