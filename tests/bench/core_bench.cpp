#include "core/chance/simulation.h"
#include "core/field/resampling.h"
#include "core/files/examples.h"
#include "core/import/matrix_import.h"
#include "core/load/import_preview.h"
#include "core/matrix/analysis.h"
#include "core/matrix/projection.h"
#include "core/matrix/sweeps/sweep.h"
#include "core/model/edits/action_edits.h"
#include "core/model/edits/chance_edits.h"
#include "core/model/edits/edits.h"
#include "core/model/edits/environment_edits.h"
#include "core/model/edits/matrix_edits.h"
#include "core/model/expand.h"

#include <benchmark/benchmark.h>
#include <fmt/format.h>

namespace instar {
namespace {

Model leslieOf(const benchmark::State& state) {
    return newMatrixModel(Structure::Ages, static_cast<int>(state.range(0)));
}

void projection(benchmark::State& state) {
    const Model model = withSteps(leslieOf(state), static_cast<double>(state.range(1)));
    for ([[maybe_unused]] const auto round : state)
        benchmark::DoNotOptimize(Projection(model));
    const std::size_t rates = expand(model).survival.size() + expand(model).fecundity.size();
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

/// The 41 points of What if along the survival factor, with crowding. By ages, and by the kind of one action if any.
void sweep(benchmark::State& state) {
    Model model = withValue(leslieOf(state), "a", 0.001);
    if (state.range(1) > 0) {
        const AmountKind kind = amountKinds.at(state.range(1) - 1);
        model = withAmount(withActionAdded(model, kind, 2), {0, kind}, kind == AmountKind::Harvest ? 0.1 : 5.0);
    }
    state.SetLabel(std::array{"no action", "harvest", "remove", "add"}.at(state.range(1)));
    std::vector<double> values;
    for (int point = 0; point <= 40; ++point)
        values.push_back(0.7 + point / 80.0);
    for ([[maybe_unused]] const auto round : state)
        benchmark::DoNotOptimize(sweepMatrix(model, "survival", values));
}

void allEigenvalues(benchmark::State& state) {
    const Model model = leslieOf(state);
    const Analysis known = analyze(model);
    for ([[maybe_unused]] const auto round : state)
        benchmark::DoNotOptimize(transientsOf(model, known));
}

void timeSimulation(benchmark::State& state, const Model& model, std::int64_t runs) {
    const MatrixSystem& matrix = model.matrix();
    for ([[maybe_unused]] const auto round : state)
        benchmark::DoNotOptimize(chance::simulate(model, {.runs = static_cast<int>(runs), .threads = 1}));
    const auto rates = static_cast<double>(expand(model).size());
    state.counters["per_rate_step_run"] = {rates * matrix.steps * static_cast<double>(runs),
                                           benchmark::Counter::kIsIterationInvariantRate | benchmark::Counter::kInvert};
}

/// By stages, steps and runs.
void environments(benchmark::State& state) {
    const Model model = withSteps(withEnvironmentAdded(leslieOf(state)), static_cast<double>(state.range(1)));
    timeSimulation(state, model, state.range(2));
}

/// 50,000 runs on one core, by the width of the vectors.
void hudsonia(benchmark::State& state) {
    const Model model = findExample("hudsonia").value().workspace.model;
    const int width = static_cast<int>(state.range(0));
    for ([[maybe_unused]] const auto round : state)
        benchmark::DoNotOptimize(chance::simulate(model, {.runs = 50'000, .threads = 1, .vectorWidth = width}));
}

/// By the power of ten of the number in each stage.
void individuals(benchmark::State& state) {
    constexpr int stages = 4;
    constexpr int runs = 1000;
    const std::vector<double> start(stages, std::pow(10, state.range(0)));
    timeSimulation(state, withIndividuals(withInitialState(newMatrixModel(Structure::Ages, stages), start), true),
                   runs);
}

/// Five stages. Every individual of the last two has its own number of fruits.
std::string censusOf(std::int64_t rows) {
    std::string text = "plant,stage,fate,fruits\n";
    for (std::int64_t row = 0; row < rows; ++row) {
        const std::int64_t fate = std::min<std::int64_t>(4, row % 5 + row / 5 % 2);
        text += fmt::format("{},s{},{},{}\n", row, row % 5, row / 10 % 4 == 0 ? "dead" : fmt::format("s{}", fate),
                            row % 5 > 2 ? row % 997 : 0);
    }
    return text;
}

/// By rows: from the text to the preview, with every other answer to its guesses.
void readingFates(benchmark::State& state) {
    const std::string text = censusOf(state.range(0));
    for ([[maybe_unused]] const auto round : state)
        benchmark::DoNotOptimize(previewImport(text, {}));
}

/// By individuals. Each round has a seed of its own, so that nothing is remembered.
void resampling(benchmark::State& state) {
    Model model = toModel(readMatrixTable(censusOf(state.range(0))));
    const Analysis known = analyze(model);
    for ([[maybe_unused]] const auto round : state) {
        ++model.matrix().chance.seed;
        benchmark::DoNotOptimize(field::lambdaSpreadOf(model, known));
    }
}

BENCHMARK(readingFates)->Arg(10'000)->Arg(100'000)->Unit(benchmark::kMillisecond);
BENCHMARK(resampling)->Arg(10'000)->Arg(100'000)->UseRealTime()->Unit(benchmark::kMillisecond);
BENCHMARK(projection)->ArgsProduct({{4, 61, 500}, {100, 1000}})->Unit(benchmark::kMicrosecond);
BENCHMARK(analysis)->Arg(4)->Arg(61)->Arg(500)->Unit(benchmark::kMicrosecond);
BENCHMARK(equilibrium)->Arg(4)->Arg(61)->Arg(500)->Unit(benchmark::kMicrosecond);
BENCHMARK(sweep)->ArgsProduct({{150, 500}, {0, 1, 2, 3}})->Unit(benchmark::kMillisecond);
BENCHMARK(hudsonia)->RangeMultiplier(2)->Range(1, 8)->Unit(benchmark::kMillisecond);
BENCHMARK(allEigenvalues)->Arg(4)->Arg(61)->Arg(500)->Unit(benchmark::kMicrosecond);
BENCHMARK(environments)->ArgsProduct({{20, 200}, {50, 500}, {100, 1000}})->Unit(benchmark::kMicrosecond);
BENCHMARK(individuals)->DenseRange(1, 16, 3)->Unit(benchmark::kMicrosecond);

} // namespace
} // namespace instar
