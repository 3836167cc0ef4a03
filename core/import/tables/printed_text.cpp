#include "core/import/tables/text_grids.h"

#include "core/base/error.h"
#include "core/base/message.h"
#include "core/base/scanning.h"
#include "core/import/tables/printed_words.h"
#include "core/import/words/in_english.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace instar {
namespace {

/// What the console said above a line.
struct Preamble {
    bool fromMatlab = false;
    double scale = 1;
    /// From "Columns 7 through 12"; 0 if there was no such line.
    int firstColumn = 0;
    /// From `A =`, `$A` or `> A`.
    std::string label;
    bool operator==(const Preamble&) const = default;
};

struct Line : Words {
    int number = 0;
    Preamble preamble;
};

/// Rows of numbers, and the other lines since the last such rows.
struct PrintedBlock {
    std::vector<Line> above;
    GridRow heading;
    std::vector<Line> rows;
    /// Those that a data frame printed before the names of its rows.
    GridCells rowNumbers;
};

bool isRowIndex(const GridCell& cell) {
    return cell.text.starts_with('[') && cell.text.ends_with(",]");
}

bool isColumnIndex(const GridCell& cell) {
    return cell.text.starts_with("[,");
}

/// True if the line was one of MATLAB's or Octave's remarks.
bool takeRemark(const GridCells& words, Preamble& preamble) {
    const GridCell& first = words.front();
    const GridCell& last = words.back();
    if (words.size() <= 2 && first.isText() && last.text.ends_with('=')) {
        preamble = {.fromMatlab = true, .label = first.text.substr(0, first.text.find('='))};
    } else if (words.size() == 2 && first.withPoint > 0 && last.text == "*") {
        preamble.scale = first.withPoint;
    } else if (words.size() == 5 && words[1].text == "scale" && words[2].text == "factor" && last.withPoint > 0) {
        preamble.scale = last.withPoint;
    } else if ((words.size() == 2 && first.text == "Column") || (words.size() == 4 && first.text == "Columns")) {
        std::string_view rest = words[1].text;
        const std::string digits(takeWhile(rest, isAsciiDigit));
        if (digits.empty() || digits.size() > 6)
            return false;
        preamble.firstColumn = std::stoi(digits);
    } else {
        return false;
    }
    preamble.fromMatlab = true;
    return true;
}

/// The name in R's `$matU`, `> matU` or `> print(matU)`.
std::optional<std::string_view> labelIn(std::string_view line) {
    constexpr std::size_t longestLabel = 60;
    if (line.size() > longestLabel || !takePrefix(line, {"$", "> ", ">>> "}))
        return std::nullopt;
    if (takePrefix(line, {"print("}))
        takeSuffix(line, {")"});
    return line;
}

/// Makes one line of each vector, which R prints in lines that start [1], [13]... True if there is nothing else with
/// numbers in it.
bool joinVectors(std::vector<Line>& lines) {
    std::vector<Line> kept;
    bool inVector = false;
    bool hasVectors = false;
    bool hasOthers = false;
    for (Line& line : lines) {
        const bool continues = inVector && line.cells[0].text == '[' + std::to_string(kept.back().cells.size()) + ']';
        inVector = continues || (line.cells[0].text == "[1]" && holdsData(line.cells));
        hasVectors = hasVectors || inVector;
        hasOthers = hasOthers || (!inVector && holdsData(line.cells));
        if (!continues) {
            kept.push_back(std::move(line));
            continue;
        }
        std::move(line.cells.begin() + 1, line.cells.end(), std::back_inserter(kept.back().cells));
        kept.back().ends.resize(kept.back().cells.size(), kept.back().ends.back());
    }
    lines = std::move(kept);
    return hasVectors && !hasOthers;
}

/// Prompts, rules, and what a program says about the size and type of its output.
bool isConsoleNoise(std::string_view line) {
    return line.starts_with("> ") || line.starts_with(">>") || line == ">" || line.starts_with("In [") ||
           line.starts_with("Out[") || line.starts_with('$') || line.starts_with("[[") || drawsLine(line) ||
           containsAny(line, {"<dbl>", "<int>", "<num>", "A tibble:", " Matrix{", "Matrix of class", " rows x "});
}

std::vector<Line> linesOf(std::string_view text, Grid& grid) {
    std::vector<Line> lines;
    Preamble preamble;
    CellBudget budget;
    for (int number = 1; !text.empty(); ++number) {
        std::string_view line = takeLine(text);
        if (line.empty())
            continue;
        budget.spend(1);
        if (containsAny(line, {"max.print", " more row", " more variable"}))
            throw InputError(message("Line {0}: R left rows or columns out. Save the table with write.csv.", number));
        if (contains(line, "A tibble:") && grid.warnings.empty())
            grid.warnings.push_back(message("A tibble prints only three digits. To keep them all, use write.csv."));
        const bool isComment = !takePrefix(line, {"## ", "#> "}) && takePrefix(line, {"# ", "% "});
        if (const auto label = labelIn(trimmed(line)))
            preamble = {.label = std::string(*label)};
        takeSuffix(line, {"\\", ";"}); // pandas marks a wrapped heading with a backslash
        Words words = wordsOf(line, budget);
        if (words.cells.empty() || isConsoleNoise(trimmed(line)) || takeRemark(words.cells, preamble) ||
            (isComment && holdsData(words.cells)))
            continue;
        lines.push_back({std::move(words), number, preamble});
    }
    return lines;
}

/// Headings such as "0 1 2" and "Age 0 Age 1" hold numbers too.
bool isRow(const Line& line, const Line* next) {
    if (!holdsData(line.cells))
        return false;
    if (!next || !holdsData(next->cells) || line.preamble.fromMatlab)
        return true;
    const int values = countOf(line.cells, &GridCell::isValue);
    // A data frame numbers its rows from the margin.
    if (line.indent == 0 && next->indent == 0 && isDigits(line.cells[0].text) &&
        next->cells[0].withPoint == line.cells[0].withPoint + 1)
        return true;
    const bool alternates = dataScore(line.cells) < values && countOf(line.cells, &GridCell::isText) >= values &&
                            line.cells[line.cells.size() - 2].isText();
    const bool clearsRowNames =
        line.indent >= next->ends[0] && (values < line.cells.size() || line.cells.size() < next->cells.size());
    return !alternates && !clearsRowNames;
}

std::vector<PrintedBlock> blocksOf(std::vector<Line> lines) {
    std::vector<PrintedBlock> blocks(1);
    for (std::size_t i = 0; i < lines.size(); ++i) {
        const bool row = isRow(lines[i], i + 1 < lines.size() ? &lines[i + 1] : nullptr);
        if (!blocks.back().rows.empty() && (!row || blocks.back().rows.back().preamble != lines[i].preamble))
            blocks.emplace_back();
        (row ? blocks.back().rows : blocks.back().above).push_back(std::move(lines[i]));
    }
    return blocks;
}

/// The last word and the next, for each word of each heading: what tells "Seeds 1" from "Seeds" and a value of 1.
std::set<std::string> wordPairsAbove(const std::vector<PrintedBlock>& blocks) {
    std::set<std::string> pairs;
    for (const PrintedBlock& block : blocks)
        for (const Line& line : block.above)
            for (std::size_t i = 0; i + 1 < line.cells.size() && pairs.size() < 10'000; ++i)
                pairs.insert(joinedWords(line.cells, i, i + 2).text);
    return pairs;
}

std::size_t wordsBeforeValues(const GridCells& words) {
    const auto isText = [](const GridCell& word) { return word.isText(); };
    const auto lastValue = std::find_if_not(words.rbegin(), words.rend(), isText);
    return words.rend() - std::find_if(lastValue, words.rend(), isText);
}

void dropWords(Line& line, std::size_t count) {
    line.cells.erase(line.cells.begin(), line.cells.begin() + count);
    line.ends.erase(line.ends.begin(), line.ends.begin() + count);
}

/// A data frame numbers its rows even when its first column holds names. "1 year" is one name, though.
void dropRowNumbers(PrintedBlock& block, const std::set<std::string>& pairs) {
    GridCells numbers;
    std::set<std::string> names;
    for (const Line& row : block.rows) {
        if (row.cells.size() < 2 || !row.cells[1].isText() ||
            isOneOf(inEnglish("1 " + row.cells[1].text), {"1 year", "1 yr", "1 month", "1 week"}) ||
            pairs.contains(joinedWords(row.cells, 0, 2).text))
            return;
        numbers.push_back(row.cells[0]);
        names.insert(row.cells[1].text);
    }
    // Part of a frame keeps its rows' numbers, but "5 cm" and "10 cm" are names.
    if (!countsUp(numbers) && !(risesInWholeNumbers(numbers) && names.size() > 1 && !contains(numbers[0].text, "-")))
        return;
    block.rowNumbers = std::move(numbers);
    for (Line& row : block.rows)
        dropWords(row, 1);
}

/// A data frame with a word for each heading, whose names do not come first: a year stands before them, or the rates.
bool hasNamesInside(const PrintedBlock& block) {
    const auto fits = [&block](const Line& row) {
        return row.cells.size() == block.above.back().cells.size() + 1 && row.cells.size() > 2 &&
               isDigits(row.cells[0].text) && row.cells[1].isValue();
    };
    return !block.above.empty() && block.above.back().indent > 0 && std::ranges::all_of(block.rows, fits);
}

/// Makes one cell of the words that name each row.
void joinRowNames(std::vector<Line>& rows, const std::set<std::string>& pairs) {
    std::vector<std::size_t> valueCounts;
    std::map<std::string, int> uses;
    std::size_t named = 0;
    for (const Line& row : rows)
        if (const std::size_t length = wordsBeforeValues(row.cells); length > 0) {
            ++named;
            ++uses[joinedWords(row.cells, 0, length).text];
            valueCounts.push_back(row.cells.size() - length);
        }
    if (named * 2 <= rows.size())
        return;
    const std::size_t usual = commonestSize(valueCounts);
    for (Line& row : rows) {
        std::size_t length = wordsBeforeValues(row.cells);
        if (length == 0)
            continue;
        const bool numbered = isDigits(row.cells[length].text) && length + 1 < row.cells.size() &&
                              (uses[joinedWords(row.cells, 0, length).text] > 1 ||
                               pairs.contains(joinedWords(row.cells, length - 1, length + 1).text));
        // A mistyped value is not part of the name.
        if (row.cells.size() == usual + 1 && length > 1 &&
            (row.cells[1].isValue() || row.cells[length - 1].text[0] < 'A'))
            continue;
        length += numbered ? 1 : 0;
        row.cells[length - 1] = joinedWords(row.cells, 0, length);
        dropWords(row, length - 1);
    }
}

void findHeading(PrintedBlock& block) {
    // pandas prints the name of the index on a line of its own.
    if (block.above.size() > 1 && block.above.back().cells.size() == 1 && block.above.back().indent == 0 &&
        block.above[block.above.size() - 2].indent > 0)
        block.above.pop_back();
    if (block.above.empty() || block.rows.empty())
        return;
    std::set<std::string> rowNames;
    for (std::size_t i = 0; i < block.rows.size() && i < 1000; ++i)
        if (block.rows[i].cells[0].isText())
            rowNames.insert(block.rows[i].cells[0].text);
    block.heading = {block.above.back().number, headingOver(block.above.back(), block.rows[0], rowNames)};
    if (block.heading.cells.empty())
        return;
    const bool hasCorner = block.above.back().indent == 0 && block.heading.cells.size() == block.rows[0].cells.size();
    block.above.pop_back();
    // R prints what the columns are, such as "from", on a line of its own, and what the rows are in the corner.
    if (hasCorner && !block.above.empty() && block.above.back().cells.size() == 1 && block.above.back().indent > 0) {
        block.heading.cells[0] = nameCell(block.heading.cells[0].text + '\\' + block.above.back().cells[0].text);
        block.above.pop_back();
    }
}

/// Adds `next` on the right of `block` if it holds further columns of the same rows.
bool appendColumns(PrintedBlock& block, PrintedBlock& next) {
    if (!next.above.empty() || next.rows.empty() || next.rows.size() != block.rows.size() ||
        next.rows[0].preamble.label != block.rows[0].preamble.label)
        return false;
    const int firstColumn = next.rows[0].preamble.firstColumn;
    const bool numbered = firstColumn > 1 && firstColumn == block.rows[0].cells.size() + 1;
    const auto sameName = [](const Line& a, const Line& b) { return a.cells[0].text == b.cells[0].text; };
    const bool named = !block.heading.cells.empty() && !next.heading.cells.empty() &&
                       block.heading.cells.back().text != next.heading.cells.back().text &&
                       (std::equal(block.rows.begin(), block.rows.end(), next.rows.begin(), sameName) ||
                        std::ranges::equal(block.rowNumbers, next.rows, {}, &GridCell::text,
                                           [](const Line& row) { return row.cells[0].text; }));
    if (!numbered && !named)
        return false;
    const auto append = [](GridCells& to, GridCells& from, std::size_t skipped) {
        std::move(from.begin() + skipped, from.end(), std::back_inserter(to));
    };
    if (named)
        append(block.heading.cells, next.heading.cells, next.heading.cells.size() == next.rows[0].cells.size() ? 1 : 0);
    for (std::size_t i = 0; i < block.rows.size(); ++i)
        append(block.rows[i].cells, next.rows[i].cells, named ? 1 : 0);
    return true;
}

/// MATLAB prints a true zero as 0, so 0.0000 is a small number whose digits are lost.
void undoMatlabFormat(std::vector<Line>& rows, Grid& grid) {
    const double scale = rows[0].preamble.scale;
    const bool hasPlainZero = std::ranges::any_of(rows, [](const Line& row) {
        return std::ranges::any_of(row.cells, [](const GridCell& cell) { return cell.text == "0"; });
    });
    for (std::size_t row = 0; row < rows.size(); ++row)
        for (std::size_t column = 0; column < rows[row].cells.size(); ++column) {
            GridCell& cell = rows[row].cells[column];
            if (cell.withPoint == 0 && contains(cell.text, ".0000") && (scale != 1 || hasPlainZero))
                throw InputError(message("In row {0}, column {1}, MATLAB rounded a value to {2}; a true zero prints as "
                                         "0. Print the matrix again with mat2str, or after \"format long g\".",
                                         row + 1, column + 1, cell.text));
            if (scale != 1 && !std::isnan(cell.withPoint))
                cell = numberCell(withoutRoundingNoise(cell.withPoint * scale));
        }
    if (scale != 1 && grid.warnings.empty())
        grid.warnings.push_back(message("The values were multiplied by the printed scale factor, {0}, under which "
                                        "small ones have few digits. mat2str prints them all.",
                                        scale));
}

void emit(PrintedBlock& block, Grid& grid) {
    const std::size_t first = grid.rows.size();
    for (Line& line : block.above)
        grid.rows.push_back({line.number, holdsData(line.cells)
                                              ? std::move(line.cells)
                                              : GridCells{joinedWords(line.cells, 0, line.cells.size())}});
    if (!std::ranges::all_of(block.heading.cells, isColumnIndex))
        grid.rows.push_back(std::move(block.heading));
    if (!block.rows.empty() && block.rows[0].preamble.fromMatlab)
        undoMatlabFormat(block.rows, grid);
    for (Line& row : block.rows) {
        if (isRowIndex(row.cells[0]) || (row.cells[0].text == "[1]" && row.cells.size() > 1))
            row.cells.erase(row.cells.begin());
        grid.rows.push_back({row.number, std::move(row.cells)});
    }
    if (!block.rows.empty())
        grid.rows[first].label = block.rows[0].preamble.label;
}

} // namespace

Grid gridOfPrintedText(std::string_view text) {
    Grid grid{.separator = ' '};
    std::vector<Line> lines = linesOf(text, grid);
    grid.isPrintedVector = joinVectors(lines);
    std::vector<PrintedBlock> blocks = blocksOf(std::move(lines));
    const std::set<std::string> pairs = wordPairsAbove(blocks);
    for (PrintedBlock& block : blocks) {
        if (!hasNamesInside(block)) {
            dropRowNumbers(block, pairs);
            joinRowNames(block.rows, pairs);
        }
        findHeading(block);
    }
    for (std::size_t i = 0; i < blocks.size();) {
        PrintedBlock& block = blocks[i++];
        while (i < blocks.size() && appendColumns(block, blocks[i]))
            ++i;
        emit(block, grid);
    }
    return grid;
}

} // namespace instar
