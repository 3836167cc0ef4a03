#include "core/base/text_encoding.h"
#include "tests/core/support.h"

namespace instar {
namespace {

using namespace std::string_literals;

std::string utf16(std::u16string_view text, bool bigEndian) {
    std::string bytes;
    for (const char16_t unit : text) {
        bytes += static_cast<char>(bigEndian ? unit >> 8U : unit);
        bytes += static_cast<char>(bigEndian ? unit : unit >> 8U);
    }
    return bytes;
}

TEST(TextEncoding, ReadsUtf16WithOrWithoutAMark) {
    for (const bool bigEndian : {false, true}) {
        EXPECT_EQ(decodeText(utf16(u"\ufeffα = 1 🦉\r\n", bigEndian)), "α = 1 🦉\n");
        EXPECT_EQ(decodeText(utf16(u"α = 1 🦉\r\n", bigEndian)), "α = 1 🦉\n");
    }
}

TEST(TextEncoding, FallsBackOnWindows1252OnlyWhereUtf8IsImpossible) {
    EXPECT_EQ(decodeText("\ufeffé €"), "é €");
    EXPECT_EQ(decodeText("\xE9 \x80 \x96"), "é € –");
    EXPECT_EQ(decodeText("\xC0\xAF \xED\xA0\x80"), "À¯ í\u00a0€");
    EXPECT_TRUE(mentions(refusalOf([] { decodeText("\ufeffx\n\xE9"); }), {"Line 2", "UTF-8"}));
}

TEST(TextEncoding, KeepsUtf8AroundAStrayByte) {
    EXPECT_EQ(decodeText("Zo\xEB, é and α"), "Zoë, é and α");
}

TEST(TextEncoding, WarnsOfWhatLooksLikeAnotherCodePage) {
    std::vector<std::string> warnings;
    decodeText("Juv\xE9nile", warnings);
    EXPECT_TRUE(warnings.empty());
    decodeText("\xD1\xEE\xE2\xE0", warnings);
    EXPECT_TRUE(mentions(warnings.at(0), {"Windows-1252"}));
}

TEST(TextEncoding, SaysWhichCodePageItTook) {
    EXPECT_EQ(decodeText("Juvénile", std::nullopt).codePage, std::nullopt);
    EXPECT_EQ(decodeText("Juv\xE9nile", std::nullopt).codePage, CodePage::Western);
    const DecodedText owl = decodeText("\xD1\xEE\xE2\xE0\r\n", CodePage::Cyrillic);
    EXPECT_EQ(owl.text, "Сова\n");
    EXPECT_EQ(owl.codePage, CodePage::Cyrillic);
    EXPECT_TRUE(mentions(refusalOf([] { decodeText("\xE9\n", CodePage::Korean); }), {"cannot be read as Korean"}));
}

TEST(TextEncoding, KnowsEachCodePageByItsId) {
    for (const CodePage page : allCodePages()) {
        EXPECT_EQ(codePageWithId(idOf(page)), page);
        EXPECT_EQ(fromCodePage("plain", page), "plain") << idOf(page);
    }
    EXPECT_EQ(codePageWithId("CP1251"), CodePage::Cyrillic);
    EXPECT_EQ(codePageWithId("GBK"), CodePage::SimplifiedChinese);
    EXPECT_EQ(codePageWithId(""), std::nullopt);
}

TEST(TextEncoding, EndsEveryLineTheSameWay) {
    EXPECT_EQ(decodeText("a\r\nb\rc\n\r\nd\x1A"), "a\nb\nc\n\nd");
}

TEST(TextEncoding, RefusesWhatIsNotText) {
    for (const std::string& bytes : {"\x89PNG\r\n\x1A\n\0\0\0\rIHDR"s, "some text\0and more text"s, "\xFF\xFE\0\xD8"s})
        EXPECT_TRUE(mentions(refusalOf([&] { decodeText(bytes); }), {"not text"}));
}

} // namespace
} // namespace instar
