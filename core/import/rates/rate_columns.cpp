#include "core/import/rates/rate_columns.h"

#include "core/base/message.h"
#include "core/base/scanning.h"
#include "core/import/interpretation/ages.h"
#include "core/import/interpretation/matrix_layout.h"
#include "core/import/words/in_english.h"

#include <algorithm>
#include <cmath>

namespace instar {

std::optional<int> columnOfStageNames(const Table& table, const RateColumns& columns) {
    const auto isWord = [](const GridCell& cell) {
        return cell.isText() && (isAsciiLetter(inEnglish(cell.text)[0]) || !ageLabelled(cell.text));
    };
    const auto holdsWords = [&](int column) {
        return 2 * std::ranges::count_if(table.column(column), isWord) > table.height();
    };
    const std::optional<int> headed = columns[Quantity::Stage];
    if (headed && holdsWords(*headed))
        return headed;
    for (int column = 0; column < table.width(); ++column)
        if (holdsWords(column))
            return column;
    return headed ? headed : columns[Quantity::Age];
}

void dropRowsWithoutRates(Table& table, std::optional<int> nameColumn, int survivalColumn, int birthsColumn) {
    if (const GridCells& first = table.rows[0].cells; table.height() > 1 && countOf(first, &GridCell::isNumber) == 0 &&
                                                      (!nameColumn || first[*nameColumn].isBlank())) {
        table.warnings.push_back(message("The first row has no numbers, and was left out."));
        table.rows.erase(table.rows.begin());
    }
    const bool hasNames = nameColumn && !(table.rows[0].cells[*nameColumn].isEmpty() &&
                                          table.rows[table.height() / 2].cells[*nameColumn].isEmpty());
    const bool namesAreAges =
        hasNames && table.height() > 1 && ageLabelled(table.rows[1].cells[*nameColumn].text).has_value();
    const auto isFooter = [&](const GridCells& cells) {
        const GridCell& name = hasNames ? cells[*nameColumn] : firstFilled(cells);
        const bool isNoAge = namesAreAges && !ageLabelled(name.text) && !cells[survivalColumn].isNumber();
        const bool isUnfilled = cells[survivalColumn].isBlank() && cells[birthsColumn].isBlank();
        return namesSumRow(name.text) || isNoAge || isUnfilled || (hasNames && name.isEmpty());
    };
    // Whatever follows a row of sums is working, too.
    int kept = table.height();
    for (int row = table.height() - 1; row > 0; --row)
        if (const GridCells& cells = table.rows[row].cells;
            (row + 1 == kept && isFooter(cells)) || (namesAreAges && namesTotal(cells[*nameColumn].text)))
            kept = row;
    if (kept == table.height())
        return;
    table.warnings.push_back(countedMessage(
        table.height() - kept, "The last row, which starts with {1}, is not a class with rates, and was left out.",
        "The last {0} rows, from the one that starts with {1}, are not classes with rates, and were left out.",
        inQuotes(firstFilled(table.rows[kept].cells).text)));
    table.rows.resize(kept);
}

double statedRate(const Table& table, const TableNumbers& numbers, int row, int column) {
    const bool inPercent = containsAny(lowercase(inEnglish(table.headings[column].text)), {"%", "percent"}) &&
                           !contains(table.rows[row].cells[column].text, "%");
    return numbers.at(row, column) == 0 ? 0 : withoutRoundingNoise(numbers.rateAt(row, column) / (inPercent ? 100 : 1));
}

double survivalAt(const Table& table, const TableNumbers& numbers, int row, int column, Quantity quantity) {
    const double share = statedRate(table, numbers, row, column);
    if (share > 1)
        numbers.refuse(
            row, column,
            message("{0} is above 1, so it is not a share. If it is a percentage, put % in the heading; if it "
                    "counts survivors, head the column lx.",
                    numbers.quoted(row, column)));
    // Rounded as decimals, since 1 - 0.93 carries the noise of numbers much larger than itself.
    return quantity == Quantity::Mortality ? std::round((1 - share) * 1e15) / 1e15 : share;
}

std::vector<double> readOtherColumns(Table& table, const TableNumbers& numbers, const RateColumns& columns,
                                     int survivalColumn, int birthsColumn, std::vector<int> alsoUsed) {
    std::vector<double> start;
    if (const auto column = columns[Quantity::Start];
        column && countOf(table.column(*column), &GridCell::isText) == 0) {
        for (int row = 0; row < table.height(); ++row)
            start.push_back(numbers.rateAt(row, *column));
        alsoUsed.push_back(*column);
        table.warnings.push_back(
            message("The starting counts were taken from the column {0}.", inQuotes(table.headings[*column].text)));
    }

    std::vector<std::string> unused;
    for (int column = 0; column < table.width(); ++column)
        if (column != survivalColumn && column != birthsColumn && std::ranges::find(alsoUsed, column) == alsoUsed.end())
            unused.push_back(table.headings[column].isEmpty() ? std::to_string(column + 1)
                                                              : inQuotes(table.headings[column].text));
    if (!unused.empty())
        table.warnings.push_back(countedMessage(
            unused.size(), "Survival was taken from {1} and births from {2}. The column {3} was not used.",
            "Survival was taken from {1} and births from {2}. The columns {3} were not used.",
            inQuotes(table.headings[survivalColumn].text), inQuotes(table.headings[birthsColumn].text),
            joined(unused, ", ")));
    return start;
}

} // namespace instar
