#include "core/ode/fitting/unknowns.h"

#include "core/base/message.h"
#include "core/base/text.h"
#include "core/model/edits/edits.h"
#include "core/model/names.h"

#include <algorithm>

namespace instar::ode {
namespace {

Parameter startingValueOf(const Variable& variable, const Observations& observations) {
    double largest = 0;
    for (const ObservedColumn& column : observations.columns)
        for (const std::optional<double>& value : column.values)
            if (column.name == variable.name)
                largest = std::max(largest, value.value_or(0));
    return {.name = variable.name, .value = variable.initial, .max = largest > 0 ? largest : variable.max};
}

} // namespace

std::optional<int> variableNamed(const EquationSystem& equations, std::string_view name) {
    for (int i = 0; i < equations.size(); ++i)
        if (equations.variables[i].name == name)
            return i;
    return std::nullopt;
}

Parameter unknownNamed(const Model& model, std::string_view name) {
    const EquationSystem& equations = model.equations();
    if (const std::optional<int> variable = variableNamed(equations, name))
        return startingValueOf(equations.variables[*variable], equations.observations);
    try {
        return requireParameter(model, name);
    } catch (const InputError& error) {
        throw InputError(joinedSentences({error.what(), message("To fit a starting value, give its variable: {0}.",
                                                                joined(stateNames(model), ", "))}));
    }
}

Model withUnknown(Model model, std::string_view name, double value) {
    const std::optional<int> variable = variableNamed(model.equations(), name);
    if (!variable)
        return withValue(std::move(model), name, value);
    std::vector<double> state = initialState(model);
    state[*variable] = value;
    return withInitialState(std::move(model), state);
}

} // namespace instar::ode
