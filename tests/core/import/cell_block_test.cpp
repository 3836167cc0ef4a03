#include "core/import/cell_block.h"
#include "tests/core/import/table_support.h"

namespace instar {
namespace {

using Block = std::vector<Names>;

TEST(CellBlock, KeepsOneCellWhole) {
    for (const char* text : {"5*s/6", "min(a, b)", "1 - s", "Small juveniles", "Age 1", "5/6", "(1 - s) * 2", "2 * (s"})
        EXPECT_EQ(readCellBlock(text), Block{{text}});
    EXPECT_EQ(readCellBlock("0,8\r\n"), Block{{"0.8"}});
    EXPECT_EQ(readCellBlock("2 000"), Block{{"2000"}});
    EXPECT_EQ(readCellBlock(""), Block{{""}});
}

TEST(CellBlock, TakesASpreadsheetsCellsAsTheyLie) {
    EXPECT_EQ(readCellBlock("\t18%\t\n\t\t\ns / 2\tmin(a, b)\t'=x\n"),
              (Block{{"", "0.18", ""}, {"", "", ""}, {"s / 2", "min(a, b)", "=x"}}));
    EXPECT_EQ(readCellBlock("0,5\n\n1,250\n"), (Block{{"0.5"}, {""}, {"1.25"}}));
    EXPECT_EQ(readCellBlock("2,000\t0.5"), (Block{{"2000", "0.5"}}));
    EXPECT_EQ(readCellBlock("1 - s\t2 * 3 * s"), (Block{{"1 - s", "2 * 3 * s"}}));
}

TEST(CellBlock, ReadsRectanglesInOtherForms) {
    for (const char* text : {"0,1,2\n3,4,5", "0 1 2\n3 4 5", "[0 1 2; 3 4 5]", "|0|1|2|\n|3|4|5|", "0;1;2\n3;4;5",
                             "     [,1] [,2] [,3]\n[1,]    0    1    2\n[2,]    3    4    5"})
        EXPECT_EQ(readCellBlock(text), (Block{{"0", "1", "2"}, {"3", "4", "5"}})) << text;
    EXPECT_EQ(readCellBlock("[1 2 3 4]"), (Block{{"1", "2", "3", "4"}}));
    EXPECT_EQ(readCellBlock("0 1 2"), (Block{{"0", "1", "2"}}));
    EXPECT_EQ(readCellBlock("0, min(a, b)\ns, 1"), (Block{{"0", "min(a, b)"}, {"s", "1"}}));
    EXPECT_EQ(readCellBlock("[0 F*s; 1 - s 0]"), (Block{{"0", "F*s"}, {"1 - s", "0"}}));
    EXPECT_EQ(readCellBlock("0 0 F\ns 0 0\n0 s*2 0.5"), (Block{{"0", "0", "F"}, {"s", "0", "0"}, {"0", "s*2", "0.5"}}));
}

TEST(CellBlock, NamesThePlaceOfAMistake) {
    EXPECT_TRUE(mentions(refusalOf([] { readCellBlock("1\t2\n3\tNA"); }), {"row 2, column 2", "unknown"}));
    EXPECT_TRUE(mentions(refusalOf([] { readCellBlock("1\t2,000"); }), {"row 1, column 2", "2 or 2000"}));
    EXPECT_TRUE(mentions(refusalOf([] { readCellBlock("1,2,3\n4,5"); }), {"row 2", "column 2"}));
}

} // namespace
} // namespace instar
