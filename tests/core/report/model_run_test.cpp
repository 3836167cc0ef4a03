#include "core/model/edits/matrix_edits.h"
#include "core/report/model_run.h"
#include "tests/core/matrix/matrix_support.h"
#include "tests/core/ode/ode_support.h"

#include <sstream>

namespace instar {
namespace {

std::string csvOf(const ModelRun& run, bool proportions = false) {
    std::ostringstream text;
    run.writeCsv(text, proportions);
    return text.str();
}

TEST(ModelRun, GivesAMatrixAsCountsOrProportions) {
    const ModelRun run(withStepLength(withSteps(leslie({1, 0.5}, {0.5}), 1), 5));
    ASSERT_EQ(run.rows(), 2);
    EXPECT_EQ(run.time(1), 5);
    EXPECT_EQ(toList(run.state(1)), (Numbers{1.5, 0.5}));
    EXPECT_FALSE(run.stopped());
    EXPECT_TRUE(run.warnings().empty());
    EXPECT_EQ(csvOf(run), "step,time,S1,S2,total,growth\n0,0,1,1,2,\n1,5,1.5,0.5,2,1\n");
    EXPECT_EQ(csvOf(run, true), "step,time,S1,S2,total,growth\n0,0,0.5,0.5,2,\n1,5,0.75,0.25,2,1\n");
}

TEST(ModelRun, GivesEquationsWithAGapWhereAnOutputHasNoValue) {
    Model model = ode::modelOf({{"x", 3, "0"}}, 1);
    model.equations().every = 0.5;
    model.equations().outputs = {{.name = "y", .formula = Formula::parse("x / t")}};
    const ModelRun run(model);
    ASSERT_EQ(run.rows(), 3);
    EXPECT_EQ(run.time(1), 0.5);
    EXPECT_EQ(toList(run.state(1)), Numbers{3});
    EXPECT_EQ(csvOf(run), "time,x,y\n0,3,\n0.5,3,6\n1,3,3\n");
}

TEST(ModelRun, SaysWhyEitherKindStoppedAndKeepsTheRowsBefore) {
    const ModelRun matrix(withDensity(leslie({1}, {}), Formula::parse("1.5 - t")));
    EXPECT_TRUE(mentions(matrix.stopped().value_or(""), {"stops at step 2", "negative"}));
    EXPECT_EQ(matrix.rows(), 3);

    const ModelRun equations(ode::modelOf({{"x", 1, "x^2"}}, 2));
    EXPECT_EQ(equations.stopped(), "The run stops at t = 1: x grows without bound.");
    EXPECT_EQ(equations.time(equations.rows() - 1), 0.98);
}

TEST(ModelRun, WarnsOfSurvivalAboveOne) {
    EXPECT_EQ(ModelRun(leslie({0, 1}, {1.25})).warnings(),
              std::vector<std::string>{"Survival out of S1 adds up to 1.25, which is more than 1."});
}

} // namespace
} // namespace instar
