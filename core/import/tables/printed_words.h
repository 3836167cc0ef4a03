#pragma once

#include "core/import/tables/grid.h"

#include <set>

// The words of one printed line, and how they group into names where a name may itself hold spaces.
namespace instar {

struct Words {
    GridCells cells;
    /// The character at which each word ends, and at which the first starts.
    std::vector<int> ends;
    int indent = 0;
};

/// Splits at white space; quotation marks keep words together.
Words wordsOf(std::string_view line, CellBudget& budget);

/// Whether the text is a rule such as `-----`, `:---:` or `+===+`.
bool drawsLine(std::string_view text);

/// The words from `first` up to `end`, as one name.
GridCell joinedWords(const GridCells& words, std::size_t first, std::size_t end);

/// Groups the words of a heading into one name for each cell of `row`, or for each but the first.
/// `rowNames` are the names that it may repeat. Empty if the line cannot be the heading of such rows.
GridCells headingOver(const Words& heading, const Words& row, const std::set<std::string>& rowNames);

} // namespace instar
