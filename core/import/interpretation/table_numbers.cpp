#include "core/import/interpretation/table_numbers.h"

#include "core/base/error.h"
#include "core/base/scanning.h"

#include <cmath>

namespace instar {
namespace {

bool hasTwoReadings(const GridCell& cell) {
    return cell.isNumber() && !std::isnan(cell.withPoint) && !std::isnan(cell.withComma) &&
           cell.withPoint != cell.withComma;
}

bool looksLikeDate(std::string_view text) {
    const auto twice = [text](char mark) { return std::count(text.begin(), text.end(), mark) == 2; };
    return text.size() < 25 && std::any_of(text.begin(), text.end(), isAsciiDigit) &&
           (twice('/') || twice('-') || twice('.') ||
            containsAny(lowercase(text),
                        {"jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"}));
}

std::string columnLetters(int column) {
    std::string letters;
    for (; column > 0; column = (column - 1) / 26)
        letters.insert(letters.begin(), static_cast<char>('A' + (column - 1) % 26));
    return letters;
}

} // namespace

TableNumbers::TableNumbers(const std::vector<GridRow>& rows, char separator)
    : rows_(&rows), doubtsPoint_(separator == ';') {
    for (const GridRow& row : rows)
        for (const GridCell& cell : row.cells) {
            sawPoint_ = sawPoint_ || (cell.isNumber() && std::isnan(cell.withComma));
            sawComma_ = sawComma_ || (cell.isNumber() && std::isnan(cell.withPoint));
        }
}

std::string TableNumbers::placeOf(int row, int column) const {
    const GridRow& source = (*rows_)[row];
    const std::string place = concat("In row ", row + 1, ", column ", column + 1);
    if (const int sheetColumn = source.cells[column].sheetColumn; sheetColumn > 0)
        return concat(place, " (cell ", columnLetters(sheetColumn), source.line, ")");
    return source.line > 0 && source.line != row + 1 ? concat(place, " (line ", source.line, ")") : place;
}

void TableNumbers::refuse(int row, int column, std::string_view cause) const {
    const GridCell& cell = (*rows_)[row].cells[column];
    const bool showsNothing = cell.isEmpty() || cell.kind == CellKind::Date || cell.kind == CellKind::Uncalculated;
    throw InputError(concat(placeOf(row, column), ", ", showsNothing ? "the cell" : inQuotes(cell.text), " ", cause));
}

double TableNumbers::at(int row, int column) const {
    const GridCell& cell = (*rows_)[row].cells[column];
    if (cell.kind == CellKind::Date || (cell.isText() && looksLikeDate(cell.text)))
        refuse(row, column, "is a date or a time, not a number. Spreadsheets turn 1/2 into a date: type =1/2 or 0.5.");
    if (cell.kind == CellKind::Uncalculated)
        refuse(row, column, "has a formula with no stored result. Open the workbook in a spreadsheet and save it.");
    if (cell.kind == CellKind::Unknown)
        refuse(row, column, "is an unknown value, which is not the same as 0. Put a number there.");
    if (cell.kind == CellKind::Error)
        refuse(row, column, "is an error, not a number.");
    if (!cell.isNumber())
        refuse(row, column, cell.isEmpty() ? "is empty, and needs a number." : "is not a number.");
    if (!hasTwoReadings(cell))
        return std::isnan(cell.withPoint) ? cell.withComma : cell.withPoint;
    if (sawPoint_ != sawComma_)
        return sawPoint_ ? cell.withPoint : cell.withComma;
    if (sawComma_ || doubtsPoint_ || contains(cell.text, ","))
        refuse(row, column,
               concat("could be ", exactText(std::min(cell.withPoint, cell.withComma)), " or ",
                      exactText(std::max(cell.withPoint, cell.withComma)),
                      ", and the other cells do not settle it. Write it without a thousands separator, or with "
                      "another number of decimals."));
    return cell.withPoint;
}

double TableNumbers::rateAt(int row, int column) const {
    const GridCell& cell = (*rows_)[row].cells[column];
    const double value = cell.isEmpty() || cell.kind == CellKind::Dash ? 0 : at(row, column);
    if (value < 0)
        refuse(row, column, "is negative, and a rate cannot be.");
    return value;
}

void TableNumbers::addWarnings(std::vector<std::string>& warnings) const {
    for (int row = 0; row < rows_->size() && sawComma_ && !sawPoint_; ++row)
        for (int column = 0; column < (*rows_)[row].cells.size(); ++column)
            if (const GridCell& cell = (*rows_)[row].cells[column]; hasTwoReadings(cell) && contains(cell.text, ".")) {
                warnings.push_back(concat(placeOf(row, column), ", ", inQuotes(cell.text), " was read as ",
                                          exactText(cell.withComma), ", since other cells have a decimal comma."));
                return;
            }
}

} // namespace instar
