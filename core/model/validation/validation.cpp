#include "core/model/validation/validation.h"

#include "core/base/limits.h"
#include "core/base/message.h"
#include "core/base/scanning.h"
#include "core/model/actions.h"
#include "core/model/clock.h"
#include "core/model/expand.h"
#include "core/model/groups.h"
#include "core/model/names.h"
#include "core/model/new_names/name_slips.h"
#include "core/model/observed.h"
#include "core/model/tables/fate_table.h"
#include "core/model/tables/stage_table.h"
#include "core/model/validation/chance_validation.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace instar {
namespace {

bool isAboveZero(double value) {
    return value > 0 && std::isfinite(value);
}

void requireDistinctTimes(double start, double length) {
    // Below this share of the start, rows would differ only in their last digits.
    constexpr double shortestShare = 1e-8;
    if (!std::isfinite(start))
        throw InputError(message("The start of the run must be a finite number."));
    if (length > 0 && length < shortestShare * std::abs(start))
        throw InputError(message("A run this short cannot start as far off as {0}. Count time from a nearer moment.",
                                 exactText(start)));
}

void validateSystem(MatrixModel model) {
    const MatrixSystem& matrix = model.system;
    requireStageCount(matrix.size());
    requireRunSize(matrix.size(), matrix.steps);
    if (!isAboveZero(matrix.stepLength))
        throw InputError(message("The length of a step must be above 0, not {0}.", matrix.stepLength));
    if (const double length = matrix.stepLength * matrix.steps; !isAboveZero(length))
        throw InputError(message("The length of the run must be above 0, not {0}.", length));
    std::set<std::string_view> names;
    for (const Stage& stage : matrix.stages) {
        if (trimmed(stage.name).empty())
            throw InputError(message("A stage needs a name."));
        if (!names.insert(stage.name).second)
            throw InputError(message("Two stages are named {0}.", inQuotes(stage.name)));
        if (!(stage.initial >= 0) || !std::isfinite(stage.initial))
            throw InputError(
                message("The starting count of {0} is {1}, but a count must be 0 or more.", stage.name, stage.initial));
    }
    if (matrix.stageTable())
        requireWellFormed(model, *matrix.stageTable());
    if (matrix.fateTable())
        validate(matrix.fateTable()->sample, matrix.size());
    requireDistinctTimes(matrix.start, matrix.stepLength * matrix.steps);
    const MatrixRates cells = expand(model);
    for (const RateKind kind : rateKinds)
        for (const auto& [cell, rate] : cells.of(kind))
            requireNotNegative(matrix, cell, kind, rate);
    if (matrix.groups.size() > limits::groups)
        throw InputError(
            message("The limit is {0} groups, and this model has {1}.", limits::groups, matrix.groups.size()));
    for (const Group& group : matrix.groups)
        validate(model, group);
    validateChance(model);
    validateActions(matrix);
}

void validateTimes(const EquationSystem& equations) {
    requireDistinctTimes(equations.start, equations.length());
    if (!isAboveZero(equations.length()))
        throw InputError(message("The end of the run must be above {0}, not {1}.", exactText(equations.start),
                                 exactText(equations.end)));
    if (!equations.every)
        return;
    if (!isAboveZero(*equations.every))
        throw InputError(message("The time between rows must be above 0, not {0}.", *equations.every));
    if (equations.length() / *equations.every > limits::steps * (1 + 1e-9))
        throw InputError(message("The limit is {0} steps, and a row every {1} until {2} would take more.",
                                 limits::steps, *equations.every, equations.end));
}

void validatePulses(const EquationSystem& equations) {
    std::size_t times = 0;
    for (const Pulse& pulse : equations.pulses) {
        times += pulse.times.size();
        for (const double time : pulse.times)
            if (!(time >= equations.start) || !std::isfinite(time))
                throw InputError(message("A pulse cannot come at time {0}: the run starts at {1}.", exactText(time),
                                         exactText(equations.start)));
        for (const auto& assignment : pulse.assignments)
            if (std::ranges::none_of(equations.variables,
                                     [&](const Variable& variable) { return variable.name == assignment.first; }))
                throw InputError(message("A pulse sets {0}, which is not a variable.", inQuotes(assignment.first)));
    }
    times = std::max(times, equations.pulses.size());
    if (times > limits::pulseTimes)
        throw InputError(message("The limit is {0} pulse times, and this model has {1}.", limits::pulseTimes, times));
}

void validateObservations(const Model& model) {
    const Observations& observed = model.observations;
    if (observed.times.size() > limits::observations)
        throw InputError(message("The limit is {0} observed times, and this model has {1}.", limits::observations,
                                 observed.times.size()));
    // A matrix model can run on from its last count.
    for (const double time : observed.times)
        if ((time < startOf(model) && asEquations(model)) || !std::isfinite(time))
            throw InputError(message("An observation cannot be at time {0}: the run starts at {1}.", exactText(time),
                                     exactText(startOf(model))));
    for (const ObservedColumn& column : observed.columns) {
        if (!contains(observableNames(model), column.name))
            throw InputError(message("The observations of {0} match nothing in the model.", inQuotes(column.name)));
        if (column.values.size() != observed.times.size())
            throw InputError(countedMessage(column.values.size(), "There is {0} observation of {1} for {2} times.",
                                            "There are {0} observations of {1} for {2} times.", column.name,
                                            observed.times.size()));
    }
}

void validateSystem(EquationModel model) {
    const EquationSystem& equations = model.system;
    if (equations.variables.empty())
        throw InputError(message("A model needs at least one variable."));
    if (equations.variables.size() > limits::variables)
        throw InputError(message("The limit is {0} variables, and this model has {1}.", limits::variables,
                                 equations.variables.size()));
    if (equations.outputs.size() > limits::outputs)
        throw InputError(
            message("The limit is {0} outputs, and this model has {1}.", limits::outputs, equations.outputs.size()));
    if (equations.extraStarts.size() > limits::trajectories)
        throw InputError(message("The limit is {0} extra trajectories, and this model has {1}.", limits::trajectories,
                                 equations.extraStarts.size()));
    validateTimes(equations);
    for (const Variable& variable : equations.variables) {
        if (!std::isfinite(variable.initial))
            throw InputError(message("The starting value of {0} must be a finite number.", variable.name));
        if (variable.max && !isAboveZero(*variable.max))
            throw InputError(message("The max of {0} must be above 0, not {1}.", variable.name, *variable.max));
    }
    for (const std::vector<double>& start : equations.extraStarts)
        if (start.size() != equations.variables.size())
            throw InputError(countedMessage(start.size(), "A trajectory's start has {0} value for {1} variables.",
                                            "A trajectory's start has {0} values for {1} variables.",
                                            equations.size()));
    validatePulses(equations);
    validateClock(model);
    outputOrder(equations);
}

} // namespace

