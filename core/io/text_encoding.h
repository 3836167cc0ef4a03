#pragma once

#include <string>
#include <string_view>

namespace instar {

/// Bytes in UTF-8, UTF-16 or Windows-1252 as UTF-8, with no byte-order mark and "\n" ending every line.
/// Throws InputError for bytes that are not text.
std::string decodeText(std::string_view bytes);

} // namespace instar
