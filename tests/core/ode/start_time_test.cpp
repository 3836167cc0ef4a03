#include "core/files/model_file.h"
#include "core/model/edits/equation_edits.h"
#include "core/model/edits/observation_edits.h"
#include "core/ode/equilibria/equilibria.h"
#include "tests/core/ode/ode_support.h"

namespace instar::ode {
namespace {

Model runningFrom(double start, const std::vector<Equation>& equations, double length = 10) {
    return withEnd(withStart(modelOf(equations), start), start + length);
}

TEST(StartTime, RowsAndCurvesRunFromTheStartToTheEnd) {
    for (const double start : {1970.0, -3.0, -0.3, 0.1, -5000.0}) {
        const Model model = runningFrom(start, {{"x", 2, "0.5*x"}});
        for (const Trajectory& run : {tableOf(model), curveOf(model)}) {
            EXPECT_EQ(run.times.front(), start);
            EXPECT_EQ(run.times.back(), start + 10);
            EXPECT_NEAR(run.variables[0].back(), 2 * std::exp(5.0), 1e-7);
        }
        EXPECT_EQ(tableOf(model).size(), 101);
    }
    EXPECT_EQ(tableOf(runningFrom(1970, {{"x", 1, "0"}})).times[3], 1970.3);
    EXPECT_EQ(tableOf(runningFrom(-0.3, {{"x", 1, "0"}})).times[3], 0);
    EXPECT_EQ(tableOf(runningFrom(-3, {{"x", 1, "0"}})).times[29], -0.1);
}

TEST(StartTime, FormulasPulsesAndSwitchesUseTheSameClock) {
    EXPECT_TRUE(agrees(finalOf(runningFrom(1970, {{"x", 0, "t"}})), {19750}, 1e-10));
    EXPECT_TRUE(agrees(finalOf(runningFrom(1970, {{"x", 0, "(t - 1973) / abs(t - 1973)"}})), {4}, 1e-9));
    EXPECT_TRUE(agrees(finalOf(runningFrom(1970, {{"x", 0, "max(0, t - 1976)"}, {"y", 0, "x"}})), {8, 64.0 / 6}, 1e-8));
    EXPECT_TRUE(agrees(finalOf(runningFrom(-4, {{"x", 0, "t / abs(t)"}})), {2}, 1e-9));
    Model model = runningFrom(1970, {{"x", 1, "0"}});
    model.equations().pulses = {{{1970, 1972.3}, {{"x", Formula::parse("x + t")}}}};
    EXPECT_TRUE(agrees(trajectoryAt(model, {1970, 1972.2, 1972.3}).variables[0], {1971, 1971, 3943.3}, 1e-14));
    EXPECT_EQ(withNewPulse(model).equations().pulses[1].times[0], 1975);
}

TEST(StartTime, StopsAndEquilibriaGiveTheTimeOnTheClock) {
    const Stop stop = tableOf(runningFrom(1970, {{"x", 0.8, "x^2"}})).stop.value_or(Stop());
    EXPECT_NEAR(stop.time, 1971.25, 1e-9);
    EXPECT_TRUE(mentions(stop.reason, {"t = 1971.25:", "grows without bound"}));
    const Equilibria found = equilibriaOf(runningFrom(1970, {{"x", 1, "t - x"}}));
    ASSERT_EQ(found.points.size(), 1U);
    EXPECT_NEAR(found.points[0].state[0], 1970, 1e-9);
    EXPECT_TRUE(mentions(found.notes.at(0), {"t = 1970"}));
}

TEST(StartTime, NothingMayComeBeforeIt) {
    const Model model = withNewPulse(modelOf({{"x", 1, "0"}}));
    EXPECT_TRUE(mentions(refusalOf([&] { withStart(model, 1970); }), {"time 5", "starts at 1970"}));
    EXPECT_TRUE(mentions(refusalOf([] { withEnd(runningFrom(1970, {{"x", 1, "0"}}), 20); }), {"above 1970"}));
    EXPECT_EQ(withStart(model, 2).equations().end, 10);
}

TEST(StartTime, IsSavedAsFormatTwoOnlyWhereItIsUsed) {
    const Model plain = modelOf({{"x", 1, "x"}});
    EXPECT_TRUE(writeModelFile({.workspace = {plain}}).starts_with("format = 1"));
    const Model early = runningFrom(-30, {{"x", 1, "x"}});
    for (const ModelFile& file :
         {ModelFile{.workspace = {early, {withEnd(early, -5)}}}, ModelFile{.workspace = {plain, {early}}}}) {
        EXPECT_TRUE(writeModelFile(file).starts_with("format = 2"));
        EXPECT_EQ(readModelFile(writeModelFile(file)).file, file);
    }
    const std::string head =
        "format = 2\nkind = 'equations'\nvariables = [{ name = 'x', rate = 'x' }]\ntime = { start = 1970 }\n";
    EXPECT_EQ(readModelFile(head).file.workspace.model.equations().end, 1990);
    EXPECT_TRUE(mentions(refusalOf([&] { readModelFile(head + "[[lesson]]\nend = 30\n"); }), {"above 1970"}));
}

TEST(StartTime, MovesOnlyToObservationsThatLieFarFromTheRun) {
    const auto runFor = [](const Model& model, const Numbers& times) {
        const EquationSystem run = withObservations(model, {times}).equations();
        return Numbers{run.start, run.end};
    };
    const Model model = modelOf({{"x", 1, "t"}}, 20);
    EXPECT_EQ(runFor(model, {1970, 1995}), (Numbers{1970, 1995}));
    EXPECT_EQ(runFor(model, {1790, 2020}), (Numbers{1790, 2020}));
    EXPECT_EQ(runFor(model, {200, 205}), (Numbers{200, 220}));
    EXPECT_EQ(runFor(model, {1, 15}), (Numbers{0, 20}));
    EXPECT_EQ(runFor(model, {30, 40}), (Numbers{0, 40}));
    EXPECT_EQ(runFor(model, {120, 600}), (Numbers{0, 600}));
    EXPECT_EQ(runFor(withStart(model, 1970), {0, 5}), (Numbers{0, 20}));

    const Model pulsed = withNewPulse(model);
    const Model moved = withObservations(pulsed, {{1970, 1995}});
    EXPECT_EQ(moved.equations().pulses[0].times, Numbers{1980});
    EXPECT_TRUE(mentions(aboutMovedRun(pulsed, moved), {"starts at 1970", "pulses", "t now begins"}));
}

TEST(StartTime, ReachesBackToAnEarlierObservation) {
    const Model model = withNewPulse(withStart(modelOf({{"x", 1, "1"}}, 20), 1970));
    const Model moved = withObservations(model, {{1965, 1975}}, RunStart::EarlierIfNeeded);
    EXPECT_EQ(moved.equations().start, 1965);
    EXPECT_EQ(moved.equations().end, model.equations().end);
    EXPECT_EQ(moved.equations().pulses[0].times, model.equations().pulses[0].times);
    EXPECT_TRUE(mentions(aboutMovedRun(model, moved), {"starts at 1965", "not at 1970"}));
    EXPECT_EQ(withObservations(model, {{5000}}, RunStart::EarlierIfNeeded).equations().start, 1970);
}

} // namespace
} // namespace instar::ode
