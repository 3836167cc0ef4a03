#include "core/model/edits/edits.h"

#include "core/base/mapped.h"
#include "core/base/message.h"
#include "core/formula/characters.h"
#include "core/model/clock.h"
#include "core/model/evaluation.h"
#include "core/model/groups.h"
#include "core/model/names.h"
#include "core/model/new_names/name_slips.h"
#include "core/model/validation/validation.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace instar {
namespace {

void renameKey(std::map<std::string, Formula>& formulas, const std::string& name, const std::string& newName) {
    if (auto entry = formulas.extract(name)) {
        entry.key() = newName;
        formulas.insert(std::move(entry));
    }
}

void renameIn(MatrixSystem& matrix, const std::string& name, const std::string& newName) {
    for (Environment& environment : matrix.environments)
        renameKey(environment.settings, name, newName);
    for (Group& group : matrix.groups)
        if (group.name == name)
            group.name = newName;
    for (Action& action : matrix.actions)
        if (action.stage == StageOrGroup(name))
            action.stage = newName;
}

void renameIn(EquationSystem& equations, const std::string& name, const std::string& newName) {
    const auto rename = [&](auto& list) {
        for (auto& each : list)
            if (each.name == name)
                each.name = newName;
    };
    rename(equations.variables);
    rename(equations.outputs);

    for (Pulse& pulse : equations.pulses)
        renameKey(pulse.assignments, name, newName);
}

} // namespace

const Parameter& requireParameter(const Model& model, std::string_view name) {
    if (const Parameter* found = model.parameter(name))
        return *found;
    const std::vector<std::string> names = namesOf(model.parameters);
    throw InputError(
        joinedSentences({message("The model has no parameter {0}.", inQuotes(name)), didYouMean(name, names),
                         names.empty() ? "" : message("Its parameters are {0}.", joined(names, ", "))}));
}

Model withValue(Model model, std::string_view parameter, double value) {
    requireParameter(model, parameter);
    Parameter& changed = *model.parameter(parameter);
    changed.value = value;
    validate(changed);
    if (isLag(model, parameter))
        requireLag(changed.name, value);
    return model;
}

Model withValuesOf(Model model, const Model& other) {
    for (Parameter& parameter : model.parameters)
        if (const std::optional<int> same = counterpartOf(parameter, other.parameters))
            parameter.value = other.parameters[*same].value;
    return model;
}

Model withTextsOf(Model model, const Model& other) {
    for (const auto text : {&Model::title, &Model::notes, &Model::source, &Model::subject})
        model.*text = other.*text;
    return model;
}

Model withRange(Model model, std::string_view parameter, Range range) {
    requireParameter(model, parameter);
    Parameter& changed = *model.parameter(parameter);
    changed.min = range.min;
    changed.max = range.max;
    changed.scale = range.scale;
    validate(changed);
    if (range.scale == Scale::Log && range.min < 0)
        throw InputError(message("A logarithmic range cannot start below 0."));
    if (isLag(model, parameter))
        for (const double end : {range.min, range.max})
            requireLag(changed.name, end);
    changed.value = std::clamp(changed.value, range.min, range.max);
    return model;
}

Model withExplicitRanges(Model model) {
    for (Parameter& parameter : model.parameters) {
        const Range range = rangeOf(parameter);
        parameter.min = range.min;
        parameter.max = range.max;
    }
    return model;
}

Model withName(Model model, const std::string& name, const std::string& newName) {
    if (name == newName)
        return model;
    requireFreeName(model, newName);
    if (isUsed(model, newName))
        throw InputError(message("Formulas already use the built-in {0}.", inQuotes(newName)));
    forEachFormula(model, [&](Formula& formula) {
        formula = formula.renamed(
            [&](std::string_view used) { return used == name ? std::optional(newName) : std::nullopt; });
    });
    for (ObservedColumn& column : model.observations.columns)
        if (column.name == name && !model.parameter(name))
            column.name = newName;
    if (Parameter* parameter = model.parameter(name))
        parameter->name = newName;
    std::visit([&](auto& system) { renameIn(system, name, newName); }, model.system);
    if (const Group* group = asMatrix(model) ? groupNamed(model.matrix(), newName) : nullptr)
        validate(model, *group);
    if (const std::optional<EquationModel> equations = asEquations(model))
        validateClock(*equations);
    return model;
}

Model withoutParameter(Model model, std::string_view parameter) {
    if (requireParameter(model, parameter).role != Role::None || isUsed(model, parameter))
        throw InputError(message("{0} is still in use.", inQuotes(parameter)));
    const std::string name(parameter);
    std::erase_if(model.parameters, [&name](const Parameter& each) { return each.name == name; });
    if (auto* matrix = std::get_if<MatrixSystem>(&model.system))
        for (Environment& environment : matrix->environments)
            environment.settings.erase(name);
    return model;
}

Model withNamesOf(Model model, const Formula& formula, const FormulaPlace& place) {
    // A table is handed back whole when one cell changes.
    if (formula == place.before)
        return model;
    rejectMistypedNames(model, formula);
    return withNewParameters(std::move(model), formula, place);
}

Model withoutQuotedNames(Model model) {
    // Looking first leaves a large matrix shared with its copies.
    bool any = false;
    forEachFormula(std::as_const(model),
                   [&any](const Formula& formula) { any = any || formula.uses(Notation::Quoted); });
    if (any)
        forEachFormula(model, [](Formula& formula) {
            formula = formula.renamed([](std::string_view name) { return std::string(name); });
        });
    return model;
}

Model withInitialState(Model model, const std::vector<double>& state) {
    const std::size_t wanted = initialState(model).size();
    if (state.size() != wanted)
        throw InputError(visitKind(
            model,
            [&](MatrixModel) {
                return countedMessage(state.size(), "There is {0} starting value for {1} stages.",
                                      "There are {0} starting values for {1} stages.", wanted);
            },
            [&](EquationModel) {
                return countedMessage(state.size(), "There is {0} starting value for {1} variables.",
                                      "There are {0} starting values for {1} variables.", wanted);
            }));
    std::visit(
        [&state](auto& system) {
            for (std::size_t i = 0; i < state.size(); ++i)
                statesOf(system)[i].initial = state[i];
        },
        model.system);
    return validated(std::move(model));
}

Model withStartingValue(Model model, int state, double value) {
    std::vector<double> start = initialState(model);
    start.at(state) = asMatrix(model) && model.matrix().chance.individuals ? std::round(value) : value;
    return withInitialState(std::move(model), start);
}

std::vector<std::string> formulasWithSlider(const Model& model, const std::vector<Formula>& rates) {
    const bool areOneNumber = isFixed(rates.at(0)) && std::ranges::count(rates, rates[0]) == rates.size();
    const std::string name = freeName(model, !areOneNumber ? "k" : valueOf(model, rates[0]) > 1 ? "f" : "p");
    const Formula slider = Formula::parse(nameQuote + name + nameQuote);
    return mapped(rates, [&](const Formula& rate) { return (areOneNumber ? slider : slider * rate).text(); });
}

} // namespace instar
