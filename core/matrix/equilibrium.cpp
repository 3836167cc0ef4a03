#include "core/matrix/equilibrium.h"

#include "core/base/bisect.h"
#include "core/base/linear_algebra.h"
#include "core/base/progress.h"
#include "core/matrix/dominance.h"

#include <algorithm>

namespace instar {
namespace {

/// The matrix at these counts; nothing where a rate is negative or has no value.
std::optional<Matrix> matrixAt(const VitalRates& rates, const Vector& counts) {
    try {
        return rates.at(counts).total();
    } catch (const InputError&) {
        return std::nullopt;
    }
}

/// The totals at which a population with these proportions has λ = 1.
Vector balancedTotals(const VitalRates& rates, const Vector& proportions) {
    const auto exceeds = [&](double total, double bound) {
        const auto matrix = matrixAt(rates, scaled(proportions, total));
        return matrix && !radiusIsBelow(*matrix, bound);
    };
    // The margin keeps a λ that only tends to 1 from crossing it by rounding.
    const auto grows = [&](double total) { return exceeds(total, 1 + sameGrowth); };
    Vector totals;
    double previous = 1e-300;
    bool grew = grows(previous);
    for (double decade = -280; decade <= 300; decade += decade >= -6 && decade < 12    ? 0.125
                                                        : decade < -20 || decade >= 20 ? 20
                                                                                       : 2) {
        const double total = std::pow(10, decade);
        if (grows(total) != grew) {
            const double growing = grew ? previous : total;
            const double other = grew ? total : previous;
            if (!exceeds(other, 1 - sameGrowth) || !exceeds(grew ? other * 2 : other / 2, 1 - sameGrowth)) {
                const double near =
                    std::exp(bisect(std::log(growing), std::log(other), [&](double x) { return grows(std::exp(x)); }));
                const double beyond = near * (grew ? 1.01 : 0.99);
                totals.push_back(bisect(near * (grew ? 0.99 : 1.01), beyond, [&](double x) { return exceeds(x, 1); }));
            }
            grew = !grew;
        }
        previous = total;
    }
    return totals;
}

/// The largest relative change that one step makes to any stage.
double imbalance(const VitalRates& rates, const Vector& counts) {
    const auto matrix = matrixAt(rates, counts);
    if (!matrix || !(sum(counts) > 0) || !std::isfinite(sum(counts)))
        return INFINITY;
    const Vector next = *matrix * counts;
    double worst = 0;
    for (std::size_t i = 0; i < counts.size(); ++i)
        if (std::max(next[i], counts[i]) > 1e-290)
            worst = std::max(worst, std::abs(std::log(next[i] / counts[i])));
    return worst;
}

/// Newton's method on the logarithms of the non-zero counts, which keeps them positive and away from n = 0.
Vector polished(const VitalRates& rates, Vector counts) {
    std::vector<int> present;
    for (int i = 0; i < counts.size(); ++i)
        if (counts[i] > 1e-290)
            present.push_back(i);
    double error = imbalance(rates, counts);
    for (int round = 0; round < 60 && error > 1e-15 && std::isfinite(error); ++round) {
        const Vector next = rates.at(counts).total() * counts;
        Matrix slopes = rates.jacobian(counts).block(present);
        Vector shortfall;
        for (int i = 0; i < slopes.rows(); ++i) {
            for (int j = 0; j < slopes.rows(); ++j)
                slopes(i, j) = slopes(i, j) * counts[present[j]] / next[present[i]] - (i == j ? 1 : 0);
            shortfall.push_back(std::log(counts[present[i]] / next[present[i]]));
        }
        const auto step = solveLinear(slopes, shortfall);
        const double before = error;
        for (double length = 1; step && length > 1e-4 && error == before; length /= 2) {
            Vector trial = counts;
            for (int i = 0; i < slopes.rows(); ++i)
                trial[present[i]] *= std::exp(length * (*step)[i]);
            if (const double trialError = imbalance(rates, trial); trialError < error) {
                counts = trial;
                error = trialError;
            }
        }
        if (error == before)
            break;
        Progress::checkpoint();
    }
    return counts;
}

/// The stable distribution at these counts; where there are several, the one that the counts lead to.
Vector proportionsAt(const Matrix& matrix, const Vector& counts) {
    const Dominance dominance = dominanceOf(matrix);
    if (dominance.right)
        return toDoubles(*dominance.right);
    const auto resolvent = Resolvent::of(matrix, dominance.lambda * (1 + 1e-10) + 1e-300);
    const WideVector start(counts.begin(), counts.end());
    return toDoubles(summingToOne(resolvent ? resolvent->solve(resolvent->solve(start)) : start));
}

/// Running with half steps damps cycles, which often leads to an equilibrium even when it is unstable.
Vector relaxed(const VitalRates& rates, Vector counts) {
    for (int step = 0; step < 400; ++step) {
        const auto matrix = matrixAt(rates, counts);
        if (!matrix)
            break;
        const Vector next = *matrix * counts;
        for (std::size_t i = 0; i < counts.size(); ++i)
            counts[i] = (counts[i] + next[i]) / 2;
        Progress::checkpoint();
    }
    // A stage that is only fading away is absent from the equilibrium.
    if (const auto matrix = matrixAt(rates, counts)) {
        const Vector next = *matrix * counts;
        for (std::size_t i = 0; i < counts.size(); ++i)
            if (counts[i] < 1e-4 * sum(counts) && next[i] < 0.999 * counts[i])
                counts[i] = 0;
    }
    return counts;
}

std::vector<Vector> candidates(const VitalRates& rates, const Vector& start) {
    const Vector even(rates.size(), 1.0 / rates.size());
    const Vector seed = sum(start) > 0 ? start : even;
    std::vector<Vector> found;
    std::vector<Vector> directions = {even};
    if (rates.usesStageCounts()) {
        directions.push_back(proportionsAt(rates.atLowDensity().total(), seed));
        for (const Vector& from : {seed, even})
            found.push_back(polished(rates, relaxed(rates, from)));
    }
    for (const Vector& direction : directions)
        for (const double total : balancedTotals(rates, direction))
            if (const auto matrix = matrixAt(rates, scaled(direction, total))) {
                const Vector counts = scaled(proportionsAt(*matrix, seed), total);
                found.push_back(rates.usesStageCounts() ? polished(rates, counts) : counts);
            }
    return found;
}

/// False where λ only tends to 1 as the counts shrink or grow without end, or where the rates ignore the counts.
bool isRegulated(const VitalRates& rates, const Vector& counts) {
    return imbalance(rates, scaled(counts, 1.5)) > 1e-9 || imbalance(rates, scaled(counts, 0.5)) > 1e-9;
}

bool isStable(const VitalRates& rates, const Vector& counts) {
    const auto values = eigenvaluesOf(rates.jacobian(counts));
    return values &&
           std::all_of(values->begin(), values->end(), [](Complex value) { return std::abs(value) < 1 - sameGrowth; });
}

} // namespace

Maybe<MatrixEquilibrium> equilibriumOf(const Model& model) {
    const VitalRates rates(model);
    if (rates.usesTime())
        return Undefined{"The rates change with time, so there is no equilibrium."};
    if (!rates.isDensityDependent())
        return Undefined{"No rate depends on density, so nothing holds the population at one size."};

    const RateMatrices lowDensity = rates.atLowDensity();
    std::vector<MatrixEquilibrium> found;
    for (const Vector& counts : candidates(rates, initialState(model))) {
        const double total = sum(counts);
        const bool known = std::any_of(found.begin(), found.end(), [total](const MatrixEquilibrium& other) {
            return std::abs(other.total - total) < 1e-6 * total;
        });
        if (known || !(imbalance(rates, counts) < 1e-9) || !isRegulated(rates, counts))
            continue;
        const double unhindered = sum(lowDensity.fecundity * counts);
        found.push_back({total, counts, isStable(rates, counts),
                         unhindered > 0 ? sum(rates.at(counts).fecundity * counts) / unhindered : 1});
    }
    if (found.empty())
        return Undefined{radiusIsBelow(lowDensity.total(), 1 + sameGrowth)
                             ? "There is no positive equilibrium: the population does not grow even at low density."
                             : "There is no positive equilibrium: no density was found at which growth stops."};
    MatrixEquilibrium best = *std::max_element(found.begin(), found.end(), [](const auto& a, const auto& b) {
        return std::pair(a.stable, a.total) < std::pair(b.stable, b.total);
    });
    best.others = static_cast<int>(found.size()) - 1;
    return best;
}

} // namespace instar
