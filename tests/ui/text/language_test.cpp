#include "core/base/message.h"
#include "core/files/examples.h"
#include "core/files/model_file.h"
#include "core/load/load_model.h"
#include "core/model/comparing/matching.h"
#include "core/model/edits/equation_edits.h"
#include "core/model/names.h"
#include "core/model/time_words.h"
#include "core/report/life_table_report.h"
#include "core/workspace/written_for.h"
#include "tests/core/support.h"
#include "tests/ui/text/speaking.h"
#include "ui/text/model_words.h"
#include "ui/text/search.h"
#include "ui/text/words.h"

#include <thread>

namespace instar::ui {
namespace {

/// Passes all to the real translator, and keeps what it did not have.
class MissCounter : public Translator {
public:
    MissCounter() { setTranslator(this); }
    ~MissCounter() override { setTranslator(real_); }

    std::string translated(const std::string& context, std::string_view english, int count) const override {
        std::string text = real_->translated(context, english, count);
        if (text.empty())
            missed.push_back(context + ": " + std::string(english));
        return text;
    }
    bool hasDecimalComma() const override { return real_->hasDecimalComma(); }

    mutable std::vector<std::string> missed;

private:
    const Translator* real_ = currentTranslator();
};

TEST(Languages, TheFirstThatIsSpokenIsChosen) {
    EXPECT_EQ(translatedLanguages(), (QStringList{"fr", "pt"}));
    EXPECT_EQ(bestLanguageFor({"de-DE", "pt-PT", "en"}), "pt");
    EXPECT_EQ(bestLanguageFor({"", "fr_CA"}), "fr");
    EXPECT_EQ(bestLanguageFor({"en-GB", "fr"}), "en");
    EXPECT_EQ(bestLanguageFor({"ja", "C"}), "en");
}

TEST(Languages, NumbersHaveADecimalCommaButFormulasAndQuotedTextDoNot) {
    const Speaking french("fr");
    EXPECT_EQ(shortNumber(1.18534), "1,185");
    EXPECT_EQ(shortNumber(-12345.678, 7), "−12\u202f345,68");
    EXPECT_EQ(shortNumber(3.5e13), "3,5×10¹³");
    EXPECT_EQ(percent(0.125), "12,5\u202f%");
    EXPECT_EQ(listText({"s = 0,8", "F = 25"}), "s = 0,8\u202f; F = 25");
    EXPECT_EQ(listText({"a", "b"}), "a, b");
    EXPECT_EQ(instar::withDecimalMark("0.5 * s"), "0.5 * s");
    EXPECT_EQ(instar::withDecimalMark("1-0.5"), "1-0.5");
    EXPECT_EQ(instar::withDecimalMark("−1.5e-7"), "−1,5e-7");
    EXPECT_EQ(inQuotes("0.5"), "«\u00a00.5\u00a0»");
    EXPECT_EQ(exactText(0.5), "0.5");
}

TEST(Languages, PluralsFollowEachLanguagesOwnRule) {
    EXPECT_EQ(duration(1.5, StandardUnit::Years), "1.5 years");
    {
        const Speaking french("fr");
        EXPECT_EQ(duration(0, StandardUnit::Years), "0 an");
        EXPECT_EQ(duration(1.5, StandardUnit::Years), "1,5 an");
        EXPECT_EQ(duration(1.9999, StandardUnit::Years), "2 ans");
        EXPECT_EQ(duration(12000, StandardUnit::Years), "12\u202f000 ans");
    }
    const Speaking portuguese("pt");
    EXPECT_EQ(duration(1, StandardUnit::Months), "1 mês");
    EXPECT_EQ(duration(2.5, StandardUnit::Months), "2,5 meses");
    EXPECT_EQ(duration(1, std::string("gerações")), "1 geração");
}

TEST(Languages, ATypedUnitIsTheSameUnitInTheFile) {
    const Speaking french("fr");
    for (const char* word : {"années", "Années", "année", "ans", "an", "years"})
        EXPECT_EQ(idOf(unitNamed(word)), "years") << word;
    EXPECT_EQ(idOf(unitNamed("saisons")), "saisons");
    for (const QString& code : translatedLanguages()) {
        speak(code);
        for (int i = 0; i <= static_cast<int>(StandardUnit::Years); ++i)
            EXPECT_EQ(unitNamed(unitName(static_cast<StandardUnit>(i))), TimeUnit(static_cast<StandardUnit>(i)));
    }
}

TEST(Languages, NumberedStagesAreKnownInEveryOtherLanguage) {
    for (const QString& code : translatedLanguages()) {
        speak(code);
        const std::string age = nameForAge("3");
        const std::string stage = nameForStage(2);
        speak("en");
        EXPECT_TRUE(isNameForAge(age)) << age;
        EXPECT_TRUE(isNameForStage(stage, 2)) << stage;
        EXPECT_FALSE(isNameForAge(stage)) << stage;
    }
}

TEST(Languages, EveryExampleIsTranslatedAndStillTheSameModel) {
    for (const QString& code : translatedLanguages())
        for (const Example& each : embeddedExamples()) {
            SCOPED_TRACE(code.toStdString() + ' ' + std::string(each.id));
            const ModelFile english = each.file();
            ModelFile translated;
            std::string saved;
            {
                const Speaking speaking(code);
                const MissCounter counter;
                translated = each.file();
                EXPECT_EQ(counter.missed, std::vector<std::string>());
                EXPECT_EQ(exampleTitled(translated.workspace.model.title).value().id, each.id);
                saved = writeModelFile(translated);
            }
            EXPECT_NE(translated.workspace.model.notes, english.workspace.model.notes);
            EXPECT_TRUE(readModelFile(saved).file == translated);
            const auto expectSame = [](Model model, const Model& original) {
                if (std::holds_alternative<std::string>(original.timeUnit))
                    model.timeUnit = original.timeUnit;
                EXPECT_TRUE(isSameSetting(model, original));
            };
            expectSame(translated.workspace.model, english.workspace.model);
            for (std::size_t step = 0; step < english.lesson.steps.size(); ++step)
                expectSame(translated.lesson.steps[step].workspace.model, english.lesson.steps[step].workspace.model);
        }
}

TEST(Languages, ATableMeansTheSameInEach) {
    const std::string table = "age (months);lx;mx\n0;1;0\n0,5;0,8;1,25\n1;0,4;2\n";
    const Model english = readModelOrTable("table.csv", table, {}).file.workspace.model;
    for (const QString& code : translatedLanguages()) {
        const Speaking speaking(code);
        EXPECT_TRUE(isSameSetting(readModelOrTable("table.csv", table, {}).file.workspace.model, english));
    }
}

TEST(Languages, SearchesAreUnderstoodInEnglishToo) {
    const Speaking french("fr");
    EXPECT_EQ(Search("2 ages").match({"Deux âges"}, ""), Match::WholeTitle);
    EXPECT_EQ(Search("2 ages").match({"Two ages"}, ""), Match::WholeTitle);
}

TEST(Language, NoThreadFallsBackOnEnglishWhileOthersSpeakOrTheLanguageChanges) {
    const Speaking speaking("fr");
    constexpr int rounds = 2000;
    std::atomic<int> english = 0;
    const auto listen = [&english] {
        for (int i = 0; i < rounds; ++i) {
            english += Words::tr("Life cycle") == "Life cycle" ? 1 : 0;
            english += translation("Core", "Bad") == "Bad" ? 1 : 0;
        }
    };
    std::thread first(listen);
    std::thread second(listen);
    for (int i = 0; i < rounds; ++i)
        speak(i % 2 == 0 ? "pt" : "fr");
    first.join();
    second.join();
    EXPECT_EQ(english, 0);
}

TEST(Language, PulseTimesAreReadBackAsTheyAreShown) {
    for (const QString& code : translatedLanguages()) {
        const Speaking speaking(code);
        for (const std::vector<double>& times : {std::vector{10.0, 20.0}, {0.5, 1.125, 1000}})
            EXPECT_EQ(parsePulseTimes(typedFormulaText(qt(pulseTimesText({.times = times})))), times);
    }
}

TEST(Language, ALifeTableIsWrittenInEnglishAndMatchesItsCopyInAnother) {
    const Model english = findExample("sheep").value().workspace.model;
    const std::string csv = lifeTableCsv(english);
    const Speaking speaking("fr");
    EXPECT_EQ(lifeTableCsv(english), csv);
    const Model french = findExample("sheep").value().workspace.model;
    EXPECT_NE(french.matrix().stages[1].name, english.matrix().stages[1].name);
    EXPECT_EQ(matchedStages({"", english}, {"", french}).back(), english.matrix().size() - 1);
}

} // namespace
} // namespace instar::ui
