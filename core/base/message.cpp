#include "core/base/message.h"

#include <fmt/args.h>

namespace instar {

std::string filledTemplate(fmt::string_view sentence, std::initializer_list<MessageArgument> arguments) {
    fmt::dynamic_format_arg_store<fmt::format_context> store;
    for (const MessageArgument& argument : arguments)
        store.push_back(fmt::string_view(argument.text));
    return fmt::vformat(sentence, store);
}

std::string joinedSentences(std::vector<std::string> sentences) {
    std::erase(sentences, "");
    return joined(sentences, " ");
}

} // namespace instar
