#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace instar {

/// The left side of an equation that was typed whole.
struct EquationHeading {
    std::string name;
    /// In bytes, up to the first character of the formula.
    std::size_t length = 0;
};

/// A leading `dB/dt =` or `B' =`.
std::optional<EquationHeading> rateHeadingOf(std::string_view text);
/// A leading `Y =`.
std::optional<EquationHeading> valueHeadingOf(std::string_view text);

} // namespace instar
