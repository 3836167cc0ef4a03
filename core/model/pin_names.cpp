#include "core/model/pin_names.h"

#include "core/base/message.h"
#include "core/base/text.h"
#include "core/model/edits/matrix_edits.h"
#include "core/model/names.h"
#include "core/model/roles.h"

#include <set>

namespace instar {
namespace {

class Differences {
public:
    explicit Differences(bool bothSides) : bothSides_(bothSides) {}

    void note(std::string text) { parts_.push_back(std::move(text)); }

    /// In symbols, "25 → 50" or "= 25"; nothing if the two are the same.
    std::optional<std::string> between(const std::string& own, const std::string& other) const {
        if (own == other)
            return std::nullopt;
        return bothSides_ ? own + " → " + other : "= " + own;
    }
    std::optional<std::string> between(double own, double other) const {
        const int digits = roundedText(own) == roundedText(other) ? 15 : 4;
        return between(roundedText(own, digits), roundedText(other, digits));
    }

    std::string text() const {
        constexpr std::size_t mostNamed = 3;
        if (parts_.size() <= mostNamed + 1)
            return joined(parts_, ", ");
        const std::vector<std::string> named(parts_.begin(), parts_.begin() + mostNamed);
        return message("{0} and {1} more", joined(named, ", "), parts_.size() - mostNamed);
    }

private:
    bool bothSides_;
    std::vector<std::string> parts_;
};

void compareDensities(Differences& found, const Model& model, const MatrixSystem& other) {
    const MatrixSystem& own = model.matrix();
    if (own.density != other.density) {
        const DensityForm form = densityFormOf(model);
        found.note(form == DensityForm::Other    ? own.density.text()
                   : form == DensityForm::Ricker ? message("Ricker")
                                                 : message("Beverton-Holt"));
    }
}

std::string describeRateChange(const MatrixSystem& matrix, Cell cell, RateKind kind, const std::string& change) {
    const std::string& from = matrix.stages[cell.from].name;
    if (kind == RateKind::Fecundity)
        return message("{0} fecundity {1}", from, change);
    if (cell.from == cell.to)
        return message("{0} staying {1}", from, change);
    return message("{0} to {1} {2}", from, matrix.stages[cell.to].name, change);
}

void compareStageTables(Differences& found, const StageTable& own, const StageTable& other) {
    if (own.method != other.method)
        found.note(own.method == StageMethod::Crouse     ? message("Crouse")
                   : own.method == StageMethod::Iterated ? message("iterated")
                                                         : message("p / d"));
    const auto durationOf = [](const StageRow& stage) {
        return stage.duration ? stage.duration->text() : message("open");
    };
    for (std::size_t i = 0; i < own.stages.size(); ++i) {
        const StageRow& mine = own.stages[i];
        const StageRow& theirs = other.stages[i];
        if (const auto change = found.between(mine.survival.text(), theirs.survival.text()))
            found.note(message("{0} survival {1}", mine.name, *change));
        if (const auto change = found.between(durationOf(mine), durationOf(theirs)))
            found.note(message("{0} duration {1}", mine.name, *change));
        if (const auto change = found.between(mine.fecundity.text(), theirs.fecundity.text()))
            found.note(message("{0} fecundity {1}", mine.name, *change));
    }
}

void compareRates(Differences& found, const MatrixSystem& own, const MatrixSystem& other) {
    for (const RateKind kind : {RateKind::Survival, RateKind::Fecundity}) {
        std::set<Cell> cells;
        for (const MatrixSystem* matrix : {&own, &other})
            for (const auto& rate : matrix->rates(kind))
                cells.insert(rate.first);
        for (const Cell cell : cells) {
            const Formula mine = rateOf(own, cell, kind).value_or(0);
            const Formula theirs = rateOf(other, cell, kind).value_or(0);
            if (const auto change = found.between(mine.text(), theirs.text()))
                found.note(describeRateChange(own, cell, kind, *change));
        }
    }
}

void compareMatrices(Differences& found, const MatrixSystem& own, const MatrixSystem& other) {
    if (own.stageTable && other.stageTable)
        compareStageTables(found, *own.stageTable, *other.stageTable);
    else
        compareRates(found, own, other);
    if (const auto change = found.between(own.stepLength, other.stepLength))
        found.note(message("step {0}", *change));
    if (own.survivalFactor != other.survivalFactor || own.fecundityFactor != other.fecundityFactor)
        found.note(message("other factors"));
}

void compareEquations(Differences& found, const EquationSystem& own, const EquationSystem& other) {
    for (int i = 0; i < own.size(); ++i)
        if (own.variables[i].rate != other.variables[i].rate)
            found.note(own.variables[i].name + "′ = " + own.variables[i].rate.text());
    if (const auto change = found.between(exactText(own.start), exactText(other.start)))
        found.note(message("start {0}", *change));
    if (own.outputs != other.outputs)
        found.note(message("other outputs"));
    if (own.pulses != other.pulses)
        found.note(own.pulses.empty() ? message("no pulses") : message("with pulses"));
}

/// The model with its stages where `other` has them, so that moving a stage is not taken for a change of rates.
Model inOrderOf(const Model& other, Model model) {
    if (!model.isMatrix() || !other.isMatrix() || model.matrix().size() != other.matrix().size())
        return model;
    for (int position = 0; position < other.matrix().size(); ++position) {
        const std::optional<int> stage = counterpartOf(other.matrix().stages[position], model.matrix().stages);
        if (stage && *stage > position)
            model = withStageMoved(std::move(model), *stage, position);
    }
    return model;
}

std::string describe(const Model& original, const Model& other, bool bothSides) {
    const Model model = inOrderOf(other, original);
    const std::vector<double> start = initialState(model);
    const std::vector<double> otherStart = initialState(other);
    if (model.title != other.title && !model.title.empty())
        return model.title;
    if (model.isMatrix() != other.isMatrix() || start.size() != otherStart.size())
        return model.isMatrix() ? countedMessage(start.size(), "{0} stage", "{0} stages")
                                : countedMessage(start.size(), "{0} variable", "{0} variables");

    Differences found(bothSides);
    if (model.isMatrix())
        compareDensities(found, model, other.matrix());
    for (const Parameter& parameter : model.parameters)
        if (const Parameter* same = other.parameter(parameter.name))
            if (const auto change = found.between(parameter.value, same->value))
                found.note(parameter.name + ' ' + *change);
    if (model.isMatrix())
        compareMatrices(found, model.matrix(), other.matrix());
    else
        compareEquations(found, model.equations(), other.equations());
    const std::vector<std::string> names = stateNames(model);
    for (std::size_t i = 0; i < start.size(); ++i)
        if (const auto change = found.between(start[i], otherStart[i]))
            found.note(message("{0} at start {1}", names[i], *change));
    return found.text();
}

} // namespace

std::string pinName(const Model& pin, const Model& live) {
    return describe(pin, live, true);
}

std::string distinguishingName(const Model& model, const Model& other) {
    return describe(model, other, false);
}

} // namespace instar
