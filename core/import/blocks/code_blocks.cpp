#include "core/import/blocks/code_blocks.h"

#include "core/base/mapped.h"
#include "core/base/message.h"
#include "core/base/scanning.h"
#include "core/import/blocks/block_ranking.h"
#include "core/import/blocks/block_search.h"
#include "core/import/blocks/start_vector.h"
#include "core/import/code/code_tables.h"
#include "core/import/grid_reader.h"
#include "core/import/interpretation/table_numbers.h"
#include "core/model/names.h"
#include "core/model/validation/validation.h"

namespace instar {
namespace {

using script::Passage;

/// The numbers are as the code has them, so nothing is guessed of their layout. Throws InputError.
Square squareOfCode(const CodeTable& table, const std::vector<Parameter>& sliders) {
    const int size = static_cast<int>(table.grid.rows.size());
    requireStageCount(size);
    Square square{.names = table.names,
                  .values = Matrix(size, size),
                  .start = table.start,
                  .formulas = table.formulas,
                  .sliders = sliders};
    for (int stage = static_cast<int>(square.names.size()); stage < size; ++stage)
        square.names.push_back(nameForStage(stage + 1));
    const TableNumbers numbers(table.grid.rows, 0);
    for (int to = 0; to < size; ++to)
        for (int from = 0; from < size; ++from)
            square.values(to, from) = numbers.rateAt(to, from);
    square.comeInTurn = table.comeInTurn;
    for (const CodeTable& year : table.years) {
        const bool isOwn = !year.name.empty() && std::ranges::count(table.years, year.name, &CodeTable::name) == 1;
        square.years.push_back({isOwn ? year.name : message("Environment {0}", square.years.size() + 1), year.weight,
                                squareOfCode(year, sliders).values, year.formulas});
    }
    return square;
}

/// Throws InputError.
Block blockOfCode(const CodeTable& table, const std::vector<Parameter>& sliders) {
    std::vector<GridRow> asides;
    Block block = table.isMatrix ? Block{.contents = squareOfCode(table, sliders), .size = valueCountOf(table.grid)}
                                 : blockOf(table.grid, true, asides);
    block.labels = {table.name};
    block.place = table.years.empty() ? namedPlace(table.name, table.place)
                                      : message("{0} environments ({1})", table.years.size(), table.place);
    block.warnings.insert(block.warnings.end(), table.warnings.begin(), table.warnings.end());
    block.preference = table.preference;
    try {
        if (!table.terms.empty())
            addUp(mapped(table.terms, [&sliders](const CodeTable& term) { return blockOfCode(term, sliders); }), block);
    } catch (const CellError&) {
        // A term with a negative cell is a change to the other, and no part of a life cycle.
    }
    block.isWhole = table.isWhole;
    return block;
}

Findings blocksInTable(std::string_view text) {
    try {
        return blocksInText(gridOfTable(text, EmptyRows::Skip));
    } catch (const InputError&) {
        return {};
    }
}

/// Output and prose hold tables in any form, and what NumPy and dput print is code.
Findings blocksInPassage(const Passage& passage) {
    try {
        const std::string text = std::string(passage.line - 1, '\n') + passage.text;
        if (std::optional<Grid> grid = gridOfBracketedText(text))
            return blocksInText(std::move(*grid));
        const std::optional<CodeContents> code = contentsOfCode(text);
        if (!code)
            return blocksInTable(text);
        return {.blocks = mapped(code->tables,
                                 [&code](const CodeTable& table) { return blockOfCode(table, code->sliders); })};
    } catch (const InputError&) {
        return {};
    }
}

std::vector<PrintedTable> printedTablesIn(const Passage& output) {
    std::vector<PrintedTable> tables;
    const Findings findings = blocksInPassage(output);
    for (const Block& block : findings.blocks)
        if (const auto* square = std::get_if<Square>(&block.contents);
            square && square->rowOrder.empty() && block.warnings.empty()) {
            const bool hasNames = square->names[0] != nameForStage(1);
            PrintedTable& table =
                tables.emplace_back(PrintedTable{hasNames ? square->names : std::vector<std::string>(),
                                                 hasNames ? square->names : std::vector<std::string>()});
            for (const auto& column : square->values.colwise())
                table.columns.push_back(mapped(std::vector(column.begin(), column.end()), numberCell));
        }
    if (!tables.empty() && tables.size() == findings.blocks.size())
        return tables;
    try {
        Table table = locateTable(gridOfTable(output.text, EmptyRows::Skip));
        // A data frame numbers its rows.
        if (table.headings.empty() || !table.warnings.empty())
            return {};
        PrintedTable frame;
        if (table.headings[0].isEmpty())
            if (const GridCells names = table.takeColumn(0); !countsUp(names))
                frame.rowNames = mapped(names, &GridCell::text);
        frame.columnNames = mapped(table.headings, &GridCell::text);
        for (int column = 0; column < table.width(); ++column)
            frame.columns.push_back(table.column(column));
        return {frame};
    } catch (const InputError&) {
        return {};
    }
}

/// With no matrix in the code, its vectors may be the columns of a life table, or one may list a matrix.
std::optional<CodeTable> tableOfVectors(const CodeContents& code) {
    std::vector<CodeVector> columns = code.vectors;
    std::erase_if(columns, [](const CodeVector& vector) {
        return !isOneOf(vector.name, {"x", "age", "ages", "lx", "nx", "px", "mx", "bx"});
    });
    if (std::ranges::any_of(columns,
                            [](const CodeVector& vector) {
                                return isOneOf(vector.name, {"lx", "nx", "px"});
                            }) &&
        columns.size() > 1)
        return CodeTable{.place = columns[0].place, .grid = gridOfColumns(columns)};
    if (code.vectors.size() != 1 || code.vectors[0].isRead || !code.lastProblem.empty())
        return std::nullopt;
    CodeTable list{.place = code.vectors[0].place, .grid = code.vectors[0].grid};
    list.grid.isFlatList = !code.isR;
    return list;
}

void addTables(const CodeContents& code, Findings& findings) {
    int best = 0;
    for (const CodeRefusal& refusal : code.refusals)
        if (std::exchange(best, std::max(best, refusal.preference)) < refusal.preference)
            findings.refusal = refusal.sentence;
    const bool isAnyUsed = std::ranges::any_of(code.tables, &CodeTable::isUsed);
    for (const CodeRefusal& refusal : code.refusals)
        if (refusal.isUsed || !isAnyUsed)
            findings.leftovers.push_back({.refusal = refusal.sentence, .isNearMiss = true});
    for (const CodeTable& table : code.tables)
        try {
            findings.blocks.push_back(blockOfCode(table, code.sliders));
            if (table.preference > best) {
                best = table.preference;
                findings.refusal.clear();
            }
        } catch (const InputError& error) {
            const std::string sentence = table.line > 0 ? code.document.about(table.line, error.what()) : error.what();
            // A frame may hold anything, but a matrix that the code is about must not give way to another.
            if (table.isMatrix && table.preference > best) {
                best = table.preference;
                findings.refusal = sentence;
            }
            findings.leftovers.push_back({.size = valueCountOf(table.grid),
                                          .refusal = sentence,
                                          .isNearMiss = table.isUsed && table.preference == best});
        }
}

void addVectors(const CodeContents& code, Findings& findings) {
    for (const CodeVector& vector : code.vectors) {
        Leftover leftover{.place = namedPlace(vector.name, vector.place),
                          .isProjected = vector.isProjected,
                          .isAccountedFor = vector.isRead || vector.name.empty() ||
                                            std::ranges::any_of(code.tables, &CodeTable::isUsed)};
        readAsCounts(vector.grid, leftover);
        leftover.labels = {vector.name};
        if (!vector.isSource || vector.isProjected)
            findings.leftovers.push_back(std::move(leftover));
    }
}

/// They come after the code's own, and so are taken only if it has none.
void addPassages(const CodeContents& code, Findings& findings) {
    std::vector<Passage> passages = code.document.tables;
    const bool wantsOutput = findings.blocks.empty() || !findings.refusal.empty();
    constexpr std::size_t mostPassages = 400;
    for (const script::Chunk& chunk : code.document.chunks)
        if (wantsOutput && !chunk.output.text.empty() && passages.size() < mostPassages)
            passages.push_back(chunk.output);
    std::ranges::stable_sort(passages, {}, &Passage::line);
    for (const Passage& passage : passages)
        for (Block& block : blocksInPassage(passage).blocks)
            if (isPlausible(block) || partOf(block)) {
                block.place = block.preference > 0 && code.document.cellStarts.empty()
                                  ? block.place
                                  : namedPlace(block.labels[0], code.document.placeOf(passage.line));
                block.preference = 0;
                findings.blocks.push_back(std::move(block));
            }
}

} // namespace

std::optional<Findings> blocksInLatex(std::string_view text) {
    if (!contains(text, "\\begin"))
        return std::nullopt;
    CodeContents prose;
    script::addTablesIn({std::string(text)}, prose.document);
    Findings findings;
    addPassages(prose, findings);
    const auto isLatex = [](const Passage& table) {
        return contains(table.text, "\\begin") && contains(table.text, "&");
    };
    if (std::ranges::count_if(prose.document.tables, isLatex) < 2)
        return std::nullopt;
    if (findings.blocks.empty())
        throw InputError(message("None of the LaTeX matrices here is a life cycle in numbers."));
    if (findings.blocks.size() == 1)
        findings.warnings.push_back(message(
            "Of the LaTeX matrices here, only this one is a life cycle in numbers: {0}.", findings.blocks[0].place));
    return findings;
}

std::optional<Findings> blocksInCode(std::string_view text) {
    std::optional<CodeContents> code = contentsOfCode(text, {.tablesIn = printedTablesIn});
    if (!code)
        return std::nullopt;
    Findings findings{.warnings = code->warnings};
    addTables(*code, findings);
    if (std::optional<CodeTable> table =
            findings.blocks.empty() && findings.refusal.empty() ? tableOfVectors(*code) : std::nullopt) {
        code->tables = {std::move(*table)};
        code->vectors.clear();
        addTables(*code, findings);
    }
    addVectors(*code, findings);
    addPassages(*code, findings);
    // A table's caption can look like code, as N(0) = 100 does.
    if (findings.blocks.empty() && findings.refusal.empty() && code->document.chunks.size() == 1 &&
        code->tables.empty())
        if (const Findings plain = blocksInTable(text);
            std::ranges::any_of(plain.blocks, [](const Block& block) { return block.size > 1 && isPlausible(block); }))
            return std::nullopt;
    if (findings.blocks.empty() && findings.refusal.empty() && (code->tables.empty() || !code->lastProblem.empty()))
        findings.refusal = joinedSentences({message("The code makes no matrix or table."), code->lastProblem});
    return findings;
}

} // namespace instar
