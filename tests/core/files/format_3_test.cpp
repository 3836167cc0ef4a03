#include "core/files/model_file.h"
#include "core/matrix/analysis.h"
#include "core/matrix/projection.h"
#include "core/ode/running/trajectory.h"
#include "core/worksheet/goals.h"
#include "tests/core/import/table_support.h"

// groups.instar is read by the tests of groups.
namespace instar {
namespace {

ModelFile openedWhole(const std::string& name) {
    const LoadedFile loaded = readModelFile(dataFile("format-3/" + name + ".instar"));
    EXPECT_TRUE(loaded.warnings.empty());
    const std::string saved = writeModelFile(loaded.file);
    EXPECT_TRUE(saved.starts_with("format = 3\n"));
    EXPECT_EQ(readModelFile(saved).file, loaded.file);
    return loaded.file;
}

TEST(Format3, GivesEveryKeyOfAWorksheetItsMeaning) {
    const Lesson lesson = openedWhole("worksheet").lesson;
    EXPECT_EQ(lesson.student, "A student");
    const LessonStep& step = lesson.steps.at(0);
    EXPECT_TRUE(step.asks);
    EXPECT_EQ(step.response, "One half");
    EXPECT_EQ(step.workspace.pins.at(0).name, "Doomed");
    // With one stage, λ is s + 0.5.
    EXPECT_DOUBLE_EQ(analyze(step.modelAsSet()).lambda, 1.3);
    EXPECT_EQ(goalStateOf(step, step.workspace.model).isMet, true);
    EXPECT_EQ(goalStateOf(step, step.modelAsSet()).isMet, false);
}

TEST(Format3, GivesDiscreteTimeAndItsLagsTheirMeaning) {
    const Model model = openedWhole("discrete").workspace.model;
    // Before the start N is 1 too, so these are Fibonacci's numbers.
    EXPECT_EQ(ode::tableOf(model).variables.at(0), (std::vector<double>{1, 2, 3, 5, 8}));
    EXPECT_EQ(model.observations.columns.at(0), (ObservedColumn{"N", {1, std::nullopt, 30}, {2}}));
}

TEST(Format3, GivesEveryKeyOfFieldDataItsMeaning) {
    const Model model = openedWhole("fates").workspace.model;
    // Of 10 small, 3 grew. Of 4 large, 3 lived, and they left 10 offspring in all.
    EXPECT_TRUE(analyze(model).matrix.isApprox(Matrix{{0, 2.5}, {0.3, 0.75}}, 1e-14));
    EXPECT_EQ(model.matrix().timeOf(2), 2003);
    EXPECT_EQ(model.observations.columns.at(0), (ObservedColumn{"N", {12, 14, 15}, {}, {2000}}));
}

TEST(Format3, GivesPatchesCrowdedStagesAndActionsOnAllTheirMeaning) {
    const Model model = openedWhole("patches").workspace.model;
    const MatrixSystem& matrix = model.matrix();
    EXPECT_TRUE(matrix.groups.at(0).isPatch && matrix.groups.at(1).isPatch);
    EXPECT_EQ(matrix.stages.at(0).place, (Place{0.2, 0.5}));
    EXPECT_EQ(matrix.cohort, 200);
    // N is 100, which halves the hill's survival and cuts no births. Each stage gets half of the release.
    const Vector counts = Projection(model).counts(1);
    EXPECT_DOUBLE_EQ(counts[0], 60 * 0.8 / 2 + 5);
    EXPECT_DOUBLE_EQ(counts[1], 40 * 0.5 + 60 + 5);
}

} // namespace
} // namespace instar
