#include "core/matrix/analysis.h"
#include "core/matrix/projection.h"
#include "core/model/edits/edits.h"
#include "core/model/edits/matrix_edits.h"

#include <benchmark/benchmark.h>

namespace instar {
namespace {

Model leslieOf(const benchmark::State& state) {
    return newMatrixModel(Structure::Ages, static_cast<int>(state.range(0)));
}

void projection(benchmark::State& state) {
    const Model model = withSteps(leslieOf(state), static_cast<double>(state.range(1)));
    for ([[maybe_unused]] const auto round : state)
        benchmark::DoNotOptimize(Projection(model));
    const std::size_t rates = model.matrix().survival.size() + model.matrix().fecundity.size();
    state.counters["per_rate_step"] = {static_cast<double>(rates * state.range(1)),
                                       benchmark::Counter::kIsIterationInvariantRate | benchmark::Counter::kInvert};
}

void analysis(benchmark::State& state) {
    const Model model = leslieOf(state);
    for ([[maybe_unused]] const auto round : state)
        benchmark::DoNotOptimize(analyze(model));
}

void equilibrium(benchmark::State& state) {
    const Model model = withValue(leslieOf(state), "a", 0.01);
    for ([[maybe_unused]] const auto round : state)
        benchmark::DoNotOptimize(equilibriumOf(model));
}

void allEigenvalues(benchmark::State& state) {
    const Model model = leslieOf(state);
    const Analysis known = analyze(model);
    for ([[maybe_unused]] const auto round : state)
        benchmark::DoNotOptimize(transientsOf(model, known));
}

BENCHMARK(projection)->ArgsProduct({{4, 61, 500}, {100, 1000}})->Unit(benchmark::kMicrosecond);
BENCHMARK(analysis)->Arg(4)->Arg(61)->Arg(500)->Unit(benchmark::kMicrosecond);
BENCHMARK(equilibrium)->Arg(4)->Arg(61)->Arg(500)->Unit(benchmark::kMicrosecond);
BENCHMARK(allEigenvalues)->Arg(4)->Arg(61)->Arg(500)->Unit(benchmark::kMicrosecond);

} // namespace
} // namespace instar
