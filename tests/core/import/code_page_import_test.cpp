#include "tests/core/import/table_support.h"

#include <fmt/format.h>

namespace instar {
namespace {

std::string owlNamed(std::string_view words) {
    const Names names = split(words, ' ');
    return fmt::format(";{0};{1};{2}\r\n{0};0;0;0,33\r\n{1};0,18;0;0\r\n{2};0;0,71;0,94\r\n", names[0], names[1],
                       names[2]);
}

TEST(CodePageImport, ReadsNamesAndSaysInWhichCodePage) {
    // The bytes are those of Python's codecs.
    const std::vector<std::tuple<CodePage, const char*, const char*>> cases = {
        {CodePage::Cyrillic, "Птенцы Молодые Взрослые",
         "\317\362\345\355\366\373 \314\356\353\356\344\373\345 \302\347\360\356\361\353\373\345"},
        {CodePage::CyrillicKoi, "Птенцы Молодые Взрослые",
         "\360\324\305\316\303\331 \355\317\314\317\304\331\305 \367\332\322\317\323\314\331\305"},
        {CodePage::CyrillicDos, "Птенцы Молодые Взрослые",
         "\217\342\245\255\346\353 \214\256\253\256\244\353\245 \202\247\340\256\341\253\353\245"},
        {CodePage::SimplifiedChinese, "幼体 亚成体 成体", "\323\327\314\345 \321\307\263\311\314\345 \263\311\314\345"},
        {CodePage::TraditionalChinese, "幼體 亞成體 成體",
         "\245\256\305\351 \250\310\246\250\305\351 \246\250\305\351"},
        {CodePage::Japanese, "幼鳥 亜成鳥 成鳥", "\227c\222\271 \210\237\220\254\222\271 \220\254\222\271"},
        {CodePage::JapaneseEuc, "幼鳥 亜成鳥 成鳥", "\315\304\304\273 \260\241\300\256\304\273 \300\256\304\273"},
        {CodePage::Korean, "유조 아성조 성조", "\300\257\301\266 \276\306\274\272\301\266 \274\272\301\266"},
        {CodePage::Greek, "Νεαρά Ανώριμα Ενήλικα",
         "\315\345\341\361\334 \301\355\376\361\351\354\341 \305\355\336\353\351\352\341"},
        {CodePage::CentralEuropean, "Mláďata Dospívající Dospělí", "Ml\341\357ata Dosp\355vaj\355c\355 Dosp\354l\355"},
        {CodePage::Turkish, "Yavru Genç Yetişkin", "Yavru Gen\347 Yeti\376kin"},
        {CodePage::Western, "Jährling Subadulte Âgé", "J\344hrling Subadulte \302g\351"},
    };
    for (const auto& [page, names, bytes] : cases) {
        const ImportedMatrix imported = readMatrixTable(owlNamed(bytes));
        EXPECT_EQ(imported.names, split(names, ' '));
        EXPECT_EQ(toRows(imported.values), toRows(owlMatrix())) << names;
        EXPECT_TRUE(mentions(warningsOf(owlNamed(bytes)), {nameOf(page), "--encoding"}));
        EXPECT_EQ(readMatrixTable(owlNamed(names)).guess(Question::Encoding), nullptr);
    }
}

TEST(CodePageImport, OffersTheNamesAsEachCodePageWouldReadThem) {
    const std::string bytes = owlNamed("\276\313 \276\326\271\372\267\271 \274\272\303\346");
    const std::vector<Answer> answers = readMatrixTable(bytes).guess(Question::Encoding)->answers;
    const auto korean = std::find_if(answers.begin(), answers.end(),
                                     [](const Answer& answer) { return mentions(answer.label, {"알 애벌레 성충"}); });
    ASSERT_NE(korean, answers.end());
    EXPECT_EQ(readMatrixTable(bytes, korean->choices).names, (Names{"알", "애벌레", "성충"}));
}

} // namespace
} // namespace instar
