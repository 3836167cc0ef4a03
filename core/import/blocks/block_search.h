#pragma once

#include "core/import/blocks/block.h"
#include "core/import/code/script.h"

// Each number in the input ends up in a block or a leftover. These throw InputError only at a limit, or if there is
// nothing at all.
namespace instar {

Findings blocksInText(Grid grid);
Findings blocksInSheets(std::vector<Grid> sheets);
Findings blocksInCode(CodeContents code);

} // namespace instar
