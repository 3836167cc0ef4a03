#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

// The little syntax that R, Python, MATLAB and Mathematica share: brackets, quotes, calls and assignments.
namespace instar {

constexpr auto nowhere = std::string_view::npos;

enum class Dialect { R, Python, Matlab, Mathematica };

Dialect dialectOf(std::string_view code);

bool isNamePart(char letter);
/// Every name in the code, in order. A name may hold dots: `A.fill`, `pop.size`.
std::vector<std::string_view> namesIn(std::string_view code);

/// Without comments, and without the prompts of a pasted transcript. Each line keeps its number.
std::string bareCode(std::string_view text);

/// Where the bracket or quotation mark at `start` is closed; npos if it never is.
std::size_t closingOf(std::string_view code, std::size_t start);

/// The parts between separators that are outside all brackets and quotes, trimmed; empty parts are left out.
/// A space beside an operator, as in `1 - s`, separates nothing. Throws InputError if there are too many.
std::vector<std::string_view> splitCode(std::string_view code, std::string_view separators);

/// Whether the members of an R list include a matrix or a data frame.
bool holdsTable(std::string_view members);

/// Removes `target =` or `target <-` from the start, and gives the target.
std::optional<std::string_view> takeAssignment(std::string_view& code);

/// What is inside, if all of the code is one quoted string.
std::optional<std::string_view> stringContents(std::string_view code);

/// Removes a name such as `np.array` from the start, and gives it without its package: `array`.
std::string_view takeFunctionName(std::string_view& code);

/// Tells [0 1; 1 1] from R's [1,] and [[1]], a citation's [1], pandas's [3 rows x 3 columns] and a title in brackets.
bool listsValues(std::string_view inside, std::string_view after, bool assigned);

struct Argument {
    std::string name;
    std::string_view code;
};

/// The arguments between a call's brackets, or the entries between a dictionary's.
std::vector<Argument> argumentsIn(std::string_view inside);

} // namespace instar
