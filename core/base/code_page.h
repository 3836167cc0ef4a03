#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

// The encodings in which spreadsheets saved text before UTF-8. Nothing in a file says which one it is in.
namespace instar {

enum class CodePage {
    Western,
    WesternMac,
    WesternDos,
    CentralEuropean,
    CentralEuropeanIso,
    Baltic,
    Turkish,
    Cyrillic,
    CyrillicKoi,
    CyrillicDos,
    Greek,
    Hebrew,
    Arabic,
    Thai,
    Japanese,
    JapaneseEuc,
    SimplifiedChinese,
    TraditionalChinese,
    Korean
};

std::vector<CodePage> allCodePages();
/// What the command line calls it, such as "windows-1251".
std::string_view idOf(CodePage page);
/// Also knows the other usual spellings, such as "cp1251" and "GBK".
std::optional<CodePage> codePageWithId(std::string_view id);
/// "Cyrillic (Windows-1251)"
std::string nameOf(CodePage page);

/// The bytes as UTF-8; nothing if they cannot be text in that code page.
std::optional<std::string> fromCodePage(std::string_view bytes, CodePage page);
/// A guess, and a weak one where there are only a few names to go by.
CodePage likeliestCodePage(std::string_view bytes);
/// The first few different words that are not ASCII: those by which a person can tell the right code page.
std::string foreignWordsIn(std::string_view bytes, std::size_t most);

} // namespace instar
