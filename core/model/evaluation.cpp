#include "core/model/evaluation.h"

#include "core/base/text.h"
#include "core/formula/program.h"

#include <cmath>

namespace instar {

double valueOf(const Model& model, const Formula& formula) {
    if (const auto number = formula.number())
        return *number;
    Program program;
    const Program::Slot result = program.compile(formula, [&](std::string_view name) -> std::optional<Program::Slot> {
        if (const Parameter* parameter = model.parameter(name))
            return program.constant(parameter->value);
        return isBuiltInConstant(name) ? std::nullopt : std::optional(program.constant(0));
    });
    return program.slotValues()[result];
}

double factorOf(const Model& model, RateKind kind) {
    const MatrixSystem& matrix = model.matrix();
    return kind == RateKind::Survival ? valueOf(model, matrix.survivalFactor)
                                      : valueOf(model, matrix.fecundityFactor) * valueOf(model, matrix.density);
}

double entryOf(const Model& model, Cell cell) {
    double entry = 0;
    for (const RateKind kind : {RateKind::Survival, RateKind::Fecundity})
        if (const Rates& rates = model.matrix().rates(kind); rates.contains(cell))
            entry += valueOf(model, rates.at(cell)) * factorOf(model, kind);
    return entry;
}

std::optional<std::string> problemWithRate(double value) {
    if (!std::isfinite(value))
        return " has no value: look for a division by zero, or a root or logarithm of a negative number.";
    if (value < 0)
        return concat(" comes to ", value, ", but a rate cannot be negative.");
    return std::nullopt;
}

} // namespace instar
