#pragma once

#include <array>
#include <charconv>

namespace instar::ode {

/// The double nearest to `value` written with this many significant digits.
inline double toDigits(double value, int digits) {
    std::array<char, 40> text{};
    const char* end =
        std::to_chars(text.data(), text.data() + text.size(), value, std::chars_format::scientific, digits - 1).ptr;
    std::from_chars(text.data(), end, value);
    return value;
}

} // namespace instar::ode
