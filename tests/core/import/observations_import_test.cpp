#include "core/base/text.h"
#include "core/import/observations_import.h"
#include "tests/core/import/table_support.h"

#include <algorithm>
#include <array>

namespace instar {
namespace {

Model transport() {
    return {.system =
                EquationSystem{.variables = {{.name = "ER"}, {.name = "Golgi"}, {.name = "edge", .label = "Cell edge"}},
                               .outputs = {{.name = "y"}, {.name = "Y"}},
                               .end = 90}};
}

Observations observed(std::string_view text) {
    return readObservations(text, transport()).observations;
}

std::string refusalOfData(std::string_view text) {
    return refusalOf([text] { observed(text); });
}

TEST(ObservationsImport, ReadsTheGolgiData) {
    const Observations expected = {
        {0, 10, 30, 45, 60, 85},
        {{"ER", {96, 83, 60, 33, 23, 16}}, {"Golgi", {4, 10, 25, 27, 1, 8}}, {"edge", {0, 7, 15, 40, 65, 76}}}};
    EXPECT_EQ(observed(dataFile("tables/golgi.csv")), expected);
}

TEST(ObservationsImport, LeavesGapsMissingInEveryForm) {
    const Observations expected = {{0, 1.5, 3},
                                   {{"ER", {9, std::nullopt, 7}}, {"edge", {std::nullopt, 2, std::nullopt}}}};
    for (const char* text :
         {"t,ER,edge\n0,9,\n1.5,,2\n3,7,NA", "Run 2\n\nTime (min);er;CELL EDGE (%)\n3;7;-\n0;9;\n1,5;;2\n\nBy hand",
          "\"\",\"time\",\"ER\",\"Cell.edge\"\n\"1\",0,9,NA\n\"2\",1.5,NA,2\n\"3\",3,7,NA",
          "  time ER edge\n1  0.0  9   NA\n2  1.5 NA    2\n3  3.0  7   NA", "time,ER,edge\n-,-,%\n0,9,\n1.5,,2\n3,7,",
          "time,ER,edge\nmin,%,%\n0,9,\n1.5,,2\n3,7,"})
        EXPECT_EQ(observed(text), expected) << text;
}

TEST(ObservationsImport, WarnsOfColumnsThatMatchNothingOrTooMuch) {
    const ImportedObservations imported = readObservations("t,Y,site,y (kg)\n0,1,north,2\n1,3,south,4", transport());
    EXPECT_EQ(imported.observations, (Observations{{0, 1}, {{"Y", {1, 3}}}}));
    EXPECT_TRUE(mentions(joined(imported.warnings, " "), {"\"site\"", "any of y, Y"}));
}

Model culture() {
    return {.timeUnit = StandardUnit::Days, .system = EquationSystem{.variables = {{.name = "N"}}}};
}

std::string warningsOn(std::string_view text, const Model& model = culture()) {
    return joined(readObservations(text, model).warnings, " ");
}

using Cells = std::vector<std::vector<std::string>>;

std::string textOf(const Cells& cells, std::span<const int> order, const std::string& separator,
                   const std::string& lineEnd) {
    std::string text;
    for (const std::vector<std::string>& row : cells) {
        std::vector<std::string> parts;
        for (const int column : order)
            parts.push_back(row[column]);
        text += joined(parts, separator) + lineEnd;
    }
    if (separator == ";")
        std::ranges::replace(text, '.', ',');
    return text;
}

std::string inUtf16(std::string_view ascii) {
    std::string bytes = "\xFF\xFE";
    for (const char letter : ascii)
        bytes += {letter, '\0'};
    return bytes;
}

TEST(ObservationsImport, ReadsTheSameInAnyEncodingSeparatorAndColumnOrder) {
    const Cells cells = {{"index", "day", "N", "site"},
                         {"0", "0", "10.5", "north"},
                         {"1", "10", "13.5", "north"},
                         {"3", "30", "24.25", "south"}};
    const Observations expected = {{0, 10, 30}, {{"N", {10.5, 13.5, 24.25}}}};
    std::array order = {0, 1, 2, 3};
    do {
        for (const char* separator : {",", ";", "\t", " | "}) {
            const std::string text = textOf(cells, order, separator, "\n");
            for (const std::string& bytes :
                 {text, "\xEF\xBB\xBF" + text, inUtf16(textOf(cells, order, separator, "\r\n"))}) {
                EXPECT_EQ(readObservations(bytes, culture()).observations, expected) << text;
                EXPECT_TRUE(mentions(warningsOn(bytes), {"\"index\"", "\"site\""})) << text;
            }
        }
    } while (std::ranges::next_permutation(order).found);
}

TEST(ObservationsImport, FindsTimeByItsHeadingWhereverItStands) {
    for (const std::string heading :
         {"time", "t", "Day", "Time (d)", "time_days", "Days since sowing", "Elapsed time", "Zeit", "TimeDays"}) {
        const ImportedObservations imported = readObservations("N," + heading + "\n5,0\n9,2\n7,4", culture());
        EXPECT_EQ(imported.observations, (Observations{{0, 2, 4}, {{"N", {5, 9, 7}}}})) << heading;
        EXPECT_TRUE(imported.warnings.empty()) << heading;
    }
    Model flies = culture();
    flies.timeUnit = std::string("transfers");
    EXPECT_EQ(readObservations("N,Transfer\n5,0\n9,2", flies).observations.times, (std::vector<double>{0, 2}));
}

TEST(ObservationsImport, NeverTakesRowNumbersForTime) {
    for (const char* text :
         {",when,N\n0,0,5\n1,10,6\n3,30,7", "Unnamed: 0,when,N\n0,0,5\n1,10,6\n3,30,7",
          "\"\",\"X\",\"day\",\"N\"\n\"1\",4,0,5\n\"2\",5,10,6\n\"3\",7,30,7", "N,day,\n5,0,0\n6,10,1\n7,30,3",
          ",day,N\n0.0,0,5\n1.0,10,6\n3.0,30,7", "No.,N,day\n1,5,0\n2,6,10\n3,7,30",
          "  day N\n1   0 5\n2  10 6\n4  30 7", ",day,N\n2,30,7\n0,0,5\n1,10,6",
          "     N\nday   \n0    5\n10   6\n30   7", "          N\nTime (d)   \n0         5\n10        6\n30        7"})
        EXPECT_EQ(readObservations(text, culture()).observations, (Observations{{0, 10, 30}, {{"N", {5, 6, 7}}}}))
            << text;
}

TEST(ObservationsImport, SaysWhichColumnWasGuessedToBeTimeAndOffersTheOthers) {
    EXPECT_TRUE(mentions(warningsOn("when,N\n0,5\n2,6"), {"No heading names time", "\"when\""}));
    const char* text = "year,week,day,N\n2020,0,0,5\n2020,1,7,6\n2020,2,14,9";
    const ImportedObservations imported = readObservations(text, culture());
    EXPECT_EQ(imported.observations.times, (std::vector<double>{0, 7, 14}));
    EXPECT_TRUE(mentions(joined(imported.warnings, " "), {"Time was taken from \"day\"", "\"year\", \"week\""}));
    ASSERT_EQ(imported.otherReadings.size(), 1U);
    const ImportedObservations weekly = readObservations(text, culture(), imported.otherReadings[0].choices);
    EXPECT_EQ(weekly.observations.times, (std::vector<double>{0, 1, 2}));
    EXPECT_EQ(weekly.otherUnit, TimeUnit(StandardUnit::Weeks));
    EXPECT_TRUE(mentions(joined(weekly.warnings, " "), {"in weeks", "not converted"}));
    ASSERT_EQ(weekly.otherReadings.size(), 1U);
    EXPECT_EQ(readObservations(text, culture(), weekly.otherReadings[0].choices).observations, imported.observations);
}

TEST(ObservationsImport, DoesNotTakeAVariableForTime) {
    const Model infection{.system = EquationSystem{.variables = {{.name = "T"}, {.name = "H"}}}};
    for (const char* text : {"T,H,t\n9,1,0\n8,2,5", "T,h,day\n9,1,0\n8,2,5"})
        EXPECT_EQ(readObservations(text, infection).observations,
                  (Observations{{0, 5}, {{"T", {9, 8}}, {"H", {1, 2}}}}))
            << text;
}

TEST(ObservationsImport, ReadsTimeRunningAcross) {
    const Observations expected = {{0, 10, 30}, {{"ER", {96, 83, 60}}, {"edge", {0, 7, 15}}}};
    for (const char* text :
         {"Time (min),0,10,30\nER,96,83,60\nCell edge,0,7,15", "ER\t96\t83\t60\nedge\t0\t7\t15\ntime\t0\t10\t30",
          "Time (min)  0  10  30\nER  96  83  60\nCell edge  0  7  15", ",0,10,30\nER,96,83,60\nedge,0,7,15",
          "| t | 0 | 10 | 30 |\n|---|---|---|---|\n| ER | 96 | 83 | 60 |\n| edge | 0 | 7 | 15 |",
          "Place,0 min,10 min,30 min\nER,96,83,60\nedge,0,7,15", "Place,0,10,30\nER,96,83,60\nedge,0,7,15",
          ",0,1,2\ntime,0,10,30\nER,96,83,60\nedge,0,7,15", "      0  10  30\nER   96  83  60\nedge  0   7  15",
          "Transport\n\nt;0;10;30\nER;96;83;60\nedge;0;7;15"}) {
        EXPECT_EQ(refusalOfData(text), "") << text;
        EXPECT_EQ(observed(text), expected) << text;
        EXPECT_TRUE(mentions(warningsOn(text, transport()), {"across"})) << text;
    }
    EXPECT_TRUE(mentions(refusalOfData("t,0,1,2\nER,1,few,3"), {"row 2, column 3", "few"}));
}

TEST(ObservationsImport, TakesRepeatedColumnsAndTimesAsReplicates) {
    const Observations expected = {{0, 0, 4, 4}, {{"N", {2, 3, 39, 62}}}};
    for (const std::string headings :
         {"N,N", "N,N.1", "N_1,N_2", "N1,N2", "N,n", "rep1,rep2", "N (rep 1),N (rep 2)", "N_a,N_b", "Flask A,Flask B",
          "count,count", "N1 (per ml),N2 (per ml)", "1,2", "N...2,N...3"}) {
        const std::string text = "day," + headings + "\n0,2,3\n4,39,62";
        EXPECT_EQ(refusalOf([&] { EXPECT_EQ(readObservations(text, culture()).observations, expected) << headings; }),
                  "")
            << headings;
        EXPECT_TRUE(mentions(warningsOn(text), {"replicates"})) << headings;
    }
    for (const char* text :
         {"day,N\n0,2\n4,39\n0,3\n4,62", "day,0,4\nN,2,39\nN,3,62", "flask,day,N\n1,0,2\n1,4,39\n2,0,3\n2,4,62"}) {
        EXPECT_EQ(readObservations(text, culture()).observations, expected) << text;
        EXPECT_TRUE(mentions(warningsOn(text), {"replicates"})) << text;
    }
    EXPECT_TRUE(mentions(warningsOn("diet,day,N\nlow,0,2\nhigh,0,3"), {"differ in \"diet\""}));
}

TEST(ObservationsImport, DoesNotTakeOtherQuantitiesForReplicates) {
    for (const std::string other : {"N (SD)", "N_se", "N (treated)", "log N", "dN/dt", "N0"}) {
        const std::string text = "day," + other + ",N\n0,1,2\n4,1,39";
        EXPECT_EQ(readObservations(text, culture()).observations, (Observations{{0, 4}, {{"N", {2, 39}}}})) << other;
        EXPECT_TRUE(mentions(warningsOn(text), {other, "left out"}));
    }
    const Model rivals{.system = EquationSystem{.variables = {{.name = "N1"}, {.name = "N2"}}}};
    EXPECT_EQ(readObservations("t,N1,N2,N1.1\n0,1,2,3", rivals).observations,
              (Observations{{0, 0}, {{"N1", {1, 3}}, {"N2", {2, std::nullopt}}}}));
}

TEST(ObservationsImport, GivesTheOnlyColumnToTheOnlyVariableAndSaysSo) {
    for (const char* text : {"day,cells\n0,2\n4,39\n8,70", "day,cells,SD\n0,2,1\n4,39,3\n8,70,4", "0 2\n4 39\n8 70",
                             "Day 0,2\nDay 4,39\nDay 8,70"}) {
        EXPECT_EQ(readObservations(text, culture()).observations, (Observations{{0, 4, 8}, {{"N", {2, 39, 70}}}}))
            << text;
        EXPECT_TRUE(mentions(warningsOn(text), {"observations of N were taken from"})) << text;
    }
}

TEST(ObservationsImport, AsksWhichOfSeveralColumnsIsMeant) {
    for (const char* text : {"day,moose,wolves\n0,500,20\n1,600,25", "day,Species 1,Species 2\n0,500,20\n1,600,25"}) {
        try {
            readObservations(text, culture());
            ADD_FAILURE() << text;
        } catch (const ObservationsInDoubt& doubt) {
            ASSERT_EQ(doubt.readings.size(), 3U);
            EXPECT_EQ(readObservations(text, culture(), doubt.readings[2].choices).observations.times.size(), 4U);
            EXPECT_EQ(readObservations(text, culture(), doubt.readings[1].choices).observations,
                      (Observations{{0, 1}, {{"N", {20, 25}}}}));
        }
    }
}

TEST(ObservationsImport, MatchesPluralsWordsAndLongTables) {
    const Model north{
        .system = EquationSystem{.variables = {{.name = "x", .label = "Hares"}, {.name = "y", .label = "Wolves"}}}};
    for (const char* text : {"year,Hare,Wolf\n0,30,4\n1,47,6", "year,hare_pelts,Number of wolves\n0,30,4\n1,47,6",
                             "species,year,count\nhare,0,30\nhare,1,47\nwolf,0,4\nwolf,1,6\nfox,0,9"})
        EXPECT_EQ(readObservations(text, north).observations, (Observations{{0, 1}, {{"x", {30, 47}}, {"y", {4, 6}}}}))
            << text;
    EXPECT_TRUE(mentions(warningsOn("species,year,count\nhare,0,30\nfox,0,9", north), {"\"fox\"", "left out"}));
}

TEST(ObservationsImport, CountsDatesFromTheFirst) {
    const char* text = "date,N\n2024-02-28,1\n2024-03-01,2\n2025-02-28,3";
    EXPECT_EQ(readObservations(text, culture()).observations.times, (std::vector<double>{0, 2, 366}));
    EXPECT_TRUE(mentions(warningsOn(text), {"days", "2024-02-28 as time 0"}));
}

TEST(ObservationsImport, TakesASeasonAsItsFirstYearAndNoTimeAsAFraction) {
    for (const char* text : {"Year,N\n1999/00,1\n2000/01,2", "Winter,N\n1999-2000,1\n2000-2001,2"}) {
        EXPECT_EQ(readObservations(text, culture()).observations.times, (std::vector<double>{1999, 2000})) << text;
        EXPECT_TRUE(mentions(warningsOn(text), {"first year"}));
    }
    EXPECT_TRUE(mentions(refusalOfData("day,ER\n3/1,1\n3/2,2"), {"row 1, column 1", "date"}));
    EXPECT_TRUE(mentions(refusalOfData("month,ER\n2000/01,1\n2000/02,2"), {"row 2, column 1", "date"}));
}

TEST(ObservationsImport, NeverGivesValuesTheTimesOfAnotherRun) {
    const char* text = "day,N,day,N\n0,10,0,11\n10,13,5,12";
    const ImportedObservations first = readObservations(text, culture());
    EXPECT_EQ(first.observations, (Observations{{0, 10}, {{"N", {10, 13}}}}));
    EXPECT_TRUE(mentions(warningsOn(text), {"times of their own", "column 4"}));
    EXPECT_EQ(readObservations(text, culture(), first.otherReadings.at(0).choices).observations,
              (Observations{{0, 5}, {{"N", {11, 12}}}}));
    EXPECT_EQ(readObservations("day,N,day,N\n0,10,0,11\n5,13,5,12", culture()).observations.times.size(), 4U);
}

TEST(ObservationsImport, NamesEveryRowThatIsNotUsed) {
    EXPECT_TRUE(mentions(warningsOn("day,N\n0,1\n5,NA\n9,3\nMean,2"), {"time 5 (line 3)", "Line 5"}));
    EXPECT_TRUE(mentions(warningsOn("day,N\nbefore,12\n0,1\n5,2\n9,3"), {"Line 2"}));
    EXPECT_TRUE(mentions(warningsOn("day,N,N\n0,1,1\n9,3,5\nMean,2,3"), {"\"Mean\" (line 4)"}));
}

TEST(ObservationsImport, RefusesWhatItCannotPlace) {
    EXPECT_TRUE(mentions(refusalOfData("t,hares\n0,1\n1,2"), {"hares", "ER, Golgi"}));
    EXPECT_TRUE(mentions(refusalOfData("0,1\n1,2"), {"headings"}));
    EXPECT_TRUE(mentions(refusalOfData(",ER\n0,9\n1,8\n3,7\n4,6"), {"must be time", "row numbers"}));
    EXPECT_TRUE(mentions(refusalOfData("Item,when,ER\n1,0,9\n2,10,8\n3,30,7"), {"must be time"}));
    EXPECT_TRUE(mentions(refusalOfData("t,ER\n30 min,1\n1 h,2"), {"row 2, column 1", "not a number"}));
    EXPECT_TRUE(mentions(refusalOfData("date,ER\n01/02/2024,1\n02/02/2024,2"), {"row 1, column 1", "2024-03-01"}));
    EXPECT_TRUE(mentions(refusalOfData("ER,Golgi\n0,1\n1,2"), {"must be time"}));
    EXPECT_TRUE(mentions(refusalOfData("t,ER\n0,1\n,2\n2,3"), {"row 2, column 1", "empty"}));
    EXPECT_TRUE(mentions(refusalOfData("t,ER\n-1,1\n0,2"), {"row 1, column 1", "before"}));
    EXPECT_TRUE(mentions(refusalOfData("t,ER,edge\n0,1,1\n1,few,lots"), {"row 2, column 2", "few"}));
    EXPECT_TRUE(mentions(refusalOfData("t,ER\n" + repeated("1,1\n", 100'001)), {"limit"}));
}

} // namespace
} // namespace instar
