#include "core/base/matrix.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace instar {

Matrix::Matrix(std::initializer_list<std::initializer_list<double>> rows)
    : rows_(static_cast<int>(rows.size())), columns_(static_cast<int>(rows.begin()->size())) {
    for (const auto& row : rows)
        values_.insert(values_.end(), row);
}

Matrix Matrix::transposed() const {
    Matrix result(columns_, rows_);
    for (int i = 0; i < rows_; ++i)
        for (int j = 0; j < columns_; ++j)
            result(j, i) = (*this)(i, j);
    return result;
}

Matrix Matrix::block(const std::vector<int>& indices) const {
    const int size = static_cast<int>(indices.size());
    Matrix result(size, size);
    for (int i = 0; i < size; ++i)
        for (int j = 0; j < size; ++j)
            result(i, j) = (*this)(indices[i], indices[j]);
    return result;
}

Matrix operator+(Matrix a, const Matrix& b) {
    for (int i = 0; i < a.rows(); ++i)
        for (int j = 0; j < a.columns(); ++j)
            a(i, j) += b(i, j);
    return a;
}

Matrix operator*(const Matrix& a, const Matrix& b) {
    Matrix result(a.rows(), b.columns());
    for (int i = 0; i < a.rows(); ++i)
        for (int k = 0; k < a.columns(); ++k)
            if (a(i, k) != 0)
                for (int j = 0; j < b.columns(); ++j)
                    result(i, j) += a(i, k) * b(k, j);
    return result;
}

Vector operator*(const Matrix& matrix, const Vector& vector) {
    Vector result(matrix.rows());
    for (int i = 0; i < matrix.rows(); ++i)
        result[i] = dot(matrix.row(i), vector);
    return result;
}

double dot(std::span<const double> a, std::span<const double> b) {
    return std::inner_product(a.begin(), a.end(), b.begin(), 0.0);
}

double sum(std::span<const double> values) {
    return std::accumulate(values.begin(), values.end(), 0.0);
}

Vector scaled(Vector values, double factor) {
    for (double& value : values)
        value *= factor;
    return values;
}

bool allFinite(std::span<const double> values) {
    return std::all_of(values.begin(), values.end(), [](double value) { return std::isfinite(value); });
}

} // namespace instar
