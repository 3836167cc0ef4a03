#include "core/matrix/life_history.h"

#include "core/base/progress.h"

#include <algorithm>

namespace instar {
namespace {

Matrix nextGenerationMatrix(const Matrix& fecundity, const Resolvent& timeSpent) {
    Matrix result(fecundity.rows(), fecundity.rows());
    for (int i = 0; i < result.rows(); ++i) {
        const auto births = fecundity.row(i);
        if (sum(births) == 0)
            continue;
        Progress::checkpoint();
        const WideVector lifetime = timeSpent.solveLeft({births.begin(), births.end()});
        for (int j = 0; j < result.rows(); ++j)
            result(i, j) = lifetime[j].toDouble();
    }
    return result;
}

Maybe<double> generationTime(double netRate, const Matrix& fecundity, const Dominance& dominance) {
    if (netRate == 0 || dominance.lambda == 0)
        return Undefined{"No offspring go on to breed, so there are no generations."};
    // Closer to 1 than this, rounding spoils the quotient more than the limit is off.
    constexpr double nearlyStationary = 1e-8;
    if (std::abs(dominance.lambda - 1) > nearlyStationary)
        return std::log(netRate) / std::log(dominance.lambda);
    std::optional<double> common;
    for (const Part& part : dominance.parts) {
        if (part.perron.root < dominance.lambda * (1 - sameGrowth))
            continue;
        const Vector v = toDoubles(part.perron.left);
        const Vector w = toDoubles(part.perron.right);
        const double time = dot(v, w) / dot(v, fecundity.block(part.stages) * w);
        if (!std::isfinite(time) || std::abs(common.value_or(time) - time) > 1e-9 * time)
            return Undefined{"Separate parts of the life cycle all have λ = 1, with different generation times."};
        common = time;
    }
    return common.value();
}

} // namespace

LifeHistory lifeHistoryOf(const RateMatrices& rates, const Dominance& dominance) {
    const auto timeSpent = Resolvent::of(rates.survival, 1);
    // Shares such as 0.1 + 0.2 + 0.7 add up to 1 only within rounding.
    if (!timeSpent || !radiusIsBelow(rates.survival, 1 - sameGrowth)) {
        const Undefined immortal{"Some individuals never die, so sums over a lifetime are infinite."};
        return {immortal, immortal, immortal};
    }
    const Vector expectancy = toDoubles(timeSpent->solveLeft(WideVector(rates.survival.rows(), 1)));
    const Matrix nextGeneration = nextGenerationMatrix(rates.fecundity, *timeSpent);
    if (!allFinite(expectancy) || !allFinite(nextGeneration.values())) {
        const Undefined huge{"Sums over a lifetime are beyond the range of numbers."};
        return {huge, huge, huge};
    }
    const double netRate = spectralRadius(nextGeneration);
    return {netRate, generationTime(netRate, rates.fecundity, dominance), expectancy};
}

Vector cohortSurvivorship(const RateMatrices& rates, const Dominance& dominance, int longest) {
    const int size = rates.survival.rows();
    Vector cohort = rates.fecundity * (dominance.right ? toDoubles(*dominance.right) : Vector(size, 1));
    if (sum(cohort) == 0)
        cohort[0] = 1;
    cohort = scaled(cohort, 1 / sum(cohort));
    Vector alive = {1};
    while (alive.size() <= longest && alive.back() > 0 && alive.back() < 1e100 &&
           (alive.size() < size || alive.back() > 1e-3)) {
        cohort = rates.survival * cohort;
        alive.push_back(sum(cohort));
    }
    return alive;
}

} // namespace instar
