#include "core/model/difference.h"

#include "core/base/text.h"
#include "core/model/edits/matrix_edits.h"
#include "core/model/roles.h"

#include <set>

namespace instar {
namespace {

class Differences {
public:
    explicit Differences(bool bothSides) : bothSides_(bothSides) {}

    void note(std::string text) { parts_.push_back(std::move(text)); }
    void compare(std::string_view what, const std::string& own, const std::string& other) {
        if (own != other)
            note(bothSides_ ? concat(what, ' ', own, " → ", other) : concat(what, " = ", own));
    }
    void compare(std::string_view what, double own, double other) {
        const int digits = roundedText(own) == roundedText(other) ? 15 : 4;
        compare(what, roundedText(own, digits), roundedText(other, digits));
    }

    std::string text() const {
        constexpr std::size_t mostNamed = 3;
        if (parts_.size() <= mostNamed + 1)
            return joined(parts_, ", ");
        return concat(parts_[0], ", ", parts_[1], ", ", parts_[2], " and ", parts_.size() - mostNamed, " more");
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
                   : form == DensityForm::Ricker ? "Ricker"
                                                 : "Beverton-Holt");
    }
}

void compareMatrices(Differences& found, const MatrixSystem& own, const MatrixSystem& other) {
    for (const RateKind kind : {RateKind::Survival, RateKind::Fecundity}) {
        std::set<Cell> cells;
        for (const MatrixSystem* matrix : {&own, &other})
            for (const auto& rate : matrix->rates(kind))
                cells.insert(rate.first);
        for (const Cell cell : cells) {
            const Formula mine = rateOf(own, cell, kind).value_or(0);
            const Formula theirs = rateOf(other, cell, kind).value_or(0);
            const std::string& from = own.stages[cell.from].name;
            if (mine != theirs)
                found.compare(kind == RateKind::Fecundity ? concat(from, " fecundity")
                              : cell.from == cell.to      ? concat(from, " staying")
                                                          : concat(from, " to ", own.stages[cell.to].name),
                              mine.text(), theirs.text());
        }
    }
    found.compare("step", own.stepLength, other.stepLength);
    if (own.survivalFactor != other.survivalFactor || own.fecundityFactor != other.fecundityFactor)
        found.note("other factors");
}

void compareEquations(Differences& found, const EquationSystem& own, const EquationSystem& other) {
    for (int i = 0; i < own.size(); ++i)
        if (own.variables[i].rate != other.variables[i].rate)
            found.note(concat(own.variables[i].name, "′ = ", own.variables[i].rate.text()));
    if (own.outputs != other.outputs)
        found.note("other outputs");
    if (own.pulses != other.pulses)
        found.note(own.pulses.empty() ? "no pulses" : "with pulses");
}

std::string describe(const Model& model, const Model& other, bool bothSides) {
    const std::vector<double> start = initialState(model);
    const std::vector<double> otherStart = initialState(other);
    if (model.title != other.title && !model.title.empty())
        return model.title;
    if (model.isMatrix() != other.isMatrix() || start.size() != otherStart.size())
        return concat(start.size(), model.isMatrix() ? " stages" : " variables");

    Differences found(bothSides);
    if (model.isMatrix())
        compareDensities(found, model, other.matrix());
    for (const Parameter& parameter : model.parameters)
        if (const Parameter* same = other.parameter(parameter.name))
            found.compare(parameter.name, parameter.value, same->value);
    if (model.isMatrix())
        compareMatrices(found, model.matrix(), other.matrix());
    else
        compareEquations(found, model.equations(), other.equations());
    for (std::size_t i = 0; i < start.size(); ++i)
        found.compare(
            concat(model.isMatrix() ? model.matrix().stages[i].name : model.equations().variables[i].name, " at start"),
            start[i], otherStart[i]);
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
