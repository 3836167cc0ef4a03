#include "ui/text/language.h"

#include "core/formula/decimal_comma.h"

#include <QCoreApplication>
#include <QDir>
#include <QLocale>
#include <QRegularExpression>
#include <QSettings>
#include <QTranslator>

#include <atomic>
#include <map>
#include <mutex>
#include <tuple>

namespace instar::ui {
namespace {

const QString englishCode = QStringLiteral("en");
const QString languageKey = QStringLiteral("language");

/// One language's translations: ours, and those of Qt's own buttons and dialogs.
class Catalogue : public Translator {
public:
    explicit Catalogue(const QString& code) {
        if (own_.load(QStringLiteral(":/translations/instar_%1.qm").arg(code)))
            locale_ = QLocale(own_.language());
        // Without them Qt's own words stay in English.
        std::ignore = qts_.load(QStringLiteral(":/translations/qtbase_%1.qm").arg(code));
        hasDecimalComma_ = locale_.decimalPoint() == u',';
    }

    std::string translated(const std::string& context, std::string_view english, int count) const override {
        return find(context.c_str(), std::string(english).c_str(), nullptr, count).toStdString();
    }
    bool hasDecimalComma() const override { return hasDecimalComma_; }

    const QLocale& locale() const { return locale_; }

    /// From Qt 6.10 a QTranslator gives nothing to a thread that finds it in use, so threads take turns.
    QString find(const char* context, const char* english, const char* sense, int count) const {
        const std::scoped_lock turn(mutex_);
        const QString own = own_.translate(context, english, sense, count);
        return own.isNull() ? qts_.translate(context, english, sense, count) : own;
    }

private:
    QTranslator own_;
    QTranslator qts_;
    mutable std::mutex mutex_;
    bool hasDecimalComma_ = false;
    QLocale locale_ = QLocale::c();
};

/// The one translator that tr() asks. It stays installed from one language to the next, so no thread finds none.
class Interpreter : public QTranslator {
public:
    /// Null for English.
    void use(const Catalogue* catalogue) {
        const Catalogue* before = catalogue_.exchange(catalogue);
        if (catalogue && !before)
            QCoreApplication::installTranslator(this);
        else if (before && !catalogue)
            QCoreApplication::removeTranslator(this);
    }

    QString translate(const char* context, const char* english, const char* sense, int count) const override {
        const Catalogue* catalogue = catalogue_;
        return catalogue ? catalogue->find(context, english, sense, count) : QString();
    }
    bool isEmpty() const override { return false; }

private:
    std::atomic<const Catalogue*> catalogue_ = nullptr;
};

/// By code. They are never destroyed, since a thread may still be speaking as the program ends.
std::map<QString, Catalogue>& catalogues() {
    static auto* const all = [] {
        auto* found = new std::map<QString, Catalogue>;
        for (const QString& file : QDir(QStringLiteral(":/translations")).entryList({QStringLiteral("instar_*.qm")})) {
            const QString code = file.section(u'_', 1).section(u'.', 0, 0);
            found->try_emplace(code, code);
        }
        return found;
    }();
    return *all;
}

const Catalogue* spokenCatalogue() {
    return dynamic_cast<const Catalogue*>(currentTranslator());
}

} // namespace

QList<SpokenLanguage> spokenLanguages() {
    QList<SpokenLanguage> languages = {{englishCode, QStringLiteral("English")}};
    for (const auto& [code, catalogue] : catalogues()) {
        const QString name = catalogue.locale().nativeLanguageName();
        languages << SpokenLanguage{code, catalogue.locale().toUpper(name.left(1)) + name.mid(1)};
    }
    return languages;
}

QString bestLanguageFor(const QStringList& preferred) {
    for (const QString& each : preferred)
        if (QString code = each.section(u'-', 0, 0).section(u'_', 0, 0).toLower();
            code == englishCode || catalogues().contains(code))
            return code;
    return englishCode;
}

void speak(const QString& code) {
    const Catalogue* chosen = catalogues().contains(code) ? &catalogues().at(code) : nullptr;
    setTranslator(chosen);
    QLocale::setDefault(chosen ? chosen->locale() : QLocale(QLocale::English));
    static auto* const interpreter = new Interpreter;
    if (QCoreApplication::instance())
        interpreter->use(chosen);
}

QString currentLanguage() {
    for (const auto& [code, catalogue] : catalogues())
        if (&catalogue == currentTranslator())
            return code;
    return englishCode;
}

QString storedLanguage() {
    return QSettings().value(languageKey).toString();
}

void storeLanguage(const QString& code) {
    QSettings().setValue(languageKey, code);
}

QString wantedLanguage() {
    return bestLanguageFor(QStringList(storedLanguage()) + QLocale::system().uiLanguages());
}

std::string typedFormulaText(const QString& typed) {
    // As the axes print it: 10 000.
    static const QRegularExpression spaced(QStringLiteral(R"((?<![\w.,])[1-9]\d{0,2}(\h\d{3})+(?!\d))"),
                                           QRegularExpression::UseUnicodePropertiesOption);
    QString text = typed;
    for (QRegularExpressionMatch found = spaced.match(text); found.hasMatch(); found = spaced.match(text))
        text.replace(found.capturedStart(), found.capturedLength(), found.captured().simplified().remove(u' '));
    const Catalogue* catalogue = spokenCatalogue();
    if (!catalogue || !catalogue->hasDecimalComma())
        return text.toStdString();
    return withDecimalPoints(text.toStdString(), catalogue->locale().groupSeparator() == u'.');
}

} // namespace instar::ui
