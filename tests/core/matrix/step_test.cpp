#include "core/chance/dice.h"
#include "core/chance/one_run.h"
#include "core/chance/simulation.h"
#include "core/matrix/analysis.h"
#include "core/matrix/equilibria/mean_step.h"
#include "core/matrix/equilibria/stability.h"
#include "core/model/edits/edits.h"
#include "core/model/edits/matrix_edits.h"
#include "core/model/environments.h"
#include "tests/core/matrix/matrix_support.h"

#include <fmt/format.h>

// The run, the many runs, the equilibria and the Jacobian must agree, on seeded random models.
namespace instar {
namespace {

class ModelMaker {
public:
    explicit ModelMaker(int seed) : dice_(seed) {}

    double between(double low, double high) { return std::lerp(low, high, dice_.uniform()); }
    int below(int count) { return static_cast<int>(between(0, count)); }

    /// Ages, of which some also stay, go back or bear into the second.
    Model fixed(int size) {
        Matrix survival = Matrix::Zero(size, size);
        Matrix fecundity = survival;
        for (int age = 0; age < size; ++age) {
            survival(std::min(age + 1, size - 1), age) = between(0.6, 0.85);
            survival(below(size), age) += below(6) == 0 ? between(0, 0.1) : 0;
            fecundity(below(8) == 0 ? 1 % size : 0, age) = age >= size / 8 ? between(0.2, 3) : 0;
        }
        Model model = modelOf(survival, fecundity);
        for (Stage& stage : model.matrix().stages)
            stage.initial = between(5, 50);
        return withSteps(model, 30);
    }

    /// Crowded by the total, one stage or a group, with up to three standing actions.
    Model crowded(int size) {
        Model model = withValue(fixed(size), "a", between(0.001, 0.01));
        MatrixSystem& matrix = model.matrix();
        matrix.groups = {{"Some", size > 2 ? std::vector{0, size - 1} : std::vector{0}}};
        matrix.density =
            oneOf({"1 / (1 + a*N)", "1 / (1 + a*Some)", "exp(-a*N)", fmt::format("1 / (1 + a*n{})", 1 + below(size))});
        matrix.survivalFactor = oneOf({"1", "1 / (1 + N / 50000)"});
        for (int count = below(4); count > 0; --count) {
            Action& action = matrix.actions.emplace_back(Action{.stage = below(std::min(size, 4))});
            if (below(3) == 0)
                action.stage = "Some";
            const AmountKind kind = amountKinds[below(3)];
            action.amount(kind) = kind == AmountKind::Harvest ? oneOf({"0.2", "0.3 N / (N + 500)"})
                                                              : oneOf({"0.5", "3", "40", "sqrt(1 + n1) / 10"});
        }
        return model;
    }

    Model withEnvironments(Model model, int count) {
        const int size = model.matrix().size();
        for (int index = 0; index < count; ++index)
            model.matrix().environments.push_back(
                {.name = std::to_string(index),
                 .weight = between(0.1, 1),
                 .settings = {{"fecundity", between(0.3, 1.5)}},
                 .rates = {.survival = {{{below(size), below(size)}, between(0, 0.1)}}}});
        return model;
    }

private:
    Formula oneOf(const std::vector<std::string>& texts) { return Formula::parse(texts[below(std::ssize(texts))]); }

