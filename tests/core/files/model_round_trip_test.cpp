#include "core/files/model_file.h"
#include "core/model/edits/edits.h"
#include "core/model/expand.h"
#include "core/model/roles.h"
#include "core/model/validation/validation.h"
#include "core/workspace/workspace.h"
#include "tests/core/random_models.h"
#include "tests/core/support.h"

#include <fmt/format.h>

namespace instar {
namespace {

ModelFile fullMatrix(const std::string& stageName) {
    Model model;
    MatrixRates& cells = model.matrix().rates.emplace<MatrixRates>();
    for (int from = 0; from < 500; ++from) {
        model.matrix().stages.push_back({fmt::format("{}{}", stageName, from + 1), 1});
        for (int to = 0; to < 500; ++to)
            cells.survival.edit().emplace(Cell{from, to}, 1.0 / (501 + from + to));
    }
    return {.workspace = {.model = withRoles(std::move(model))}};
}

TEST(ModelRoundTrip, GivesBackAnyModel) {
    for (int seed = 0; seed < 500; ++seed) {
        SCOPED_TRACE(seed);
        const ModelFile file =
            RandomModels(seed, seed % 4 == 0 ? RandomModels::Values::Everyday : RandomModels::Values::Awkward).file();
        const std::string text = writeModelFile(file);
        const LoadedFile loaded = readModelFile(text);
        ASSERT_TRUE(loaded.file == file) << text;
        ASSERT_TRUE(loaded.warnings.empty() && looksLikeModelFile(text)) << text;
    }
}

TEST(ModelRoundTrip, NoEditLeavesARateThatNoFileCouldHold) {
    const auto overflow = [] { withRate(example("mealworm"), {{3, 0}, RateKind::Fecundity}, HUGE_VAL); };
    EXPECT_TRUE(mentions(refusalOf(overflow), {"finite"}));
    Model model = example("mealworm");
    model.matrix().density = HUGE_VAL;
    EXPECT_TRUE(mentions(refusalOf([&model] { validate(model); }), {"finite"}));
}

TEST(ModelRoundTrip, KeepsPinsAndStepsShortOnceTheirSlidersHaveEnds) {
    const std::string text = R"toml(format = 1
kind = "matrix"
parameters = [{ name = "h", value = 0.05 }, { name = "F", value = 2, min = 1, max = 3 }]
stages = [{ name = "All" }]
fecundity = [{ from = "All", to = "All", rate = "F * (1 - h)" }]
pins = [{ set = { h = 0.2 } }, { set = { F = 5 } }]
lesson = [{ set = { h = 0, F = 0.5 }, pins = [{ set = { h = -1 } }] }]
)toml";
    const ModelFile shown = withExplicitRanges(readModelFile(text).file);
    const std::string saved = writeModelFile(shown);
    EXPECT_FALSE(mentions(saved, {"model]"}));
    EXPECT_TRUE(withExplicitRanges(readModelFile(saved).file) == shown);
}

TEST(ModelRoundTrip, KeepsALifeTableAndTheCellsThatWereTypedOverIt) {
    const std::string table = R"(life_table = { census = "post-breeding", ages = [
  { name = "Young", survival = 0.3, births = 0 },
  { name = "Old", survival = 0.5, births = 4 },
] }
)";
    const ModelFile file = readModelFile(R"(format = 1
kind = "matrix"
stages = [{ name = "Young" }, { name = "Old" }]
survival = [{ from = "Young", to = "Old", rate = 0.3 }]
fecundity = [{ from = "Young", to = "Young", rate = 2 }]
)" + table)
                               .file;
    const MatrixRates typed{{{{0, 1}, 0.3}}, {{{0, 0}, 2}}};
    EXPECT_EQ(expand(file.workspace.model), typed);
    EXPECT_TRUE(mentions(writeModelFile(file), {table, "to = \"Young\", rate = 2 }"}));
}

TEST(ModelRoundTrip, GivesBackEveryExample) {
    for (const Example& each : embeddedExamples()) {
        const LoadedFile loaded = readModelFile(each.text);
        EXPECT_TRUE(loaded.warnings.empty()) << each.id;
        EXPECT_TRUE(readModelFile(writeModelFile(loaded.file)).file == loaded.file) << each.id;
    }
}

TEST(ModelRoundTrip, GivesBackAFullMatrixOf500StagesWithItsPins) {
    ModelFile file = fullMatrix("Stage ");
    file.workspace.pins.assign(4, file.workspace.model);
    EXPECT_TRUE(readModelFile(writeModelFile(file)).file == file);
}

TEST(ModelRoundTrip, NeverWritesAFileThatCannotBeOpened) {
    EXPECT_TRUE(
        mentions(refusalOf([] { writeModelFile(fullMatrix("A rather long name ")); }), {"cannot be saved", "20 MB"}));
}

} // namespace
} // namespace instar
