#include "core/base/text.h"
#include "core/ode/equilibria/equilibria.h"
#include "tests/core/ode/ode_support.h"

#include <fmt/format.h>

#include <numbers>

namespace instar::ode {
namespace {

/// Every coordinate of every equilibrium, in order.
Numbers statesOf(const Model& model) {
    Numbers states;
    for (const Equilibrium& point : equilibriaOf(model).points)
        states.insert(states.end(), point.state.begin(), point.state.end());
    return states;
}

std::vector<std::string> typesOf(const Model& model) {
    std::vector<std::string> types;
    for (const Equilibrium& point : equilibriaOf(model).points)
        types.emplace_back(idOf(point.type));
    return types;
}

using Words = std::vector<std::string>;
const char* const undecided = "linearisation cannot tell";

TEST(Equilibria, HaveExactJacobianAndOrderedEigenvalues) {
    const Equilibrium point = equilibriaOf(example("logistic-prey")).points.at(1);
    EXPECT_EQ(Numbers(point.state), (Numbers{0.25, 0.75}));
    EXPECT_EQ(toRows(point.jacobian), toRows(Matrix{{-0.25, -0.25}, {1.5, 0}}));
    const Complex expected(-0.125, std::sqrt(0.375 - 0.125 * 0.125));
    EXPECT_LT(std::abs(point.eigenvalues.at(0) - expected), 1e-14);
    EXPECT_LT(std::abs(point.eigenvalues.at(1) - std::conj(expected)), 1e-14);
}

TEST(Equilibria, TypesAreNamed) {
    EXPECT_EQ(typesOf(example("competition")), (Words{"unstable node", "saddle", "stable node", "saddle"}));
    EXPECT_EQ(typesOf(example("lynx-hare")), (Words{"saddle", "unstable spiral", "saddle"}));
    EXPECT_EQ(typesOf(example("predator-prey")), (Words{"saddle", undecided}));
    EXPECT_EQ(typesOf(exampleWith("lynx-hare", {{"alpha", 10.0 / 3}})).at(1), undecided);
    EXPECT_EQ(typesOf(exampleWith("toxic-waste", {{"delta", 3.999}})).at(1), "stable spiral");
    EXPECT_EQ(typesOf(exampleWith("toxic-waste", {{"delta", 4}})).at(1), "stable node");
    EXPECT_EQ(typesOf(modelOf({{"x", 1, "x"}, {"y", 1, "-y^2"}})), Words{"unstable"});
}

TEST(Equilibria, EnglishWordsForATypeAreItsId) {
    using enum EquilibriumType;
    for (const EquilibriumType type :
         {StableNode, StableSpiral, UnstableNode, UnstableSpiral, Saddle, Unstable, Undecided})
        EXPECT_EQ(wordsFor(type), idOf(type));
}

TEST(Equilibria, CurvesAreReportedAndNotListed) {
    std::vector<Model> models = {modelOf({{"S", 990, "-3e-4*S*I"}, {"I", 10, "3e-4*S*I - 0.1*I"}, {"R", 0, "0.1*I"}}),
                                 modelOf({{"x", 1, "0"}}), modelOf({{"x", 1, "0.3*x - 0.1*x - 0.2*x"}}),
                                 modelOf({{"a", 1, "0.7*b - 0.3*a^2"}, {"b", 0, "0.3*a^2 - 0.7*b"}})};
    for (const char* id : {"zombies", "zombies-latent", "zombies-strikes", "golgi", "golgi-two-step", "hiv-a3g"})
        models.push_back(example(id));
    for (const Model& model : models) {
        const Equilibria found = equilibriaOf(model);
        EXPECT_FALSE(found.isolated) << model.equations().variables[0].rate.text();
        EXPECT_EQ(found.points.size(), 0) << model.equations().variables[0].rate.text();
        EXPECT_TRUE(found.complete);
        EXPECT_TRUE(mentions(found.notes.at(0), {"curve"}));
    }
}

TEST(Equilibria, IsolatedOneIsListedBesideACurve) {
    const Model model = exampleWith("competition", {{"a12", 1.25}, {"a21", 0.8}});
    EXPECT_FALSE(equilibriaOf(model).isolated);
    EXPECT_EQ(statesOf(model), (Numbers{0, 0}));
}

TEST(Equilibria, DegenerateOnesAreNotMistakenForCurves) {
    const std::map<std::string, double> roots = {{"-x^2", 0},
                                                 {"-x^3", 0},
                                                 {"(x - 2)^2", 2},
                                                 {"x^2 - 6*x + 9", 3},
                                                 {"-(x - 2)^3", 2},
                                                 {"-sqrt(x)", 0},
                                                 {"1 - 3*x + 3*x^2 - x^3", 1}};
    for (const auto& [rate, root] : roots) {
        const Model model = modelOf({{"x", 0.7, rate}});
        EXPECT_TRUE(equilibriaOf(model).isolated) << rate;
        EXPECT_TRUE(agrees(statesOf(model), {root}, 1e-4)) << rate;
        EXPECT_EQ(typesOf(model), Words{undecided}) << rate;
    }
    const Model touching = modelOf({{"x", 1, "y - x^2 - 1"}, {"y", 1, "y - 2*x"}});
    EXPECT_TRUE(agrees(statesOf(touching), {1, 2}, 1e-6));
    EXPECT_TRUE(equilibriaOf(touching).isolated);
    EXPECT_EQ(typesOf(modelOf({{"x", 1, "0.3*x - 3*0.1*x - x^2"}})), Words{undecided});
}

TEST(Equilibria, BoundaryOnesAreExactWhereTheBoundaryCanBeLeft) {
    EXPECT_EQ(statesOf(modelOf({{"x", 1, "y - 3"}, {"y", 1, "-x"}})), (Numbers{0, 3}));
    EXPECT_EQ(statesOf(modelOf({{"x", 1, "y - 3"}, {"y", 1, "-x^3"}})), (Numbers{0, 3}));
    EXPECT_EQ(statesOf(modelOf({{"x", 1, "-1 - x"}})), Numbers{});
}

TEST(Equilibria, ScalesMayDifferWidely) {
    const Model model = modelOf({{"x", 1, "1e-8*x*(1 - x/1e6) - 1e-3*x*y"}, {"y", 1, "y*(1e-2*x - 1e3)"}});
    EXPECT_TRUE(agrees(statesOf(model), {0, 0, 1e5, 9e-6, 1e6, 0}, 1e-12));
    EXPECT_EQ(typesOf(model), (Words{"saddle", "stable spiral", "saddle"}));
    EXPECT_TRUE(agrees(statesOf(modelOf({{"x", 1, "x*(x/1e-9 - 1)*(1 - x/1e9)"}})), {0, 1e-9, 1e9}, 1e-12));
    EXPECT_EQ(typesOf(modelOf({{"x", 1, "1e-12*(1 - x)"}, {"y", 1, "1e9*(x - y)"}})), Words{"stable node"});
}

TEST(Equilibria, ClosePairNearAFoldIsToldApart) {
    for (const double gap : {1e-2, 1e-4, 1e-6}) {
        const std::map<std::string, double> harvest = {{"h", 0.25 - gap * gap}};
        const Model one = modelOf({{"x", 3, "x*(1 - x) - h"}}, 10, harvest);
        EXPECT_TRUE(agrees(statesOf(one), {0.5 - gap, 0.5 + gap}, 0, gap / 100));
        EXPECT_EQ(typesOf(one), (Words{"unstable node", "stable node"}));
        const Model two = modelOf({{"x", 3, "y*(1 - x) - h"}, {"y", 9, "x - y"}}, 10, harvest);
        EXPECT_TRUE(agrees(statesOf(two), {0.5 - gap, 0.5 - gap, 0.5 + gap, 0.5 + gap}, 0, gap / 100));
        EXPECT_EQ(statesOf(withValue(two, "h", 0.25 + gap * gap)), Numbers{});
    }
}

TEST(Equilibria, PolesAndVanishingTailsAreNotEquilibria) {
    for (const char* rate : {"1/(x - 2)", "exp(-x)", "1/(1 + x)", "x/(1 + x) - 1", "(x - 2)/abs(x - 2)"}) {
        const Equilibria found = equilibriaOf(modelOf({{"x", 1, rate}}));
        EXPECT_EQ(found.points.size(), 0) << rate;
        EXPECT_TRUE(found.isolated) << rate;
    }
    EXPECT_EQ(statesOf(modelOf({{"x", 1, "x*exp(-x)"}})), Numbers{0});
    EXPECT_EQ(statesOf(modelOf({{"x", 1, "x*ln(500/x)"}})), Numbers{500});
}

TEST(Equilibria, MaxBoundsTheList) {
    Model model = modelOf({{"x", 1, "sin(x)"}});
    model.equations().variables[0].max = 30;
    EXPECT_TRUE(agrees(statesOf(model), evenly(0, 9 * std::numbers::pi, 10), 1e-13));
    EXPECT_TRUE(equilibriaOf(model).complete);
    EXPECT_TRUE(mentions(joined(equilibriaOf(model).notes, " "), {"max"}));
}

TEST(Equilibria, ThreeSwitchesHaveTwentySeven) {
    const Model model = modelOf({{"x", 1, "-(x - 1)*(x - 2)*(x - 3)"},
                                 {"y", 1, "-(y - x)*(y - 2*x)*(y - 4*x)"},
                                 {"z", 1, "-(z - y)*(z - 3*y)*(z - 5*y)"}});
    const Words types = typesOf(model);
    EXPECT_EQ(types.size(), 27);
    EXPECT_EQ(std::count(types.begin(), types.end(), "stable node"), 8);
}

TEST(Equilibria, TimeAndPulsesGetANote) {
    EXPECT_TRUE(mentions(equilibriaOf(modelOf({{"x", 1, "cos(t) - x"}})).notes.at(0), {"t = 0"}));
    EXPECT_TRUE(mentions(joined(equilibriaOf(example("zombies-strikes")).notes, " "), {"pulses"}));
    EXPECT_EQ(equilibriaOf(example("lynx-hare")).notes, Words{});
}

Model competitors(int count) {
    std::vector<Equation> equations;
    std::vector<std::string> names(count);
    for (int i = 0; i < count; ++i)
        names[i] = fmt::format("x{}", i);
    equations.reserve(count);
    for (const std::string& name : names)
        equations.push_back({name, 0.1, fmt::format("{0}*(1 - {0} - 0.1*({1}))", name, joined(names, " + "))});
    return modelOf(equations);
}

TEST(Equilibria, EverySubsetOfEightWeakCompetitorsHasOne) {
    const Equilibria found = equilibriaOf(competitors(8));
    EXPECT_EQ(found.points.size(), 256);
    EXPECT_TRUE(found.complete);
}

TEST(Equilibria, FiftyCompetitorsCutTheSearchShortButKeepTheStableOne) {
    const Equilibria found = equilibriaOf(competitors(50));
    EXPECT_FALSE(found.complete);
    EXPECT_TRUE(mentions(found.notes.back(), {"cut short"}));
    const auto stable = std::find_if(found.points.begin(), found.points.end(),
                                     [](const Equilibrium& point) { return point.stable == true; });
    ASSERT_NE(stable, found.points.end());
    EXPECT_TRUE(agrees(stable->state, std::vector<double>(50, 1.0 / 6), 1e-12));
}

TEST(Equilibria, ChainOfFiftyIsAStableNode) {
    std::vector<Equation> chain = {{"x0", 0, "3 - x0"}};
    for (int i = 1; i < 50; ++i)
        chain.push_back({fmt::format("x{}", i), 0, fmt::format("x{} - x{}", i - 1, i)});
    const Equilibria found = equilibriaOf(modelOf(chain));
    ASSERT_EQ(found.points.size(), 1);
    EXPECT_TRUE(found.complete);
    EXPECT_EQ(toList(found.points[0].state), std::vector<double>(50, 3));
    EXPECT_EQ(found.points[0].eigenvalues, std::vector<Complex>(50, -1));
}

TEST(Equilibria, OneSideOfASwitchDoesNotSpeakForBoth) {
    // Each grows as x at 0, or falls as -x at 1, on one side only.
    EXPECT_FALSE(equilibriaOf(modelOf({{"x", 1, "x*(1 - x) - if(x > 0, 0.1, 0)"}})).points.at(0).stable);
    for (const char* rate : {"1 - x + if(x > 1, 5, 0)", "if(x > 1, x - 1, 1 - x)"})
        EXPECT_FALSE(equilibriaOf(modelOf({{"x", 0.5, rate}})).points.at(0).stable) << rate;
    EXPECT_EQ(equilibriaOf(modelOf({{"x", 0.5, "1 - x - 0.1*max(0, x - 1)"}})).points.at(0).stable, true);
}

} // namespace
} // namespace instar::ode
