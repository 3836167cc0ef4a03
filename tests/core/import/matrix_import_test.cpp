#include "core/base/text.h"
#include "core/matrix/held_matrix.h"
#include "core/model/evaluation.h"
#include "core/model/expand.h"
#include "core/model/groups.h"
#include "tests/core/import/table_support.h"

#include <fmt/format.h>

namespace instar {
namespace {

void expectOwlIn(const std::string& folder, const Names& names) {
    const Names paths = dataFilesIn(folder);
    ASSERT_GT(paths.size(), 20);
    for (const std::string& path : paths) {
        SCOPED_TRACE(path);
        ImportedMatrix imported;
        EXPECT_EQ(refusalOf([&] { imported = readMatrixTable(dataFile(path)); }), "");
        EXPECT_EQ(toRows(imported.values), toRows(owlMatrix()));
        EXPECT_EQ(imported.names, names);
        EXPECT_FALSE(imported.looksTransposed);
    }
}

TEST(MatrixImport, ReadsEveryFormWithoutNames) {
    expectOwlIn("tables/owl-unnamed", {"Stage 1", "Stage 2", "Stage 3"});
}

TEST(MatrixImport, ReadsEveryFormWithNames) {
    expectOwlIn("tables/owl-named", {"Juvenile", "Subadult", "Adult"});
}

TEST(MatrixImport, ReadsAFrenchSpreadsheetWithItsTitle) {
    const ImportedMatrix imported = readMatrixTable(dataFile("tables/excel-french.csv"));
    EXPECT_EQ(toRows(imported.values), toRows(owlMatrix()));
    EXPECT_EQ(imported.names, (Names{"Juvénile", "Subadulte", "Adulte"}));
    EXPECT_EQ(imported.title, "Chouette tachetée");
    EXPECT_EQ(imported.warnings, Names());
}

TEST(MatrixImport, KeepsNamesThatAreNumbersOrHoldSpaces) {
    const std::vector<std::pair<std::string, Names>> cases = {
        {",0,1,2\n0,0,0,.33\n1,.18,0,0\n2,0,.71,.94", {"0", "1", "2"}},
        {"age,1,2,3+\n1,0,0,.33\n2,.18,0,0\n3+,0,.71,.94", {"1", "2", "3+"}},
        {",X0,X5,X10\n0,0,0,.33\n5,.18,0,0\n10,0,.71,.94", {"0", "5", "10"}},
        {"0,1,2\n0,0,.33\n.18,0,0\n0,.71,.94", {"0", "1", "2"}},
        {",1,2,3,Total\n1,0,0,.33,.33\n2,.18,0,0,.18\n3,0,.71,.94,1.65", {"1", "2", "3"}},
        {"1 year 0 0 .33\n2 years .18 0 0\n3 years 0 .71 .94", {"1 year", "2 years", "3 years"}},
        {"0-4,5-9,10+\n0,0,.33\n.18,0,0\n0,.71,.94", {"0-4", "5-9", "10+"}},
        {",Sea.eggs,X1.yr,Old\nSea eggs,0,0,.33\n<1 yr,.18,0,0\nOld,0,.71,.94", {"Sea eggs", "<1 yr", "Old"}},
        {"Age,S,M,L\nS,0,0,.33\nM,.18,0,0\nL,0,.71,.94", {"S", "M", "L"}},
        {"      0     1     2\n0  0.00  0.00  0.33\n1  0.18  0.00  0.00\n2  0.00  0.71  0.94", {"0", "1", "2"}},
        {"Age 0 Age 1 Age 2\nAge 0 0 0 .33\nAge 1 .18 0 0\nAge 2 0 .71 .94", {"Age 0", "Age 1", "Age 2"}},
        {"     Sea eggs Fry Old fish\n[1,]     0.00   0     0.33\n[2,]     0.18   0     0.00\n[3,]     0.00 .71     "
         "0.94",
         {"Sea eggs", "Fry", "Old fish"}},
        {"Sea eggs  Fry  Old fish\n0 0 .33\n.18 0 0\n0 .71 .94", {"Sea eggs", "Fry", "Old fish"}}};
    for (const auto& [text, names] : cases) {
        const ImportedMatrix imported = readMatrixTable(text);
        EXPECT_EQ(toRows(imported.values), toRows(owlMatrix())) << text;
        EXPECT_EQ(imported.names, names) << text;
    }
}

TEST(MatrixImport, DoesNotTakeValuesForNames) {
    EXPECT_EQ(toRows(readMatrixTable(",1\n1,1").values), toRows(Matrix{{0, 1}, {1, 1}}));
    EXPECT_EQ(toRows(readMatrixTable("Fibonacci\n0 1\n1 1").values), toRows(Matrix{{0, 1}, {1, 1}}));
    EXPECT_EQ(toRows(readMatrixTable("0,1,2\n1,0,0\n0,.5,0").values),
              toRows(Matrix{{0, 1, 2}, {1, 0, 0}, {0, 0.5, 0}}));
    EXPECT_EQ(toRows(readMatrixTable("a,0,1,2\nb,1,0,0\nc,0,.5,0").values),
              toRows(Matrix{{0, 1, 2}, {1, 0, 0}, {0, 0.5, 0}}));
    EXPECT_EQ(toRows(readMatrixTable(",a,b\na,1,2\nb,,").values), toRows(Matrix{{1, 2}, {0, 0}}));
}

TEST(MatrixImport, FollowsRowNamesOnTheRight) {
    const ImportedMatrix imported = readMatrixTable("Old,Young,Stage\n2,0,Young\n0.9,0.5,Old");
    EXPECT_EQ(imported.names, (Names{"Young", "Old"}));
    EXPECT_EQ(toRows(imported.values), toRows(Matrix{{0, 2}, {0.5, 0.9}}));
    EXPECT_EQ(readMatrixTable("OLD,YOUNG,STAGE\n2,0,Young\n0.9,0.5,Old").values, imported.values);
}

TEST(MatrixImport, ReadsBackTheNamesOfAnExport) {
    for (const Names& names :
         {Names{"=1+1", "-5", "@x"}, Names{"+a", "\tb", "\rc"}, Names{"a, \"b\"", "c\nd", "e;f"},
          Names{"NA", "Total", "V1"}, Names{"3", "1", "2"}, Names{"lx", "mx", "age"},
          Names{"[0,5)", "c(1, 2)", "<b>x</b>"}, Names{"from", "to", "'tis"}, Names{"a", "A", "#"}}) {
        Names fields;
        for (const std::string& name : names) {
            const std::string guarded = name.find_first_of("=+-@\t\r") == 0 ? "'" + name : name;
            fields.push_back(name.find_first_of(",\"\r\n") == std::string::npos
                                 ? guarded
                                 : '"' + joined(split(guarded, '"'), "\"\"") + '"');
        }
        const std::string csv = fmt::format(",{}\n{},0,0,0.33\n{},0.18,0,0\n{},0,0.71,0.94\n", joined(fields, ","),
                                            fields[0], fields[1], fields[2]);
        ImportedMatrix imported;
        EXPECT_EQ(refusalOf([&] { imported = readMatrixTable(csv); }), "") << csv;
        EXPECT_EQ(imported.names, names);
        EXPECT_EQ(toRows(imported.values), toRows(owlMatrix())) << csv;
    }
    EXPECT_EQ(readMatrixTable(",All\nAll,1.5\n").names, Names{"All"});
}

TEST(MatrixImport, LetsTheWholeTableSettleThousands) {
    const Matrix salmon{{0, 2000}, {0.005, 0}};
    for (const char* text : {"0\t2,000\n0.005\t0", "0;2.000\n0,005;0", "0;2\u202f000\n0,005;0", "0,\"2,000.0\"\n.005,0",
                             "0 2'000\n5e-3 0"})
        EXPECT_EQ(toRows(readMatrixTable(text).values), toRows(salmon)) << text;
    EXPECT_EQ(readMatrixTable("0;2,000\n0,5;0").values(0, 1), 2);
    EXPECT_EQ(readMatrixTable("0,2.000\n1,0").values(0, 1), 2);
    EXPECT_TRUE(mentions(refusalOfTable("0\t2,000\n1\t0"), {"row 1, column 2", "2 or 2000"}));
    EXPECT_TRUE(mentions(refusalOfTable("0;2.000\n1;0"), {"row 1, column 2", "2 or 2000"}));
}

TEST(MatrixImport, NamesThePlaceAndTheCauseOfARefusal) {
    const auto refusalOfFile = [](const char* name) {
        return refusalOfTable(dataFile(fmt::format("tables/refused/{}", name)));
    };
    EXPECT_TRUE(mentions(refusalOfFile("short-row.csv"), {"row 2 has 2 values, not 3"}));
    EXPECT_TRUE(mentions(refusalOfFile("unknown.csv"), {"row 1, column 3", "unknown"}));
    EXPECT_TRUE(mentions(refusalOfFile("negative.csv"), {"row 2, column 1", "negative"}));
    EXPECT_TRUE(mentions(refusalOfFile("numpy-shortened.txt"), {"NumPy", "left out"}));
    EXPECT_TRUE(mentions(refusalOfFile("matlab-rounded.txt"), {"row 2, column 1", "0.0000"}));
    EXPECT_TRUE(mentions(refusalOfTable("0,1,1\n1,0,0,7\n0,1,0"), {"row 2 has 4 values, not 3"}));
    EXPECT_TRUE(mentions(refusalOfTable(",a,b\na,0,O.5\nb,1,0"), {"row 1, column 2 (line 2)", "not a number"}));
    EXPECT_TRUE(mentions(refusalOfTable("a 0 1 1\nb 1 oops 0\nc 0 1 0"), {"row 2, column 2", "oops"}));
    EXPECT_TRUE(mentions(refusalOfTable("0,1\n1/2/2024,0"), {"row 2, column 1", "date"}));
    EXPECT_TRUE(mentions(refusalOfTable("0,#DIV/0!\n1,0"), {"row 1, column 2", "error"}));
    EXPECT_TRUE(mentions(refusalOfTable("0,1\n−0.5,0"), {"row 2, column 1", "negative"}));
    EXPECT_TRUE(mentions(refusalOfTable(",a,a\na,0,1\na,1,0"), {"column 1", "column 2", "\"a\""}));
    EXPECT_TRUE(mentions(refusalOfTable("0,1\n1,\"0\n"), {"Line 2", "never closed"}));
}

TEST(MatrixImport, PutsThePlaceBeforeAWholeSentence) {
    EXPECT_EQ(refusalOfTable("0,1\n-0.5,0"), "In row 2, column 1: \"-0.5\" is negative, and a rate cannot be.");
    EXPECT_EQ(refusalOfTable("x,px,mx\n0,.5,0\n1,,1\n2,0,1"),
              "In row 2, column 2 (line 3): The cell is empty, and needs a number.");
}

TEST(MatrixImport, RefusesWhatItWouldHaveToGuess) {
    const std::vector<std::pair<const char*, const char*>> cases = {
        {"", "no table"},
        {"Born in 1992", "no table"},
        {"0,1\n1,1\n1,2", "3 rows of 2"},
        {"0,1,1\n1,0,0", "2 rows of 3"},
        {"a,b,c\n0,1,1\n1,0,0", "2 rows of 3"},
        {",a,b,c\na,0,1,1\nb,1,0,0", "2 rows of 3"},
        {"0,0,.33,10\n.18,0,0,20\n0,.71,.94,30", "3 rows of 4"},
        {",a,b\nb,0,1\nc,1,0", "names column 2 but row 1"},
        {"from,to,rate\n1,2,.5\n2,1,3\n2,2,.4", "one transition"},
        {"time,x,y\n0,1,2\n1,2,3\n2,3,4", "observations"},
        {"c(0, 1, 1, 1)", "byrow"},
        {"[0 1 1 1 0]", "5 values"},
        {"matrix(c(0, 1, 1), 2, 2)", "sizes do not fit"},
        {"A = [0 f; 1 1]", "gives \"f\" a value"},
        {"[[0, 1], [1, 1]", "never closed"},
        {R"(\frac{1}{2}\begin{pmatrix} 0 & 1 \\ 1 & 1 \end{pmatrix})", "factor"},
        {R"(\begin{pmatrix} 0 & 2 \\ 1 & 1 \end{pmatrix}^T)", "transpose"},
        {R"(\begin{pmatrix} 0 & \sqrt{2} \\ 1 & 1 \end{pmatrix})", "row 1, column 2"}};
    for (const auto& [text, cause] : cases)
        EXPECT_TRUE(mentions(refusalOfTable(text), {cause})) << text;
}

TEST(MatrixImport, SaysWhatItLeftOutOrMoved) {
    EXPECT_TRUE(mentions(warningsOf(dataFile("tables/owl-named/totals-and-start.csv")), {"\"Sum\"", "\"N0\""}));
    EXPECT_TRUE(mentions(warningsOf(dataFile("tables/owl-named/rows-in-another-order.csv")), {"order"}));
    EXPECT_TRUE(mentions(warningsOf(dataFile("tables/owl-unnamed/margins.csv")), {"line 6"}));
    EXPECT_TRUE(mentions(warningsOf("0,2,2\n.5,.1,.6\n.5,2.1,2.6"), {"sum"}));
    EXPECT_TRUE(mentions(warningsOf("from\\to,a,b\na,0,.5\nb,2,0"), {"transpose"}));
    EXPECT_TRUE(mentions(warningsOf("0,0,2\n.7,0,0\n.7,.5,0"), {"Stage 1", "more than 1"}));
}

TEST(MatrixImport, ReadsUpToTheLimitOfStages) {
    const auto square = [](int size) { return repeated(repeated("0.001,", size - 1) + "0.001\n", size); };
    EXPECT_EQ(readMatrixTable(square(500)).values(499, 499), 0.001);
    EXPECT_TRUE(mentions(refusalOfTable(square(501)), {"limit", "500 stages"}));
    EXPECT_TRUE(mentions(refusalOfTable(repeated("1,", 2'000'000)), {"limit"}));
    EXPECT_TRUE(mentions(refusalOfTable("A = " + repeated("[", 100'000) + "1 2" + repeated("]", 100'000)), {"limit"}));
    EXPECT_TRUE(mentions(refusalOfTable("a <- c(1, 2)\n" + repeated("a <- c(a, a)\n", 60)), {"limit"}));
}

std::string padded(const std::string& text, std::size_t width) {
    return std::string(width - std::min(width, text.size()), ' ') + text;
}

/// As R prints a matrix with dimnames, in blocks of five columns.
std::string printedByR(const Names& names, const Matrix& values) {
    constexpr int width = 24;
    std::string text;
    for (int first = 0; first < values.cols(); first += 5)
        for (int row = -1; row < values.rows(); ++row) {
            const std::string name = row < 0 ? "" : names[row];
            text += name + std::string(width - name.size(), ' ');
            for (int column = first; column < std::min<int>(first + 5, values.cols()); ++column)
                text += padded(row < 0 ? names[column] : exactText(values(row, column)), width);
            text += '\n';
        }
    return text;
}

TEST(FecundityGuess, IsRightForEveryExample) {
    int checked = 0;
    for (const Example& each : embeddedExamples()) {
        // Seasons have no single matrix to print.
        if (!asMatrix(example(each.id)) || example(each.id).matrix().chance.order == EnvironmentOrder::Cycle)
            continue;
        // Each patch has its own row of births, which no numbers can show.
        if (!patchesOf(example(each.id).matrix()).empty())
            continue;
        const Model model = withAnalysedRates(example(each.id));
        SCOPED_TRACE(each.id);
        const MatrixSystem& matrix = model.matrix();
        Names names;
        for (const Stage& stage : matrix.stages)
            names.push_back(stage.name);
        Matrix values = Matrix::Zero(matrix.size(), matrix.size());
        std::set<Cell> fecundity;
        const MatrixRates cells = expand(model);
        for (const auto& [cell, rate] : cells.survival)
            values(cell.to, cell.from) += valueOf(model, rate);
        for (const auto& [cell, rate] : cells.fecundity) {
            values(cell.to, cell.from) += valueOf(model, rate);
            fecundity.insert(cell);
        }
        const ImportedMatrix imported = readMatrixTable(printedByR(names, values));
        EXPECT_EQ(imported.names, names);
        EXPECT_EQ(toRows(imported.values), toRows(values));
        EXPECT_EQ(imported.fecundity, fecundity);
        EXPECT_EQ(imported.warnings, Names());
        EXPECT_FALSE(imported.looksTransposed);

        const ImportedMatrix turned = readMatrixTable(printedByR(names, values.transpose()));
        EXPECT_EQ(turned.looksTransposed, matrix.size() > 2); // two stages with no rate above 1 give no clue
        const ImportedMatrix back = readMatrixTable(printedByR(names, values.transpose()), {.transposed = true});
        EXPECT_EQ(back.fecundity, fecundity);
        EXPECT_EQ(back.warnings, Names());
        ++checked;
    }
    EXPECT_GE(checked, 15);
}

TEST(FecundityGuess, TakesStayingInTheFirstStageAsSurvival) {
    const char* text = "0.5 0 4\n0.2 0.6 0\n0 0.1 0.9";
    EXPECT_EQ(readMatrixTable(text).fecundity, (std::set<Cell>{{2, 0}}));
    EXPECT_TRUE(
        mentions(warningsOf(text), {"first row", "first cell", "R0 = 4", "--births first-row gives", "R0 = 2.5"}));
    EXPECT_TRUE(
        mentions(warningsOf("0.5 0.2 0\n0 0.6 0.1\n4 0 0.9"), {"1 more cell", "Stage 1", "transposed", "--transpose"}));
}

TEST(FecundityGuess, IsDescribedInWholeSentences) {
    const auto described = [](const std::set<Cell>& births) {
        return readMatrixTable("0 0 4\n0.2 0.6 0.1\n0 0.1 0.9", {.births = births}).guess(Question::Births)->sentence;
    };
    EXPECT_EQ(described({{2, 0}}), "Fecundity was taken to be the first row.");
    EXPECT_EQ(described({{2, 1}}), "Fecundity was taken to be 1 cell in the column of \"Stage 3\".");
    EXPECT_EQ(described({{2, 0}, {2, 1}, {1, 1}}),
              "Fecundity was taken to be the first row and 2 more cells in 2 columns.");
    EXPECT_EQ(described({}), "No cell was taken as fecundity.");
}

TEST(MatrixImport, MakesAModelWithRolesAndAStart) {
    const Model model = toModel(readMatrixTable("Owls\n,Young,Old\nYoung,0,2\nOld,0.5,0.9"));
    EXPECT_EQ(model.title, "Owls");
    EXPECT_EQ(model.matrix().stages, (std::vector<Stage>{{"Young", 100}, {"Old", 100}}));
    EXPECT_EQ(expand(model).survival, (Rates{{{0, 1}, 0.5}, {{1, 1}, 0.9}}));
    EXPECT_EQ(expand(model).fecundity, (Rates{{{1, 0}, 2.0}}));
    EXPECT_TRUE(model.parameter(Role::Survival) && model.parameter(Role::Fecundity) && model.parameter(Role::Density));
}

TEST(LifeTableImport, ReadsEveryKindOfSurvivalColumn) {
    const Names paths = dataFilesIn("tables/three-ages");
    ASSERT_GT(paths.size(), 5);
    for (const std::string& path : paths) {
        SCOPED_TRACE(path);
        ImportedMatrix imported;
        // 0.5 × 2 / λ + 0.2 × 3 / λ² = 1
        EXPECT_TRUE(gives(dataFile(path), (1 + std::sqrt(3.4)) / 2, 1.6));
        EXPECT_EQ(refusalOf([&] { imported = readMatrixTable(dataFile(path), {.census = Census::AsEntered}); }), "");
        EXPECT_EQ(imported.lifeTable,
                  (LifeTable{.ages = {{"Age 0", 0.5, 0.0}, {"Age 1", 0.4, 2.0}, {"Age 2", 0.0, 3.0}}}));
        EXPECT_EQ(toRows(imported.values), toRows(Matrix{{0, 2, 3}, {0.5, 0, 0}, {0, 0.4, 0}}));
    }
}

TEST(LifeTableImport, GivesTheSheepTheirGrowthRate) {
    std::string text = dataFile("tables/sheep-life-table.tsv");
    for (const char separator : {'\t', ' '}) {
        std::replace(text.begin(), text.end(), '\t', separator);
        const ImportedMatrix imported = readMatrixTable(text);
        ASSERT_EQ(imported.names.size(), 12);
        EXPECT_EQ(imported.names[11], "11-12");
        EXPECT_EQ(expand(toModel(imported)).survival, expand(example("sheep")).survival);
        Vector counts = Vector::Ones(12);
        for (int step = 0; step < 300; ++step)
            counts = imported.values * (counts / counts.sum());
        EXPECT_NEAR(counts.sum(), 1.17557142, 1e-8);
    }
}

TEST(LifeTableImport, RefusesWhatIsNoLifeTable) {
    EXPECT_TRUE(mentions(refusalOfTable("x,lx,mx\n0,1,0\n1,.4,1\n2,.5,1"), {"row 3, column 2", "increase"}));
    EXPECT_TRUE(mentions(refusalOfTable("x,px,mx\n0,80,0\n1,40,1"), {"row 1, column 2", "above 1"}));
    EXPECT_TRUE(mentions(refusalOfTable("x,px,mx\n0,.5,0\n1,,1\n2,0,1"), {"row 2, column 2", "empty"}));
    EXPECT_TRUE(mentions(refusalOfTable("x,px,mx\n0,.5,0\n1,.5,1\n5,0,1"), {"row 3, column 1", "equal steps"}));
    EXPECT_TRUE(mentions(refusalOfTable("age,lx,dx\n0,1,.5\n1,.5,.3\n2,.2,.2"), {"life table", "births"}));
}

} // namespace
} // namespace instar
