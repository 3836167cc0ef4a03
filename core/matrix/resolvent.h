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
    /// A stretch of links_.
    struct Stretch {
        std::size_t start = 0;
        std::size_t count = 0;
    };
    struct Pivot {
        double value = 0;
        /// Its column's and its row's entries at lower indices, negated.
        Stretch column;
        Stretch row;
    };
    using Side = Stretch Pivot::*;

    template <typename Entries>
    Stretch addLinks(const Entries& entries);
    std::span<const Link> linksIn(Stretch stretch) const { return {links_.data() + stretch.start, stretch.count}; }
    WideVector substitute(WideVector b, Side first, Side second) const;

    std::vector<Pivot> pivots_;
    /// In one list, because λ takes dozens of factorisations and their cost would otherwise be mostly allocation.
    std::vector<Link> links_;
};

inline bool radiusIsBelow(const Matrix& matrix, double bound) {
    return Resolvent::of(matrix, bound).has_value();
}

} // namespace instar
