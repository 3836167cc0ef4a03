#include "core/base/linear_algebra.h"

#include <Eigen/Eigenvalues>
#include <Eigen/LU>

namespace instar {
namespace {

using Solver = Eigen::EigenSolver<Eigen::MatrixXd>;

Eigen::MatrixXd toEigen(const Matrix& matrix) {
    using RowMajor = Eigen::Matrix<double, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor>;
    return Eigen::Map<const RowMajor>(matrix.values().data(), matrix.rows(), matrix.columns());
}

/// Osborne's balancing, which Eigen does not do: replaces A by D⁻¹AD and returns D. Powers of two keep it exact.
Eigen::VectorXd balance(Eigen::MatrixXd& matrix) {
    Eigen::VectorXd scales = Eigen::VectorXd::Ones(matrix.rows());
    const Eigen::VectorXd diagonal = matrix.diagonal();
    matrix.diagonal().setZero();
    bool changed = true;
    for (int sweep = 0; changed && sweep < 100; ++sweep) {
        changed = false;
        for (Eigen::Index i = 0; i < matrix.rows(); ++i) {
            const double column = matrix.col(i).lpNorm<1>();
            const double row = matrix.row(i).lpNorm<1>();
            const double factor = std::exp2(std::round((std::log2(row) - std::log2(column)) / 2));
            if (std::isnormal(factor) && column * factor + row / factor < 0.95 * (column + row)) {
                matrix.col(i) *= factor;
                matrix.row(i) /= factor;
                scales(i) *= factor;
                changed = true;
            }
        }
    }
    matrix.diagonal() = diagonal;
    return scales;
}

/// The QR iteration can stall on cyclic matrices; shifting the spectrum breaks their symmetry.
std::optional<std::vector<Complex>> decompose(Solver& solver, Eigen::MatrixXd matrix, bool withVectors) {
    if (!matrix.allFinite())
        return std::nullopt;
    const double nudge = 0.37 * matrix.cwiseAbs().maxCoeff();
    for (int attempt = 0; attempt < 3; ++attempt) {
        if (solver.compute(matrix, withVectors).info() == Eigen::Success) {
            std::vector<Complex> values;
            for (const Complex value : solver.eigenvalues())
                values.push_back(value - attempt * nudge);
            return values;
        }
        matrix.diagonal().array() += nudge;
    }
    return std::nullopt;
}

} // namespace

std::optional<std::vector<Complex>> eigenvaluesOf(const Matrix& matrix) {
    Eigen::MatrixXd balanced = toEigen(matrix);
    balance(balanced);
    Solver solver;
    return decompose(solver, balanced, false);
}

std::vector<Eigenpair> eigenpairsOf(const Matrix& matrix, const Vector& start) {
    Eigen::MatrixXd balanced = toEigen(matrix);
    const Eigen::VectorXd scales = balance(balanced);
    Solver solver;
    const auto values = decompose(solver, balanced, true);
    if (!values)
        return {};

    // The real basis holds each conjugate pair as two columns: its real part, then its imaginary part.
    const int size = matrix.rows();
    Eigen::MatrixXd basis = solver.pseudoEigenvectors();
    for (int k = 0; k < size;) {
        const int width = (*values)[k].imag() == 0 ? 1 : 2;
        basis.middleCols(k, width) /= basis.middleCols(k, width).norm();
        k += width;
    }
    const Eigen::PartialPivLU<Eigen::MatrixXd> factors(basis);
    // Rounding splits a defective eigenvalue by about 1e-8, so its "eigenvectors" are that close to parallel.
    const bool isBasis = basis.allFinite() && factors.rcond() > 1e-7 && factors.matrixLU().diagonal().all();
    const Eigen::VectorXd target = Eigen::Map<const Eigen::VectorXd>(start.data(), size).cwiseQuotient(scales);
    const Eigen::VectorXd weights = factors.solve(target);

    std::vector<Eigenpair> pairs;
    for (int k = 0; k < size; ++k) {
        const double imaginary = (*values)[k].imag();
        const int first = imaginary < 0 ? k - 1 : k;
        const int second = imaginary > 0 ? k + 1 : k;
        const double sign = imaginary == 0 ? 0 : std::copysign(1.0, imaginary);
        Eigenpair pair{.value = (*values)[k]};
        for (int i = 0; i < size; ++i)
            pair.vector.push_back(scales(i) * Complex(basis(i, first), sign * basis(i, second)));
        if (isBasis)
            pair.weight = Complex(weights(first), -sign * weights(second)) / (imaginary == 0 ? 1.0 : 2.0);
        pairs.push_back(std::move(pair));
    }
    return pairs;
}

std::optional<Vector> solveLinear(const Matrix& matrix, const Vector& right) {
    const Eigen::PartialPivLU<Eigen::MatrixXd> factors(toEigen(matrix));
    const Eigen::VectorXd target = Eigen::Map<const Eigen::VectorXd>(right.data(), matrix.rows());
    const Eigen::VectorXd solution = factors.solve(target);
    if (!solution.allFinite() || !factors.matrixLU().diagonal().all())
        return std::nullopt;
    return Vector(solution.begin(), solution.end());
}

} // namespace instar
