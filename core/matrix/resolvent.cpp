#include "core/matrix/resolvent.h"

#include "core/base/progress.h"

namespace instar {

// From the last stage to the first: in that order a Leslie or Lefkovitch matrix gains almost no new entries.
std::optional<Resolvent> Resolvent::of(const Matrix& matrix, double shift) {
    const int size = matrix.rows();
    Resolvent factors;
    factors.pivots_.resize(size);
    Matrix work = matrix;
    for (int k = size - 1; k >= 0; --k) {
        Pivot& pivot = factors.pivots_[k];
        pivot.value = shift - work(k, k);
        if (!(pivot.value > 0))
            return std::nullopt;
        for (int i = 0; i < k; ++i) {
            if (work(i, k) != 0)
                pivot.column.push_back({i, work(i, k)});
            if (work(k, i) != 0)
                pivot.row.push_back({i, work(k, i)});
        }
        for (const Link& above : pivot.column) {
            const double multiplier = above.weight / pivot.value;
            for (const Link& before : pivot.row)
                work(above.index, before.index) += multiplier * before.weight;
        }
    }
    Progress::checkpoint();
    return factors;
}

WideVector Resolvent::substitute(WideVector b, Side first, Side second) const {
    const int size = static_cast<int>(pivots_.size());
    for (int k = size - 1; k >= 0; --k) {
        const Wide share = b[k] / pivots_[k].value;
        if (!share.isZero())
            for (const Link& link : pivots_[k].*first)
                b[link.index] += share * link.weight;
    }
    for (int k = 0; k < size; ++k) {
        for (const Link& link : pivots_[k].*second)
            b[k] += b[link.index] * link.weight;
        b[k] = b[k] / pivots_[k].value;
    }
    return b;
}

WideVector Resolvent::solve(WideVector b) const {
    return substitute(std::move(b), &Pivot::column, &Pivot::row);
}

WideVector Resolvent::solveLeft(WideVector b) const {
    return substitute(std::move(b), &Pivot::row, &Pivot::column);
}

} // namespace instar
