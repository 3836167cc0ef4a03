#include "ui/views/settings_text.h"

#include "core/base/mapped.h"
#include "core/model/comparing/differences.h"
#include "core/model/comparing/pin_names.h"
#include "ui/views/settings_parts.h"

namespace instar::ui {
namespace {

QStringList sentencesOf(const Model& model, Definition definition = Definition::Unseen) {
    return visitKind(model, [definition](auto typed) { return settingsOf(typed, definition); });
}

QString leftOutOf(const Model& model) {
    constexpr int mostListed = 12;
    QStringList items;
    for (const ObservedColumn& column : model.observations.columns) {
        items << mapped<QList>(column.leftOut, exactNumber);
        for (const double time : column.stepsLeftOut)
            items << Words::tr("the step from %1").arg(exactNumber(time));
    }
    if (items.size() > mostListed)
        items = items.first(mostListed) << QStringLiteral("…");
    return items.isEmpty() ? QString() : Words::tr("Observations left out: %1.").arg(listed(items));
}

QString detailsOf(const Model& model) {
    return visitKind(model, [](auto typed) { return settingDetailsOf(typed); });
}

QString pinSentence(const Model& pin, const Model& live) {
    if (areVariants(pin, live)) {
        const QString differences = qt(distinguishingName(pin, {&live}, NameLength::Whole));
        if (differences.isEmpty())
            return {};
        const QString sentence = Words::tr("Pinned: the same, but with %1.").arg(differences);
        const QString more = detailsOf(pin);
        const bool isSaid = more.isEmpty() || more == detailsOf(live);
        return isSaid ? sentence : QStringLiteral("%1 [%2]").arg(sentence, more);
    }
    QStringList own = sentencesOf(pin);
    own.removeAll(QString());
    return Words::tr("Pinned: %1. [%2]").arg(qt(distinguishingName(pin, {&live})), own.join(u' '));
}

} // namespace

QString settingNumber(double value) {
    constexpr int digits = 6;
    return shortNumber(value, digits);
}

QString equated(const QString& name, const QString& value) {
    return QStringLiteral("%1\u00a0=\u00a0%2").arg(name, value);
}

QString equatedValue(const Parameter& parameter) {
    return equated(qt(parameter.name), settingNumber(parameter.value));
}

QString valuesSentence(const QStringList& items) {
    return items.isEmpty() ? QString() : Words::tr("Values: %1.").arg(listed(items));
}

QString settingsText(const Workspace& workspace, Definition definition) {
    QStringList sentences = sentencesOf(workspace.model, definition) << leftOutOf(workspace.model);
    for (const Pin& pin : workspace.pins) {
        const QString sentence = pinSentence(pin, workspace.model);
        sentences << (pin.name.empty() || sentence.isEmpty() ? sentence
                                                             : QStringLiteral("(%1) %2").arg(qt(pin.name), sentence));
    }
    sentences.removeAll(QString());
    return sentences.join(QStringLiteral("  "));
}

} // namespace instar::ui
