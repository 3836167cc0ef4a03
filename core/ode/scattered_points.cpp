#include "core/ode/bracketed_zero.h"

#include <array>
#include <charconv>
#include <vector>

namespace instar::ode {

double toDigits(double value, int digits) {
    std::array<char, 40> text{};
    const char* end =
        std::to_chars(text.data(), text.data() + text.size(), value, std::chars_format::scientific, digits - 1).ptr;
    std::from_chars(text.data(), end, value);
    return value;
}

double largestOf(std::span<const double> values) {
    double largest = 0;
    for (const double value : values)
        largest = std::max(largest, std::abs(value));
    return largest;
}

// Multiples of the square roots of the primes, which unlike Halton's points are well spread in 50 dimensions too.
double scattered(int point, int coordinate) {
    static const std::vector<double> strides = [] {
        std::vector<double> roots;
        for (int number = 2; roots.size() < 101; ++number) {
            int divisor = 2;
            while (number % divisor != 0)
                ++divisor;
            if (divisor == number)
                roots.push_back(std::sqrt(number));
        }
        return roots;
    }();
    const double position = (point + 1) * strides[coordinate % strides.size()];
    return position - std::floor(position);
}

} // namespace instar::ode
