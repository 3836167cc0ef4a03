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

Vector gridOfTotals() {
    Vector totals = {1e-300};
    for (double decade = -280; decade <= 300; decade += decade >= -6 && decade < 12    ? 0.125
                                                        : decade < -20 || decade >= 20 ? 20
                                                                                       : 2)
        totals.push_back(std::pow(10, decade));
    return totals;
}

/// Whether any rate ever rises with density, as under an Allee effect. If none does, λ crosses 1 at most once.
bool anyRateRises(const VitalRates& rates, const Vector& proportions) {
    std::optional<Matrix> before;
    for (const double total : gridOfTotals()) {
        std::optional<Matrix> here = matrixAt(rates, scaled(proportions, total));
        if (before && here &&
            !std::equal(here->values().begin(), here->values().end(), before->values().begin(),
                        [](double now, double then) { return now <= then * (1 + sameGrowth); }))
            return true;
        before = std::move(here);
    }
    return false;
}

/// The grid, with each peak and trough of λ added: it could cross 1 and back between two points.
Vector gridWithTurningPoints(const VitalRates& rates, const Vector& proportions) {
    const auto lambdaAt = [&](double total) {
        const auto matrix = matrixAt(rates, scaled(proportions, total));
        return matrix ? spectralRadius(*matrix) : 0;
    };
    Vector grid = gridOfTotals();
    std::erase_if(grid, [](double total) { return total < 1e-20 || total > 1e20; });
    Vector lambdas;
    for (const double total : grid)
        lambdas.push_back(lambdaAt(total));
    Vector totals = gridOfTotals();
    for (std::size_t k = 1; k + 1 < grid.size(); ++k) {
        const double towardsOne = lambdas[k] > 1 ? -1 : 1;
        if (towardsOne * (lambdas[k] - lambdas[k - 1]) > sameGrowth && towardsOne * (lambdas[k] - lambdas[k + 1]) >= 0)
            totals.push_back(bisect(grid[k - 1], grid[k + 1], [&](double x) {
                return towardsOne * (lambdaAt(x * (1 + 1e-6)) - lambdaAt(x)) > 0;
            }));
    }
    std::sort(totals.begin(), totals.end());
    return totals;
}

