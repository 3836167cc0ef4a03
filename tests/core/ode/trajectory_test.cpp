#include "core/base/progress.h"
#include "core/ode/running/trajectory.h"
#include "tests/core/ode/ode_support.h"

#include <fmt/format.h>

#include <numbers>
#include <random>
#include <thread>

namespace instar::ode {
namespace {

Stop stopOf(const Model& model) {
    return tableOf(model).stop.value_or(Stop{.time = -1, .reason = "The run did not stop."});
}

/// The model solved on several grids, each of which gives the method other steps.
std::vector<Trajectory> solutionsOf(Model model) {
    const double end = model.equations().end;
    std::vector<Trajectory> solutions = {tableOf(model), curveOf(model), trajectoryAt(model, {0, end / 3, end})};
    for (const double every : {0.3, 1.0, 7.0}) {
        model.equations().every = every;
        solutions.push_back(tableOf(model));
    }
    return solutions;
}

void expectEnd(const Model& model, const Numbers& expected) {
    SCOPED_TRACE(testing::PrintToString(expected));
    for (const Trajectory& solution : solutionsOf(model)) {
        EXPECT_EQ(solution.stop.value_or(Stop()).reason, "");
        EXPECT_TRUE(agrees(solution.stateAt(solution.size() - 1), expected, 1e-8));
    }
}

void expectReason(const Model& model, std::string_view words) {
    for (const Trajectory& solution : solutionsOf(model))
        EXPECT_TRUE(mentions(solution.stop.value_or(Stop()).reason, {words}));
}

TEST(Trajectory, RowsFallOnRoundTimesAndEndExactly) {
    Model model = modelOf({{"x", 1, "-x"}}, 1.05);
    model.equations().every = 0.1;
    const Trajectory table = tableOf(model);
    EXPECT_EQ(table.times, (Numbers{0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1, 1.05}));
    for (int k = 0; k < table.size(); ++k)
        EXPECT_NEAR(table.variables[0][k], std::exp(-table.times[k]), 1e-11);
}

TEST(Trajectory, DefaultRowsNumberOneToTwoHundred) {
    for (const double end : {1e-6, 0.7, 1.0, 19.9, 20.0, 30.0, 90.0, 400.0, 4e10}) {
        const Trajectory table = tableOf(modelOf({{"x", 1, "0"}}, end));
        EXPECT_GE(table.size(), 101) << end;
        EXPECT_LE(table.size(), 201) << end;
        EXPECT_EQ(table.times.back(), end);
    }
}

TEST(Trajectory, LotkaVolterraKeepsItsInvariantThroughNearExtinction) {
    const Model model = modelOf({{"x", 100, "x*(0.1 - 0.02*y)"}, {"y", 50, "y*(0.02*x - 0.4)"}}, 1000);
    const auto invariant = [](double x, double y) { return 0.02 * (x + y) - 0.4 * std::log(x) - 0.1 * std::log(y); };
    const Trajectory table = tableOf(model);
    for (int k = 0; k < table.size(); ++k)
        EXPECT_NEAR(invariant(table.variables[0][k], table.variables[1][k]), invariant(100, 50), 1e-9);
    const Numbers predators = curveOf(model).variables[1];
    EXPECT_NEAR(*std::min_element(predators.begin(), predators.end()) / 1.5966e-7, 1, 0.01);
    const Numbers dense = trajectoryAt(model, evenly(0, 200, 20001)).variables[1];
    EXPECT_NEAR(*std::min_element(dense.begin(), dense.end()), 1.5966e-7, 1e-11);
}

TEST(Trajectory, TinyValuesStayAccurateAndThenReachZero) {
    EXPECT_TRUE(agrees(finalOf(modelOf({{"x", 1, "-x"}}, 500)), {std::exp(-500)}, 1e-7));
    const Trajectory table = tableOf(modelOf({{"x", 1, "-1e6*x"}, {"y", 0, "1e6*x - 1e3*y"}}, 100));
    EXPECT_FALSE(table.stop);
    EXPECT_EQ(toList(table.stateAt(table.size() - 1)), (Numbers{0, 0}));
}

TEST(Trajectory, BlowUpEndsTheRunAndKeepsWhatCameBefore) {
    const Model model = modelOf({{"x", 1, "x^2"}}, 2);
    const Stop stop = stopOf(model);
    EXPECT_EQ(stop.cause, Stop::Cause::BlowUp);
    EXPECT_NEAR(stop.time, 1, 1e-9);
    EXPECT_TRUE(mentions(stop.reason, {"t = 1:", "x grows without bound"}));
    const Trajectory table = tableOf(model);
    EXPECT_EQ(table.times.back(), 0.98);
    EXPECT_NEAR(table.variables[0].back(), 50, 1e-6);
    EXPECT_TRUE(toVector(curveOf(model).variables[0]).allFinite());
}

TEST(Trajectory, OverflowAndPolesEndTheRun) {
    EXPECT_EQ(stopOf(modelOf({{"x", 1, "x"}}, 1000)).cause, Stop::Cause::BlowUp);
    EXPECT_NEAR(stopOf(modelOf({{"x", 1, "-1/x"}})).time, 0.5, 1e-9);
    EXPECT_NEAR(stopOf(modelOf({{"x", 0, "1/(1.234 - t)"}})).time, 1.234, 1e-9);
    EXPECT_NEAR(stopOf(modelOf({{"x", 0, "exp(x)"}})).time, 1, 1e-9);
}

TEST(Trajectory, ReasonSaysWhatIsUnboundedAndWhichWay) {
    expectReason(modelOf({{"x", 0.5, "-(x - 1)^2"}}), "t = 2: x falls without bound");
    expectReason(modelOf({{"x", -1, "x"}}, 1000), ": x falls without bound");
    expectReason(modelOf({{"x", 0, "exp(x)"}}), "t = 1: x grows without bound");
    expectReason(modelOf({{"x", 0, "1/(1.234 - t) - x"}}), "t = 1.234: x grows without bound");
    expectReason(modelOf({{"x", 3, "-1"}, {"y", 0, "-1/x"}}), "t = 3: y falls without bound");
    // x = tan((t - 2)² / 2)
    expectReason(modelOf({{"x", 0, "max(0, t - 2)*(1 + x^2)"}}), "t = 3.77245: x grows without bound");
    // x = 1 - (1 - 4t)^(1/4)
    expectReason(modelOf({{"x", 0, "1/(1 - x)^3"}}), "t = 0.25: the rate of x grows in size without bound");
    expectReason(modelOf({{"x", 1, "-1/x"}}), "t = 0.5: the rate of x grows in size without bound");
}

TEST(Trajectory, NothingBoundedIsCalledUnbounded) {
    expectReason(modelOf({{"x", 1, "-x/abs(x)"}}), "t = 1: a rate keeps switching");
    expectReason(modelOf({{"x", 1e200, "0"}, {"y", 0, "sqrt(3 - t)"}}), "t = 3: the rate of y has no value");
    expectReason(modelOf({{"x", 1, "x^2*(1 - x/1e20)"}}), "too abruptly");
}

TEST(Trajectory, UndefinedRateIsNamedWithItsTime) {
    const Stop stop = stopOf(modelOf({{"x", 3, "-1"}, {"y", 0, "sqrt(x)"}}));
    EXPECT_EQ(stop.cause, Stop::Cause::Undefined);
    EXPECT_NEAR(stop.time, 3, 1e-8);
    EXPECT_TRUE(mentions(stop.reason, {"t = 3:", "rate of y"}));
    const Trajectory atOnce = tableOf(modelOf({{"x", 0, "ln(x)"}}));
    EXPECT_EQ(atOnce.times, Numbers{0});
    EXPECT_TRUE(atOnce.stop);
    EXPECT_EQ(curveOf(modelOf({{"x", 0, "ln(x)"}})).times, Numbers{0});
}

TEST(Trajectory, EndlessDetailEndsTheRun) {
    EXPECT_EQ(stopOf(modelOf({{"x", 1, "1e6*y"}, {"y", 0, "-1e6*x"}}, 1000)).cause, Stop::Cause::TooMuchWork);
    EXPECT_GE(stopOf(modelOf({{"x", 2, "(1.1 - x)/abs(1.1 - x)"}})).time, 0.9 - 1e-8);
}

TEST(Trajectory, SquareRootReachesTheEdgeOfItsDomainAndStays) {
    const Trajectory table = tableOf(modelOf({{"x", 1, "-sqrt(x)"}}, 5));
    EXPECT_FALSE(table.stop);
    for (int k = 0; k < table.size(); ++k) {
        EXPECT_NEAR(table.variables[0][k], std::pow(std::max(0.0, 1 - table.times[k] / 2), 2), 1e-10);
        EXPECT_GE(table.variables[0][k], 0);
    }
    EXPECT_EQ(table.variables[0].back(), 0);
    EXPECT_TRUE(agrees(finalOf(modelOf({{"x", 0, "sqrt(1 - x)"}})), {1}, 1e-12));
    EXPECT_TRUE(agrees(finalOf(modelOf({{"x", 0, "sqrt(2 - x^2)"}})), {std::sqrt(2)}, 1e-12));
    EXPECT_TRUE(agrees(finalOf(modelOf({{"x", 1, "-x^0.3"}, {"y", 0, "x^0.3"}})), {0, 1}, 1e-9));
}

// From SciPy's Radau at rtol 1e-12.
TEST(Trajectory, RobertsonsStiffKineticsNeedNoSetting) {
    Model model =
        modelOf({{"a", 1, "-0.04*a + 1e4*b*c"}, {"b", 0, "0.04*a - 1e4*b*c - 3e7*b^2"}, {"c", 0, "3e7*b^2"}}, 40);
    EXPECT_TRUE(agrees(finalOf(model), {0.7158270687, 9.185534765e-6, 0.2841637457}, 1e-7));
    model.equations().end = 1e11;
    EXPECT_TRUE(agrees(finalOf(model), {2.083340150e-8, 8.333360770e-14, 0.9999999792}, 1e-5));
    const Trajectory curve = curveOf(model);
    EXPECT_FALSE(curve.stop);
    EXPECT_GE(*std::min_element(curve.variables[1].begin(), curve.variables[1].end()), 0);
}

TEST(Trajectory, StiffForcingIsFollowed) {
    EXPECT_TRUE(agrees(finalOf(modelOf({{"x", 1, "-1e7*(x - cos(t)) - sin(t)"}})), {std::cos(10)}, 1e-7));
}

TEST(Trajectory, RatesMayUseTimeAndJump) {
    EXPECT_TRUE(agrees(finalOf(modelOf({{"x", 1, "cos(t)*x"}})), {std::exp(std::sin(10))}, 1e-9));
    EXPECT_TRUE(agrees(finalOf(modelOf({{"x", 0, "(1 + (t - 5)/abs(t - 5))/2"}})), {5}, 1e-8));
    EXPECT_TRUE(agrees(finalOf(modelOf({{"x", 0, "(1 + (t - pi)/abs(t - pi))/2"}})), {10 - std::numbers::pi}, 1e-8));
    EXPECT_TRUE(agrees(finalOf(modelOf({{"x", 0, "max(0, t - 3.33)"}})), {6.67 * 6.67 / 2}, 1e-8));
    EXPECT_TRUE(agrees(finalOf(modelOf({{"x", 0, "2 + (x - 1)/abs(x - 1)"}}, 7)), {19}, 1e-8));
    const double bump = 0.02 * std::sqrt(std::numbers::pi);
    EXPECT_TRUE(agrees(finalOf(modelOf({{"x", 1, "exp(-((t - 7.03)/0.02)^2)"}})), {1 + bump}, 1e-9));
}

TEST(Trajectory, VariableRestsAtZeroUntilSwitchedOn) {
    // From SciPy's DOP853 at rtol 1e-13.
    expectEnd(
        modelOf({{"N", 10, "0.5*N*(1 - N/100) - 0.2*max(0, N - 50)"}, {"M", 0, "0.2*max(0, N - 50) - 0.1*M"}}, 40),
        {83.85164784, 65.24142846});
    // H is the integral of 5 tanh((t - ln 81) / 4).
    expectEnd(modelOf({{"N", 10, "0.5*N*(1 - N/100)"}, {"H", 0, "0.1*max(0, N - 50)"}}, 20),
              {100 / (1 + 9 * std::exp(-10)), 20 * std::log(std::cosh((20 - std::log(81)) / 4))});
    expectEnd(modelOf({{"x", 0, "max(0, t - 5) - 0.1*x"}}, 20), {50 + 100 * std::exp(-1.5)});
    expectEnd(modelOf({{"x", 0, "max(0, t - 499)"}}, 1000), {501.0 * 501 / 2});
    expectEnd(modelOf({{"x", 0, "max(0, 1 - abs(t - 500))"}}, 1000), {1});
    expectEnd(modelOf({{"x", 1, "max(0, t - 499) - 10*x"}}, 1000), {50.09});
    expectEnd(modelOf({{"x", 0, "1"}, {"y", 0, "max(0, 1 - abs(x - 500))"}}, 1000), {1000, 1});
}

// Each switch is u^power once u is positive, and u is t - onset, whether written with t or with N.
TEST(Trajectory, SwitchesOfEveryShapeFeedAChainOnAnyGrid) {
    const std::vector<std::pair<std::string, double>> shapes = {
        {"max(0, u)", 1},   {"-min(0, -u)", 1},     {"(u + abs(u))/2", 1},  {"sqrt(max(0, u))", 0.5},
        {"max(0, u)^5", 5}, {"max(0, u)^0.2", 0.2}, {"(1 + u/abs(u))/2", 0}};
    std::mt19937 random(1);
    for (const auto& [shape, power] : shapes)
        for (const std::string clock : {"t", "10*ln(N)"})
            for (const double start : {0.0, 1e-100, 1e-30}) {
                const double onset = 1 + static_cast<double>(random() % 56) / 4;
                const double gain = std::pow(10, static_cast<double>(random() % 11) - 6);
                std::string rate = "gain*(" + shape + ")";
                for (std::size_t at = rate.find('u'); at != std::string::npos; at = rate.find('u', at))
                    rate.replace(at, 1, "(" + clock + " - onset)");
                SCOPED_TRACE(fmt::format("{} from {} with onset {} and gain {}", rate, start, onset, gain));
                const double fed = gain * std::pow(20 - onset, power + 1) / (power + 1);
                expectEnd(modelOf({{"N", 1, "0.1*N"}, {"M", start, rate}, {"P", 0, "M"}}, 20,
                                  {{"onset", onset}, {"gain", gain}}),
                          {std::exp(2), fed, fed * (20 - onset) / (power + 2)});
            }
}

TEST(Trajectory, RateThatIsOnlyRoundingDoesNotStallTheRun) {
    const Model model =
        modelOf({{"x", 1, "-0.1*x"}, {"y", 0, "0.3*x - 0.1*x - 0.2*x"}, {"z", 0, "1 - exp(-x^9)"}}, 100);
    EXPECT_NEAR(finalOf(model)[1], 0, 1e-14);
}

TEST(Trajectory, LongChainGivesPoissonShares) {
    std::vector<Equation> chain = {{"x0", 1, "-x0"}};
    Numbers poisson = {std::exp(-10)};
    for (int i = 1; i < 50; ++i) {
        chain.push_back({fmt::format("x{}", i), 0, fmt::format("x{} - x{}", i - 1, i)});
        poisson.push_back(poisson.back() * 10 / i);
    }
    EXPECT_TRUE(agrees(finalOf(modelOf(chain)), poisson, 1e-8));
}

Model pulsed() {
    Model model = modelOf({{"x", 1, "1"}, {"y", 7, "0"}}, 1);
    model.equations().every = 0.1;
    model.equations().outputs = {{.name = "twice", .formula = Formula::parse("2*x")}};
    model.equations().pulses = {{{1, 0, 0.3, 5}, {{"x", Formula::parse("y")}, {"y", Formula::parse("twice + t")}}}};
    return model;
}

TEST(Trajectory, PulsesSetAllAtOnceAndRowsShowTheStateAfter) {
    const Trajectory table = tableOf(pulsed());
    EXPECT_EQ(toList(table.stateAt(0)), (Numbers{7, 2}));
    EXPECT_TRUE(agrees(table.stateAt(3), {2, 14.9}, 1e-13));
    EXPECT_TRUE(agrees(table.stateAt(10), {14.9, 6.4}, 1e-13));
    EXPECT_NEAR(table.outputs[0].back(), 29.8, 1e-12);
}

TEST(Trajectory, CurveShowsBothSidesOfEachPulse) {
    const Trajectory curve = curveOf(pulsed());
    Numbers sides;
    for (int k = 0; k < curve.size(); ++k)
        if (curve.times[k] == 0 || curve.times[k] == 0.3 || curve.times[k] == 1)
            sides.push_back(curve.variables[0][k]);
    EXPECT_TRUE(agrees(sides, {1, 7, 7.3, 2, 2.7, 14.9}, 1e-13));
}

TEST(Trajectory, UndefinedPulseStopsTheRunButUndefinedOutputDoesNot) {
    Model model = modelOf({{"x", 1, "-1"}});
    model.equations().outputs = {{.name = "root", .formula = Formula::parse("sqrt(x)")}};
    EXPECT_TRUE(std::isnan(tableOf(model).outputs[0].back()));
    model.equations().pulses = {{{4}, {{"x", Formula::parse("root")}}}};
    EXPECT_TRUE(mentions(stopOf(model).reason, {"t = 4", "pulse", "x"}));
}

TEST(Trajectory, CurveStaysWithinAPixelFromAnyStart) {
    Model model = modelOf({{"x", 5, "y"}, {"y", 5, "-x"}}, 200);
    model.equations().outputs = {{.name = "spike", .formula = Formula::parse("x^40")}};
    const Trajectory curve = curveOf(model, Vector{{0, 1}});
    for (int k = 1; k < curve.size(); ++k) {
        const double exact = std::sin((curve.times[k - 1] + curve.times[k]) / 2);
        EXPECT_NEAR((curve.variables[0][k - 1] + curve.variables[0][k]) / 2, exact, 2.0 / 1080);
        EXPECT_NEAR((curve.outputs[0][k - 1] + curve.outputs[0][k]) / 2, std::pow(exact, 40), 1.0 / 1080);
    }
    EXPECT_EQ(curve.times.back(), 200);
    EXPECT_TRUE(mentions(refusalOf([&] { curveOf(model, Vector::Ones(1)); }), {"2 finite values"}));
}

TEST(Trajectory, GivenTimesMayRepeatAndPassTheEnd) {
    const Model model = modelOf({{"x", 1, "-x"}}, 1);
    EXPECT_TRUE(agrees(trajectoryAt(model, {0, 2, 2}).variables[0], {1, std::exp(-2), std::exp(-2)}, 1e-9));
    EXPECT_TRUE(mentions(refusalOf([&] { trajectoryAt(model, {2, 1}); }), {"rising"}));
}

TEST(Trajectory, ThreadsDoNotDisturbEachOther) {
    const Model model = example("lynx-hare");
    Numbers other;
    std::thread worker([&] { other = finalOf(model); });
    const Numbers own = finalOf(model);
    worker.join();
    EXPECT_EQ(own, other);
}

TEST(Trajectory, CanBeCancelled) {
    Progress progress;
    const Progress::Scope scope(progress);
    progress.cancel();
    EXPECT_THROW(tableOf(example("lynx-hare")), Cancelled);
}

} // namespace
} // namespace instar::ode
