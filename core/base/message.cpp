#include "core/base/message.h"

#include "core/base/language.h"
#include "core/base/number_text.h"
#include "core/base/scanning.h"

#include <fmt/args.h>
#include <fmt/format.h>

#include <algorithm>
#include <limits>

namespace instar {
namespace {

const std::string coreContext = "Core";

std::string_view viewOf(fmt::string_view text) {
    return {text.data(), text.size()};
}

std::string filledIn(const std::string& translated, fmt::string_view english,
                     std::initializer_list<MessageArgument> arguments) {
    fmt::dynamic_format_arg_store<fmt::format_context> store;
    for (const MessageArgument& argument : arguments)
        store.push_back(argument.isVerbatim ? argument.text : withDecimalMark(argument.text));
    try {
        if (!translated.empty())
            return fmt::vformat(translated, store);
    } catch (const fmt::format_error&) {
        // The compiler has checked only the English, which is better than no message.
    }
    return fmt::vformat(english, store);
}

std::string translatedTemplate(fmt::string_view english, int count) {
    const Translator* translator = currentTranslator();
    return translator ? translator->translated(coreContext, viewOf(english), count) : "";
}

/// As it is written for a person too: with a true minus, or as a percentage.
bool isOneNumber(std::string_view text) {
    text = trimmed(text);
    takePrefix(text, {"−", "+"});
    double value = 0;
    const std::string_view rest = trimmed(text.substr(readDouble(text, value).ptr - text.data()));
    return rest.empty() || rest == "%";
}

} // namespace

MessageArgument verbatim(std::string_view text) {
    MessageArgument argument(text);
    argument.isVerbatim = true;
    return argument;
}

std::string filledTemplate(fmt::string_view sentence, std::initializer_list<MessageArgument> arguments) {
    return filledIn(translatedTemplate(sentence, Translator::uncounted), sentence, arguments);
}

std::string filledTemplate(long long count, fmt::string_view one, fmt::string_view several,
                           std::initializer_list<MessageArgument> arguments) {
    const int within = static_cast<int>(std::clamp<long long>(count, 0, std::numeric_limits<int>::max()));
    return filledIn(translatedTemplate(several, within), count == 1 ? one : several, arguments);
}

std::vector<std::string> keywords(std::string_view english) {
    std::vector<std::string> words = split(english, ' ');
    if (const std::string others = translation(coreContext, english); others != english)
        for (std::string& word : split(others, ' '))
            words.push_back(std::move(word));
    return words;
}

std::string withDecimalComma(std::string number) {
    if (isOneNumber(number))
        std::ranges::replace(number, '.', ',');
    return number;
}

std::string withDecimalMark(std::string number) {
    return hasDecimalComma() ? withDecimalComma(std::move(number)) : number;
}

std::string shownNumber(double value, int significantDigits) {
    return withDecimalMark(roundedText(value, significantDigits));
}

std::string listText(const std::vector<std::string>& items) {
    // Whole numbers too, or the rows of one matrix would differ.
    const auto needsSemicolon = [](const std::string& item) { return contains(item, ",") || isDigits(item); };
    if (!hasDecimalComma() || std::ranges::none_of(items, needsSemicolon))
        return joined(items, ", ");
    //: Two items of a list, some of which have decimal commas.
    return joined(items, message("{0}; {1}", "", ""));
}

std::string joinedSentences(std::vector<std::string> sentences) {
    std::erase(sentences, "");
    return joined(sentences, " ");
}

} // namespace instar
