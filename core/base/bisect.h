#pragma once

#include <numeric>

namespace instar {

/// Where `holds` turns from true, as it is at `inside`, to false, as it is at `outside`; to the last digit.
/// It asks only yes or no, which for "is λ above 1?" is far cheaper and surer than λ itself.
template <typename Predicate>
double bisect(double inside, double outside, const Predicate& holds) {
    for (int halving = 0; halving < 100; ++halving) {
        const double middle = std::midpoint(inside, outside);
        if (middle == inside || middle == outside)
            break;
        (holds(middle) ? inside : outside) = middle;
    }
    return outside;
}

} // namespace instar
