#pragma once

#include "core/formula/formula.h"

// What is said when a formula cannot be read. Each takes the whole text, and offsets into it.
namespace instar {

struct TextSpan {
    std::size_t start = 0;
    std::size_t end = 0;
};

FormulaError mistakeAt(TextSpan place, const std::string& sentence, std::vector<FormulaReading> readings = {});

/// No number, name or bracket stands at `offset`, where one must.
FormulaError missingOperand(std::string_view text, std::size_t offset);
/// What stands at `offset` cannot follow a value.
FormulaError strayText(std::string_view text, std::size_t offset);

/// 1/2x and e^2x. `first` is 1/2, `inner` is 2x.
FormulaError unclearReach(std::string_view text, TextSpan first, TextSpan inner);
/// x 2, or 1 000.
FormulaError numberAfterValue(std::string_view text, TextSpan value, TextSpan number);
/// 2e, or 2e-x. The number ends where the e starts.
FormulaError unfinishedExponent(std::string_view text, TextSpan number);
/// 1 < x < 2, given x and what follows it, up to the end of the second sign.
FormulaError chainedComparison(std::string_view text, TextSpan middle, std::size_t signEnd);

} // namespace instar
