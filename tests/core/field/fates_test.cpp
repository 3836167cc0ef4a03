#include "core/base/text.h"
#include "core/field/resampling.h"
#include "core/files/model_file.h"
#include "core/import/matrix_import.h"
#include "core/load/load_model.h"
#include "core/model/edits/edits.h"
#include "core/model/edits/matrix_edits.h"
#include "core/model/expand.h"
#include "core/model/names.h"
#include "core/model/tables/fate_table.h"
#include "core/report/analysis_report.h"
#include "tests/core/random_models.h"
#include "tests/core/support.h"

#include <gtest/gtest.h>

namespace instar {
namespace {

// Six plants: the young grow up or die, and two of three adults live on. Adults have 0, 1 and 5 offspring.
const std::string individuals = "plant,stage,fate,young\n4,adult,adult,1\n1,young,adult,0\n2,young,dead,0\n3,young,"
                                "young,0\n5,adult,adult,5\n6,Adult,dead,0\n";

Matrix matrixOf(const std::string& table, const ImportChoices& choices = {}) {
    return readMatrixTable(table, choices).values;
}

Matrix twoByTwo(double a, double b, double c, double d) {
    return Matrix{{a, b}, {c, d}};
}

std::string saidOf(const std::string& table) {
    return joined(readModelOrTable("", table).warnings, " ");
}

TEST(Fates, GiveOneMatrixInEveryForm) {
    for (const char* table : {individuals.c_str(),
                              "stage\tfate\toffspring\nadult\tadult\t1\nyoung\tadult\t\nyoung\t\t\nyoung\tyoung\t\nadul"
                              "t\tadult\t5\nadult\t\t0\n",
                              "  stage.x stage.y recruits.x\n1 adult adult 1\n2 young adult 0\n3 young dead 0\n4 young "
                              "young 0\n5 adult adult 5\n6 adult dead 0\n",
                              "stade;devenir;descendants;n\nyoung;adult;0;1\nyoung;mort;0;1\nyoung;young;0;1\nadult;"
                              "adult;3,0;2\nadult;mort;0;1\n",
                              ",young,adult\nyoung,1,0\nadult,1,2\ndead,1,1\noffspring,0,6\ntotal,3,3\n",
                              ",young,adult\nyoung,1,0\nadult,1,2\nTotal,3,3\nfecundity,0,2\n",
                              "id,stage,fate,offspring\n1,young,adult,0\n2,young.,D,0\n3,young,young,0\n4,adult,adult,"
                              "1\n5,adult,adult,5\n6,adult,D,0\n",
                              "id,stage,fate,survived,offspring\n1,young,adult,1,0\n2,young,young,0,0\n3,young,young,1,"
                              "0\n4,adult,adult,1,1\n5,adult,adult,1,5\n6,adult,adult,0,0\n",
                              "id,2022,2021,offspring\n1,adult,young,0\n2,dead,young,0\n3,young,young,0\n4,adult,adult,"
                              "1\n5,adult,adult,5\n6,dead,adult,0\n",
                              "from,young,adult,died,recruits\nyoung,1,1,1,0\nadult,0,2,1,6\n"}) {
        const ImportedMatrix imported = readMatrixTable(table);
        EXPECT_EQ(imported.names, (std::vector<std::string>{"young", "adult"})) << table;
        EXPECT_TRUE(imported.values.isApprox(twoByTwo(1 / 3.0, 2, 1 / 3.0, 2 / 3.0), 1e-12))
            << table << imported.values;
    }
}

TEST(Fates, OfACensusAreJoinedAndItsRecruitsSharedByFruits) {
    const std::string census = "id,year,stage,fruits\na,2001,young,0\nb,2001,young,0\nc,2001,adult,1\nd,2001,adult,3\n"
                               "a,2002,adult,8\nb,2002,dead,0\nc,2002,adult,2\ne,2002,young,0\nf,2002,young,0\n"
                               "a,2003,adult,0\nc,2003,dead,0\ne,2003,adult,0\nf,2003,adult,0\ng,2003,young,0\n";
    // d is never seen again. With it dead, 4 adults leave 2 + 1 recruits.
    EXPECT_TRUE(matrixOf(census, {.missing = Missing::Dead}).isApprox(twoByTwo(0, 0.75, 0.75, 0.5)));
    EXPECT_TRUE(matrixOf(census).isApprox(twoByTwo(0, 1, 0.75, 2 / 3.0)));
    EXPECT_TRUE(matrixOf(census, {.years = "2002"}).isApprox(twoByTwo(0, 0.5, 1, 0.5)));
    EXPECT_TRUE(matrixOf(census, {.recruits = 30}).isApprox(twoByTwo(0, 10, 0.75, 2 / 3.0)));
    EXPECT_TRUE(mentions(saidOf(census), {"2 years were pooled", "--missing dead", "fruits", "--recruits"}));
    const Sample second = readMatrixTable(census, {.years = "2002"}).sample.value_or(Sample());
    EXPECT_EQ(second.groups().at(1).offspring.at(0), std::vector{0.8});

    const Model years = environmentsFromTables({{"", census}}, {}).file.workspace.model;
    ASSERT_EQ(namesOf(years.matrix().environments), (std::vector<std::string>{"2001", "2002"}));
    EXPECT_TRUE(analyze(inEnvironment(years, 1)).matrix.isApprox(twoByTwo(0, 0.5, 1, 0.5)));
    EXPECT_FALSE(field::lambdaSpreadOf(years, analyze(years)));
}

TEST(Fates, ThatAreCountedAreNotTakenForRates) {
    const std::string counts = ",seedling,vegetative,flowering,dead\nseedling,4,0,0,0\nvegetative,31,58,12,"
                               "0\nflowering,0,27,33,0\ndead,105,15,6,0\n";
    const Model model = toModel(readMatrixTable(counts));
    const double half = (0.58 + 33 / 51.0) / 2;
    EXPECT_NEAR(analyze(model).lambda, half + std::sqrt(half * half - 0.58 * 33 / 51 + 0.27 * 12 / 51), 1e-12);
    EXPECT_TRUE(mentions(saidOf(counts), {"counts of individuals", "no offspring"}));
    EXPECT_TRUE(mentions(verdictOn(*field::lambdaSpreadOf(model, analyze(model))), {"rates are missing"}));
    EXPECT_FALSE(readMatrixTable(",a,b,dead\na,0,3,0\nb,0.5,0.5,0\ndead,0.5,0.5,1\n").sample);
}

TEST(Fates, NameWhatIsWrongOrMissing) {
    const auto refusal = [](const std::string& table) { return refusalOf([&] { readMatrixTable(table); }); };
    EXPECT_TRUE(mentions(refusal("id,year,stage\na,1,x\na,1,y\nb,2,x\n"), {"Line 3", "already", "line 2"}));
    EXPECT_TRUE(mentions(refusal("id,year,stage\na,1,dead\na,2,y\nb,2,x\n"), {"Line 3", "dead in line 2"}));
    EXPECT_TRUE(mentions(refusal("stage,fate,offspring\na,a,1\na,dead,many\n"), {"many"}));
    EXPECT_TRUE(mentions(refusal("stage,fate,offspring\na,a,1\na,dead,-2\n"), {"-2"}));
    EXPECT_TRUE(mentions(refusal(",a,b\na,1,0\nb,2.5,3\ndead,4,1\n"), {"whole numbers", "2.5"}));
    EXPECT_TRUE(mentions(refusal("stage,fate\na,alive\nb,alive\nb,dead\n"), {"which stage"}));
    EXPECT_NE(refusal("stage,fate,probability\na,a,0.1\na,b,0.4\nb,b,0.5\n"), "");
    const Model model = toModel(readMatrixTable(individuals + "7,adult,giant,0\n"));
    EXPECT_TRUE(
        mentions(analysisReport(model, {}, ReportFormat::Text), {"No individuals were followed from \"giant\""}));
    EXPECT_EQ(aboutUnsampledStages(withRate(model, {{2, 2}, RateKind::Survival}, 0.9).matrix()), "");
}

TEST(Fates, AreSavedAndOutlastEdits) {
    Model model = withRate(toModel(readMatrixTable(individuals)), {{0, 1}, RateKind::Survival}, 0.9);
    model = withStageName(withStageMoved(withStageInserted(model, 1), 0, 2), 2, "Small");
    ASSERT_TRUE(model.matrix().fateTable());
    EXPECT_EQ(model.matrix().fateTable()->sample.tallies().at(1).offspring.at(2), 6);
    EXPECT_EQ(expand(model).survival.at({2, 1}).number(), 0.9);
    EXPECT_EQ(readModelFile(writeModelFile({{model}})).file.workspace.model, model);
}

TEST(Resampling, AgreesWithNumPyAndBlamesTheSmallSample) {
    const Model plants = example("marked-plants");
    const field::LambdaSpread spread = *field::lambdaSpreadOf(plants, analyze(plants));
    // From 200,000 resamples; 2,000 have a standard error of 0.006.
    EXPECT_NEAR(spread.interval.min, 0.7925, 0.018);
    EXPECT_NEAR(spread.interval.max, 1.1451, 0.018);
    EXPECT_NEAR(spread.shareBelow(1), 0.666, 0.033);
    EXPECT_EQ(spread.causes.at(0).rate, (CellRate{{2, 0}, RateKind::Fecundity}));
    EXPECT_EQ(spread.causes.at(0).individuals, 15);
    EXPECT_TRUE(mentions(verdictOn(spread), {"cannot tell"}));

    const Model halved = withValue(withValue(plants, "survival", 0.5), "fecundity", 0.5);
    const field::LambdaSpread lower = *field::lambdaSpreadOf(halved, analyze(halved));
    EXPECT_NEAR(lower.interval.max, spread.interval.max / 2, 1e-12);
    EXPECT_TRUE(mentions(verdictOn(lower), {"decline is clear"}));
}

TEST(Resampling, OfOneStageIsBinomial) {
    const Model model = toModel(readMatrixTable(",a\na,600000\ndead,400000\n"));
    const Range interval = field::lambdaSpreadOf(model, analyze(model))->interval;
    EXPECT_NEAR(interval.max - interval.min, 2 * 1.96 * std::sqrt(0.24 / 1e6), 1.5e-4);
}

TEST(Referee, ASamplesIntervalHoldsTheLambdaOfItsRun) {
    int tried = 0;
    for (int seed = 0; seed < 300; ++seed) {
        const Model model = RandomModels(seed).matrixModel();
        if (!model.matrix().fateTable())
            continue;
        const Analysis analysis = analyze(model);
        if (const Maybe<field::LambdaSpread> spread = field::lambdaSpreadOf(model, analysis, Quality::Draft)) {
            ++tried;
            EXPECT_LE(spread->interval.min, analysis.lambda * (1 + 1e-9)) << seed;
            EXPECT_GE(spread->interval.max, analysis.lambda * (1 - 1e-9)) << seed;
        }
    }
    EXPECT_GT(tried, 8);
}

} // namespace
} // namespace instar
