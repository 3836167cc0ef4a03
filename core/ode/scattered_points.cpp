#include "core/ode/scattered_points.h"

#include <cmath>
#include <vector>

namespace instar::ode {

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
