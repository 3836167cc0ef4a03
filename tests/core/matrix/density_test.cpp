#include "core/matrix/analysis.h"
#include "core/matrix/excess_survival.h"
#include "core/matrix/sweeps/sweep.h"
#include "core/model/edits/edits.h"
#include "core/model/edits/matrix_edits.h"
#include "tests/core/matrix/matrix_support.h"

#include <fmt/format.h>

namespace instar {
namespace {

Model crowded(const Model& model, std::string_view density, double a = 1) {
    return withValue(withDensity(model, Formula::parse(density)), "a", a);
}

TEST(MatrixEquilibrium, GoesAsOneOverA) {
    for (const double a : {1e-30, 1e-9, 0.003, 1.0, 1e7}) {
        const auto found = equilibriumOf(withValue(example("mealworm"), "a", a));
        EXPECT_TRUE(closeTo({found->total, 25 * found->fecundityShare}, {2.2 / a, 7.8125})) << a;
    }
}

TEST(MatrixEquilibrium, DoesNotExistWithoutGrowthOrWithoutALimit) {
    EXPECT_TRUE(mentions(equilibriumOf(example("mealworm")).reason(), {"No rate depends on density"}));
    for (const char* id : {"spotted-owl", "salmon"})
        EXPECT_TRUE(mentions(equilibriumOf(withValue(example(id), "a", 1)).reason(), {"does not grow"})) << id;
    EXPECT_TRUE(mentions(equilibriumOf(withValue(example("rabbits"), "a", 1)).reason(), {"growth stops"}));
    EXPECT_FALSE(equilibriumOf(withValue(example("flour-beetle"), "b", 0.001)));
}

TEST(MatrixEquilibrium, LosesStabilityUnderRickerWhenLogFecundityPassesTwo) {
    for (const double logFecundity : {0.001, 1.99, 2.01, 6.0}) {
        const auto found = equilibriumOf(crowded(leslie({std::exp(logFecundity)}, {}), "exp(-a*N)"));
        EXPECT_NEAR(found->total, logFecundity, 1e-12);
        EXPECT_EQ(found->stable, logFecundity < 2);
    }
}

TEST(MatrixEquilibrium, IsFoundBelowWhereALogisticRateTurnsNegative) {
    EXPECT_NEAR(equilibriumOf(crowded(leslie({3.9}, {}), "1 - a*N", 0.01))->total, 100 * (1 - 1 / 3.9), 1e-10);
    EXPECT_NEAR(equilibriumOf(crowded(leslie({1000}, {}), "1 - a*N", 0.011))->total, 0.999 / 0.011, 1e-10);
}

TEST(MatrixEquilibrium, PrefersTheStableOneUnderAnAlleeEffect) {
    // 2.5 N / (1 + N²) = 1 at N = 1/2 and N = 2.
    const Analysis analysis = analyze(crowded(leslie({2.5}, {}), "N / (1 + a*N^2)"));
    const auto found = analysis.equilibrium;
    EXPECT_NEAR(found->total, 2, 1e-12);
    EXPECT_TRUE(found->stable);
    EXPECT_EQ(analysis.equilibria.size(), 2);
}

TEST(MatrixEquilibrium, IsFoundInANarrowWindowOfGrowth) {
    for (const char* threshold : {"80", "99"}) {
        const auto found =
            equilibriumOf(crowded(leslie({1}, {}), fmt::format("exp(0.5 * (1 - N/100) * (N/{} - 1))", threshold)));
        EXPECT_NEAR(found->total, 100, 1e-8);
        EXPECT_TRUE(found->stable);
    }
}

TEST(MatrixEquilibrium, DoesNotExistWhileAStageThatNeverDiesIsFed) {
    const Matrix births{{0, 4, 0}, {0, 0, 0}, {0, 0, 0}};
    for (const char* density : {"1 / (1 + a*n2)", "1 / (1 + a*N)"})
        EXPECT_FALSE(
            equilibriumOf(crowded(modelOf(Matrix{{0, 0, 0}, {0.5, 0.5, 0}, {0, 0.3, 1}}, births), density, 0.01)))
            << density;
    const Model unfed = crowded(modelOf(Matrix{{0, 0, 0}, {0.5, 0.5, 0}, {0, 0, 1}}, births), "1 / (1 + a*N)", 0.01);
    const auto found = equilibriumOf(withInitialState(unfed, {10, 10, 0}));
    EXPECT_TRUE(closeTo(found->counts, {150, 150, 0}, 1e-10));
    EXPECT_TRUE(found->neutral);
}

TEST(MatrixEquilibrium, OfTwoStableOnesIsThatWhichTheStartLeadsTo) {
    const Model rivals = withRates(modelOf(Matrix::Zero(2, 2), Matrix::Zero(2, 2)),
                                   {{{0, 0}, RateKind::Fecundity, "exp(0.5 * (1 - (n1 + 2*n2) / 100))"},
                                    {{1, 1}, RateKind::Fecundity, "exp(0.5 * (1 - (n2 + 2*n1) / 80))"}});
    EXPECT_TRUE(closeTo(equilibriumOf(withInitialState(rivals, {1, 50}))->counts, {0, 80}));
    EXPECT_TRUE(closeTo(equilibriumOf(withInitialState(rivals, {50, 1}))->counts, {100, 0}));
}

TEST(Projection, NoticesSurvivalPassingOneLater) {
    const Model model = withRates(example("two-ages"), {{{0, 1}, RateKind::Survival, "0.75 + 0.1*t"}});
    EXPECT_TRUE(mentions(excessSurvivalDuring(model, Projection(model)).value_or(""), {"step 3", "1.05"}));
}

TEST(MatrixEquilibrium, FollowsCrowdingByOneStage) {
    EXPECT_NEAR(equilibriumOf(crowded(example("mealworm"), "1 / (1 + a*n4)"))->counts[3], 2.2, 1e-12);
    // Two populations, each limited by itself alone.
    const Model pair =
        withRates(modelOf(Matrix::Zero(2, 2), Matrix::Zero(2, 2)),
                  {{{0, 0}, RateKind::Fecundity, "3 / (1 + n1)"}, {{1, 1}, RateKind::Fecundity, "2 / (1 + n2)"}});
    EXPECT_TRUE(closeTo(equilibriumOf(pair)->counts, {2, 1}));
}

TEST(MatrixEquilibrium, IsFoundAcrossTheFlourBeetlesChaos) {
    for (int i = 0; i <= 20; ++i) {
        const double cpa = i / 20.0;
        const Vector n = equilibriumOf(withValue(withValue(example("flour-beetle"), "mu_a", 0.96), "cpa", cpa))->counts;
        EXPECT_TRUE(closeTo(n, {6.598 * n[2] * std::exp(-0.01209 * n[0] - 0.01155 * n[2]), 0.7945 * n[0],
                                n[1] * std::exp(-cpa * n[2]) + 0.04 * n[2]}));
    }
}

TEST(Projection, StaysRightBeyondTheRangeOfADouble) {
    for (const double scale : {1.0, 0.01}) {
        const Model model = withValue(withValue(example("three-ages"), "survival", scale), "fecundity", scale);
        const Projection run(model, 5000);
        EXPECT_TRUE(closeTo({run.growth(5000)->toDouble(), *run.proportion(5000, 1)}, {2 * scale, 0.1875}));
        // v·n(0) / v·w = 100 / 1.40625
        EXPECT_NEAR(run.total(5000).log10(), std::log10(100 / 1.40625) + 5000 * std::log10(2 * scale), 1e-9);
    }
}

TEST(Projection, StopsWhereARateTurnsNegative) {
    const Projection run(crowded(example("three-ages"), "1 - a*N", 0.009));
    ASSERT_TRUE(run.stopped());
    EXPECT_TRUE(mentions(*run.stopped(), {"density factor", "negative", fmt::format("step {}", run.rows() - 1)}));
    EXPECT_GT(run.total(run.rows() - 1).toDouble(), 1 / 0.009);
}

TEST(Projection, HasNoGrowthOrProportionsWhenEmpty) {
    const Projection run(withInitialState(example("two-ages"), {0, 0}));
    EXPECT_EQ(run.rows(), 21);
    EXPECT_FALSE(run.growth(1));
    EXPECT_FALSE(run.proportion(1, 0));
}

TEST(WhatIf, FindsTheValueThatHoldsThePopulationSteady) {
    EXPECT_NEAR(*valueForSteadyState(example("spotted-owl"), "juvenile"), 0.06 / (0.33 * 0.71), 1e-12);
    EXPECT_NEAR(*valueForSteadyState(example("mealworm"), "F"), 7.8125, 1e-11);
    EXPECT_NEAR(*valueForSteadyState(example("spotted-owl"), CellRate{{2, 2}}), 1 - 0.33 * 0.18 * 0.71, 1e-12);
    EXPECT_FALSE(valueForSteadyState(example("mealworm"), "a"));
}

TEST(WhatIf, SweepsAndDoublesThePeriod) {
    const auto points = sweepMatrix(example("two-ages"), "fecundity", {-1, 1, 2});
    EXPECT_FALSE(points[0].lambda);
    EXPECT_TRUE(closeTo({*points[1].lambda, *points[2].lambda}, {1.5, 1 + std::sqrt(2.5)}));
    // The logistic map has one value at 2.8, two at 3.2 and four at 3.5.
    const auto totals = longRunTotals(crowded(leslie({1}, {}), "1 - a*N", 0.1), "fecundity", {2.8, 3.2, 3.5});
    EXPECT_EQ((std::vector{totals[0].size(), totals[1].size(), totals[2].size()}), (std::vector<std::size_t>{1, 2, 4}));
}

} // namespace
} // namespace instar
