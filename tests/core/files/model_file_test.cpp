#include "core/base/text.h"
#include "core/files/model_file.h"
#include "core/files/view_settings.h"
#include "core/model/expand.h"
#include "tests/core/import/table_support.h"

#include <fmt/format.h>

namespace instar {
namespace {

const std::string smallModel =
    "format = 1\nkind = \"matrix\"\nstages = [{ name = \"Young\" }, { name = \"Adults\" }]\n";
const std::string smallEquations = "format = 1\nkind = \"equations\"\nvariables = [{ name = \"fish\", rate = 1 }]\n";

std::string refusalOfModel(const std::string& text) {
    return refusalOf([&text] { readModelFile(text); });
}

Formula formula(std::string_view text) {
    return Formula::parse(text);
}

TEST(Format1, GivesEveryKeyOfAMatrixModelItsMeaning) {
    const LoadedFile loaded = readModelFile(dataFile("format-1/matrix.instar"));
    const Model model{"Two stages",
                      "What to look for.\nA second line.",
                      "Invented",
                      "First steps",
                      StandardUnit::Months,
                      {{.name = "s", .value = 0.8, .label = "Survival", .min = 0, .max = 1, .role = Role::Survival},
                       {.name = "F", .value = 3, .role = Role::Fecundity},
                       {.name = "a", .value = 0.01, .max = 10, .scale = Scale::Log, .role = Role::Density},
                       {.name = "α", .value = 0.30000000000000004}},
                      MatrixSystem{.stages = {{"Young", 100}, {"Adults", 2.5}},
                                   .rates = LifeTable{Census::PreBreeding,
                                                      {{"Newborn", 0.5, 0.0},
                                                       {"Young", formula("s / 2"), 0.0},
                                                       {"Adults", 0.6, formula("F")}}},
                                   .survivalFactor = formula("1 - α"),
                                   .fecundityFactor = 2.0,
                                   .density = formula("exp(-a*N)"),
                                   .stepLength = 0.5,
                                   .steps = 24}};
    EXPECT_EQ(expand(loaded.file.workspace.model),
              (MatrixRates{{{{0, 1}, formula("s / 2")}, {{1, 1}, 0.6}}, {{{1, 0}, formula("0.5 * F")}}}));
    Model pin = model;
    pin.parameters[1].value = 4;
    pin.matrix().stages = {{"Young", 1}, {"Adults", 2}};
    pin.matrix().density = formula("1 / (1 + a*N)");
    pin.matrix().steps = 10;
    EXPECT_EQ(loaded.file.workspace, (Workspace{model, {pin}, viewStateOf({{"tab", "eigenvalues"}})}));
    EXPECT_EQ(loaded.warnings, Names());

    Workspace first{model, {model}, viewStateOf({{"tab", "overview"}})};
    first.model.parameters[2].value = 0;
    first.pins[0].model.parameters[0].value = 0.5;
    const Lesson& lesson = loaded.file.lesson;
    EXPECT_EQ(lesson.title, "Crowding");
    ASSERT_EQ(lesson.steps.size(), 2);
    EXPECT_EQ(lesson.steps[0], (LessonStep{"Without crowding", first}));
    EXPECT_EQ(lesson.steps[1].workspace.model.matrix().stages, (std::vector<Stage>{{"All", 100}}));
    EXPECT_EQ(expand(lesson.steps[1].workspace.model).fecundity, (Rates{{{0, 0}, 2.0}}));
}

TEST(Format1, GivesEveryKeyOfAnEquationsModelItsMeaning) {
    const LoadedFile loaded = readModelFile(dataFile("format-1/equations.instar"));
    const Model model{.title = "A harvested stock",
                      .timeUnit = StandardUnit::Days,
                      .parameters = {{"r", 1}, {"E", 0.3}},
                      .system = EquationSystem{.variables = {{"x", "Fish", 0.9, formula("r*x*(1 - x) - yield"), 2},
                                                             {"landed", "", 0, formula("yield")}},
                                               .outputs = {{"yield", "Catch", formula("E*x")}},
                                               .pulses = {{{5, 10}, {{"x", formula("x / 2")}}}},
                                               .end = 30,
                                               .every = 0.25,
                                               .extraStarts = {{0.1, 0}}},
                      .observations = {{0, 1.5}, {{"yield", {0.27, std::nullopt}}}}};
    Model pin = model;
    pin.parameters[1].value = 0.5;
    pin.equations().end = 60;
    EXPECT_EQ(loaded.file, (ModelFile{.workspace = {model, {pin}}}));
    EXPECT_EQ(loaded.warnings, Names());
}

TEST(ModelFile, OpensAfterNotepadHasSavedIt) {
    const std::string windows = joined(split(smallModel, '\n'), "\r\n");
    std::string wide = "\xFF\xFE";
    for (const char letter : windows)
        wide += {letter, '\0'};
    for (const std::string& bytes : {"\ufeff" + windows, wide}) {
        EXPECT_TRUE(looksLikeModelFile(bytes));
        EXPECT_EQ(readModelFile(bytes).file, readModelFile(smallModel).file);
    }
    EXPECT_EQ(readModelFile(windows + "title = \"\xC9t\xE9\"").file.workspace.model.title, "Été");
}

TEST(ModelFile, IsToldFromATable) {
    EXPECT_TRUE(looksLikeModelFile("# mine\nkind = 'matrix'\nstages = [oops"));
    for (const char* folder : {"tables/owl-named", "tables/owl-unnamed", "workbooks"})
        for (const std::string& path : dataFilesIn(folder))
            EXPECT_FALSE(looksLikeModelFile(dataFile(path))) << path;
}

TEST(ModelFile, GivesTheLineOfAMistake) {
    EXPECT_TRUE(
        mentions(readModelFile(smallModel + "\ntitel = \"x\"").warnings.at(0), {"Line 5", "titel", "\"title\""}));
    EXPECT_TRUE(mentions(refusalOfModel(smallModel + "survival = [\n{ from = \"Yuong\", to = \"Adults\", rate = 1 }]"),
                         {"Line 5", "Yuong", "Did you mean \"Young\""}));
    EXPECT_TRUE(mentions(refusalOfModel(smallModel + "survival = [{ from = \"Young\", to = \"Adults\", rat = 1 }]"),
                         {"Line 4", "\"rate\" is missing", "\"rat\""}));
    EXPECT_TRUE(mentions(refusalOfModel(smallModel + "density = \"1 / k\""), {"Line 4", "\"k\""}));
    EXPECT_TRUE(mentions(refusalOfModel(smallModel + "title = Owls"), {"Line 4"}));
    EXPECT_TRUE(mentions(refusalOfModel(smallModel + "time = { steps = 1e9 }"), {"Line 4", "limit"}));
    EXPECT_TRUE(mentions(refusalOfModel(smallEquations + "pulses = [\n{ at = 1, set = { fsh = 0 } }]"),
                         {"Line 5", "\"fish\""}));
}

TEST(ModelFile, NamesTheRateOrTheListThatIsWrong) {
    const std::string rate = R"({ from = "Young", to = "Adults", rate = 1 },)";
    EXPECT_EQ(refusalOfModel(smallModel + "survival = [" + repeated(rate, 2) + "]"),
              "Line 4: Survival from Young to Adults: This rate is given twice.");
    EXPECT_EQ(refusalOfModel(smallModel + R"(fecundity = [{ from = "Adults", to = "Young", rate = -1 }])"),
              "Line 4: Fecundity from Adults to Young is -1, but a rate cannot be negative.");
    EXPECT_EQ(refusalOfModel(smallModel + "survival = 1"),
              "Line 4: \"survival\" must be a list of tables, written [{ key = value }].");
}

TEST(ModelFile, RefusesANewerFormat) {
    EXPECT_TRUE(mentions(refusalOfModel("format = 4\nkind = \"spatial\""), {"Line 1", "format 4", "newer"}));
}

TEST(ModelFile, RefusesTextThatWouldExhaustTheParser) {
    std::string keys;
    std::string headers;
    for (int i = 0; i < 30'000; ++i) {
        keys += fmt::format("k{} = 1\n", i);
        headers += fmt::format("[[k{}]]\n", i);
    }
    for (const std::string& text :
         {repeated("a.", 100'000) + "a = 1", "[" + repeated("'a'.", 100'000) + "a]", "a = " + repeated("[", 100'000),
          "a = " + repeated("{b=", 100'000), "a = [" + repeated("1,", 2'000'000) + "]", keys, headers,
          "a = '''x'''''\n" + repeated("a.", 100'000) + "a = 1"})
        EXPECT_TRUE(mentions(refusalOfModel(smallModel + text), {"Line", "limit"})) << text.substr(0, 20);
    EXPECT_EQ(refusalOfModel(smallModel + "notes = \"" + repeated("[{.\\\"", 100) + "\" # " + repeated("[.", 100)), "");
}

TEST(ModelFile, RefusesTooManyCopiesAndFormulas) {
    EXPECT_TRUE(mentions(
        refusalOfModel(smallModel + "notes = \"" + repeated("x", 2'000'000) + "\"\n" + repeated("[[lesson]]\n", 200)),
        {"limit", "lesson steps"}));
    const std::string pulse = "{ at = 1, set = { fish = \"" + repeated("1+", 900) + "1\" } },";
    EXPECT_TRUE(
        mentions(refusalOfModel(smallEquations + "pulses = [" + repeated(pulse, 2000) + "]"), {"limit", "formulas"}));
}

} // namespace
} // namespace instar
