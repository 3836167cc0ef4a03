#include "core/model/evaluation.h"

#include "core/formula/program.h"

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

} // namespace instar
