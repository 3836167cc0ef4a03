#include "core/ode/equilibria/elimination.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace instar::ode {

void Elimination::resize(int rows, int columns) {
    rows_ = rows;
    columns_ = columns;
    entries_.resize(static_cast<std::size_t>(rows) * columns);
    rowScales_.resize(rows);
    scratch_.resize(rows);
    rowOrder_.resize(rows);
    columnOrder_.resize(columns);
}

bool Elimination::factorize() {
    // What rounding leaves of a pivot that should be zero.
    constexpr double negligible = 1e-14;
    if (!allFinite(entries_))
        return false;
    std::iota(rowOrder_.begin(), rowOrder_.end(), 0);
    std::iota(columnOrder_.begin(), columnOrder_.end(), 0);
    for (int row = 0; row < rows_; ++row) {
        double largest = 0;
        for (int column = 0; column < columns_; ++column)
            largest = std::max(largest, std::abs(at(row, column)));
        rowScales_[row] = std::isnormal(largest) ? 1 / largest : 0;
        for (int column = 0; column < columns_; ++column)
            at(row, column) *= rowScales_[row];
    }
    smallestPivot_ = 1;
    for (rank_ = 0; rank_ < columns_; ++rank_) {
        int pivotRow = rank_;
        int pivotColumn = rank_;
        double largest = 0;
        for (int row = rank_; row < rows_; ++row)
            for (int column = rank_; column < columns_; ++column)
                if (std::abs(at(row, column)) > largest) {
                    largest = std::abs(at(row, column));
                    pivotRow = row;
                    pivotColumn = column;
                }
        if (largest < negligible) {
            smallestPivot_ = 0;
            break;
        }
        smallestPivot_ = std::min(smallestPivot_, largest);
        std::swap(rowOrder_[rank_], rowOrder_[pivotRow]);
        std::swap(columnOrder_[rank_], columnOrder_[pivotColumn]);
        for (int column = 0; column < columns_; ++column)
            std::swap(at(rank_, column), at(pivotRow, column));
        for (int row = 0; row < rows_; ++row)
            std::swap(at(row, rank_), at(row, pivotColumn));
        for (int row = rank_ + 1; row < rows_; ++row) {
            const double multiple = at(row, rank_) /= at(rank_, rank_);
            for (int column = rank_ + 1; multiple != 0 && column < columns_; ++column)
                at(row, column) -= multiple * at(rank_, column);
        }
    }
    return true;
}

void Elimination::solve(const Vector& right, Vector& solution) {
    for (int row = 0; row < rank_; ++row) {
        scratch_[row] = right[rowOrder_[row]] * rowScales_[rowOrder_[row]];
        for (int column = 0; column < row; ++column)
            scratch_[row] -= at(row, column) * scratch_[column];
    }
    solution.assign(columns_, 0);
    for (int row = rank_ - 1; row >= 0; --row) {
        for (int column = row + 1; column < rank_; ++column)
            scratch_[row] -= at(row, column) * scratch_[column];
        scratch_[row] /= at(row, row);
        solution[columnOrder_[row]] = scratch_[row];
    }
}

} // namespace instar::ode
