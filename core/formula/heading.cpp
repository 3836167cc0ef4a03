#include "core/formula/heading.h"

#include "core/base/scanning.h"
#include "core/formula/characters.h"
#include "core/formula/formula.h"

namespace instar {
namespace {

/// With all that stands before the first = as its name, without the spaces.
std::optional<EquationHeading> leftSideOf(std::string_view text) {
    const std::size_t equals = text.find('=');
    if (equals == std::string_view::npos || text.substr(equals).starts_with("=="))
        return std::nullopt;
    const std::string_view right = trimmed(text.substr(equals + 1));
    EquationHeading heading{std::string(trimmed(text.substr(0, equals))),
                            right.empty() ? text.size() : static_cast<std::size_t>(right.data() - text.data())};
    std::erase(heading.name, ' ');
    return heading;
}

} // namespace

std::optional<EquationHeading> rateHeadingOf(std::string_view text) {
    const std::optional<EquationHeading> left = leftSideOf(text);
    if (!left)
        return std::nullopt;
    std::string_view name = left->name;
    takeSuffix(name, {"(t)"});
    const bool primed = takeSuffix(name, {"'", "′", "’"});
    if (!primed && !(takeSuffix(name, {"/dt", "∕dt", "⁄dt"}) && takePrefix(name, {"d"})))
        return std::nullopt;
    takeSuffix(name, {"(t)"});
    if (startsWithBracket(name) && name.ends_with(closingBracketOf(name[0])))
        name = bracketContents(name);
    return isValidName(name) ? std::optional(EquationHeading{std::string(name), left->length}) : std::nullopt;
}

std::optional<EquationHeading> valueHeadingOf(std::string_view text) {
    const std::optional<EquationHeading> left = leftSideOf(text);
    return left && isValidName(trimmed(text.substr(0, text.find('=')))) ? left : std::nullopt;
}

} // namespace instar
