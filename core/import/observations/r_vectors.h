#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace instar {

/// R code that lists vectors but makes no table of them, with a data frame of them added; nothing for other text.
/// Throws InputError if fewer than two of them have names, or if they make no table.
std::optional<std::string> withVectorsInDataFrame(std::string_view text);

} // namespace instar
