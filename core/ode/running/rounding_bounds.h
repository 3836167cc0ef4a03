#pragma once

#include "core/formula/program.h"

namespace instar::ode {

/// A value in a Program, and a bound on how far rounding can have moved it.
struct RoundedSlot {
    Program::Slot value = 0;
    Program::Slot error = 0;
};

/// A value that is right to its last digit.
RoundedSlot roundedOnce(Program& program, Program::Slot value);

/// Compiles a formula with its running error bound. The bound says when a rate is as good as zero, in any units:
/// a rate of 1e-9 is noise if it is the difference of two flows of 1e8, and is real if the flows are 1e-8.
RoundedSlot compileWithRounding(Program& program, const Formula& formula,
                                const std::function<std::optional<RoundedSlot>(std::string_view)>& resolve);

} // namespace instar::ode
