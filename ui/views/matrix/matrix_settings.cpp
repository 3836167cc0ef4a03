#include "core/base/mapped.h"
#include "core/model/comparing/differences.h"
#include "core/model/crowding.h"
#include "core/model/edits/matrix_edits.h"
#include "core/model/environments.h"
#include "core/model/evaluation.h"
#include "core/model/expand.h"
#include "core/model/groups.h"
#include "ui/text/model_words.h"
#include "ui/views/chance/chance_words.h"
#include "ui/views/settings_parts.h"

#include <algorithm>

namespace instar::ui {
namespace {

constexpr int mostStartsNamed = 8;
constexpr int mostStartsListed = 70;

class MatrixSettings {
public:
    MatrixSettings(MatrixModel model, Definition definition)
        : model_(model), matrix_(model.system), definition_(definition), example_(exampleBehind(model)) {}

    QStringList sentences() const {
        return QStringList{rates(), values(), groups()} + multipliers() + environments() + chance() +
               QStringList{actions(), start(), steps(), sample()};
    }

    QString details() const { return crowding(); }

private:
    bool hasOneValue(const Formula& formula) const {
        return std::ranges::all_of(formula.names(), [this](const std::string& name) { return model_.parameter(name); });
    }

    bool densityActs() const {
        const Formula& density = matrix_.density;
        const Parameter* coefficient = model_.parameter(Role::Density);
        return density.number() != 1.0 &&
               (crowdingOf(model_).form >= DensityForm::Allee || !coefficient || coefficient->value != 0);
    }

    /// The cells that are not as in `base`.
    QStringList cellsUnlike(const MatrixRates& base, RateKind kind) const {
        const MatrixRates cells = expand(model_);
        QStringList items;
        for (const CellRate rate : changedRates(cells, base)) {
            const Formula own = cells.at(rate);
            if (rate.kind != kind || own == base.at(rate))
                continue;
            // A stage table's formulas are long, and nobody typed them.
            const bool asValue = own.number() || (matrix_.stageTable() && hasOneValue(own));
            items << equated(QStringLiteral("%1\u00a0→\u00a0%2")
                                 .arg(qt(matrix_.stages[rate.cell.from].name), qt(matrix_.stages[rate.cell.to].name)),
                             asValue ? settingNumber(valueOf(model_, own)) : qt(own.text()));
        }
        return items;
    }

    QString ratesUnlike(const MatrixRates& base) const {
        QStringList parts;
        if (const QStringList cells = cellsUnlike(base, RateKind::Survival); !cells.isEmpty())
            parts << Words::tr("Survival: %1.").arg(listed(cells));
        if (const QStringList cells = cellsUnlike(base, RateKind::Fecundity); !cells.isEmpty())
            parts << Words::tr("Fecundity: %1.").arg(listed(cells));
        return parts.join(u' ');
    }

    QString rates() const {
        const std::size_t count = expand(model_).size();
        const bool countless = count > longestListed;
        QString all = countless ? QString() : ratesUnlike({});
        const QString edits = example_ && !countless ? ratesUnlike(expand(*example_)) : QString();
        if (example_ && edits.isEmpty() && environmentsGiveCells(matrix_) && hasExamplesEnvironments())
            return Words::tr("The rates are those of Instar's example “%1”.").arg(qt(model_.title));
        if (!countless && all.size() <= longestBesideExample)
            return all;
        if (example_ && !countless && edits.size() < std::min<qsizetype>(all.size(), longestListed))
            return edits.isEmpty() ? Words::tr("The rates are those of Instar's example “%1”.").arg(qt(model_.title))
                                   : Words::tr("The rates are those of Instar's example “%1”, but for these. %2")
                                         .arg(qt(model_.title), edits);
        if (!countless && all.size() <= longestListed)
            return all;
        return Words::tr("The %1 rates are too many to list: they need the model's file.").arg(count);
    }

    bool hasExamplesEnvironments() const { return example_ && example_->matrix().environments == matrix_.environments; }

