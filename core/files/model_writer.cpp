#include "core/base/mapped.h"
#include "core/base/scanning.h"
#include "core/files/model_file.h"
#include "core/files/text_settings.h"
#include "core/model/edits/edits.h"
#include "core/model/environments.h"
#include "core/model/expand.h"
#include "core/model/groups.h"
#include "core/model/names.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <utility>

// Written by hand because toml++ sorts keys and spreads lists of tables over many lines; people edit these files.
namespace instar {
namespace {

std::string toml(std::string_view text) {
    std::string quoted = "\"";
    for (const char letter : text) {
        const auto byte = static_cast<unsigned char>(letter);
        if (letter == '"' || letter == '\\')
            quoted += {'\\', letter};
        else if (letter == '\n')
            quoted += "\\n";
        else if (byte < ' ' || byte == 0x7F)
            quoted += fmt::format("\\u{:04X}", byte);
        else
            quoted += letter;
    }
    return quoted + '"';
}

std::string toml(double number) {
    // With libc++, toml++ refuses a number below 2.2e-308. Between quotes it is left for us to read.
    return std::fpclassify(number) == FP_SUBNORMAL ? '"' + exactText(number) + '"' : exactText(number);
}

std::string toml(const std::optional<double>& number) {
    return number ? toml(*number) : "nan";
}

std::string tomlFormula(const Formula& formula) {
    return formula.number() && formula.text() == exactText(*formula.number()) ? toml(*formula.number())
                                                                              : toml(formula.text());
}

template <typename Value>
std::string toml(const std::vector<Value>& values) {
    return '[' + joined(mapped(values, [](const Value& value) { return toml(value); }), ", ") + ']';
}

/// Keys and values in the order given, to be written on one line or on many.
class Fields {
public:
    Fields& add(std::string_view key, const std::string& value) {
        const bool bare = !key.empty() && std::ranges::all_of(key, [](char letter) {
            return isAsciiLetter(letter) || isAsciiDigit(letter) || letter == '_' || letter == '-';
        });
        fields_.push_back((bare ? std::string(key) : toml(key)) + " = " + value);
        return *this;
    }
    Fields& text(std::string_view key, std::string_view value) { return value.empty() ? *this : add(key, toml(value)); }
    Fields& number(std::string_view key, std::optional<double> value) { return value ? add(key, toml(*value)) : *this; }
    Fields& table(std::string_view key, const Fields& value) {
        return value.fields_.empty() ? *this : add(key, value.onOneLine());
    }

    /// A list of tables, one to a line; `describe` fills in the fields of each item.
    template <typename List, typename Describe>
    Fields& list(std::string_view key, const List& items, const Describe& describe) {
        std::string lines;
        for (const auto& item : items) {
            Fields fields;
            describe(fields, item);
            lines += "  " + fields.onOneLine() + ",\n";
        }
        return items.empty() ? *this : add(key, "[\n" + lines + ']');
    }

