#include "core/chance/fixed_rates.h"

#include "core/chance/vector_instructions.h"

#include <algorithm>
#include <cstring>

namespace instar::chance {
namespace {

/// Where each run finds its rate, among those of the environments.
template <int Width>
PerRun<std::int64_t> choicesOf(const PerRun<std::int64_t>& environment) {
    return environment;
}

/// Adds each run's count times its own environment's rate.
template <int Width>
void addProducts(PerRun<double>& sums, const double* rates, const PerRun<std::int64_t>& environment,
                 const PerRun<double>& counts) {
    // In pairs, each read before either is written, which any compiler can make into one vector.
#pragma GCC unroll 16
    for (int run = 0; run < runsInGroup; run += 2) {
        const double first = sums[run] + rates[environment[run]] * counts[run];
        const double second = sums[run + 1] + rates[environment[run + 1]] * counts[run + 1];
        sums[run] = first;
        sums[run + 1] = second;
    }
}

#if defined(__GNUC__) && !defined(__clang__)
template <typename Number, int Width>
using Packed [[gnu::vector_size(Width * sizeof(Number))]] = Number;

/// AVX2 can shuffle only the halves of a double, so these are the places of both.
template <int Width>
requires(Width > 2) PerRun<std::int64_t> choicesOf(const PerRun<std::int64_t>& environment) {
    PerRun<std::int64_t> halves;
    for (int run = 0; run < runsInGroup; ++run)
        halves[run] = 2 * environment[run] + ((2 * environment[run] + 1) << 32);
    return halves;
}

/// Where one vector holds every environment's rate, a single shuffle does the work of many loads.
template <int Width>
requires(Width > 2) void addProducts(PerRun<double>& sums, const double* rates, const PerRun<std::int64_t>& halves,
                                     const PerRun<double>& counts) {
    Packed<std::int32_t, 2 * Width> all, indices;
    Packed<double, Width> rate, sum, count;
    std::memcpy(&all, rates, sizeof all);
#pragma GCC unroll 8
    for (int run = 0; run < runsInGroup; run += Width) {
        std::memcpy(&indices, &halves[run], sizeof indices);
        const auto chosen = __builtin_shuffle(all, indices);
        std::memcpy(&rate, &chosen, sizeof rate);
        std::memcpy(&count, &counts[run], sizeof count);
        std::memcpy(&sum, &sums[run], sizeof sum);
        sum += rate * count;
        std::memcpy(&sums[run], &sum, sizeof sum);
    }
}
#endif

} // namespace

FixedRates::FixedRates(const std::vector<EnvironmentRates>& environments, bool addsCellsFirst)
    : environments_(static_cast<int>(environments.size())), matrix_{.size = environments[0].dynamics().size()},
      stages_(matrix_.size), next_(matrix_.size) {
    std::iota(stages_.begin(), stages_.end(), 0);
    const auto keyOf = [addsCellsFirst](const Dynamics::Entry& entry) {
        return std::tuple(entry.cell.to, addsCellsFirst ? RateKind::Survival : entry.kind, entry.cell.from);
    };
    std::vector<std::tuple<int, RateKind, int>> keys;
    for (const EnvironmentRates& environment : environments)
        std::ranges::transform(environment.entries(), std::back_inserter(keys), keyOf);
    std::sort(keys.begin(), keys.end());
    keys.erase(std::unique(keys.begin(), keys.end()), keys.end());
    for (const auto& [to, kind, from] : keys)
        matrix_.entries.push_back({from, to, static_cast<int>(matrix_.entries.size()) * environments_});
    // A whole vector is read from each entry's place.
    rates_.resize(keys.size() * environments_ + widestVector);
    for (int index = 0; index < environments_; ++index)
        for (std::size_t i = 0; i < environments[index].entries().size(); ++i) {
            const auto key = std::lower_bound(keys.begin(), keys.end(), keyOf(environments[index].entries()[i]));
            rates_[(key - keys.begin()) * environments_ + index] += environments[index].rate(i);
        }
}

void FixedRates::project(int environment, std::span<const double> counts, std::span<double> next) const {
    matrix_.multiply(counts, next,
                     [&](double& sum, int place, double count) { sum += rates_[place + environment] * count; });
}

// The loops over runs are written for the compiler to vectorise, with a fixed length.
template <int Width>
void FixedRates::advanceBy(RunGroup& runs, int step, const EnvironmentDraw& draw) {
    draw.forEach(step, runs.dice, runs.environment);
    const PerRun<std::int64_t> choices = choicesOf<Width>(runs.environment);
    matrix_.multiply(std::span(runs.counts), std::span(next_),
                     [&, rates = rates_.data()](auto& sums, int place, auto& counts) {
                         addProducts<Width>(sums, rates + place, choices, counts);
                     });
    runs.counts.swap(next_);
    runs.total = runs.sumOver(stages_);
    std::int64_t outOfRange = 0;
    for (const double total : runs.total)
        outOfRange += (total > scaleUnit ? 1 : 0) + (total < 1 / scaleUnit ? 1 : 0);
    if (outOfRange > 0 || runs.isScaled())
        for (int run = 0; run < runsInGroup; ++run)
            runs.rescale(run);
}

void FixedRates::advance(RunGroup& runs, int step, const EnvironmentDraw& draw, int mostWidth) {
    withVectors(mostWidth, [&]<int Width>(VectorWidth<Width>) {
        if constexpr (Width > 2)
            if (environments_ <= Width)
                return advanceBy<Width>(runs, step, draw);
        advanceBy<2>(runs, step, draw);
    });
}

} // namespace instar::chance