    QString changesIn(const Environment& environment) const {
        QStringList items;
        for (const auto& [name, value] : environment.settings)
            items << equated(qt(name), withDecimalMark(qt(value.text())));
        for (const RateKind kind : {RateKind::Survival, RateKind::Fecundity})
            for (const auto& [cell, rate] : environment.rates.of(kind))
                items << qt(rateInBrief(matrix_, {cell, kind}, rate));
        return listed(items);
    }

    QStringList environments() const {
        QStringList names;
        QStringList changes;
        const bool inTurn = matrix_.chance.order == EnvironmentOrder::Cycle;
        for (const Environment& environment : matrix_.environments) {
            const QString name = qt(environment.name);
            names << (inTurn ? name
                             : Words::tr("%1 (weight %2)").arg(name, withDecimalMark(qt(environment.weight.text()))));
            if (const QString own = changesIn(environment); !own.isEmpty())
                changes << Words::tr("In %1: %2.").arg(name, own);
        }
        if (names.isEmpty())
            return {};
        QStringList sentences = {
            (inTurn ? Words::tr("Environments, in turn: %1.") : Words::tr("Environments, at random: %1."))
                .arg(listed(names))};
        if (!inTurn && matrix_.chance.persistence != Formula())
            sentences << Words::tr("A step keeps the last one with a chance of %1.")
                             .arg(withDecimalMark(qt(matrix_.chance.persistence.text())));
        if (changes.join(u' ').size() <= longestBesideExample ||
            (!hasExamplesEnvironments() && changes.join(u' ').size() <= longestListed))
            return sentences + changes;
        return hasExamplesEnvironments()
                   ? sentences
                   : sentences << Words::tr("Their rates are too many to list: they need the model's file.");
    }

    QStringList chance() const {
        if (!isRandom(model_))
            return {};
        const Chance& chance = matrix_.chance;
        QStringList draws;
        for (const int drawn : drawnParameters(model_))
            draws << qt(variationInBrief(model_.parameters[drawn]));
        const bool countsAll = countedStages(matrix_).size() == matrix_.size();
        return {draws.isEmpty() ? QString() : Words::tr("Drawn at each step: %1.").arg(listed(draws)),
                chance.individuals ? Words::tr("Individuals are whole.") : QString(),
                chance.threshold == Chance().threshold
                    ? QString()
                    : Words::tr("Extinct below %1.").arg(settingNumber(chance.threshold)),
                countsAll ? QString() : Words::tr("Counted: %1.").arg(countedTitle({model_, matrix_})),
                Words::tr("Runs: %1, from seed %2.").arg(chance.runs).arg(chance.seed)};
    }

    QString groups() const {
        const QStringList items =
            mapped<QList>(matrix_.groups, [&](const Group& group) { return qt(groupInBrief(matrix_, group)); });
        return items.isEmpty() ? QString() : Words::tr("Groups: %1.").arg(items.join(QStringLiteral("; ")));
    }

    QString actions() const {
        const QStringList items =
            mapped<QList>(matrix_.actions, [&](const Action& action) { return qt(actionInBrief(matrix_, action)); });
        return items.isEmpty() ? QString() : Words::tr("After each step: %1.").arg(items.join(QStringLiteral("; ")));
    }

    /// Whether a formula that is written out, or referred to, has this name in it.
    bool isNeeded(const std::string& name) const {
        Model rest = model_;
        auto& unscaled = std::get<MatrixSystem>(rest.system);
        unscaled.survivalFactor = unscaled.fecundityFactor = unscaled.density = 1;
        if (isUsed(rest, name))
            return true;
        for (const Formula* factor : {&matrix_.survivalFactor, &matrix_.fecundityFactor})
            if (factor->uses(name) && !hasOneValue(*factor))
                return true;
        return matrix_.density.uses(name) && densityActs();
    }

