#include "core/base/text.h"
#include "core/import/observations_import.h"
#include "tests/core/import/table_support.h"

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

TEST(ObservationsImport, RefusesWhatItCannotPlace) {
    EXPECT_TRUE(mentions(refusalOfData("t,hares\n0,1\n1,2"), {"hares", "ER, Golgi"}));
    EXPECT_TRUE(mentions(refusalOfData("0,1\n1,2"), {"headings"}));
    EXPECT_TRUE(mentions(refusalOfData("ER,Golgi\n0,1\n1,2"), {"must be time"}));
    EXPECT_TRUE(mentions(refusalOfData("t,ER,er\n0,1,2\n1,2,3"), {"column 2", "column 3"}));
    EXPECT_TRUE(mentions(refusalOfData("t,ER\n0,1\n,2\n2,3"), {"row 2, column 1", "empty"}));
    EXPECT_TRUE(mentions(refusalOfData("t,ER\n-1,1\n0,2"), {"row 1, column 1", "before"}));
    EXPECT_TRUE(mentions(refusalOfData("t,ER,edge\n0,1,1\n1,few,lots"), {"row 2, column 2", "few"}));
    EXPECT_TRUE(mentions(refusalOfData("t,ER\n" + repeated("1,1\n", 100'001)), {"limit"}));
}

} // namespace
} // namespace instar
