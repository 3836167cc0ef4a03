#pragma once

#include "core/import/tables/grid.h"

namespace instar {

enum class EmptyRows { Skip, Keep };

/// CSV and its kin, quoted as in RFC 4180; with '|', a Markdown table. Throws InputError.
Grid gridOfDelimitedText(std::string_view text, char separator, EmptyRows emptyRows);

/// The separator that makes most sense of the text's numbers: a tab, ';', '|', ',' or ' '. 0 if none makes any.
char likelySeparator(std::string_view text);

} // namespace instar