    QString values() const {
        QStringList items;
        for (const Parameter& parameter : model_.parameters) {
            if (!isNeeded(parameter.name))
                continue;
            const QString item = equatedValue(parameter);
            const bool isFactor = parameter.role != Role::None && (matrix_.survivalFactor.uses(parameter.name) ||
                                                                   matrix_.fecundityFactor.uses(parameter.name));
            items << (isFactor ? Words::tr("the factor %1").arg(item) : item);
        }
        return valuesSentence(items);
    }

    QStringList multipliers() const {
        QStringList sentences;
        const auto add = [&](const Formula& factor, const QString& sentence) {
            if (!hasOneValue(factor))
                sentences << sentence.arg(qt(factor.text()));
            else if (const double value = valueOf(model_, factor); value != 1)
                sentences << sentence.arg(settingNumber(value));
        };
        add(matrix_.survivalFactor, Words::tr("Every survival rate is multiplied by %1."));
        add(matrix_.fecundityFactor, Words::tr("Every fecundity is multiplied by %1."));
        if (densityActs())
            sentences << crowding();
        if (definition_ == Definition::Beside && !sentences.isEmpty())
            sentences << Words::tr("The matrix shown includes this, at low density.");
        return sentences;
    }

    /// Empty where it has no effect.
    QString crowding() const {
        if (!densityActs())
            return {};
        const Formula& density = matrix_.density;
        const std::vector<int> crowded = crowdedStages(matrix_);
        const QString sentence = crowded.empty()
                                     ? Words::tr("Crowding multiplies fecundity by %1").arg(qt(density.text()))
                                     : Words::tr("Crowding multiplies the survival of %1 by %2")
                                           .arg(qt(stagesInBrief(matrix_, crowded)), qt(density.text()));
        return density.uses("N") && !model_.parameter("N") ? Words::tr("%1, where N is the total.").arg(sentence)
                                                           : Words::tr("%1.").arg(sentence);
    }

    QString start() const {
        const std::vector<double> state = initialState(model_);
        const std::vector<std::string> names = stateNames(model_);
        QStringList named;
        QStringList numbers;
        for (std::size_t i = 0; i < state.size(); ++i) {
            numbers << settingNumber(state[i]);
            if (state[i] != 0)
                named << equated(qt(names[i]), numbers.back());
        }

        if (state.size() > 1 && std::ranges::count(state, state[0]) == state.size())
            return Words::tr("Start: %1 in every stage.").arg(numbers[0]);
        if (named.size() <= mostStartsNamed && !named.isEmpty())
            return (named.size() < state.size() ? Words::tr("Start: %1, all others 0.") : Words::tr("Start: %1."))
                .arg(listed(named));
        if (example_ && std::ranges::equal(example_->matrix().stages, state, {}, &Stage::initial))
            return Words::tr("The start is that of the example.");
        if (state.size() <= mostStartsListed)
            return Words::tr("Start, stage by stage: %1.").arg(listed(numbers));
        return Words::tr("The %1 starting counts are too many to list: they need the model's file.").arg(state.size());
    }

    QString steps() const {
        const QString step = Words::tr("One step is %1.").arg(duration(matrix_.stepLength, model_.timeUnit, 6));
        return matrix_.start == 0 ? step
                                  : step + u' ' + Words::tr("The run starts at %1.").arg(exactNumber(matrix_.start));
    }

    QString sample() const {
        return matrix_.fateTable() ? Words::tr("Fates in the sample: %1.")
                                         .arg(shortNumber(matrix_.fateTable()->sample.individuals(), 9))
                                   : QString();
    }

    const Model& model_;
    const MatrixSystem& matrix_;
    Definition definition_;
    std::optional<Model> example_;
};

} // namespace

QStringList settingsOf(MatrixModel model, Definition definition) {
    return MatrixSettings(model, definition).sentences();
}

QString settingDetailsOf(MatrixModel model) {
    return MatrixSettings(model, Definition::Unseen).details();
}

} // namespace instar::ui
