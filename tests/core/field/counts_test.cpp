#include "core/base/scanning.h"
#include "core/chance/simulation.h"
#include "core/field/count_analysis.h"
#include "core/fitting/fit.h"
#include "core/import/matrix_import.h"
#include "core/load/counts_import.h"
#include "core/matrix/projection.h"
#include "core/model/comparing/differences.h"
#include "core/model/edits/edits.h"
#include "core/model/edits/group_edits.h"
#include "core/model/edits/matrix_edits.h"
#include "core/model/edits/observation_edits.h"
#include "core/report/counts_report.h"
#include "tests/core/matrix/matrix_support.h"
#include "tests/core/support.h"

#include <fmt/format.h>
#include <gtest/gtest.h>
#include <random>

namespace instar {
namespace {

// The expected values are from R's lm, nls and AIC, or from SciPy.
using namespace field;

std::string tableOf(const std::vector<double>& counts, int firstYear = 1980) {
    std::string text = "year,N\n";
    for (const double count : counts)
        text += fmt::format("{},{}\n", firstYear++, count);
    return text;
}

Model counted(const std::string& table) {
    return loadCounts(table).model;
}

const std::vector<double> levelling = {12,  19,  31,  44,  70,  88,  121, 109, 142, 118,
                                       131, 160, 127, 139, 152, 122, 148, 137, 158, 129};

TEST(Counts, OfTheGrizzliesGiveTheTextbooksNumbers) {
    const Model bears = example("grizzly");
    const CountAnalysis analysis = *analyzeCounts(bears);
    const LogGrowth& growth = analysis.growth;
    EXPECT_NEAR(growth.mu, 0.02134027, 1e-8);
    EXPECT_NEAR(growth.sigma2, 0.01305092, 1e-8);
    EXPECT_NEAR(growth.muInterval.min, -0.01620969, 1e-8);
    EXPECT_NEAR(growth.muInterval.max, 0.05889023, 1e-8);
    EXPECT_NEAR(growth.sigma2Interval.min, 0.008674359, 1e-9);
    EXPECT_NEAR(growth.sigma2Interval.max, 0.02184439, 1e-8);
    EXPECT_NEAR(diffusionRisksOf(growth, 99, 20, {50})[0].best, 0.00184617, 1e-8);
    EXPECT_NEAR(*analysis.fits[0].aicc, -53.70928, 1e-5);
    EXPECT_FALSE(analysis.fits[1].capacity);
    EXPECT_TRUE(mentions(verdictOnLaws(analysis), {"without crowding"}));
    EXPECT_FALSE(differ(bears, withFittedLaw(bears, Law::Exponential), Affects::Extent));
    EXPECT_TRUE(mentions(refusalOf([&] { withFittedLaw(bears, Law::Ricker); }), {"no K"}));

    const LogGrowth without1983 = analyzeCounts(withPointToggled(bears, {0, 1983, true}))->growth;
    EXPECT_NEAR(without1983.mu, 0.01466665485, 1e-10);
    EXPECT_NEAR(without1983.sigma2, 0.01167402245, 1e-10);
}

TEST(Counts, WithGapsFollowDennissRegression) {
    const std::string sorted = "year,N\n1990,50\n1991,55\n1993,47\n1994,52\n1998,71\n1999,66\n2000,73\n2003,60\n";
    const CountAnalysis analysis = *analyzeCounts(counted(sorted));
    EXPECT_NEAR(analysis.growth.mu, 0.01402473514, 1e-10);
    EXPECT_NEAR(analysis.growth.sigma2, 0.01361063733, 1e-10);
    EXPECT_NEAR(analysis.growth.muInterval.max, 0.09319933537, 1e-9);
    EXPECT_EQ(analysis.fittedSteps, 4);
    EXPECT_TRUE(mentions(verdictOnLaws(analysis), {"cannot tell", "4"}));
    for (const char* same :
         {"Year\tBears\n2003\t60\n1990\t50\n1991\t55\n1992\tNA\n1993\t47\n1994\t52\n1998\t71\n2000\t73\n1999\t66\n",
          "Year,N,Year,N,Year,N\n1990,50,1994,52,2000,73\n1991,55,1998,71,2003,60\n1993,47,1999,66,,\n",
          "Année;Effectif;;Année;Effectif\n1990;50;;1998;71\n1991;55;;1999;66\n1993;47;;2000;73\n1994;52;;2003;60\n",
          "1990 50 1998 71\n1991 55 1999 66\n1993 47 2000 73\n1994 52 2003 60\n",
          "year,1990,1991,1993,1994,1998,1999,2000,2003\ncount,50,55,47,52,71,66,73,60\n"}) {
        EXPECT_NEAR(analyzeCounts(counted(same))->growth.sigma2, analysis.growth.sigma2, 1e-14) << same;
        EXPECT_NE(timesOfTable(same), TableTimes::None) << same;
    }
    // Leaving a count out is the same as never having had it.
    EXPECT_EQ(analyzeCounts(withPointToggled(counted(sorted + "1995,500\n"), {0, 1995}))->growth.sigma2,
              analysis.growth.sigma2);
}

TEST(Counts, AreNotMisreadInSilence) {
    EXPECT_EQ(analyzeCounts(counted("Year,Count\n2001,980\n2002,\"1,350\"\n2003,\"1,200\"\n"))->last().value, 1200);
    EXPECT_EQ(analyzeCounts(counted("Year,Count\n2001,1.250\n2002,1.375\n2003,1.125\n"))->last().value, 1.125);
    for (const char* headings : {"Year,n,Estimate", "Year,Nt,Nt+1"})
        EXPECT_THROW(loadCounts(headings + std::string("\n2001,3,40\n2002,4,50\n2003,5,45\n2004,2,41\n")),
                     ObservationsInDoubt);
    EXPECT_TRUE(mentions(aboutLongGap(*analyzeCounts(counted("year,N\n98,5\n99,6\n0,7\n1,8\n"))), {"from 1 to 98"}));
}

TEST(Counts, AreFittedByEachLaw) {
    const CountAnalysis analysis = *analyzeCounts(counted(tableOf(levelling)));
    const std::vector<std::array<double, 4>> expected = {{0.58658702, 135.640238, 0.01308284774, -20.8729473},
                                                         {0.61366208, 137.217890, 0.01498787072, -18.2901022},
                                                         {0.42718939, 137.479784, 0.009220721445, -24.2629308}};
    for (int law = 1; law < 4; ++law) {
        const LawFit& fit = analysis.fits[law];
        EXPECT_NEAR(fit.r, expected[law - 1][0], 1e-6);
        EXPECT_NEAR(*fit.capacity, expected[law - 1][1], 1e-4);
        EXPECT_NEAR(fit.residualVariance, expected[law - 1][2], 1e-10);
        EXPECT_NEAR(*fit.aicc, expected[law - 1][3], 1e-6);
    }
    EXPECT_NEAR(analysis.fits[3].theta, 2.783428, 1e-5);
    EXPECT_NEAR(analysis.fits[1].weight / analysis.fits[3].weight, std::exp((20.8729473 - 24.2629308) / 2), 1e-6);
    EXPECT_TRUE(mentions(verdictOnLaws(analysis), {"support crowding", "Theta-logistic"}));
}

TEST(Counts, MakeAModelThatStepsAsItsFitDoes) {
    const Model model = counted(tableOf(levelling));
    const CountAnalysis analysis = *analyzeCounts(model);
    for (const Law law : laws) {
        const Model made = withValue(withFittedLaw(model, law), "σ", 0);
        const Projection run(made);
        EXPECT_EQ(run.time(2), 2001);
        EXPECT_NEAR(run.total(1).toDouble(), 129 * std::exp(analysis.fits[static_cast<int>(law)].logGrowthAt(129)),
                    1e-3);
    }
}

TEST(Counts, TheRunsFallALittleShortOfTheFormula) {
    // 600,000 runs in NumPy give 0.2122.
    const double runs = chance::simulate(withValue(example("grizzly"), "r", -0.016)).riskAt(50).share();
    EXPECT_NEAR(runs, 0.2122, 0.013);
    EXPECT_GT(diffusionRisk(-0.016, 0.01305092, std::log(99 / 20.0), 50), runs);
    EXPECT_EQ(diffusionRisk(-1, 1e-9, 5, 6), 1);
    EXPECT_EQ(diffusionRisk(-1, 1e-9, 5, 4), 0);
    EXPECT_EQ(diffusionRisk(0.1, 0.1, 0, 0), 1);
}

TEST(Counts, ThatCannotBeAnalysedSayWhyAndHaveAWayOut) {
    const Model zero = counted(tableOf({5, 0, 4, 7, 6}));
    EXPECT_EQ(problemWithCounts(zero).value_or(CountProblem()).row, 1);
    EXPECT_TRUE(mentions(analyzeCounts(zero).reason(), {"1981", "Leave out", "add 1"}));
    EXPECT_NEAR(analyzeCounts(withZerosLeftOut(zero))->growth.mu, std::log(6 / 5.0) / 4, 1e-14);
    EXPECT_NEAR(analyzeCounts(withAddedToCounts(zero, 1))->growth.mu, std::log(7 / 6.0) / 4, 1e-14);
    const Model twice = counted(tableOf({5, 9, 4}) + "1982,8\n");
    EXPECT_TRUE(mentions(analyzeCounts(twice).reason(), {"1982", "mean"}));
    EXPECT_EQ(analyzeCounts(withRepeatsMerged(twice, Repeats::Mean))->last().value, 6);
    EXPECT_EQ(analyzeCounts(withRepeatsMerged(twice, Repeats::Sum))->last().value, 12);
    EXPECT_TRUE(mentions(analyzeCounts(counted(tableOf({5, 9}))).reason(), {"at least 3", "2"}));
    EXPECT_TRUE(mentions(verdictOnLaws(*analyzeCounts(counted(tableOf({1, 2, 4, 8, 16, 32, 64})))),
                         {"exactly", "No crowding"}));
}

TEST(Counts, OfAnyShapeGiveNoNaN) {
    std::mt19937 engine(7); // NOLINT(cert-msc32-c,cert-msc51-cpp)
    for (int trial = 0; trial < 60; ++trial) {
        std::vector<double> counts(3 + engine() % 12);
        for (double& count : counts)
            count = trial % 5 == 0 ? 7 : std::pow(1 + engine() % 9, 1 + trial % 4 * trial);
        const Model model = counted(tableOf(counts));
        const std::string report = countsReport(model, {}, ReportFormat::Json);
        EXPECT_FALSE(containsAny(report, {"nan", "A null here"})) << report;
        const CountAnalysis analysis = *analyzeCounts(model);
        for (const LawFit& fit : analysis.fits)
            EXPECT_LE(fit.residualVariance, analysis.fits[0].residualVariance);
    }
}

TEST(ObservedMatrix, GivesBackTheSliderAndTheStartThatMadeItsCounts) {
    Model model = withGroupAdded(withInitialState(leslie({0, 4, 3}, {0.5, 0.25}), {10, 10, 10}), {1, 2});
    model = withName(model, model.matrix().groups[0].name, "Older");
    // With half the births, (20, 10, 10) becomes (35, 10, 2.5), (23.75, 17.5, 2.5) and (38.75, 11.875, 4.375).
    const std::string table =
        "year,Total,Older,S1\n2000,40,20,20\n2001,47.5,12.5,35\n2002,43.75,20,23.75\n2003,55,16.25,9999\n";
    model = withPointToggled(withObservations(model, readObservations(table, model).observations), {2, 2003});
    EXPECT_EQ(model.matrix().start, 2000);
    const fitting::Fit fit = fitting::fitOf(model, {"fecundity", "n1"});
    EXPECT_NEAR(fit.parameters[0].value, 0.5, 1e-7);
    EXPECT_NEAR(fit.parameters[1].value, 20, 1e-6);
    EXPECT_EQ(fit.observationCount, 11);
    EXPECT_EQ(fit.heldStarts, (std::vector<std::string>{"n2", "n3"}));

    EXPECT_EQ(withStageName(model, 0, "Young").observations.columns[2].name, "Young");
    EXPECT_EQ(withoutStage(model, 0).observations.columns.size(), 2);
    EXPECT_EQ(withoutGroup(model, 0).observations.columns.size(), 2);
}

TEST(ObservedMatrix, SaysWhenAHeldStartBendsTheFit) {
    // 100 × 1.05ᵗ, with the start held at 80.
    Model model = withInitialState(newMapModel(GrowthLaw::Exponential), {80});
    Observations observed{.columns = {{"N"}}};
    for (int step = 1; step <= 8; ++step) {
        observed.times.push_back(step);
        observed.columns[0].values.emplace_back(100 * std::pow(1.05, step));
    }
    model = withObservations(model, observed);
    EXPECT_TRUE(mentions(fitting::fitOf(model, {"r"}).doubtfulStarts, {"held", "0.04879"}));
}

} // namespace
} // namespace instar
