#pragma once

#include <optional>
#include <string>
#include <vector>

namespace instar::ode {

/// Why a run ended early.
struct Stop {
    enum class Cause { BlowUp, Undefined, TooMuchWork };
    Cause cause = Cause::Undefined;
    /// On the model's clock.
    double time = 0;
    /// A sentence that gives the time and the cause: "The run stops at t = 1: x grows without bound."
    std::string reason;
    /// The variable that grows or falls without bound, if that is the cause.
    std::optional<int> runaway;
    /// That variable and any that go the same way with it, in order.
    std::vector<int> allRunaways;
};

} // namespace instar::ode
