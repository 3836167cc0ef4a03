#include "core/model/validation.h"

#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/model/name_checker.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace instar {
namespace {

void requireAtMost(std::size_t count, int limit, std::string_view things) {
    if (count > static_cast<std::size_t>(limit))
        throw InputError(concat("The limit is ", limit, " ", things, ", and this model has ", count, "."));
}

void requirePositive(double value, std::string_view what) {
    if (!(value > 0) || !std::isfinite(value))
        throw InputError(concat(what, " must be above 0, not ", value, "."));
}

void validateSystem(const MatrixSystem& matrix) {
    requireStageCount(matrix.size());
    requireRunSize(matrix.size(), matrix.steps);
    requirePositive(matrix.stepLength, "The length of a step");
    requirePositive(matrix.stepLength * matrix.steps, "The length of the run");
    std::set<std::string_view> names;
    for (const Stage& stage : matrix.stages) {
        if (trimmed(stage.name).empty())
            throw InputError("A stage needs a name.");
        if (!names.insert(stage.name).second)
            throw InputError(concat("Two stages are named ", inQuotes(stage.name), "."));
        if (!(stage.initial >= 0) || !std::isfinite(stage.initial))
            throw InputError(concat("The starting count of ", stage.name, " is ", stage.initial,
                                    ", but a count must be 0 or more."));
    }
    for (const RateKind kind : {RateKind::Survival, RateKind::Fecundity})
        for (const auto& [cell, rate] : matrix.rates(kind))
            if (rate.number().value_or(0) < 0)
                throw InputError(
                    concat(cellName(matrix, cell, kind), " is ", rate.text(), ", but a rate cannot be negative."));
}

void validatePulses(const EquationSystem& equations) {
    std::size_t times = 0;
    for (const Pulse& pulse : equations.pulses) {
        times += pulse.times.size();
        for (const double time : pulse.times)
            if (!(time >= 0) || !std::isfinite(time))
                throw InputError(concat("A pulse cannot come at time ", time, ": the run starts at 0."));
        for (const auto& assignment : pulse.assignments)
            if (std::none_of(equations.variables.begin(), equations.variables.end(),
                             [&](const Variable& variable) { return variable.name == assignment.first; }))
                throw InputError(concat("A pulse sets ", inQuotes(assignment.first), ", which is not a variable."));
    }
    requireAtMost(std::max(times, equations.pulses.size()), limits::pulseTimes, "pulse times");
}

void validateObservations(const EquationSystem& equations) {
    const Observations& observed = equations.observations;
    requireAtMost(observed.times.size(), limits::observations, "observed times");
    for (const double time : observed.times)
        if (!(time >= 0) || !std::isfinite(time))
            throw InputError(concat("An observation cannot be at time ", time, ": the run starts at 0."));
    for (const ObservedColumn& column : observed.columns) {
        const auto matches = [&](const auto& each) { return each.name == column.name; };
        if (std::none_of(equations.variables.begin(), equations.variables.end(), matches) &&
            std::none_of(equations.outputs.begin(), equations.outputs.end(), matches))
            throw InputError(concat("The observations of ", inQuotes(column.name), " match no variable or output."));
        if (column.values.size() != observed.times.size())
            throw InputError(concat("There are ", column.values.size(), " observations of ", column.name, " for ",
                                    observed.times.size(), " times."));
    }
}

void validateSystem(const EquationSystem& equations) {
    if (equations.variables.empty())
        throw InputError("A model needs at least one variable.");
    requireAtMost(equations.variables.size(), limits::variables, "variables");
    requireAtMost(equations.outputs.size(), limits::outputs, "outputs");
    requireAtMost(equations.extraStarts.size(), limits::trajectories, "extra trajectories");
    requirePositive(equations.end, "The end of the run");
    if (equations.every) {
        requirePositive(*equations.every, "The time between rows");
        if (equations.end / *equations.every > limits::steps * (1 + 1e-9))
            throw InputError(concat("The limit is ", limits::steps, " steps, and a row every ", *equations.every,
                                    " until ", equations.end, " would take more."));
    }
    for (const Variable& variable : equations.variables) {
        if (!std::isfinite(variable.initial))
            throw InputError(concat("The starting value of ", variable.name, " must be a finite number."));
        if (variable.max)
            requirePositive(*variable.max, concat("The max of ", variable.name));
    }
    for (const std::vector<double>& start : equations.extraStarts)
        if (start.size() != equations.variables.size())
            throw InputError(
                concat("A trajectory's start has ", start.size(), " values for ", equations.size(), " variables."));
    validatePulses(equations);
    validateObservations(equations);
    outputOrder(equations);
}

} // namespace

