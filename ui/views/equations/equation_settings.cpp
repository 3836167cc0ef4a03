#include "core/base/mapped.h"
#include "core/model/clock.h"
#include "core/model/edits/equation_edits.h"
#include "ui/text/model_words.h"
#include "ui/views/settings_parts.h"

#include <algorithm>

namespace instar::ui {
namespace {

class EquationSettings {
public:
    EquationSettings(EquationModel model, Definition definition)
        : model_(model), equations_(model.system), definition_(definition), example_(exampleBehind(model)) {}

    QStringList sentences() const {
        return QStringList{equations(), values()} + pulses() + QStringList{start(), otherStarts()};
    }

    QString details() const { return pulses().join(u' '); }

private:
    QString equations() const {
        QStringList all;
        QStringList edits;
        const auto add = [&](const QString& name, const Formula& formula, bool asInExample) {
            all << equated(name, qt(formula.text()));
            if (!asInExample)
                edits << all.back();
        };
        for (int i = 0; i < equations_.size(); ++i)
            add(qt(leftSideOf(equations_.clock, equations_.variables[i].name)), equations_.variables[i].rate,
                example_ && example_->equations().variables[i].rate == equations_.variables[i].rate);
        for (const Output& output : equations_.outputs)
            add(qt(output.name), output.formula,
                example_ && std::ranges::count(example_->equations().outputs, output) > 0);
        if (definition_ == Definition::Beside)
            return {};
        if (listed(all).size() > longestBesideExample && edits.size() < all.size())
            return edits.isEmpty()
                       ? Words::tr("The equations are those of Instar's example “%1”.").arg(qt(model_.title))
                       : Words::tr("The equations are those of Instar's example “%1”, but for %2.")
                             .arg(qt(model_.title), listed(edits));
        if (listed(all).size() <= longestListed)
            return Words::tr("Equations: %1.").arg(listed(all));
        return Words::tr("The %1 equations are too long to list: they need the model's file.").arg(all.size());
    }

    QStringList pulses() const {
        return mapped<QList>(equations_.pulses, [](const Pulse& pulse) {
            return Words::tr("At t = %1: %2.").arg(qt(pulseTimesText(pulse)), qt(pulseAssignmentsText(pulse)));
        });
    }

    QString otherStarts() const {
        QStringList starts;
        for (const std::vector<double>& state : equations_.extraStarts)
            starts << u'(' + listed(mapped<QList>(state, settingNumber)) + u')';
        return starts.isEmpty() ? QString() : Words::tr("Other starts: %1.").arg(listed(starts));
    }

    QString values() const { return valuesSentence(mapped<QList>(model_.parameters, equatedValue)); }

    QString start() const {
        const QStringList items = mapped<QList>(equations_.variables, [](const Variable& variable) {
            return equated(qt(variable.name), settingNumber(variable.initial));
        });
        return Words::tr("Start, at t = %1: %2.").arg(exactNumber(equations_.start), listed(items));
    }

    const Model& model_;
    const EquationSystem& equations_;
    Definition definition_;
    std::optional<Model> example_;
};

} // namespace

QStringList settingsOf(EquationModel model, Definition definition) {
    return EquationSettings(model, definition).sentences();
}

QString settingDetailsOf(EquationModel model) {
    return EquationSettings(model, Definition::Unseen).details();
}

} // namespace instar::ui