/// The totals at which a population with these proportions has λ = 1.
Vector balancedTotals(const VitalRates& rates, const Vector& proportions) {
    const auto exceeds = [&](double total, double bound) {
        const auto matrix = matrixAt(rates, scaled(proportions, total));
        return matrix && !radiusIsBelow(*matrix, bound);
    };
    // The margin keeps a λ that only tends to 1 from crossing it by rounding.
    const auto grows = [&](double total) { return exceeds(total, 1 + sameGrowth); };
    const Vector grid = anyRateRises(rates, proportions) ? gridWithTurningPoints(rates, proportions) : gridOfTotals();
    Vector totals;
    bool grew = grows(grid[0]);
    for (std::size_t k = 1; k < grid.size(); ++k) {
        if (grows(grid[k]) == grew)
            continue;
        const double growing = grid[grew ? k - 1 : k];
        const double other = grid[grew ? k : k - 1];
        const double beyond = grew ? other * 2 : other / 2;
        const bool falls = !exceeds(other, 1 - sameGrowth) || !exceeds(beyond, 1 - sameGrowth);
        const double bound = falls ? 1 : 1 + sameGrowth;
        const double near = std::exp(bisect(std::log(growing), std::log(exceeds(other, bound) ? beyond : other),
                                            [&](double x) { return exceeds(std::exp(x), bound); }));
        // The logarithm has cost the last digits.
        const double margin = grew ? 1e-12 : -1e-12;
        // Where λ comes down to 1 and stays, only a reducible matrix can have a part that has stopped growing.
        if (falls || Graph(rates.at(scaled(proportions, near)).total()).parts().size() > 1)
            totals.push_back(
                bisect(near * (1 - margin), near * (1 + margin), [&](double x) { return exceeds(x, bound); }));
        grew = !grew;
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

std::vector<Vector> candidates(const VitalRates& rates, const Vector& seed) {
    const Vector even(rates.size(), 1.0 / rates.size());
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

/// Whether a part of the life cycle that loses nobody is fed by another. It then fills for ever, although at a
/// large enough count the gain is lost in rounding.
bool accumulates(const Matrix& matrix, const Vector& counts) {
    const Graph graph(matrix);
    for (const std::vector<int>& part : graph.parts()) {
        double inflow = 0;
        for (int from = 0; from < matrix.rows(); ++from)
            if (!std::binary_search(part.begin(), part.end(), from))
                for (const int to : part)
                    inflow += matrix(to, from) * counts[from];
        if (inflow > 0 && !radiusIsBelow(matrix.block(part), 1 - 1e-9))
            return true;
    }
    return false;
}

/// False where λ only tends to 1 as the counts shrink or grow without end, or where the rates ignore the counts.
bool isRegulated(const VitalRates& rates, const Vector& counts) {
    return imbalance(rates, scaled(counts, 1.5)) > 1e-9 || imbalance(rates, scaled(counts, 0.5)) > 1e-9;
}

MatrixEquilibrium describe(const VitalRates& rates, const Vector& counts) {
    double radius = INFINITY;
    if (const auto values = eigenvaluesOf(rates.jacobian(counts)))
        radius = std::abs(*std::max_element(values->begin(), values->end(),
                                            [](Complex a, Complex b) { return std::abs(a) < std::abs(b); }));
    const double unhindered = sum(rates.atLowDensity().fecundity * counts);
    constexpr double rounding = 1e-10;
    const bool stable = radius < 1 - rounding;
    const bool neutral = std::abs(radius - 1) <= rounding;
    const double share = unhindered > 0 ? sum(rates.at(counts).fecundity * counts) / unhindered : 1;
    return {.total = sum(counts), .counts = counts, .stable = stable, .neutral = neutral, .fecundityShare = share};
}

double distance(const Vector& a, const Vector& b) {
    double total = 0;
    for (std::size_t i = 0; i < a.size(); ++i)
        total += std::abs(a[i] - b[i]);
    return total;
}

} // namespace

Maybe<MatrixEquilibrium> equilibriumOf(const Model& model) {
    const VitalRates rates(model);
    if (rates.usesTime())
        return Undefined{"The rates change with time, so there is no equilibrium."};
    if (!rates.isDensityDependent())
        return Undefined{"No rate depends on density, so nothing holds the population at one size."};

    const Vector seed = sum(initialState(model)) > 0 ? initialState(model) : Vector(rates.size(), 1);
    std::vector<MatrixEquilibrium> found;
    for (const Vector& counts : candidates(rates, seed)) {
        const bool known = std::any_of(found.begin(), found.end(), [&](const MatrixEquilibrium& other) {
            return distance(other.counts, counts) < 1e-6 * other.total;
        });
        if (!known && imbalance(rates, counts) < 1e-9 && isRegulated(rates, counts) &&
            !accumulates(rates.at(counts).total(), counts))
            found.push_back(describe(rates, counts));
    }
    if (found.empty())
        return Undefined{radiusIsBelow(rates.atLowDensity().total(), 1 + sameGrowth)
                             ? "There is no positive equilibrium: the population does not grow even at low density."
                             : "There is no positive equilibrium: no density was found at which growth stops."};
    const bool severalAreStable =
        std::count_if(found.begin(), found.end(), [](const auto& each) { return each.stable; }) > 1;
    const Vector heading = severalAreStable ? relaxed(rates, seed) : Vector();
    const auto rank = [&](const MatrixEquilibrium& each) {
        return std::tuple(each.stable, each.neutral, severalAreStable ? -distance(each.counts, heading) : each.total);
    };
    MatrixEquilibrium best =
        *std::max_element(found.begin(), found.end(), [&](const auto& a, const auto& b) { return rank(a) < rank(b); });
    best.others = static_cast<int>(found.size()) - 1;
    return best;
}

} // namespace instar
