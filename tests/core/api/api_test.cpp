#include "tests/core/matrix/matrix_support.h"

#include <instar/instar.h>

namespace instar {
namespace {

// Uses every member of the installed header, so that no release can drop or change one unnoticed.
TEST(InstalledApi, KeepsWorking) {
    const PopulationModel model = PopulationModel::parse("[1 1; 0.75 0]").withInitial({4, 2});
    EXPECT_TRUE(model.isMatrix());
    EXPECT_EQ(model.names().size(), 2U);
    EXPECT_NEAR(model.lambda(), 1.5, 1e-14);
    EXPECT_TRUE(closeTo(model.stableDistribution().value(), {2.0 / 3, 1.0 / 3}));
    EXPECT_EQ(model.run()[1].state, (Vector{6, 3}));
    EXPECT_EQ(PopulationModel::parse(model.withParameter("a", 0.5).fileText()).parameter("a"), 0.5);
    EXPECT_TRUE(mentions(model.analysisJson(), {"\"damping_ratio\""}));

    const PopulationModel golgi = PopulationModel::load("golgi");
    EXPECT_NEAR(golgi.run().back().state[0], 96 * std::exp(-0.02 * golgi.run().back().time), 1e-6);
    EXPECT_THROW(golgi.lambda(), std::runtime_error);
    EXPECT_EQ(PopulationModel::exampleIds().size(), 38U);
}

} // namespace
} // namespace instar
