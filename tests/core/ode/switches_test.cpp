#include "core/ode/equilibria/equilibria.h"
#include "tests/core/ode/ode_support.h"

namespace instar::ode {
namespace {

TEST(Switches, AreCrossedWithoutLosingDigits) {
    EXPECT_TRUE(agrees(finalOf(modelOf({{"x", 1, "if(t < 3.3, x, -x/2)"}})), {std::exp(3.3 - 6.7 / 2)}, 1e-9));
    EXPECT_TRUE(agrees(finalOf(modelOf({{"x", 1, "if(x < 5, x, 2)"}})), {5 + 2 * (10 - std::log(5))}, 1e-9));
    EXPECT_TRUE(agrees(finalOf(modelOf({{"x", 0, "3(t > 4 and t < 4.1)"}})), {0.3}, 1e-9));
}

TEST(Switches, NeedNoValueOnTheOtherSide) {
    EXPECT_TRUE(agrees(finalOf(modelOf({{"x", 0, "if(t > 6, sqrt(t - 6), 0)"}})), {16.0 / 3}, 1e-9));
}

TEST(Switches, CanHoldAVariableAtZero) {
    EXPECT_TRUE(agrees(finalOf(modelOf({{"x", 3, "if(x > 0, -1, 0)"}})), {0}, 0, 1e-9));
}

TEST(Switches, ThatPushFromBothSidesHoldTheSolutionOnThem) {
    // The stock reaches 50 at t = 2 ln 9. From then on its growth of 12.5 is caught.
    const Model fishery = modelOf({{"x", 10, "0.5x(1 - x/100) - if(x > 50, 20, 0)"}, {"caught", 0, "20(x > 50)"}});
    EXPECT_TRUE(agrees(finalOf(fishery), {50, 12.5 * (10 - 2 * std::log(9))}, 1e-6));
    EXPECT_TRUE(agrees(finalOf(modelOf({{"x", 3, "if(x > 0, -1, 0.5)"}})), {0}, 0, 1e-6));
}

TEST(Switches, AreLeftOnceOneSideStopsPushing) {
    // Held at 1 until the inflow t passes 4.
    EXPECT_TRUE(agrees(finalOf(modelOf({{"x", 0, "t - if(x >= 1, 4, 0)"}})), {1 + 6.0 * 6 / 2}, 1e-6));
    // x follows the moving threshold y.
    EXPECT_TRUE(agrees(finalOf(modelOf({{"x", 0, "if(x < y, 2, -2)"}, {"y", 1, "cos(t)"}})),
                       {1 + std::sin(10), 1 + std::sin(10)}, 1e-6));
}

TEST(Switches, AreNoEquilibria) {
    const auto found = equilibriaOf(modelOf({{"x", 1, "if(x < 5, 2 - x, 8 - x)"}}));
    EXPECT_TRUE(mentions(found.notes.at(0), {"rest on a switch"}));
    ASSERT_EQ(found.points.size(), 2);
    EXPECT_TRUE(agrees({found.points[0].state[0], found.points[1].state[0]}, {2, 8}, 1e-12));
}

} // namespace
} // namespace instar::ode
