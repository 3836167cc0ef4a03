#pragma once

#include "core/base/matrix.h"

namespace instar {

/// Values to compare, from a Vector or an expression for one, from a std::vector, or from a list in braces.
struct Numbers : std::vector<double> {
    Numbers() = default;
    Numbers(std::initializer_list<double> values) : vector(values) {}
    Numbers(std::vector<double> values) : vector(std::move(values)) {}
    template <typename Derived>
    Numbers(const Eigen::MatrixBase<Derived>& values) : vector(toList(values)) {}
};

} // namespace instar
