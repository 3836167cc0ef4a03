#pragma once

#include <complex>
#include <initializer_list>
#include <span>
#include <vector>

namespace instar {

using Vector = std::vector<double>;
using Complex = std::complex<double>;

/// Dense storage, row by row. The algorithms that need Eigen are in linear_algebra.h, so that few files compile it.
class Matrix {
public:
    Matrix() = default;
    Matrix(int rows, int columns) : rows_(rows), columns_(columns), values_(static_cast<std::size_t>(rows) * columns) {}
    Matrix(std::initializer_list<std::initializer_list<double>> rows);

    int rows() const { return rows_; }
    int columns() const { return columns_; }
    double& operator()(int row, int column) { return values_[row * columns_ + column]; }
    double operator()(int row, int column) const { return values_[row * columns_ + column]; }
    std::span<const double> row(int index) const { return std::span(values_).subspan(index * columns_, columns_); }
    const Vector& values() const { return values_; }

    Matrix transposed() const;
    /// The rows and columns at these indices.
    Matrix block(const std::vector<int>& indices) const;
    bool operator==(const Matrix&) const = default;

private:
    int rows_ = 0;
    int columns_ = 0;
    Vector values_;
};

Matrix operator+(Matrix a, const Matrix& b);
Matrix operator*(const Matrix& a, const Matrix& b);
Vector operator*(const Matrix& matrix, const Vector& vector);
double dot(std::span<const double> a, std::span<const double> b);
double sum(std::span<const double> values);
Vector scaled(Vector values, double factor);
bool allFinite(std::span<const double> values);

} // namespace instar
