#include "core/base/number_text.h"

#include <fast_float/fast_float.h>
#include <fmt/format.h>

#include <array>
#include <cmath>

namespace instar {
namespace {

/// fast_float 3.9 gives 0 or infinity for such a number and reports nothing.
bool isBeyondRange(std::string_view written, double read) {
    return (read == 0 || std::isinf(read)) &&
           written.substr(0, written.find_first_of("eE")).find_first_of("123456789") != std::string_view::npos;
}

} // namespace

std::from_chars_result readDouble(std::string_view text, double& value) {
    double read = 0;
    const auto [end, problem] = fast_float::from_chars(text.data(), text.data() + text.size(), read);
    if (problem != std::errc())
        return {end, problem};
    if (isBeyondRange(text.substr(0, end - text.data()), read))
        return {end, std::errc::result_out_of_range};
    value = read;
    return {end, std::errc()};
}

std::string shortestText(double value) {
    constexpr double firstWithExponent = 1e15;
    constexpr double fmtsFirstWithExponent = 1e16;
    if (!(std::abs(value) >= firstWithExponent && std::abs(value) < fmtsFirstWithExponent))
        return fmt::format("{}", value);
    int digits = 1;
    while (withDigits(value, digits) != value)
        ++digits;
    return fmt::format("{:.{}e}", value, digits - 1);
}

double withDigits(double value, int digits) {
    std::array<char, 40> text{};
    const char* end = fmt::format_to_n(text.data(), text.size(), "{:.{}e}", value, digits - 1).out;
    readDouble(std::string_view(text.data(), end - text.data()), value);
    return value;
}

} // namespace instar
