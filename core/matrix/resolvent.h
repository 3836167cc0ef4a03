#pragma once

#include "core/matrix/wide_vector.h"

#include <optional>

namespace instar {

/// (σI - A)⁻¹ for a non-negative A, as triangular factors.
///
/// Elimination without pivoting keeps every pivot positive exactly when σ exceeds A's spectral radius, and then
/// subtracts only on the diagonal. So solutions are non-negative, have exact zeros, and are accurate entry by
/// entry however widely the rates differ, none of which a general solver promises.
class Resolvent {
public:
    /// Nothing if `shift` is not above the spectral radius.
    static std::optional<Resolvent> of(const Matrix& matrix, double shift);

    /// The x with (σI - A) x = b.
    WideVector solve(WideVector b) const;
    /// The x with x (σI - A) = b.
    WideVector solveLeft(WideVector b) const;

private:
    struct Link {
        int index;
        double weight;
    };
    struct Pivot {
        double value = 0;
        /// Its column's and its row's entries at lower indices, negated.
        std::vector<Link> column;
        std::vector<Link> row;
    };
    using Side = std::vector<Link> Pivot::*;
    WideVector substitute(WideVector b, Side first, Side second) const;

    std::vector<Pivot> pivots_;
};

inline bool radiusIsBelow(const Matrix& matrix, double bound) {
    return Resolvent::of(matrix, bound).has_value();
}

} // namespace instar
