#pragma once

#include "core/base/text.h"

#include <fmt/format.h>

#include <concepts>
#include <initializer_list>
#include <type_traits>

// Everything that the core says to a person is made here, from a template that is a whole sentence: only whole
// sentences can be translated. An argument is a name, a number, a quoted text or another whole sentence.
namespace instar {

/// A name, a number or a sentence, as it will stand in a message.
struct MessageArgument {
    MessageArgument(std::string_view words) : text(words) {}
    MessageArgument(const std::string& words) : text(words) {}
    MessageArgument(const char* words) : text(words) {}
    template <std::floating_point Number>
    MessageArgument(Number number) : text(roundedText(number)) {}
    template <std::integral Number>
    MessageArgument(Number number) : text(std::to_string(number)) {}
    MessageArgument(char) = delete;

    std::string text;
    bool isVerbatim = false;
};

/// An argument that is one number is given the language's decimal mark, unless it comes through this.
MessageArgument verbatim(std::string_view text);

/// Clang 14 miscounts the arguments unless this depends on its parameter.
template <typename Argument>
using AsText = std::conditional_t<true, std::string_view, Argument>;

/// A literal with a place, {0}, {1}..., for each argument. The compiler checks the places.
template <typename... Arguments>
using MessageTemplate = fmt::format_string<AsText<Arguments>...>;

template <typename Template>
fmt::string_view literalOf(const Template& sentence) {
#if FMT_VERSION >= 100000
    return sentence.get();
#else
    return sentence;
#endif
}

/// The only ways from a template to text, and so the place at which it is translated.
std::string filledTemplate(fmt::string_view sentence, std::initializer_list<MessageArgument> arguments);
std::string filledTemplate(long long count, fmt::string_view one, fmt::string_view several,
                           std::initializer_list<MessageArgument> arguments);

template <typename... Arguments>
std::string message(MessageTemplate<Arguments...> sentence, const Arguments&... arguments) {
    return filledTemplate(literalOf(sentence), {MessageArgument(arguments)...});
}

/// A sentence whose grammar follows a count, which is {0}.
template <typename... Arguments>
std::string countedMessage(long long count, MessageTemplate<long long, Arguments...> one,
                           MessageTemplate<long long, Arguments...> several, const Arguments&... arguments) {
    return filledTemplate(count, literalOf(one), literalOf(several),
                          {MessageArgument(count), MessageArgument(arguments)...});
}

/// Words to look for in what a person wrote: those of a literal, between spaces, and those of its translation.
std::vector<std::string> keywords(std::string_view english);

/// With a comma for its decimal point, if the text is just one number. A formula keeps its points.
std::string withDecimalComma(std::string number);
/// The same, if the language has a decimal comma.
std::string withDecimalMark(std::string number);
/// As roundedText, for a person.
std::string shownNumber(double value, int significantDigits = 4);
/// Between commas; or between semicolons, where commas could be taken for decimal ones.
std::string listText(const std::vector<std::string>& items);

/// Whole sentences, one after another. Empty ones are left out.
std::string joinedSentences(std::vector<std::string> sentences);

} // namespace instar