void requireStageCount(long long stages) {
    if (stages < 1)
        throw InputError("A model needs at least one stage.");
    requireAtMost(stages, limits::stages, "stages");
}

void requireRunSize(long long stages, double steps) {
    if (!(steps >= 1) || steps != std::floor(steps))
        throw InputError(concat("The number of steps must be a whole number from 1, not ", steps, "."));
    if (steps > limits::steps)
        throw InputError(concat("The limit is ", limits::steps, " steps, not ", exactText(steps), "."));
    if (static_cast<double>(stages) * steps > limits::stageSteps)
        throw InputError(concat("The limit for stages × steps is 10 million: with ", stages, " stages, ",
                                limits::stageSteps / stages, " steps."));
}

void validate(const Parameter& parameter) {
    for (const double number : {parameter.value, parameter.min.value_or(0), parameter.max.value_or(0)})
        if (!std::isfinite(number))
            throw InputError(concat("The value and range of ", parameter.name, " must be finite numbers."));
    if (parameter.min && parameter.max && *parameter.min >= *parameter.max)
        throw InputError(concat("The range of ", parameter.name, " must start below its end, not run from ",
                                *parameter.min, " to ", *parameter.max, "."));
}

std::vector<int> outputOrder(const EquationSystem& equations) {
    enum class Mark { New, Open, Done };
    const std::vector<Output>& outputs = equations.outputs;
    std::map<std::string_view, int> indexOf;
    for (int i = 0; i < outputs.size(); ++i)
        indexOf[outputs[i].name] = i;
    std::vector<Mark> marks(outputs.size(), Mark::New);
    std::vector<int> order;
    const std::function<void(int)> visit = [&](int index) {
        if (marks[index] == Mark::Open)
            throw InputError(concat("The output ", inQuotes(outputs[index].name),
                                    " depends on itself: outputs cannot use each other in a circle."));
        if (marks[index] == Mark::Done)
            return;
        marks[index] = Mark::Open;
        const Formula& formula = outputs[index].formula;
        for (const Term& term : formula.terms())
            if (const auto used = indexOf.find(formula.nameOf(term));
                term.operation == Operation::Name && used != indexOf.end())
                visit(used->second);
        marks[index] = Mark::Done;
        order.push_back(index);
    };
    for (int i = 0; i < outputs.size(); ++i)
        visit(i);
    return order;
}

void validate(const Model& model) {
    requireAtMost(model.parameters.size(), limits::parameters, "parameters");
    std::visit([](const auto& system) { validateSystem(system); }, model.system);
    std::set<std::string> names;
    for (const std::string& name : declaredNames(model)) {
        requireFreeName({}, name);
        if (!names.insert(name).second)
            throw InputError(concat("The name ", inQuotes(name), " is declared twice."));
    }
    for (const Parameter& parameter : model.parameters) {
        validate(parameter);
        if (parameter.role != Role::None && model.parameter(parameter.role) != &parameter)
            throw InputError(concat(model.parameter(parameter.role)->name, " and ", parameter.name,
                                    " have the same role, which only one parameter can have."));
    }
    const NameChecker checker(model);
    forEachFormula(model, [&checker](const Formula& formula) { checker.require(formula); });
}

} // namespace instar