void requireStageCount(long long stages) {
    if (stages < 1)
        throw InputError(message("A model needs at least one stage."));
    if (stages > limits::stages)
        throw InputError(message("The limit is {0} stages, and this model has {1}.", limits::stages, stages));
}

void requireRunSize(long long stages, double steps) {
    if (!(steps >= 1) || steps != std::floor(steps))
        throw InputError(message("The number of steps must be a whole number from 1, not {0}.", steps));
    if (steps > limits::steps)
        throw InputError(message("The limit is {0} steps, not {1}.", limits::steps, exactText(steps)));
    if (static_cast<double>(stages) * steps > limits::stageSteps)
        throw InputError(message("The limit for stages × steps is 10 million: with {0} stages, {1} steps.", stages,
                                 limits::stageSteps / stages));
}

void validate(const Parameter& parameter) {
    for (const double number : {parameter.value, parameter.min.value_or(0), parameter.max.value_or(0)})
        if (!std::isfinite(number))
            throw InputError(message("The value and range of {0} must be finite numbers.", parameter.name));
    if (parameter.min && parameter.max && *parameter.min >= *parameter.max)
        throw InputError(message("The range of {0} must start below its end, not run from {1} to {2}.", parameter.name,
                                 *parameter.min, *parameter.max));
}

void requireNotNegative(const MatrixSystem& matrix, Cell cell, RateKind kind, const Formula& rate) {
    if (!(rate.number().value_or(0) < 0))
        return;
    const std::string& from = matrix.stages[cell.from].name;
    const std::string& to = matrix.stages[cell.to].name;
    if (kind == RateKind::Survival)
        throw InputError(
            message("Survival from {0} to {1} is {2}, but a rate cannot be negative.", from, to, rate.text()));
    throw InputError(
        message("Fecundity from {0} to {1} is {2}, but a rate cannot be negative.", from, to, rate.text()));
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
            throw InputError(message("The output {0} depends on itself: outputs cannot use each other in a circle.",
                                     inQuotes(outputs[index].name)));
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

Model validated(Model model) {
    validate(model);
    return model;
}

void validate(const Model& model) {
    forEachFormula(model, requireFinite);
    if (model.parameters.size() > limits::parameters)
        throw InputError(message("The limit is {0} parameters, and this model has {1}.", limits::parameters,
                                 model.parameters.size()));
    std::set<std::string> names;
    for (const std::string& name : declaredNames(model)) {
        // A group may have any name, though a formula can use only one that is a symbol.
        if (!asMatrix(model) || !groupNamed(model.matrix(), name))
            requireFreeName({}, name);
        if (!names.insert(name).second)
            throw InputError(message("The name {0} is declared twice.", inQuotes(name)));
    }
    for (const Parameter& parameter : model.parameters) {
        validate(parameter);
        if (parameter.role != Role::None && model.parameter(parameter.role) != &parameter)
            throw InputError(message("{0} and {1} have the same role, which only one parameter can have.",
                                     model.parameter(parameter.role)->name, parameter.name));
    }
    visitKind(model, [](auto known) { validateSystem(known); });
    validateObservations(model);
    const NameChecker checker(model);
    forEachFormula(model, [&checker](const Formula& formula) { checker.require(formula); });
    for (const Parameter& parameter : model.parameters)
        validateVariation(model, parameter);
}

} // namespace instar
