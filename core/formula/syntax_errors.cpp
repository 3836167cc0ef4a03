#include "core/formula/syntax_errors.h"

#include "core/base/message.h"
#include "core/base/scanning.h"
#include "core/formula/characters.h"
#include "core/formula/splice.h"

namespace instar {
namespace {

std::string partOf(std::string_view text, TextSpan span) {
    return std::string(text.substr(span.start, span.end - span.start));
}

/// The last few characters before a place, by which a person can find it.
std::string quotedLeadUp(std::string_view text, std::size_t offset) {
    constexpr int longest = 16;
    std::string_view before = trimmed(text.substr(0, offset));
    const bool cut = characterCount(before) > longest;
    for (int extra = characterCount(before) - longest; extra > 0 && !before.empty(); --extra)
        before.remove_prefix(firstCharacter(before).length);
    return inQuotes((cut ? "…" : "") + std::string(before));
}

/// The text with `part` in place of the span, labelled by that part.
FormulaReading readingWith(std::string_view text, TextSpan span, const std::string& part) {
    return {part, spliced(text, {{span.start, span.end - span.start, part}})};
}

FormulaError eitherOf(std::string_view text, TextSpan span, const std::string& one, const std::string& other) {
    return mistakeAt(span,
                     message("{0} could mean {1} or {2}. Which do you mean?", inQuotes(partOf(text, span)), one, other),
                     {readingWith(text, span, one), readingWith(text, span, other)});
}

/// For a character that has no place anywhere in a formula.
std::optional<FormulaError> foreignCharacter(std::string_view text, std::size_t offset) {
    const std::string_view found = text.substr(offset, firstCharacter(text.substr(offset)).length);
    const TextSpan place{offset, offset + found.size()};
    if (withPlainLetters(found) != found)
        return mistakeAt(place, message("{0} is a typeset letter, not one from the keyboard.", inQuotes(found)),
                         {{message("Use ordinary letters"), withPlainLetters(text)}});
    if (found == "|")
        return mistakeAt(place, message("For a size without its sign, write abs(x). To join conditions, write or."));
    if (found == "√")
        return mistakeAt(place, message("Put brackets around what is under the root, as in √(x) or sqrt(x)."));
    if (isOneOf(found, {"⁻", "⁺", "⁽", "ⁿ"}))
        return mistakeAt(place, message("Only whole numbers can be typed raised. Write other powers as in e^(-a*x)."));
    if (isOneOf(found, {"'", "′", "’"}))
        return mistakeAt(place, message("A formula cannot use a rate of change such as x'. Write out its formula."));
    if (found.size() == 1 && contains("+-*/^()[]{}<>=,;%", found))
        return std::nullopt;
    if (isOneOf(found, {"×", "·", "⋅", "÷", "≤", "≥", "≠"}) || leadingSuperscript(found))
        return std::nullopt;
    return mistakeAt(place, message("{0} has no meaning in a formula. Use numbers, names, brackets and + - * / ^.",
                                    inQuotes(found)));
}

} // namespace

FormulaError mistakeAt(TextSpan place, const std::string& sentence, std::vector<FormulaReading> readings) {
    return {sentence, static_cast<int>(place.start), static_cast<int>(place.end - place.start), std::move(readings)};
}

FormulaError missingOperand(std::string_view text, std::size_t offset) {
    if (offset == text.size())
        return mistakeAt({offset, offset}, message("The formula is unfinished: a number or a name must follow {0}.",
                                                   quotedLeadUp(text, offset)));
    if (auto foreign = foreignCharacter(text, offset))
        return std::move(*foreign);
    const TextSpan place{offset, offset + firstCharacter(text.substr(offset)).length};
    const std::string found = inQuotes(partOf(text, place));
    if (!trimmed(text.substr(0, offset)).empty())
        return mistakeAt(
            place, message("A number or a name is missing between {0} and {1}.", quotedLeadUp(text, offset), found));
    if (text[offset] == '=')
        return mistakeAt(place, message("A formula needs no = in front."),
                         {{message("Leave it out"), std::string(trimmed(text.substr(place.end)))}});
    return mistakeAt(place, message("A formula cannot start with {0}. Put a number or a name before it.", found));
}

FormulaError strayText(std::string_view text, std::size_t offset) {
    if (auto foreign = foreignCharacter(text, offset))
        return std::move(*foreign);
    const TextSpan place{offset, offset + firstCharacter(text.substr(offset)).length};
    const std::string found = partOf(text, place);
    const std::string leadUp = quotedLeadUp(text, offset);
    if (found == ",")
        return mistakeAt(place, message("The comma after {0} does not belong there. Inside a formula, write decimals "
                                        "with a point, as in 0.8.",
                                        leadUp));
    if (isOneOf(found, {")", "]", "}"}))
        return mistakeAt(place, message("The {0} after {1} has no opening bracket to match.", inQuotes(found), leadUp));
    if (found == "=")
        return mistakeAt(place, message("Write only what stands to the right of the =. An equation for a variable may "
                                        "start as in dN/dt =, and two values are compared with ==."));
    if (found == "%")
        return mistakeAt(place, message("A % can follow only a number, as in 80%."));
    return mistakeAt(place,
                     message("{0} cannot follow {1}. Add brackets to show what you mean.", inQuotes(found), leadUp));
}

FormulaError unclearReach(std::string_view text, TextSpan first, TextSpan inner) {
    return eitherOf(text, {first.start, inner.end},
                    partOf(text, {first.start, inner.start}) + '(' + partOf(text, inner) + ')',
                    '(' + partOf(text, first) + ')' + partOf(text, {first.end, inner.end}));
}

FormulaError numberAfterValue(std::string_view text, TextSpan value, TextSpan number) {
    const std::string left = partOf(text, value);
    const std::string right = partOf(text, number);
    const TextSpan both{value.start, number.end};
    // Text copied from a page loses the raising of its powers.
    if (!isAsciiDigit(left.back()) && isDigits(right))
        return eitherOf(text, both, left + '*' + right, left + '^' + right);
    return mistakeAt(number, message("Nothing joins {0} and {1}. Put a sign such as * or + between them, or write one "
                                     "number without spaces.",
                                     inQuotes(left), inQuotes(right)));
}

FormulaError unfinishedExponent(std::string_view text, TextSpan number) {
    const std::string digits = partOf(text, number);
    const std::string product = digits + '*' + text[number.end];
    const std::size_t after = number.end + 1;
    std::string_view rest = text.substr(after);
    if (text[number.end] == 'e' && takePrefix(rest, {"-", "−", "+"}) && nameLength(rest) > 0) {
        const TextSpan tail{after, text.size() - rest.size() + nameLength(rest)};
        return eitherOf(text, {number.start, tail.end}, product + "^(" + partOf(text, tail) + ')',
                        product + partOf(text, tail));
    }
    const TextSpan place{number.start, after};
    return mistakeAt(place,
                     message("{0} could be an unfinished number such as {1}e-3, or could mean {2}.",
                             inQuotes(partOf(text, place)), digits, product),
                     {readingWith(text, place, product)});
}

FormulaError chainedComparison(std::string_view text, TextSpan middle, std::size_t signEnd) {
    const std::string repeated = partOf(text, middle);
    return mistakeAt({middle.start, signEnd}, message("Compare two values at a time, as in 1 < x and x < 2."),
                     {{message("Join them with and"), spliced(text, {{middle.end, 0, " and " + repeated}})}});
}

} // namespace instar
