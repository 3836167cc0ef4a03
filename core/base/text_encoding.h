#pragma once

#include "core/base/code_page.h"

#include <string>
#include <string_view>
#include <vector>

namespace instar {

/// Bytes in UTF-8, UTF-16 or Windows-1252 as UTF-8, with no byte-order mark and "\n" ending every line.
/// Throws InputError for bytes that are not text.
std::string decodeText(std::string_view bytes);
/// Also warns if the bytes were taken as Windows-1252 but look like another code page.
std::string decodeText(std::string_view bytes, std::vector<std::string>& warnings);

struct DecodedText {
    std::string text;
    /// Nothing if the bytes were Unicode.
    std::optional<CodePage> codePage;
};

/// The same in any code page: the one given, or else the likeliest if the bytes are not Unicode.
DecodedText decodeText(std::string_view bytes, std::optional<CodePage> codePage);

} // namespace instar
