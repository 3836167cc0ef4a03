#include "core/import/tables/grid.h"

#include "core/base/limits.h"
#include "core/base/message.h"
#include "core/base/scanning.h"

#include <map>

namespace instar {

void CellBudget::spend(std::size_t cells, std::size_t bytes) {

    cells_ += cells;
    bytes_ += bytes;
    if (cells_ > mostCells_)
        throw LimitError(
            message("The limit is {1} million cells in a table, and {0} stages in a matrix. This table is larger.",
                    limits::stages, mostCells_ / 1'000'000));
    if (bytes_ > 3 * limits::fileBytes)
        throw LimitError(message("The limit is 60 MB of text in the cells of a table. This table has more."));
}

int countOf(const GridCells& cells, bool (GridCell::*is)() const) {
    return static_cast<int>(std::ranges::count_if(cells, is));
}

int valueCountOf(const Grid& grid) {
    int values = 0;
    for (const GridRow& row : grid.rows)
        values += countOf(row.cells, &GridCell::isValue);
    return values;
}

const GridCell& firstFilled(const GridCells& cells) {
    static const GridCell none;
    const auto found = std::ranges::find_if_not(cells, &GridCell::isEmpty);
    return found == cells.end() ? none : *found;
}

int dataScore(const GridCells& cells) {
    int values = 0;
    int words = 0;
    for (const GridCell& cell : cells) {
        values += cell.isValue() ? 1 : 0;
        words += values > 0 && cell.isText() ? 1 : 0;
    }
    return values - words;
}

bool holdsData(const GridCells& cells) {
    const int values = countOf(cells, &GridCell::isValue);
    const auto dashes = std::ranges::count(cells, CellKind::Dash, &GridCell::kind);
    // A row of units has dashes among its words.
    if (dashes == values && countOf(cells, &GridCell::isText) > (!cells.empty() && cells[0].isText() ? 1 : 0))
        return false;
    return values > 0 && (dataScore(cells) >= 0 || (values > 1 && firstFilled(cells).isNumber()));
}

bool risesInWholeNumbers(const GridCells& cells) {
    long previous = -1;
    for (const GridCell& cell : cells) {
        std::string_view rest = cell.text;
        const std::string digits(takeWhile(rest, isAsciiDigit));
        if (digits.empty() || digits.size() > 9 || (cell.isNumber() && !rest.empty()) || std::stol(digits) <= previous)
            return false;
        previous = std::stol(digits);
    }
    return cells.size() > 1;
}

bool countsUp(const GridCells& cells) {
    const std::size_t first = !cells.empty() && cells[0].text == "0" ? 0 : 1;
    for (std::size_t i = 0; i < cells.size(); ++i)
        if (cells[i].text != std::to_string(first + i))
            return false;
    return !cells.empty();
}

std::string columnLetters(int column) {
    std::string letters;
    for (; column > 0; column = (column - 1) / 26)
        letters.insert(letters.begin(), static_cast<char>('A' + (column - 1) % 26));
    return letters;
}

std::string namedPlace(const std::string& name, const std::string& place) {
    return name.empty() ? place : message("{0} ({1})", inQuotes(name), place);
}

std::size_t commonestSize(const std::vector<std::size_t>& sizes) {
    std::map<std::size_t, int> counts;
    for (const std::size_t size : sizes)
        ++counts[size];
    const auto rarer = [](const auto& a, const auto& b) { return a.second < b.second; };
    return counts.empty() ? 0 : std::max_element(counts.rbegin(), counts.rend(), rarer)->first;
}

} // namespace instar
