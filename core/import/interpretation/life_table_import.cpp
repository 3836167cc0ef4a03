#include "core/import/interpretation/life_table_import.h"

#include "core/base/message.h"
#include "core/base/scanning.h"
#include "core/import/interpretation/matrix_layout.h"
#include "core/import/interpretation/table_numbers.h"
#include "core/model/names.h"
#include "core/model/validation.h"

#include <cmath>
#include <map>

namespace instar {
namespace {

/// Where a table offers several, the earlier is used.
enum class Quantity { Age, Survival, Survivorship, NumberAlive, Mortality, Births, Fertility, Other };
using Columns = std::map<Quantity, int>;

constexpr std::size_t longestHeading = 100;
constexpr int mostColumns = 50;

Quantity quantityOfSymbol(const std::string& symbol, bool allowLetter) {
    const std::string word = symbol.size() == 1 && allowLetter ? symbol + 'x' : symbol;
    if (isOneOf(word, {"px", "sx", "gx", "pi", "si"}))
        return Quantity::Survival;
    if (isOneOf(word, {"mx", "bx", "mi", "bi"}))
        return Quantity::Births;
    if (isOneOf(word, {"nx", "ax"}))
        return Quantity::NumberAlive;
    if (isOneOf(word, {"fx", "fi"}))
        return Quantity::Fertility;
    return word == "lx" ? Quantity::Survivorship : word == "qx" ? Quantity::Mortality : Quantity::Other;
}

Quantity quantityOf(const std::string& heading, bool allowLetter) {
    const std::string whole = heading.size() > longestHeading ? "" : simplified(heading);
    if (containsAny(whole, {"lxmx", "lxbx", "lxfx", "log", "expect"}))
        return Quantity::Other;
    if (const Quantity quantity = quantityOfSymbol(whole, allowLetter); quantity != Quantity::Other)
        return quantity;
    // In "Survival (lx)" the symbol is the more exact.
    std::string spaced = whole.empty() ? "" : heading;
    std::replace_if(
        spaced.begin(), spaced.end(), [](char letter) { return letter == ',' || letter == '\n'; }, ' ');
    for (const std::string& word : split(spaced, ' '))
        if (const Quantity quantity = quantityOfSymbol(simplified(word), false); quantity != Quantity::Other)
            return quantity;
    if (containsAny(whole, {"survivorship", "cumulativesurv", "frombirth", "survivingtoage", "survivaltoage"}))
        return Quantity::Survivorship;
    if (containsAny(whole, {"alive", "survivors", "numbersurviving", "living"}))
        return Quantity::NumberAlive;
    if (containsAny(whole, {"birth", "fecund", "fertil", "offspring", "maternity", "daughters", "natality"}))
        return Quantity::Births;
    if (contains(whole, "surviv") || whole == "surv")
        return Quantity::Survival;
    if (containsAny(whole, {"mortality", "deathrate"}))
        return Quantity::Mortality;
    const bool isAge = whole.starts_with("age") || isOneOf(whole, {"x", "xage", "âge", "class", "stage", "year"});
    return isAge ? Quantity::Age : Quantity::Other;
}

Columns columnsOf(const GridCells& headings) {
    if (headings.size() > mostColumns)
        return {};
    // S, M and L are sizes unless ages stand beside them.
    const bool hasAges = std::any_of(headings.begin(), headings.end(), [](const GridCell& heading) {
        return isOneOf(simplified(heading.text).substr(0, 3), {"age", "x"});
    });
    Columns columns;
    for (int i = 0; i < headings.size(); ++i) {
        const Quantity quantity = quantityOf(headings[i].text, hasAges);
        // Demographers write Lx for something else than lx.
        if (!columns.emplace(quantity, i).second && headings[i].text == "lx")
            columns[quantity] = i;
    }
    return columns;
}

std::optional<Quantity> firstOf(const Columns& columns, Quantity first, Quantity last) {
    const auto found = columns.lower_bound(first);
    return found != columns.end() && found->first <= last ? std::optional(found->first) : std::nullopt;
}

std::optional<Quantity> survivalIn(const Columns& columns) {
    return firstOf(columns, Quantity::Survival, Quantity::Mortality);
}

std::optional<Quantity> birthsIn(const Columns& columns) {
    return firstOf(columns, Quantity::Births, Quantity::Fertility);
}

/// Some books run the ages across the page.
void turnIfSideways(Table& table) {
    GridCells side = table.column(0);
    const Columns columns = columnsOf(side);
    if (!survivalIn(columns) || !birthsIn(columns) || table.width() < 3 ||
        (!columns.contains(Quantity::Age) && !table.headings.empty() && birthsIn(columnsOf(table.headings))))
        return;
    if (!table.headings.empty()) {
        side.insert(side.begin(), nameCell("age"));
        table.rows.insert(table.rows.begin(), {0, table.headings});
    }
    std::vector<GridRow> turned;
    for (int i = 1; i < table.width(); ++i)
        turned.push_back({0, table.column(i)});
    for (GridRow& row : turned)
        for (GridCell& cell : row.cells)
            cell.sheetColumn = 0;
    table.rows = std::move(turned);
    table.headings = std::move(side);
}

/// The first number in "5", "5-9" or "Age 5+"; nothing for "<1" or a word.
std::optional<double> startOf(const GridCell& age) {
    std::string_view text = age.text;
    takeWhile(text, [](char letter) { return isAsciiLetter(letter) || letter == ' '; });
    const GridCell number =
        cellOf(takeWhile(text, [](char letter) { return isAsciiDigit(letter) || letter == '.' || letter == ','; }));
    if (!number.isNumber())
        return std::nullopt;
    return std::isnan(number.withPoint) ? number.withComma : number.withPoint;
}

std::vector<std::string> ageNames(Table& table, const TableNumbers& numbers, std::optional<int> column) {
    std::vector<std::string> names;
    std::optional<double> previous;
    std::optional<double> interval;
    for (int row = 0; row < table.height(); ++row) {
        const GridCell age = column ? table.rows[row].cells[*column] : numberCell(row);
        if (column && !age.isText())
            numbers.at(row, *column); // refuses a date or a gap
        names.push_back(age.isNumber() ? nameForAge(age.text) : withoutFormulaGuard(age.text));
        const std::optional<double> start = startOf(age);
        if (start && previous && column) {
            const double step = *start - *previous;
            if (step <= 0 || std::abs(step - interval.value_or(step)) > 0.02 * step)
                numbers.refuse(row, *column,
                               message("{0} breaks the run of ages. They must rise in equal steps, one to a row.",
                                       inQuotes(age.text)));
            interval = step;
        }
        previous = start;
    }
    if (interval.value_or(1) != 1)
        table.warnings.push_back(
            message("The ages rise by {0}, so that is the length of a step.", interval.value_or(1)));
    return names;
}

bool isBlank(const GridCell& cell) {
    return cell.isEmpty() || cell.kind == CellKind::Dash || cell.kind == CellKind::Unknown;
}

/// A gap in survival is not taken as 0, which would cut off every later age.
double statedRate(const TableNumbers& numbers, int row, int column) {
    return numbers.at(row, column) == 0 ? 0 : numbers.rateAt(row, column);
}

/// From lx or nx. Ages that nobody reaches are left out.
std::vector<double> survivalFromAlive(const Table& table, const TableNumbers& numbers, int column) {
    std::vector<double> survival;
    double previous = 0;
    for (int row = 0; row < table.height(); ++row) {
        const double alive = statedRate(numbers, row, column);
        if (row == 0 && alive == 0)
            numbers.refuse(row, column,
                           message("{0} leaves nobody alive at the first age.", numbers.quoted(row, column)));
        if (row > 0 && alive > previous)
            numbers.refuse(row, column,
                           message("{0} is more than at the age before, but survivors cannot increase.",
                                   numbers.quoted(row, column)));
        if (row > 0 && alive > 0)
            survival.push_back(withoutRoundingNoise(alive / previous));
        previous = alive;
    }
    survival.push_back(0);
    return survival;
}

/// From px or qx.
std::vector<double> survivalFromShares(const Table& table, const TableNumbers& numbers, int column, bool ofDeaths) {
    std::vector<double> survival;
    for (int row = 0; row < table.height(); ++row) {
        const GridCell& cell = table.rows[row].cells[column];
        if (row + 1 == table.height() && isBlank(cell)) {
            survival.push_back(0);
            break;
        }
        const bool inPercent = contains(table.headings[column].text, "%") && !contains(cell.text, "%");
        const double share = statedRate(numbers, row, column) / (inPercent ? 100 : 1);
        if (share > 1)
            numbers.refuse(row, column,
                           message("{0} is above 1, so it is not a share. If it counts survivors, head the column lx.",
                                   inQuotes(cell.text)));
        // Rounded as decimals, since 1 - 0.93 carries the noise of numbers much larger than itself.
        survival.push_back(ofDeaths ? std::round((1 - share) * 1e15) / 1e15 : withoutRoundingNoise(share));
    }
    return survival;
}

std::vector<double> readSurvival(Table& table, const TableNumbers& numbers, Quantity quantity, int column) {
    const std::string heading = inQuotes(table.headings[column].text);
    const GridCells cells = table.column(column);
    const auto falls = [](const GridCell& a, const GridCell& b) {
        return std::fmin(a.withPoint, a.withComma) > std::fmin(b.withPoint, b.withComma);
    };
    const bool fallsFromOne = quantity == Quantity::Survival && cells.size() > 2 && cells[0].isNumber() &&
                              std::fmin(cells[0].withPoint, cells[0].withComma) == 1 &&
                              std::is_sorted(cells.begin(), cells.end(), falls);
    // "Proportion surviving" is lx in most books; "survival" is px.
    const bool fromBirth =
        fallsFromOne && contains(lowercase(heading), "surviving") && !contains(lowercase(heading), "next");
    if (fromBirth)
        table.warnings.push_back(message(
            "{0} starts at 1 and falls. It was read as survival from birth: if it is to the next age, head it px.",
            heading));
    else if (fallsFromOne)
        table.warnings.push_back(message(
            "{0} starts at 1 and falls. It was read as survival to the next age: if it is from birth, head it lx.",
            heading));
    if (fromBirth || quantity == Quantity::Survivorship || quantity == Quantity::NumberAlive) {
        std::vector<double> survival = survivalFromAlive(table, numbers, column);
        if (survival.size() < table.rows.size())
            table.warnings.push_back(message("Ages at which {0} is 0 were left out.", heading));
        return survival;
    }
    std::vector<double> survival = survivalFromShares(table, numbers, column, quantity == Quantity::Mortality);
    if (survival.back() > 0)
        table.warnings.push_back(
            message("The last age has a survival of {0}, which was taken as the share that stays in that class.",
                    survival.back()));
    return survival;
}

} // namespace

std::optional<LifeTable> readLifeTable(Table& table) {
    if (headingsRepeatRowNames(table))
        return std::nullopt;
    turnIfSideways(table);
    Columns columns = columnsOf(table.headings);
    // In some books S(x) counts the survivors, and l(x) stands beside it.
    if (columns.contains(Quantity::Survival) && columns.contains(Quantity::Survivorship) &&
        table.rows[0].cells[columns[Quantity::Survival]].withPoint > 1)
        columns.erase(Quantity::Survival);
    const auto survivalKind = survivalIn(columns);
    const auto birthsKind = birthsIn(columns);
    if (!survivalKind || !birthsKind) {
        const auto present = survivalKind ? survivalKind : birthsKind;
        if (!present || !columns.contains(Quantity::Age) || table.headings[columns[*present]].text.size() < 2 ||
            !isOneOf(simplified(table.headings[columns[Quantity::Age]].text).substr(0, 3), {"age", "x"}))
            return std::nullopt;
        throw InputError(
            survivalKind
                ? message("This looks like a life table, but no column is headed births, fecundity, mx or bx.")
                : message("This looks like a life table, but no column is headed survival, px, lx, nx or qx."));
    }
    const int survivalColumn = columns[*survivalKind];
    const int birthsColumn = columns[*birthsKind];
    const auto headed = [&table](std::string_view text) {
        return std::any_of(table.headings.begin(), table.headings.end(),
                           [text](const GridCell& heading) { return heading.text == text; });
    };
    if (table.headings[birthsColumn].text == "mx" && headed("Tx") && headed("ax") && headed("qx"))
        throw InputError(message("In a life table with ax and Tx, mx is the death rate. Head the column of births "
                                 "\"births\" and take out mx."));

    if (table.height() > 1 && isOneOf(simplified(firstFilled(table.rows.back().cells).text), {"total", "sum", "r0"}))
        table.rows.pop_back();
    requireStageCount(table.height());
    const TableNumbers numbers(table.rows, table.separator);
    std::optional<int> ageColumn;
    if (columns.contains(Quantity::Age) || table.rows[0].cells[0].isText())
        ageColumn = columns.contains(Quantity::Age) ? columns[Quantity::Age] : 0;
    const std::vector<std::string> names = ageNames(table, numbers, ageColumn);
    const std::vector<double> survival = readSurvival(table, numbers, *survivalKind, survivalColumn);

    LifeTable life;
    for (int row = 0; row < survival.size(); ++row)
        life.ages.push_back({names[row], survival[row], numbers.rateAt(row, birthsColumn)});
    if (table.width() > 3)
        table.warnings.push_back(message("Survival was taken from {0} and births from {1}.",
                                         inQuotes(table.headings[survivalColumn].text),
                                         inQuotes(table.headings[birthsColumn].text)));
    numbers.addWarnings(table.warnings);
    return life;
}

} // namespace instar
