#include "tests/core/import/table_support.h"

#include <fmt/format.h>

#include <random>

namespace instar {
namespace {

/// The root of Σ λ^-x lx mx = 1, from pairs of x, in steps, and lx mx.
double eulerLotkaRoot(const std::vector<std::pair<double, double>>& terms) {
    double low = 1e-6;
    double high = 1e3;
    for (int i = 0; i < 100; ++i) {
        const double lambda = (low + high) / 2;
        double sum = 0;
        for (const auto& [age, births] : terms)
            sum += births * std::pow(lambda, -age);
        (sum > 1 ? low : high) = lambda;
    }
    return low;
}

/// Of the table 1, 0.5, 0.1 with births 0, 2, 3.
const double smallLambda = (1 + std::sqrt(2.2)) / 2;

TEST(RatesImport, TakesUnequalRangesOfAgeAsDurations) {
    // Young stay with 1/3 and move on with 1/6, so R0 = (1/2) (1/4) 4 / (1 - 1/2).
    const std::string text = "Stage number,Class,Approximate ages (yr),Annual survivorship,Fecundity\n"
                             "1,egg,<1,.5,0\n2,young,1-2,.5,0\n3,adult,>2,.5,4";
    EXPECT_TRUE(gives(text, 1, 1));
    EXPECT_TRUE(mentions(warningsOf(text), {"unequal length", "1, 2, ∞"}));
    EXPECT_TRUE(gives("Stage,Survival,Fecundity\n1,.5,0\n2,0,8", 2, 4));
}

TEST(RatesImport, PutsHeadingsBeforeASquareShape) {
    EXPECT_TRUE(gives("Stage,ax,lx,mx\nEgg,100,1,\nNymph,50,.5,\nAdult,25,.25,32", 2, 8));
    EXPECT_TRUE(mentions(refusalOfTable("Stage,ax,lx,qx\nEgg,100,1,.5\nNymph,50,.5,.5\nAdult,25,.25,1"), {"births"}));
}

TEST(RatesImport, ReadsTheUnitOfADuration) {
    const std::string rows = "\nEgg,.5,12 months,0\nYoung,.5,2 years,0\nAdult,.5,,4";
    EXPECT_TRUE(gives("Stage,Annual survival,Duration,Fecundity" + rows, 1, 1));
    EXPECT_TRUE(mentions(refusalOfTable("Stage,Survival,Duration,Fecundity" + rows), {"2 years", "another unit"}));
    EXPECT_TRUE(
        mentions(refusalOfTable("Stage,Survival,Duration,Fecundity\nEgg,.5,short,0\nAdult,.5,long,4"), {"short"}));
}

TEST(RatesImport, DividesTotalBirthsByThoseAlive) {
    const std::string rows = "\n0,100,0\n1,50,100\n2,10,30";
    EXPECT_TRUE(gives("Age,Number alive,Total offspring" + rows, smallLambda, 1.3));
    EXPECT_TRUE(gives("x,ax,Fx" + rows, smallLambda, 1.3));
    EXPECT_TRUE(gives("x,nx,Total births per age class" + rows, smallLambda, 1.3));
    EXPECT_TRUE(gives("x,ax,Fx" + rows, 25 + std::sqrt(628), 53, {.offspring = BirthsOf::Each}));
    EXPECT_TRUE(mentions(warningsOf("x,ax,Fx" + rows), {"--offspring per-head"}));
    EXPECT_TRUE(gives("x,ax,Fx\n0,100,0\n1,50,2\n2,10,3", smallLambda, 1.3));
}

TEST(RatesImport, AppliesTheUnitsOfHeadings) {
    EXPECT_TRUE(gives("Age,lx,Births per 1000 women\n0,1,0\n1,.5,2000\n2,.1,3000", smallLambda, 1.3));
    EXPECT_TRUE(gives("Age,lx,Annual birth rate\n0,1,0\n5,.5,.4\n10,.1,.6", smallLambda, 1.3));
    EXPECT_TRUE(gives("Age,Annual survival,mx\n0,.5,0\n2,0,8", 2, 2));
    EXPECT_TRUE(gives("Stage,Duration (days),Survival through stage,Fecundity\nLarva,2,.25,0\nAdult,1,0,4", 1, 1));
    EXPECT_TRUE(mentions(warningsOf("x,lx,mx\n0,1,0\n1,.5,2"), {"no unit of time"}));
}

TEST(RatesImport, NamesAStartThatStandsWithAnotherTable) {
    EXPECT_TRUE(mentions(warningsOf("Wet\n,a,b\na,0,3\nb,.4,.8\n\nDry\n,a,b\na,0,1\nb,.2,.7\n\nStart,50,7"),
                         {"starting counts", "Dry"}));
}

TEST(RatesImport, GivesOneTrueCauseOfARefusal) {
    const std::string uneven = "x,lx,mx\n0,1,0\n63,.5,0\n124,.4,1\n138,.2,3\n215,.1,3";
    EXPECT_TRUE(mentions(refusalOfTable(uneven), {"Round each age"}));
    EXPECT_EQ(refusalOf([&] { readMatrixTable(uneven, {.census = Census::PreBreeding}); }), refusalOfTable(uneven));
    EXPECT_TRUE(mentions(refusalOfTable("Age,lx,mx\n0-9,1,0\n10-14,.9,1\n15-19,.8,1\n20-24,.7,1"), {"\"0-9\""}));
    EXPECT_TRUE(mentions(refusalOfTable("t,n,h\n1,50,0\n2,40,9\n3,20,8\n4,5,1"), {"observations", "life table", "nx"}));
    EXPECT_TRUE(mentions(warningsOf("Age,Px,Fx\n0,.8,1.6\n1,0,1.5"), {"matrix's own entries"}));
}

TEST(LifeTableImport, FindsEachDataFrameInAnRList) {
    const ImportedMatrix read =
        readMatrixTable("sites <- list(data.frame(x = 0:2, lx = c(1, .5, .1),\n mx = c(0, 2, 3)),\n"
                        "  data.frame(x = 0:2, lx = c(1, .4, .1), mx = c(0, 1, 1)))");
    ASSERT_TRUE(read.guess(Question::Block));
    EXPECT_EQ(read.guess(Question::Block)->answers.size(), 2U);
}

TEST(LifeTableImport, SolvesEulerLotkaFromAnyFirstAgeInAnyStep) {
    std::mt19937 random(4);
    for (int trial = 0; trial < 60; ++trial) {
        const double step = std::array{1.0, 5.0, 0.5}[trial % 3];
        const int first = trial % 4;
        std::string text = "x,lx,mx\n";
        std::vector<std::pair<double, double>> terms;
        double alive = first == 0 ? 1 : 0.75;
        double netRate = 0;
        for (int age = first; age < first + 2 + trial % 7; ++age) {
            const double births = age == 0 ? 0 : 0.25 * static_cast<double>(1 + random() % 12);
            text += fmt::format("{},{},{}\n", age * step, alive, births);
            terms.emplace_back(age, alive * births);
            netRate += alive * births;
            alive *= 0.1 * static_cast<double>(2 + random() % 8);
        }
        EXPECT_TRUE(gives(text, eulerLotkaRoot(terms), netRate));
        EXPECT_EQ(modelOfTable(text).matrix().stepLength, step);
        for (const Census census : {Census::PreBreeding, Census::PostBreeding})
            EXPECT_TRUE(gives(text, eulerLotkaRoot(terms), netRate, {.census = census}));
    }
}

TEST(LifeTableImport, ReadsTheWaysInWhichEcologistsWriteOne) {
    for (const char* text : {"x,l(x),b(x)\n0,1,0\n1,.5,2\n2,.1,3",
                             "Age (years),l_x,m_x\n0,1,-\n1,.5,2\n2,.1,3\n3,0,-",
                             "x,lₓ,mₓ,lₓ·mₓ\n0,1,0,0\n1,.5,2,1\n2,.1,3,.3\nΣ,,,1.3",
                             "x,nx,lx,dx,qx,mx\n0,200,,,,0\n1,100,,,,2\n2,20,,,,3",
                             "x,Lx,lx,ex,mx\n0,.75,1,1.1,0\n1,.3,.5,.7,2\n2,.05,.1,.5,3",
                             "x,px,mx\n0,.5,0\n1,.2,2\n2,-,3",
                             "x,qx,mx\n0,.5,0\n1,.8,2\n2,,3",
                             "x,lx,mx\n0,1,0\n1,.5,2\n2,.1,3\n3,,",
                             "x,lx,mx\n0,1,0\n1,.5,2\n2+,.1,3",
                             "x,ax,Fx,mx\n0,200,0,0\n1,100,200,2\n2,20,60,3",
                             "age,survival,births\n0,1,0\n1,.5,2\n2,.1,3",
                             "Age,Survivorship (%),Fecundity\n0,100,0\n1,50,2\n2,10,3",
                             "x,S（x）,b（x）\n０,２００,0\n1,100,2\n2,20,3",
                             "x,lx,mx\n-,-,-\n0,1,0\n1,.5,2\n2,.1,3",
                             "lx,mx\n1,0\n.5,2\n.1,3",
                             "x,lx,mx\n1,.5,2\n2,.1,3",
                             "Ikä,lx,mx\n0,1,0\n1,.5,2\n2,.1,3",
                             "x,lx,mx,lxmx\n0,1,0,0\n1,.5,2,1\n2,.1,3,.3\n,,R0,1.3\n,,T,1.23",
                             "x lx mx lxmx\n0 1 0 0\n1 0.5 2 1\n2 0.1 3 0.3\nSum 1.3",
                             "x,lx,mx\n0,1,0\n\n1,.5,2\n2,.1,3",
                             "x <- 0:2\nlx <- c(1, .5, .1)\nmx <- c(0, 2, 3)\nR0 <- sum(lx * mx)"})
        EXPECT_TRUE(gives(text, smallLambda, 1.3));
}

TEST(LifeTableImport, NamesSpareColumnsAndWarnsOfOneThatContradicts) {
    const std::string sound = warningsOf("x,lx,qx,dx,mx,lxmx\n0,1,.5,.5,0,0\n1,.5,.8,.4,2,1\n2,.1,1,.1,3,.3");
    EXPECT_TRUE(mentions(sound, {"\"qx\", \"dx\", \"lxmx\" were not used"}));
    EXPECT_FALSE(mentions(sound, {"but the columns"}));
    EXPECT_TRUE(
        mentions(warningsOf("x,lx,qx,mx\n0,1,.5,0\n1,.5,.6,2\n2,.1,1,3"), {"Age 1", "\"qx\" is 0.6", "give 0.8"}));
}

TEST(LifeTableImport, KeepsLambdaWhereThereAreBirthsAtAge0AndSaysWhatR0Is) {
    const char* text = "x,lx,mx\n0,1,0.2\n1,.5,2\n2,.1,3";
    EXPECT_TRUE(gives(text, eulerLotkaRoot({{0, 0.2}, {1, 1}, {2, 0.3}})));
    EXPECT_TRUE(mentions(warningsOf(text), {"no census can count", "1.5"}));
    EXPECT_TRUE(mentions(warningsOf("x,lx,mx\n0,1,2\n1,.5,2"), {"no λ solves", "as entered"}));
}

TEST(LifeTableImport, HalvesTheStepForAgesAtMidpoints) {
    const char* text = "x,lx,mx\n0.5,.9,0\n1.5,.5,2\n2.5,.1,3";
    EXPECT_TRUE(gives(text, eulerLotkaRoot({{3, 1}, {5, 0.3}}), 1.3));
    EXPECT_EQ(modelOfTable(text).matrix().stepLength, 0.5);
}

TEST(LifeTableImport, OffersEachOfTwoTablesThatShareUnequalAges) {
    const char* text = ",before,,,after,\nx,lx,mx,,lx,mx\n0,1,0,,1,0\n1,.5,2,,.8,1\n3,.1,3,,.4,2\n4,,,,.1,2";
    EXPECT_TRUE(gives(text, eulerLotkaRoot({{1, 1}, {3, 0.3}}), 1.3));
    EXPECT_TRUE(gives(text, eulerLotkaRoot({{1, 0.8}, {3, 0.8}, {4, 0.2}}), 1.8, {.block = 1}));
    EXPECT_TRUE(mentions(warningsOf(text), {"\"after\"", "--block 2"}));
}

TEST(LifeTableImport, RefusesAMortalityThatLooksLikeSurvivorship) {
    EXPECT_TRUE(
        mentions(refusalOfTable("age,mortality,fertility\n0,1,0\n1,.5,2\n2,.1,3"), {"row 1, column 2", "head it lx"}));
}

TEST(LifeTableImport, KeepsTheColumnsOfRangesAsEntries) {
    const ImportedMatrix imported = readMatrixTable("Age (months),px,mx\n0-2,.5,0\n3-5,.2,2\n6+,.1,3");
    EXPECT_EQ(toRows(imported.values), toRows(Matrix{{0, 2, 3}, {0.5, 0, 0}, {0, 0.2, 0.1}}));
    EXPECT_EQ(imported.stepLength, 3);
    EXPECT_EQ(imported.timeUnit, TimeUnit(StandardUnit::Months));
}

TEST(LifeTableImport, OffersTheOtherMeaningOfSurvivalAndOfTheLastAge) {
    const char* text = "age,survival,births\n0,1,0\n1,.5,2\n2,.1,3";
    EXPECT_TRUE(mentions(warningsOf(text), {"from birth", "--survival to-next-age"}));
    EXPECT_TRUE(mentions(warningsOf(text, {.survival = SurvivalSpan::ToNextAge}), {"stays", "--last-age dies"}));
    EXPECT_TRUE(gives(text, eulerLotkaRoot({{1, 2}, {2, 1.5}}), 3.5,
                      {.survival = SurvivalSpan::ToNextAge, .lastAge = LastAge::Dies}));
    // Adults that stay: 0.5 × 2 / (λ - 0.8) = 1
    EXPECT_TRUE(gives("age,px,mx\n0,.5,0\n1+,.8,2", 1.8, 5));
}

/// Crouse, Crowder and Caswell 1987, table 3.
std::string loggerheadTable(std::string_view lastDuration) {
    return fmt::format("Stage,Class,Annual survivorship,Duration (years),Fecundity\n1,Hatchlings,0.6747,1,0\n"
                       "2,Small,0.7857,7,0\n3,Large,0.6758,8,0\n4,Subadults,0.7425,6,0\n5,Novices,0.8091,1,127\n"
                       "6,Remigrants,0.8091,1,4\n7,Mature,0.8091,{},80\n",
                       lastDuration);
}

TEST(StageTableImport, GivesTheLoggerheadsGrowthByEachMethod) {
    for (const char* open : {"", "Inf", "-", "NA", ">30"})
        EXPECT_TRUE(gives(loggerheadTable(open), 0.9452870));
    // From NumPy's eigenvalues.
    EXPECT_TRUE(gives(loggerheadTable(""), 1.1616534, {}, {.stageMethod = StageMethod::OneOverDuration}));
    EXPECT_TRUE(gives(loggerheadTable(""), 0.9645561, {}, {.stageMethod = StageMethod::Iterated}));
    EXPECT_EQ(modelOfTable(loggerheadTable("")).matrix().stageTable()->stages[1].name, "Small");
    EXPECT_TRUE(mentions(warningsOf(loggerheadTable("")), {"Crouse", "--stage-method one-over-duration", "iterated"}));
}

TEST(StageTableImport, TakesDurationsFromTheAgesAtEachEnd) {
    for (const char* text : {"stage,min.age,max.age,surv,fecund\na,0,1,.5,0\nb,1,11,.7,0\nc,11,40,.8,20",
                             "stage,min.age,max.age,surv,fecund\na,0,0,.5,0\nb,1,10,.7,0\nc,11,39,.8,20"})
        EXPECT_TRUE(gives(text, 1.040076));
}

TEST(StageTableImport, OffersEachMeaningOfAColumnOfGrowth) {
    const auto valuesOf = [](const char* text, const ImportChoices& choices = {}) {
        return toRows(readMatrixTable(text, choices).values);
    };
    const char* text = "stage,survival,growth,fecundity\nyoung,.5,.25,0\nold,.8,,2";
    EXPECT_EQ(valuesOf(text), toRows(Matrix{{0.375, 2}, {0.125, 0.8}}));
    EXPECT_EQ(valuesOf(text, {.growth = GrowthShare::OfAll}), toRows(Matrix{{0.25, 2}, {0.25, 0.8}}));
    EXPECT_EQ(valuesOf("stage,P,G,F\nyoung,.5,.25,0\nold,.8,0,2"), toRows(Matrix{{0.5, 2}, {0.25, 0.8}}));
    EXPECT_TRUE(mentions(warningsOf(text), {"--growth of-all", "--growth beside-staying"}));
}

TEST(StageTableImport, NeedsNoNames) {
    EXPECT_TRUE(gives("stage,duration,survival,fecundity\n,1,.5,0\n,10,.7,0\n,29,.8,20", 1.040076));
}

TEST(StageTableImport, NamesTheCellThatCannotBeADuration) {
    EXPECT_TRUE(mentions(refusalOfTable("stage,survival,duration,fecundity\na,.5,,0\nb,.5,2,3"),
                         {"row 1, column 3", "last stage"}));
    EXPECT_TRUE(mentions(refusalOfTable("stage,survival,duration,fecundity\na,.5,.5,0\nb,.5,2,3"),
                         {"row 1, column 3", "one step"}));
}

} // namespace
} // namespace instar
