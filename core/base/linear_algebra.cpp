#include "core/base/linear_algebra.h"

#include "core/base/limits.h"

#include <Eigen/Eigenvalues>
#include <Eigen/Jacobi>
#include <Eigen/LU>
#include <Eigen/SVD>

#include <array>

namespace instar {
namespace {

using Solver = Eigen::EigenSolver<Matrix>;

/// Osborne's balancing, which Eigen does not do: replaces A by D⁻¹AD and returns D. Powers of two keep it exact.
Vector balance(Matrix& matrix) {
    Vector scales = Vector::Ones(matrix.rows());
    const Vector diagonal = matrix.diagonal();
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
std::optional<std::vector<Complex>> decompose(Solver& solver, Matrix matrix, bool withVectors) {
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
    Matrix balanced = matrix;
    balance(balanced);
    Solver solver;
    return decompose(solver, balanced, false);
}

std::vector<Eigenpair> eigenpairsOf(const Matrix& matrix, const Vector& start) {
    Matrix balanced = matrix;
    const Vector scales = balance(balanced);
    Solver solver;
    const auto values = decompose(solver, balanced, true);
    if (!values)
        return {};

    // The real basis holds each conjugate pair as two columns: its real part, then its imaginary part.
    const int size = matrix.rows();
    Matrix basis = solver.pseudoEigenvectors();
    for (int k = 0; k < size;) {
        const int width = (*values)[k].imag() == 0 ? 1 : 2;
        basis.middleCols(k, width) /= basis.middleCols(k, width).norm();
        k += width;
    }
    const Eigen::PartialPivLU<Matrix> factors(basis);
    // Rounding splits a defective eigenvalue by about 1e-8, so its "eigenvectors" are that close to parallel.
    constexpr double nearlyParallel = 1e-7;
    const bool isBasis = basis.allFinite() && factors.rcond() > nearlyParallel && factors.matrixLU().diagonal().all();
    const Vector target = start.cwiseQuotient(scales);
    const Vector weights = factors.solve(target);

    std::vector<Eigenpair> pairs;
    for (int k = 0; k < size; ++k) {
        const double imaginary = (*values)[k].imag();
        const int first = imaginary < 0 ? k - 1 : k;
        const int second = imaginary > 0 ? k + 1 : k;
        const double sign = imaginary == 0 ? 0 : std::copysign(1.0, imaginary);
        Eigenpair pair{.value = (*values)[k], .vector = ComplexVector(size)};
        for (int i = 0; i < size; ++i)
            pair.vector[i] = scales(i) * Complex(basis(i, first), sign * basis(i, second));
        if (isBasis)
            pair.weight = Complex(weights(first), -sign * weights(second)) / (imaginary == 0 ? 1.0 : 2.0);
        pairs.push_back(std::move(pair));
    }
    return pairs;
}

std::optional<Vector> solveLinear(const Matrix& matrix, const Vector& right) {
    const Eigen::PartialPivLU<Matrix> factors(matrix);
    Vector solution = factors.solve(right);
    if (!solution.allFinite() || !factors.matrixLU().diagonal().all())
        return std::nullopt;
    return solution;
}

SingularValues singularValuesOf(Matrix matrix) {
    // Rotations leave a square with the same singular values. JacobiSVD's own way to that is far slower to compile.
    const Eigen::Index size = matrix.cols();
    for (Eigen::Index column = 0; column < size; ++column)
        for (Eigen::Index row = column + 1; row < matrix.rows(); ++row) {
            Eigen::JacobiRotation<double> rotation;
            rotation.makeGivens(matrix(column, column), matrix(row, column));
            matrix.applyOnTheLeft(column, row, rotation.adjoint());
        }
    const Eigen::JacobiSVD<Matrix, Eigen::NoQRPreconditioner> svd(matrix.topRows(size), Eigen::ComputeFullV);
    return {svd.singularValues(), svd.matrixV()};
}

struct Elimination::Factors {
    /// With its storage in place, so that a change of size costs nothing.
    using Entries =
        Eigen::Matrix<double, Eigen::Dynamic, Eigen::Dynamic, Eigen::DontAlign, limits::variables, limits::variables>;

    Entries scaled;
    std::array<double, limits::variables> rowScales;
    Eigen::FullPivLU<Entries> lu;
};

Elimination::Elimination() : factors_(std::make_unique_for_overwrite<Factors>()) {}

Elimination::~Elimination() = default;

bool Elimination::factorize(const Matrix& matrix, int unknowns) {
    // What rounding leaves of a pivot that should be zero.
    constexpr double negligible = 1e-14;
    auto& [scaled, rowScales, lu] = *factors_;
    scaled.resize(matrix.rows(), unknowns);
    for (int row = 0; row < matrix.rows(); ++row) {
        double largest = 0;
        for (int column = 0; column < unknowns; ++column) {
            if (!std::isfinite(matrix(row, column)))
                return false;
            largest = std::max(largest, std::abs(matrix(row, column)));
        }
        rowScales[row] = std::isnormal(largest) ? 1 / largest : 0;
        for (int column = 0; column < unknowns; ++column)
            scaled(row, column) = matrix(row, column) * rowScales[row];
    }
    if (unknowns > 0)
        lu.compute(scaled);
    smallestPivot_ = 1;
    for (rank_ = 0; rank_ < unknowns; ++rank_) {
        const double pivot = std::abs(lu.matrixLU()(rank_, rank_));
        if (pivot < negligible) {
            smallestPivot_ = 0;
            break;
        }
        smallestPivot_ = std::min(smallestPivot_, pivot);
    }
    return true;
}

// FullPivLU::solve would count the rank afresh each time, and its blocked kernels are slow for two or three unknowns.
void Elimination::solve(const Vector& right, Vector& solution) const {
    solution.setZero(right.size());
    if (rank_ == 0)
        return;
    const Factors::Entries& lu = factors_->lu.matrixLU();
    const auto& placeOfRow = factors_->lu.permutationP().indices();
    const auto& columnAt = factors_->lu.permutationQ().indices();
    std::array<double, limits::variables> values;
    for (int row = 0; row < right.size(); ++row)
        values[placeOfRow[row]] = right[row] * factors_->rowScales[row];
    for (int row = 1; row < rank_; ++row)
        for (int column = 0; column < row; ++column)
            values[row] -= lu(row, column) * values[column];
    for (int row = rank_ - 1; row >= 0; --row) {
        for (int column = row + 1; column < rank_; ++column)
            values[row] -= lu(row, column) * values[column];
        values[row] /= lu(row, row);
        solution[columnAt[row]] = values[row];
    }
}

} // namespace instar
