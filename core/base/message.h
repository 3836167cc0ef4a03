#pragma once

#include "core/base/text.h"

#include <fmt/core.h>

#include <concepts>
#include <initializer_list>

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
};

template <typename>
using AsText = std::string_view;

/// A literal with a place, {0}, {1}..., for each argument. The compiler checks the places.
template <typename... Arguments>
using MessageTemplate = fmt::format_string<AsText<Arguments>...>;

/// The one way from a template to text, and so the place at which to translate it.
std::string filledTemplate(fmt::string_view sentence, std::initializer_list<MessageArgument> arguments);

template <typename... Arguments>
std::string message(MessageTemplate<Arguments...> sentence, const Arguments&... arguments) {
    return filledTemplate(sentence, {MessageArgument(arguments)...});
}

/// A sentence whose grammar follows a count, which is {0}.
template <typename... Arguments>
std::string countedMessage(long long count, MessageTemplate<long long, Arguments...> one,
                           MessageTemplate<long long, Arguments...> several, const Arguments&... arguments) {
    return filledTemplate(count == 1 ? one : several, {MessageArgument(count), MessageArgument(arguments)...});
}

/// Whole sentences, one after another. Empty ones are left out.
std::string joinedSentences(std::vector<std::string> sentences);

} // namespace instar
