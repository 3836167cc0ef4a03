#pragma once

#include "core/import/blocks/block.h"

// Which of several blocks is the model, and which belong together.
namespace instar {

/// The terms of A = U + F + C.
enum class MatrixPart { Survival, Fecundity, Clones };

/// The part that a matrix's label names, such as `matU`, `T` or "Fecundity matrix", if its values could be that.
std::optional<MatrixPart> partOf(const Block& block);

/// Whether it is a table of rates, or a matrix with births and with survival that adds up to no more than 1.
bool isPlausible(const Block& block);

/// Makes `sum` the sum of the terms, with its births if their labels or values say which they are. Throws InputError.
void addUp(const std::vector<Block>& terms, Block& sum);
/// Puts U + F in place of each U and F of the same stages.
void joinParts(std::vector<Block>& blocks);
/// Of matrices with the same values, keeps the one that says most.
void dropRepeats(std::vector<Block>& blocks);

/// Throws InputError, with the refusal of the likeliest leftover, if that is more likely to have been meant.
int likeliestBlock(const Findings& findings);

} // namespace instar
