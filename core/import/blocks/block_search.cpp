#include "core/import/blocks/block_search.h"

#include "core/base/mapped.h"
#include "core/base/message.h"
#include "core/base/progress.h"
#include "core/import/blocks/block_ranking.h"
#include "core/import/blocks/grid_cuts.h"
#include "core/import/blocks/stacked_matrices.h"
#include "core/import/blocks/start_vector.h"
#include "core/import/interpretation/matrix_layout.h"
#include "core/import/interpretation/table_numbers.h"
#include "core/import/rates/rate_headings.h"

#include <algorithm>
#include <utility>

namespace instar {
namespace {

constexpr int deepestCut = 12;
constexpr std::size_t mostBlocks = 1000;
/// Each cut copies its piece. Past this many cells, what is left is not cut further.
constexpr std::size_t mostCellsCut = 3'000'000;

template <typename T>
void moveOnto(std::vector<T>& all, std::vector<T>& more) {
    std::move(more.begin(), more.end(), std::back_inserter(all));
}

void merge(Findings& all, Findings more) {
    moveOnto(all.blocks, more.blocks);
    moveOnto(all.leftovers, more.leftovers);
    if (all.blocks.size() > mostBlocks)
        throw LimitError(message("The limit is {0} tables in one file.", mostBlocks));
}

/// Cuts a grid until its pieces can be read.
class BlockSearch {
public:
    explicit BlockSearch(bool namesSheets) : namesSheets_(namesSheets) {}

    Findings search(const Piece& piece, int depth = 0) {
        Progress::checkpoint();
        if (valueCountOf(piece.grid) == 0)
            return {};
        for (const GridRow& row : piece.grid.rows)
            cellsCut_ += row.cells.size();
        if (depth == deepestCut || cellsCut_ > mostCellsCut)
            return readWhole(piece, depth);
        for (const auto cut : {cutBetweenTables, cutAtRepeatedHeadings})
            if (Findings apart = searchEach(cut(piece), depth); !apart.blocks.empty() || hasNearMiss(apart))
                return apart;
        Findings whole = readWhole(piece, depth);
        const bool hasSeveralRuns = endsOfTables(piece.grid.rows, 2).size() > 1;
        if (!whole.blocks.empty() && !hasSeveralRuns) {
            // Tables side by side can pass for one with spare columns, and four can pass for one square.
            Findings beside = searchEach(cutAtEmptyColumns(piece), depth);
            const int plausible = plausibleCount(beside);
            return plausible > 1 || (plausible == 1 && !isPlausible(whole.blocks[0])) ? std::move(beside)
                                                                                      : std::move(whole);
        }
        if (std::optional<Findings> stacked =
                whole.blocks.empty() && !hasSeveralRuns ? readStacked(piece, depth) : std::nullopt)
            return std::move(*stacked);
        // A table with one bad cell must not be read in part.
        const bool isNearMiss = whole.blocks.empty() && whole.leftovers[0].isNearMiss && !hasSeveralRuns;
        std::optional<Findings> unusable;
        for (const auto cut : {cutAtEmptyRows, cutAtEmptyColumns, cutAtWords, cutAroundNamedSquare}) {
            const Pieces pieces = isNearMiss && cut == cutAtEmptyRows ? Pieces() : cut(piece);
            Findings parts = searchEach(pieces, depth);
            if (plausibleCount(parts) > 0 || (!parts.blocks.empty() && cut == cutAtWords))
                return parts;
            // Even so, its parts may be a start, or a matrix with a fault that is worth telling.
            if (!unusable && !pieces.empty() && parts.blocks.empty() && (depth > 0 || hasNearMiss(parts)))
                unusable = std::move(parts);
        }
        const bool isBetterInParts =
            unusable && !isNearMiss && whole.blocks.empty() && whole.leftovers[0].counts.empty();
        return isBetterInParts ? std::move(*unusable) : std::move(whole);
    }

private:
    static int plausibleCount(const Findings& findings) {
        return static_cast<int>(std::ranges::count_if(
            findings.blocks, [](const Block& block) { return isPlausible(block) || partOf(block); }));
    }

    static bool hasNearMiss(const Findings& findings) {
        return std::ranges::any_of(findings.leftovers, &Leftover::isNearMiss);
    }

    Findings searchEach(const Pieces& pieces, int depth) {
        Findings findings;
        for (const Piece& piece : pieces)
            merge(findings, search(piece, depth + 1));
        return findings;
    }

    /// Any table of as many rows would fall into squares, so those with no names must each look like a life cycle.
    std::optional<Findings> readStacked(const Piece& piece, int depth) const {
        const Pieces pieces = cutIntoSquares(piece);
        if (pieces.empty())
            return std::nullopt;
        Findings findings;
        for (const Piece& part : pieces) {
            Findings one = readWhole(part, depth + 1);
            for (Block& block : one.blocks)
                block.labels[0] = part.grid.rows[0].label;
            merge(findings, std::move(one));
        }
        const auto isSquare = [](const Block& block) { return std::holds_alternative<Square>(block.contents); };
        const bool areNamed = !pieces[0].grid.rows[0].label.empty();
        const auto plausible = static_cast<std::size_t>(plausibleCount(findings));
        if (!std::ranges::all_of(findings.blocks, isSquare) ||
            (areNamed ? 2 * plausible < findings.blocks.size() || plausible == 0 : plausible < pieces.size()))
            return std::nullopt;
        return findings;
    }

