#include "core/base/scanning.h"
#include "core/files/disk.h"

#include <gtest/gtest.h>

// Only a literal template inside message() or countedMessage() can be found and translated.
namespace instar {
namespace {

/// The arguments of the call whose opening bracket stands just before `code`.
std::vector<std::string> leadingArguments(std::string_view code) {
    std::vector<std::string> arguments;
    std::size_t start = 0;
    int depth = 0;
    char openQuote = 0;
    for (std::size_t at = 0; at < code.size() && depth >= 0; ++at) {
        const char letter = code[at];
        if (openQuote != 0) {
            if (letter == '\\')
                ++at;
            else if (letter == openQuote)
                openQuote = 0;
            continue;
        }
        const bool groupsDigits = at > 0 && isAsciiDigit(code[at - 1]);
        if (letter == '"' || (letter == '\'' && !groupsDigits))
            openQuote = letter;
        else if (letter == '(' || letter == '{')
            ++depth;
        else if (letter == ')' || letter == '}')
            --depth;
        if (depth < 0 || (depth == 0 && letter == ',')) {
            arguments.emplace_back(trimmed(code.substr(start, at - start)));
            start = at + 1;
        }
    }
    return arguments;
}

struct LiteralArgument {
    std::string file;
    std::string code;
};

/// Each argument at this position, in a call in core/ that starts with `opening`, that begins with a string literal.
std::vector<LiteralArgument> literalsGivenTo(std::string_view opening, std::size_t position) {
    std::vector<LiteralArgument> found;
    for (const auto& entry : std::filesystem::recursive_directory_iterator(INSTAR_SOURCES "/core")) {
        const std::string file = entry.path().string();
        if (!file.ends_with(".cpp") && !file.ends_with(".h"))
            continue;
        const std::string source = readFile(file);
        for (std::size_t at = source.find(opening); at != std::string::npos; at = source.find(opening, at + 1)) {
            const auto arguments = leadingArguments(std::string_view(source).substr(at + opening.size()));
            if (position < arguments.size() && arguments[position].starts_with('"'))
                found.push_back({file, arguments[position]});
        }
    }
    return found;
}

using ArgumentPlaces = std::vector<std::pair<std::string_view, std::size_t>>;

TEST(CoreSources, SayNothingExceptThroughATemplate) {
    const ArgumentPlaces sentences = {
        {"InputError(", 0},         {"FormulaError(", 0},         {"Undefined{", 0}, {".fail(", 1}, {" fail(", 1},
        {"warnings.push_back(", 0}, {"warnings.emplace_back(", 0}};
    for (const auto& [opening, position] : sentences)
        for (const LiteralArgument& literal : literalsGivenTo(opening, position))
            ADD_FAILURE() << literal.file << ": " << literal.code << " must go through message().";
}

TEST(CoreSources, HaveNoTemplateThatStartsOrEndsWithASpace) {
    const ArgumentPlaces templates = {{"message(", 0}, {"countedMessage(", 1}, {"countedMessage(", 2}};
    for (const auto& [opening, position] : templates) {
        const std::vector<LiteralArgument> literals = literalsGivenTo(opening, position);
        EXPECT_FALSE(literals.empty()) << opening;
        for (const LiteralArgument& literal : literals)
            EXPECT_FALSE(literal.code.starts_with("\" ") || literal.code.ends_with(" \""))
                << literal.file << ": " << literal.code << " is a fragment.";
    }
}

} // namespace
} // namespace instar
