#include "core/matrix/resolvent.h"

#include "core/base/progress.h"

namespace instar {

template <typename Entries>
Resolvent::Stretch Resolvent::addLinks(const Entries& entries) {
    const std::size_t start = links_.size();
    for (int i = 0; i < entries.size(); ++i)
        if (entries[i] != 0)
            links_.push_back({i, entries[i]});
    return {start, links_.size() - start};
}

// From the last stage to the first: in that order a Leslie or Lefkovitch matrix gains almost no new entries.
std::optional<Resolvent> Resolvent::of(const Matrix& matrix, double shift) {
    const int size = matrix.rows();
    Resolvent factors;
    factors.pivots_.resize(size);
    factors.links_.reserve(2 * size);
    Matrix work = matrix;
    for (int k = size - 1; k >= 0; --k) {
        Pivot& pivot = factors.pivots_[k];
        pivot.value = shift - work(k, k);
        if (!(pivot.value > 0))
            return std::nullopt;
        pivot.column = factors.addLinks(work.col(k).head(k));
        pivot.row = factors.addLinks(work.row(k).head(k));
        for (const Link& above : factors.linksIn(pivot.column)) {
            const double multiplier = above.weight / pivot.value;
            for (const Link& before : factors.linksIn(pivot.row))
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
            for (const Link& link : linksIn(pivots_[k].*first))
                b[link.index] += share * link.weight;
    }
    for (int k = 0; k < size; ++k) {
        for (const Link& link : linksIn(pivots_[k].*second))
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
