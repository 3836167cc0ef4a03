#include "tests/core/import/table_support.h"
#include "tests/core/import/zip_writer.h"

#include <fmt/format.h>

namespace instar {
namespace {

std::vector<ZipEntry> owlEntries() {
    return entriesInLines(dataFile("workbooks/owl-unpacked.txt"));
}

/// The owl's workbook with one piece of its XML changed.
std::string owlWith(std::string_view old, std::string_view replacement) {
    std::string text = dataFile("workbooks/owl-unpacked.txt");
    return zipOf(entriesInLines(text.replace(text.find(old), old.size(), replacement)));
}

constexpr std::string_view survivalCell = R"(<c r="C5"><v>0.18</v></c>)";

TEST(Workbook, ReadsTheSheetThatHoldsAMatrix) {
    const ImportedMatrix imported = readMatrixTable(dataFile("workbooks/owl.xlsx"));
    EXPECT_EQ(toRows(imported.values), toRows(owlMatrix()));
    EXPECT_EQ(imported.names, (Names{"Juvenile", "Subadult", "Adult"}));
    EXPECT_EQ(imported.title, "Spotted owl");
    EXPECT_TRUE(mentions(joined(imported.warnings, " "), {"2 sheets", "\"Owl\""}));
}

TEST(Workbook, FindsPartsInAnyLetterCaseAndAboveTheirFolder) {
    for (const char* target : {"Worksheets/OWL.xml", "../xl/./worksheets/owl.xml", "/XL/theme/../worksheets/owl.xml"})
        EXPECT_EQ(toRows(readMatrixTable(owlWith("/xl/worksheets/owl.xml", target)).values), toRows(owlMatrix()));
}

TEST(Workbook, PassesOverHiddenSheets) {
    EXPECT_EQ(readMatrixTable(owlWith(R"(name="Read me")", R"(name="Old" state="hidden")")).warnings, Names());
}

TEST(Workbook, ReadsNumbersStoredAsTextWithoutDoubtingTheOthers) {
    const std::string cells = R"(<c r="C5" t="str"><v>0,18</v></c><x:c r="D5"><x:v>1.125</x:v></x:c>)";
    const Matrix values = readMatrixTable(owlWith(survivalCell, cells)).values;
    EXPECT_EQ(values(1, 0), 0.18);
    EXPECT_EQ(values(1, 1), 1.125);
}

TEST(Workbook, NamesTheCellThatIsNotANumber) {
    const std::vector<std::pair<const char*, const char*>> cases = {
        {R"(<c r="C5" s="1"><v>45293</v></c>)", "date"},
        {R"(<c r="C5" s="3"><v>45293</v></c>)", "date"},
        {R"(<c r="C5" t="e"><f>1/0</f><v>#DIV/0!</v></c>)", "#DIV/0!"},
        {R"(<c r="C5" t="b"><v>1</v></c>)", "TRUE"},
        {R"(<c r="C5"><f>A1</f><v/></c>)", "no stored result"}};
    for (const auto& [cell, cause] : cases)
        EXPECT_TRUE(mentions(refusalOfTable(owlWith(survivalCell, cell)), {"Owl", "row 2, column 1", "C5", cause}));
}

/// A sheet for each name, with text in the cells of its rows.
std::string workbookOf(const std::vector<std::pair<std::string, std::string>>& sheets) {
    std::vector<ZipEntry> entries;
    std::string list;
    std::string links;
    for (const auto& [name, csv] : sheets) {
        std::string rows;
        for (const std::string& line : split(csv, '\n')) {
            rows += "<row>";
            for (const std::string& cell : split(line, ','))
                rows += fmt::format("<c t='inlineStr'><is><t>{}</t></is></c>", cell);
            rows += "</row>";
        }
        const std::size_t id = entries.size();
        entries.push_back({fmt::format("xl/{}.xml", id), "<worksheet><sheetData>" + rows + "</sheetData></worksheet>"});
        list += fmt::format("<sheet name='{}' r:id='{}'/>", name, id);
        links += fmt::format("<Relationship Id='{0}' Type='/worksheet' Target='{0}.xml'/>", id);
    }
    entries.push_back({"xl/workbook.xml", "<workbook><sheets>" + list + "</sheets></workbook>"});
    entries.push_back({"xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>"});
    return zipOf(entries);
}

TEST(Workbook, AddsUpSheetsOfSurvivalAndFecundity) {
    const std::string book = workbookOf({{"matF", "0,2\n0,0"}, {"matU", "0,0\n0.3,0.5"}, {"N0", "Start\n50\n10"}});
    EXPECT_TRUE(gives(book, 1.063941, 1.2));
    EXPECT_EQ(startOfTable(book), (std::vector<double>{50, 10}));
}

TEST(Workbook, OffersEveryTableOfEverySheet) {
    const std::string book =
        workbookOf({{"Counts", "a,b\n40,7\n9,80"}, {"Sites", "North,,,South\n0,2,,0,4\n.5,0,,.5,0"}});
    EXPECT_TRUE(gives(book, 1));
    EXPECT_TRUE(gives(book, std::sqrt(2), 2, {.block = 2}));
    EXPECT_TRUE(mentions(warningsOf(book), {"3 tables", "\"Counts\"", "--block 3", "D1:E3"}));
}

TEST(Workbook, RefusesDamageAndOtherFormats) {
    EXPECT_TRUE(mentions(refusalOfTable(dataFile("workbooks/owl.xlsx").substr(0, 900)), {"damaged"}));
    EXPECT_TRUE(mentions(refusalOfTable(owlWith("</sst>", "<")), {"damaged", "XML"}));
    EXPECT_TRUE(mentions(refusalOfTable(owlWith(survivalCell, R"(<c r="C5" t="s"><v>9</v></c>)")), {"damaged"}));
    EXPECT_TRUE(mentions(refusalOfTable(zipOf({{"content.xml", "<a/>"}})), {"not an .xlsx"}));
    EXPECT_TRUE(mentions(refusalOfTable("\xD0\xCF\x11\xE0"), {".xls"}));
}

TEST(Workbook, RefusesWhatWouldUnpackTooLarge) {
    std::vector<ZipEntry> entries = owlEntries();
    entries.back().claimedSize = 200'000'000;
    EXPECT_TRUE(mentions(refusalOfTable(zipOf(entries)), {"limit", "100 MB"}));
    entries.back().claimedSize = 10;
    EXPECT_TRUE(mentions(refusalOfTable(zipOf(entries)), {"damaged"}));
    EXPECT_TRUE(mentions(refusalOfTable(owlWith(survivalCell, repeated("<a/>", 4'100'000))), {"limit"}));

    const std::string diagonal = [] {
        std::string rows;
        for (char first = 'A'; first < 'X'; ++first)
            for (char second = 'A'; second <= 'Z'; ++second)
                for (char third = 'A'; third <= 'Z'; ++third)
                    rows += fmt::format("<row><c r='{}{}{}'><v>1</v></c></row>", first, second, third);
        return rows;
    }();
    EXPECT_TRUE(mentions(refusalOfTable(owlWith("<sheetData>", "<sheetData>" + diagonal)), {"limit", "cells"}));
}

} // namespace
} // namespace instar
