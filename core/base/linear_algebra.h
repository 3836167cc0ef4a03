#pragma once

#include "core/base/matrix.h"

#include <optional>

namespace instar {

/// All eigenvalues of a square matrix, in no order; nothing if it holds a non-finite value.
std::optional<std::vector<Complex>> eigenvaluesOf(const Matrix& matrix);

struct Eigenpair {
    Complex value;
    std::vector<Complex> vector;
    /// How much of `vector` the start holds; nothing if the eigenvectors do not form a basis.
    std::optional<Complex> weight;
};

/// The eigenpairs, with `start` written as a sum of eigenvectors; empty if they cannot be computed.
std::vector<Eigenpair> eigenpairsOf(const Matrix& matrix, const Vector& start);

/// The x with matrix * x = right; nothing if the matrix is singular.
std::optional<Vector> solveLinear(const Matrix& matrix, const Vector& right);

} // namespace instar
