#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

namespace instar::ode {

/// The sums of squares at which descents have ended, to judge whether more descents are worth making.
class MinimaTally {
public:
    /// Sums of squares that differ by less than `noise` are the same.
    explicit MinimaTally(double noise) : noise_(noise) {}

    void add(double sumOfSquares) {
        constexpr double sameShare = 1e-2;
        ++descents_;
        const auto isSame = [&](double known) { return std::abs(known - sumOfSquares) <= sameShare * known + noise_; };
        if (std::isfinite(sumOfSquares) && std::ranges::none_of(distinct_, isSame))
            distinct_.push_back(sumOfSquares);
    }

    /// After n descents to w minima, a share w(w + 1) / n(n - 1) of all starts is expected to lead to minima not yet
    /// seen (Boender and Rinnooy Kan's estimate). Nothing betters a perfect fit.
    bool promisesMore() const {
        constexpr double negligibleShare = 0.03;
        const auto found = static_cast<double>(distinct_.size());
        return distinct_.empty() || (std::ranges::min(distinct_) > noise_ &&
                                     found * (found + 1) > negligibleShare * descents_ * (descents_ - 1));
    }

private:
    double noise_;
    int descents_ = 0;
    std::vector<double> distinct_;
};

} // namespace instar::ode