    chance::Dice dice_;
};

TEST(Step, IsTheSameInTheRunTheManyRunsAndTheMeanStep) {
    for (int seed = 0; seed < 100; ++seed) {
        ModelMaker maker(seed);
        const int size = 1 + maker.below(12);
        const Model model = seed % 2 == 0 ? maker.fixed(size) : maker.crowded(size);
        const Projection run(model);
        const chance::Simulation runs = chance::simulate(model, {.runs = 5, .samples = 5});
        MeanStep step(model);
        ASSERT_EQ(run.rows(), 31) << seed;
        for (int time = 1; time < run.rows(); ++time) {
            // The sums differ in their order, and overcompensation magnifies that.
            EXPECT_TRUE(closeTo({runs.samples[4].at(time).toDouble()}, {run.total(time).toDouble()}, 1e-9)) << seed;
            const MeanStep::Result next = step.from(run.counts(time - 1));
            EXPECT_TRUE(next.counts.isApprox(run.counts(time), 1e-13)) << seed;
            EXPECT_TRUE(closeTo({next.taken}, {run.acted(time).taken.toDouble()})) << seed;
        }
    }
}

TEST(Step, GivesTheSameBitsWithVectorsOfEveryWidth) {
    const auto sameAtEveryWidth = [](const Model& model) {
        const auto runsWith = [&](int width) {
            return chance::simulate(model, {.runs = 70, .samples = 70, .vectorWidth = width});
        };
        const chance::Simulation singly = runsWith(1);
        EXPECT_EQ(singly.samples[0].back(), chance::OneRun(model).projection().total(model.matrix().steps));
        for (const int width : {2, 4, 8}) {
            const chance::Simulation batched = runsWith(width);
            EXPECT_TRUE(batched.samples == singly.samples && batched.extinct == singly.extinct) << width;
        }
    };
    sameAtEveryWidth(example("hudsonia"));
    for (int seed = 0; seed < 36; ++seed) {
        SCOPED_TRACE(seed);
        ModelMaker maker(seed);
        Model model = maker.withEnvironments(maker.fixed(1 + maker.below(14)), 1 + seed % 12);
        model.matrix().chance = {.threshold = 200, .persistence = seed % 2 == 0 ? 0 : 0.4};
        // Some leave the range of a double, upwards or downwards.
        const double factor = std::array{1.0, 1e15, 1e-15}[seed / 12];
        model.matrix().survivalFactor = factor;
        model.matrix().density = factor;
        sameAtEveryWidth(model);
    }
}

TEST(Step, HasAJacobianThatMatchesFiniteDifferences) {
    for (int seed = 0; seed < 100; ++seed) {
        ModelMaker maker(seed);
        const int size = 1 + maker.below(12);
        const Model model = maker.withEnvironments(maker.crowded(size), seed % 3);
        const Vector counts = toVector(initialState(model));
        MeanStep step(model);
        Matrix differences(size, size);
        for (int stage = 0; stage < size; ++stage) {
            const Vector nudge = Vector::Unit(size, stage) * 1e-4;
            differences.col(stage) = (step.from(counts + nudge).counts - step.from(counts - nudge).counts) / 2e-4;
        }
        EXPECT_LT((step.jacobianAt(counts).dense() - differences).cwiseAbs().maxCoeff(), 1e-8) << seed;
    }
}

TEST(Step, LeavesAnEquilibriumAloneAndPushesAwayOnlyFromAnUnstableOne) {
    std::array<int, 2> byStability{};
    for (int seed = 0; seed < 80; ++seed) {
        SCOPED_TRACE(seed);
        ModelMaker maker(seed);
        const int size = seed % 2 == 0 ? 1 + maker.below(8) : 25 + maker.below(20);
        const Model model = withValue(maker.crowded(size), "fecundity", seed % 3 == 0 ? 1 : 300);
        const Maybe<MatrixEquilibrium> full = equilibriumOf(model);
        const Maybe<MatrixEquilibrium> brief = equilibriumOf(model, EquilibriumDetail::Brief);
        ASSERT_EQ(static_cast<bool>(brief), static_cast<bool>(full));
        if (!full)
            continue;
        EXPECT_TRUE(brief->counts == full->counts && brief->stable == full->stable && brief->yield == full->yield);
        const Projection atRest(withInitialState(model, toList(full->counts)), 1);
        EXPECT_TRUE(atRest.counts(1).isApprox(full->counts, 1e-9));
        EXPECT_TRUE(closeTo({atRest.acted(1).taken.toDouble()}, {full->yield}, 1e-9));
        if (std::abs(full->pushGrowth - 1) < 0.005)
            continue;
        const Projection pushed(withInitialState(model, toList(full->counts * (1 + 1e-5))), 2000);
        EXPECT_EQ(pushed.counts(pushed.rows() - 1).isApprox(full->counts, 1e-6), full->stable);
        ++byStability[full->stable ? 1 : 0];
    }
    EXPECT_GT(std::min(byStability[0], byStability[1]), 3);
}

TEST(Stability, IsTheSameByTheSparseMethodsAsByTheDense) {
    int decided = 0;
    for (int seed = 0; seed < 40; ++seed) {
        SCOPED_TRACE(seed);
        ModelMaker maker(seed);
        const int size = 30 + maker.below(30);
        const Model model = maker.crowded(size);
        const Vector counts = toVector(initialState(model));
        const Jacobian slopes = MeanStep(model).jacobianAt(counts);
        const Vector move = slopes.solveForMove(counts).value();
        EXPECT_TRUE((move - slopes.dense() * move).isApprox(counts, 1e-6));
        // Scaled so that its largest eigenvalue has a known modulus.
        const double modulus = stabilityOf(slopes, 0).largestModulus;
        for (const double radius : {0.5, 0.999, 1 - 5e-8, 1.0, 1 + 5e-8, 1.001, 1.1}) {
            Jacobian scaled = slopes;
            scaled.scale(Vector::Constant(size, radius / modulus), Vector::Ones(size));
            if (const std::optional<Stability> quick = quickStabilityOf(scaled, 1e-7)) {
                EXPECT_GT(std::abs(radius - 1), 1e-7);
                EXPECT_EQ(quick->stable, radius < 1);
                ++decided;
            }
        }
    }
    EXPECT_GT(decided, 120);
}

} // namespace
} // namespace instar
