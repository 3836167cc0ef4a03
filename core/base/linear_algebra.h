#pragma once

#include "core/base/matrix.h"

#include <memory>
#include <optional>

// Eigen's decompositions, each compiled once.
namespace instar {

/// All eigenvalues of a square matrix, in no order; nothing if it holds a non-finite value.
std::optional<std::vector<Complex>> eigenvaluesOf(const Matrix& matrix);

struct Eigenpair {
    Complex value;
    ComplexVector vector;
    /// How much of `vector` the start holds; nothing if the eigenvectors do not form a basis.
    std::optional<Complex> weight;
};

/// The eigenpairs, with `start` written as a sum of eigenvectors; empty if they cannot be computed.
std::vector<Eigenpair> eigenpairsOf(const Matrix& matrix, const Vector& start);

/// The x with matrix * x = right; nothing if the matrix is singular.
std::optional<Vector> solveLinear(const Matrix& matrix, const Vector& right);

struct SingularValues {
    /// Falling.
    Vector values;
    /// Column k is the direction that goes with values[k].
    Matrix directions;
};

/// Of a finite matrix with at least as many rows as columns.
SingularValues singularValuesOf(Matrix matrix);

/// Gaussian elimination with complete pivoting, for a system of any rank with up to limits::variables equations.
/// It allocates only when it is made, because a search for equilibria solves thousands of tiny systems.
class Elimination {
public:
    Elimination();
    ~Elimination();
    Elimination(const Elimination&) = delete;
    Elimination& operator=(const Elimination&) = delete;

    /// Takes the first `unknowns` columns of a square matrix. False if an entry there is not finite.
    bool factorize(const Matrix& matrix, int unknowns);
    /// With each row scaled to a largest entry of 1. It is 0 if the columns depend on each other.
    double smallestPivot() const { return smallestPivot_; }
    /// Solves as many equations as the rank. `solution` is as long as `right`, and its other entries are 0.
    void solve(const Vector& right, Vector& solution) const;

private:
    struct Factors;
    std::unique_ptr<Factors> factors_;
    int rank_ = 0;
    double smallestPivot_ = 0;
};

} // namespace instar
