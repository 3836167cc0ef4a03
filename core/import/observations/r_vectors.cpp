#include "core/import/observations/r_vectors.h"

#include "core/base/error.h"
#include "core/base/message.h"
#include "core/base/scanning.h"
#include "core/base/text.h"
#include "core/import/code/code_syntax.h"
#include "core/import/code/code_text.h"
#include "core/import/observations/observed_table.h"

#include <vector>

namespace instar {
namespace {

/// As 1970:1980.
bool isColonRange(std::string_view value) {
    return !value.empty() && isAsciiDigit(value[0]) && contains(value, ":");
}

} // namespace

std::optional<std::string> withVectorsInDataFrame(std::string_view text) {
    if (!contains(text, "c(") ||
        containsAny(text, {"frame(", "table(", "tibble(", "bind(", "matrix(", "array(", "list("}))
        return std::nullopt;
    std::vector<std::string> names;
    bool listsValues = false;
    for (std::string_view rest = text; !rest.empty();) {
        std::string_view value = trimmed(takeLine(rest));
        if (value.starts_with('#'))
            continue;
        const auto name = takeAssignment(value);
        value = trimmed(value);
        const bool isList = value.starts_with("c(");
        listsValues = listsValues || isList;
        if (name && (isList || value.starts_with("seq(") || isColonRange(value)))
            names.emplace_back(*name);
    }
    if (!listsValues)
        return std::nullopt;
    if (names.size() < 2)
        throw InputError(
            message("R vectors can be observations only if the times and the values each have a name and a line, "
                    "as in time <- c(0, 1, 2) and N <- c(5, 9, 20)."));
    std::string code = std::string(text) + "\ndata.frame(" + joined(names, ", ") + ")\n";
    if (const std::optional<CodeContents> contents = contentsOfCode(code); !contents || contents->matrices.empty())
        throw InputError(message(
            "The R vectors {0} do not make a table. They must be equally long, with their numbers written out in c().",
            shortList(names)));
    return code;
}

} // namespace instar