    std::string onOneLine() const { return "{ " + joined(fields_, ", ") + " }"; }
    std::string onLines() const { return fields_.empty() ? "" : joined(fields_, "\n") + '\n'; }

private:
    std::vector<std::string> fields_;
};

void describeParameter(Fields& fields, const Parameter& parameter) {
    fields.text("name", parameter.name).number("value", parameter.value);
    fields.number("min", parameter.min).number("max", parameter.max).text("label", parameter.label);
    if (parameter.scale != Scale::Linear || parameter.role == Role::Density)
        fields.text("scale", scaleWords[static_cast<int>(parameter.scale)]);
    if (parameter.role != Role::None)
        fields.text("role", roleWords[static_cast<int>(parameter.role)]);
    if (parameter.variation) {
        fields.add("sd", tomlFormula(parameter.variation->sd));
        fields.text("distribution", distributionWords[static_cast<int>(parameter.variation->distribution)]);
    }
}

Fields assignmentFields(const std::map<std::string, Formula>& assignments) {
    Fields fields;
    for (const auto& [name, formula] : assignments)
        fields.add(name, tomlFormula(formula));
    return fields;
}

void describeRates(Fields& top, const MatrixSystem& matrix, const MatrixRates& rates) {
    const auto describeRate = [&matrix](Fields& fields, const Rates::value_type& rate) {
        fields.text("from", matrix.stages[rate.first.from].name).text("to", matrix.stages[rate.first.to].name);
        fields.add("rate", tomlFormula(rate.second));
    };
    top.list("survival", rates.survival, describeRate).list("fecundity", rates.fecundity, describeRate);
}

void describeActions(Fields& top, const MatrixSystem& matrix) {
    top.list("actions", matrix.actions, [&matrix](Fields& fields, const Action& action) {
        if (action.stage == StageOrGroup(AllStages()))
            fields.add("all_stages", "true");
        else
            fields.text("stage", nameOf(matrix, action.stage));
        for (const AmountKind kind : amountKinds)
            if (const std::optional<Formula>& amount = action.amount(kind))
                fields.add(amountWords[static_cast<int>(kind)], tomlFormula(*amount));
        if (action.from != Action().from)
            fields.add("from", std::to_string(action.from));
        if (action.until)
            fields.add("until", std::to_string(*action.until));
    });
}

std::vector<std::string> countedNames(const MatrixSystem& matrix) {
    std::vector<std::string> names;
    for (const Stage& stage : matrix.stages)
        if (stage.counted)
            names.push_back(stage.name);
    for (const Group& group : matrix.groups)
        if (group.counted)
            names.push_back(group.name);
    return names;
}

/// Those settings that differ from `usual`.
Fields chanceFields(const Chance& chance, const Chance& usual) {
    Fields fields;
    if (chance.individuals != usual.individuals)
        fields.add("individuals", chance.individuals ? "true" : "false");
    if (chance.runs != usual.runs)
        fields.add("runs", std::to_string(chance.runs));
    if (chance.seed != usual.seed)
        fields.add("seed", std::to_string(chance.seed));
    if (chance.threshold != usual.threshold)
        fields.number("threshold", chance.threshold);
    if (chance.order != usual.order)
        fields.text("order", environmentOrderWords[static_cast<int>(chance.order)]);
    if (chance.persistence != usual.persistence)
        fields.add("persistence", tomlFormula(chance.persistence));
    return fields;
}

void describeChance(Fields& top, const MatrixSystem& matrix) {
    Fields chance = chanceFields(matrix.chance, {});
    if (const std::vector<std::string> counted = countedNames(matrix); counted != namesOf(matrix.stages))
        chance.add("counted", toml(counted));
    top.table("chance", chance);
    top.list("environments", matrix.environments, [&matrix](Fields& fields, const Environment& environment) {
        fields.text("name", environment.name).add("weight", tomlFormula(environment.weight));
        describeRates(fields.table("set", assignmentFields(environment.settings)), matrix, environment.rates);
    });
}

Fields stageTableFields(const StageTable& table) {
    Fields whole;
    whole.text("method", stageMethodWords[static_cast<int>(table.method)]);
    return whole.list("stages", table.stages, [](Fields& fields, const StageRow& stage) {
        fields.text("name", stage.name).add("survival", tomlFormula(stage.survival));
        if (stage.duration)
            fields.add("duration", tomlFormula(*stage.duration));
        fields.add("fecundity", tomlFormula(stage.fecundity));
    });
}

void describeSample(Fields& top, const MatrixSystem& matrix) {
    top.list("fates", matrix.fateTable()->sample.groups(), [&matrix](Fields& fields, const FateGroup& group) {
        fields.text("year", group.year).text("from", matrix.stages[group.from].name);
        fields.text("to", group.to ? matrix.stages[*group.to].name : "").number("count", group.count);
        Fields offspring;
        for (const auto& [stage, each] : group.offspring)
            offspring.add(matrix.stages[stage].name, toml(each));
        fields.table("offspring", offspring);
    });
}

void describeSystem(Fields& top, Fields& time, MatrixModel model) {
    const MatrixSystem& matrix = model.system;
    if (matrix.start != 0)
        time.number("start", matrix.start);
    top.table("time", time.number("step", matrix.stepLength).number("steps", matrix.steps));
    top.list("stages", matrix.stages, [](Fields& fields, const Stage& stage) {
        fields.text("name", stage.name).number("initial", stage.initial);
        if (stage.crowded)
            fields.add("crowded", "true");
        if (stage.place)
            fields.add("at", toml(std::vector{stage.place->x, stage.place->y}));
    });
    top.list("groups", matrix.groups, [&matrix](Fields& fields, const Group& group) {
        const auto names = mapped(group.stages, [&](int stage) { return matrix.stages[stage].name; });
        fields.text("name", group.name).add("stages", toml(names));
        if (group.isPatch)
            fields.add("patch", "true");
    });
    if (matrix.stageTable())
        top.table("stage_table", stageTableFields(*matrix.stageTable()));
    else
        describeRates(top, matrix, expand(model));
    if (matrix.survivalFactor != Formula(1))
        top.add("survival_factor", tomlFormula(matrix.survivalFactor));
    if (matrix.fecundityFactor != Formula(1))
        top.add("fecundity_factor", tomlFormula(matrix.fecundityFactor));
    top.add("density", tomlFormula(matrix.density));
    if (const LifeTable* lifeTable = matrix.lifeTable()) {
        Fields table;
        table.text("census", censusWords[static_cast<int>(lifeTable->census)]);
        table.list("ages", lifeTable->ages, [](Fields& fields, const AgeClass& age) {
            fields.add("name", toml(age.name))
                .add("survival", tomlFormula(age.survival))
                .add("births", tomlFormula(age.births));
        });
        top.table("life_table", table);
    }
    if (matrix.fateTable())
        describeSample(top, matrix);
    if (matrix.cohort != 1)
        top.number("cohort", matrix.cohort);
    describeActions(top, matrix);
    describeChance(top, matrix);
}

void describeSystem(Fields& top, Fields& time, EquationModel model) {
    const EquationSystem& equations = model.system;
    if (equations.isDiscrete())
        time.add("discrete", "true");
    if (equations.start != 0)
        time.number("start", equations.start);
    top.table("time", time.number("end", equations.end).number("every", equations.every));
    top.list("variables", equations.variables, [&equations](Fields& fields, const Variable& variable) {
        fields.text("name", variable.name).text("label", variable.label).number("initial", variable.initial);
        fields.add(equations.isDiscrete() ? "next" : "rate", tomlFormula(variable.rate)).number("max", variable.max);
    });
    top.list("outputs", equations.outputs, [](Fields& fields, const Output& output) {
        fields.text("name", output.name).text("label", output.label).add("formula", tomlFormula(output.formula));
    });
    top.list("pulses", equations.pulses, [](Fields& fields, const Pulse& pulse) {
        fields.add("at", toml(pulse.times)).table("set", assignmentFields(pulse.assignments));
    });
    top.list("trajectories", equations.extraStarts,
             [](Fields& fields, const std::vector<double>& start) { fields.add("start", toml(start)); });
}

Fields observationFields(const Observations& observations) {
    Fields observed;
    if (observations != Observations())
        observed.add("time", toml(observations.times));
    return observed.list("values", observations.columns, [](Fields& fields, const ObservedColumn& column) {
        fields.text("name", column.name).add("observed", toml(column.values));
        if (!column.leftOut.empty())
            fields.add("left_out", toml(column.leftOut));
        if (!column.stepsLeftOut.empty())
            fields.add("steps_left_out", toml(column.stepsLeftOut));
    });
}

void describeModel(Fields& top, const Model& model) {
    top.text("kind", kindWords[model.system.index()]).text("title", model.title).text("notes", model.notes);
    top.text("source", model.source).text("subject", model.subject);
    top.list("parameters", model.parameters, describeParameter);
    Fields time;
    time.add("unit", toml(idOf(model.timeUnit)));
    visitKind(model, [&](auto known) { describeSystem(top, time, known); });
    top.table("observations", observationFields(model.observations));
}

/// These write what a pin or a step may change, and make the same change in `base`.
void describeChanges(Fields& fields, const MatrixSystem& matrix, MatrixSystem& base) {
    if (base.density != matrix.density)
        fields.add("density", tomlFormula(base.density = matrix.density));
    if (base.steps != matrix.steps)
        fields.number("steps", base.steps = matrix.steps);
    fields.table("chance", chanceFields(matrix.chance, std::exchange(base.chance, matrix.chance)));
    if (std::exchange(base.actions, matrix.actions) == matrix.actions)
        return;
    if (matrix.actions.empty())
        fields.add("actions", "[]");
    describeActions(fields, matrix);
}

void describeChanges(Fields& fields, const EquationSystem& equations, EquationSystem& base) {
    if (base.end != equations.end)
        fields.number("end", base.end = equations.end);
}

/// Fills `fields` with the model's differences from `base`; false if these are not enough to rebuild it.
bool describeDifferences(Fields& fields, const Model& model, Model base) {
    if (!areSameKind(model, base) || initialState(model).size() != initialState(base).size())
        return false;
    Fields values;
    for (Parameter& parameter : base.parameters)
        if (const Parameter* own = model.parameter(parameter.name); own && own->value != parameter.value)
            values.number(parameter.name, parameter.value = own->value);
    fields.table("set", values);
    if (initialState(model) != initialState(base)) {
        fields.add("initial", toml(initialState(model)));
        base = withInitialState(std::move(base), initialState(model));
    }
    std::visit([&]<class System>(System& system) { describeChanges(fields, std::get<System>(model.system), system); },
               base.system);
    // A slider's range stretches to hold its value anyway, so that is no reason to write out the whole model.
    for (Parameter& parameter : base.parameters)
        if (const Parameter* own = model.parameter(parameter.name)) {
            parameter.min = parameter.min > parameter.value && own->min == own->value ? own->min : parameter.min;
            parameter.max =
                parameter.max && parameter.max < parameter.value && own->max == own->value ? own->max : parameter.max;
        }
    return base == model;
}

Fields viewFields(const ViewSettings& settings) {
    Fields fields;
    for (const auto& [key, value] : settings)
        fields.add(key, toml(value));
    return fields;
}

/// One entry of the list of tables named `path`, holding `fields` and the model.
std::string variationText(const std::string& path, const Fields& fields, const Model& model, const Model& base) {
    const std::string head = "\n[[" + path + "]]\n" + fields.onLines();
    if (Fields differences; describeDifferences(differences, model, base))
        return head + differences.onLines();
    Fields whole;
    describeModel(whole, model);
    return head + "\n[" + path + ".model]\n" + whole.onLines();
}

/// The oldest format that has every key which this model needs.
int formatOf(MatrixModel matrix) {
    const bool needsTwo =
        matrix.system.stageTable() || !matrix.system.actions.empty() || matrix.model != withoutChance(matrix);
    const bool needsThree =
        !matrix.system.groups.empty() || matrix.system.cohort != 1 || matrix.system.start != 0 ||
        matrix.system.fateTable() || matrix.model.observations != Observations() ||
        std::ranges::any_of(matrix.system.stages, [](const Stage& stage) { return stage.crowded || stage.place; }) ||
        std::ranges::count(matrix.system.actions, StageOrGroup(AllStages()), &Action::stage) > 0;
    return needsThree ? 3 : needsTwo ? 2 : oldestFormat;
}

int formatOf(EquationModel equations) {
    const auto leavesOut = [](const ObservedColumn& column) {
        return !column.leftOut.empty() || !column.stepsLeftOut.empty();
    };
    return equations.system.isDiscrete() || std::ranges::any_of(equations.model.observations.columns, leavesOut) ? 3
           : equations.system.start != 0                                                                         ? 2
                                         : oldestFormat;
}

int formatOf(const ModelFile& file) {
    const auto namesAPin = [](const Workspace& workspace) {
        return std::ranges::any_of(workspace.pins, [](const Pin& pin) { return !pin.name.empty(); });
    };
    const bool hasNamedPins =
        namesAPin(file.workspace) || std::ranges::any_of(file.lesson.steps, namesAPin, &LessonStep::workspace);
    const auto hasWork = [](const LessonStep& step) { return step.isTask() || step.given || !step.response.empty(); };
    const bool isWorksheet = file.lesson.student || std::ranges::any_of(file.lesson.steps, hasWork);
    int format = hasNamedPins || isWorksheet ? 3 : oldestFormat;
    for (const Model* model : modelsIn(file))
        format = std::max(format, visitKind(*model, [](auto known) { return formatOf(known); }));
    return format;
}

} // namespace

std::string writeModelFile(const ModelFile& file) {
    const Model& base = file.workspace.model;
    Fields top;
    top.number("format", formatOf(file));
    if (file.lesson.student)
        top.add("student", toml(*file.lesson.student));
    describeModel(top, base);
    std::string text = top.table("view", viewFields(settingsOf(file.workspace, file.workspace)))
                           .text("lesson_title", file.lesson.title)
                           .onLines();
    for (const Pin& pin : file.workspace.pins)
        text += variationText("pins", Fields().text("name", pin.name), pin.model, base);
    for (const LessonStep& step : file.lesson.steps) {
        Fields fields;
        fields.text("caption", step.caption);
        if (step.asks)
            fields.add("ask", "true");
        if (step.goal)
            fields.text("goal", step.goal->text());
        fields.text("response", step.response).table("view", viewFields(settingsOf(step, file.workspace)));
        text += variationText("lesson", fields, step.workspace.model, base);
        if (step.given)
            text += variationText("lesson.given", {}, *step.given, base);
        for (const Pin& pin : step.workspace.pins)
            text += variationText("lesson.pins", Fields().text("name", pin.name), pin.model, base);
    }
    // The reader's limits depend on the text, so only reading it can tell.
    try {
        readModelFile(text);
    } catch (const InputError& error) {
        throw InputError(joinedSentences(
            {message("This model cannot be saved, because the file could not be opened again."), error.what()}));
    }
    return text;
}

} // namespace instar