    std::string fullPlaceOf(const Piece& piece) const {
        return namesSheets_ ? message("sheet {0}, {1}", inQuotes(piece.grid.sheetName), placeOf(piece))
                            : placeOf(piece);
    }

    Leftover leftoverOf(const Piece& piece) const {
        Leftover leftover{.sheet = piece.grid.sheetName, .size = valueCountOf(piece.grid)};
        readAsCounts(piece.grid, leftover);
        const GridRow& top = piece.grid.rows[0];
        const std::string caption = firstFilled(top.cells).isText() ? firstFilled(top.cells).text : "";
        leftover.place = namedPlace(top.label.empty() ? caption : top.label, fullPlaceOf(piece));
        return leftover;
    }

    /// One block and the rows around it, or else one leftover.
    Findings readWhole(const Piece& piece, int depth) const {
        const Grid& grid = piece.grid;
        const bool oneCell =
            depth == 0 && grid.sheetName.empty() && grid.rows.size() == 1 && grid.rows[0].cells.size() == 1;
        Findings findings;
        std::vector<GridRow> asides;
        try {
            Block block = blockOf(grid, oneCell, asides);
            block.place = namedPlace(block.labels[1], fullPlaceOf(piece));
            findings.blocks.push_back(std::move(block));
        } catch (const LimitError&) {
            throw;
        } catch (const InputError& error) {
            Leftover leftover = leftoverOf(piece);
            leftover.refusal =
                namesSheets_ ? message("Sheet {0}: {1}", inQuotes(grid.sheetName), error.what()) : error.what();
            leftover.isNearMiss = dynamic_cast<const CellError*>(&error) != nullptr && leftover.counts.empty();
            return {.leftovers = {std::move(leftover)}};
        }
        for (GridRow& row : asides)
            findings.leftovers.push_back(
                leftoverOf({{.rows = {std::move(row)}, .separator = grid.separator, .sheetName = grid.sheetName},
                            piece.columnsBefore,
                            piece.isNarrowed}));
        return findings;
    }

    bool namesSheets_;
    std::size_t cellsCut_ = 0;
};

Findings searchGrid(BlockSearch& search, Grid grid) {
    std::erase_if(grid.rows, [](const GridRow& row) { return firstFilled(row.cells).isEmpty(); });
    return search.search({std::move(grid)});
}

} // namespace

Block blockOf(Grid grid, bool standsAlone, std::vector<GridRow>& asides) {
    if (grid.isPrintedVector)
        throw InputError(
            message("This is a vector as R prints one, and not a matrix. Give it to matrix(), with nrow and "
                    "byrow, and paste what that prints."));
    Block block{.sheet = grid.sheetName, .size = valueCountOf(grid)};
    Table table = locateTable(std::move(grid), asides);
    block.labels = {table.headings.empty() ? "" : table.headings[0].text, table.caption, block.sheet};
    const bool mayBeRates = !headingsRepeatRowNames(table);
    std::optional<FateRecords> fates = readTransitionCounts(table);
    if (mayBeRates && !fates)
        turnIfSideways(table);
    if (fates) {
        block.contents = std::move(*fates);
    } else if (auto stages = mayBeRates ? readStageColumns(table) : std::nullopt) {
        block.contents = std::move(*stages);
    } else if (auto growth = mayBeRates ? readGrowthColumns(table) : std::nullopt) {
        block.contents = std::move(*growth);
    } else if (auto life = mayBeRates ? readLifeColumns(table) : std::nullopt) {
        block.contents = std::move(*life);
    } else {
        block.contents = readSquare(table, standsAlone);
        block.labels[0] = std::get<Square>(block.contents).corner;
        block.labels[1] = table.caption.empty() ? table.title : table.caption;
    }
    block.title = std::move(table.title);
    block.warnings = std::move(table.warnings);
    return block;
}

Findings blocksInText(Grid grid) {
    std::vector<std::string> warnings = std::exchange(grid.warnings, {});
    BlockSearch search(false);
    Findings findings = searchGrid(search, std::move(grid));
    findings.warnings = std::move(warnings);
    return findings;
}

Findings blocksInSheets(std::vector<Grid> sheets) {
    if (sheets.empty())
        throw InputError(message("The workbook is empty."));
    Findings findings{.sheets = sheets.size()};
    BlockSearch search(sheets.size() > 1);
    for (Grid& sheet : sheets)
        merge(findings, searchGrid(search, std::move(sheet)));
    return findings;
}

} // namespace instar
