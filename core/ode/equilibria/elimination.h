#pragma once

#include "core/base/matrix.h"

namespace instar::ode {

/// Gaussian elimination with complete pivoting, for a matrix of any shape and rank. It keeps its storage between
/// uses, because a search for equilibria solves thousands of tiny systems, many of them singular.
class Elimination {
public:
    /// Fill every entry with `at`, then call factorize.
    void resize(int rows, int columns);
    double& at(int row, int column) { return entries_[row * columns_ + column]; }
    /// False if an entry is not finite.
    bool factorize();

    /// With each row scaled to a largest entry of 1. It is 0 if the columns depend on each other.
    double smallestPivot() const { return smallestPivot_; }
    /// Solves as many equations as the rank, leaving the spare unknowns at 0.
    void solve(const Vector& right, Vector& solution);

private:
    int rows_ = 0;
    int columns_ = 0;
    int rank_ = 0;
    double smallestPivot_ = 0;
    Vector entries_;
    Vector rowScales_;
    Vector scratch_;
    std::vector<int> rowOrder_;
    std::vector<int> columnOrder_;
};

} // namespace instar::ode
