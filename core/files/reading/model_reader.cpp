#include "core/base/limits.h"
#include "core/base/message.h"
#include "core/base/scanning.h"
#include "core/base/text_encoding.h"
#include "core/files/model_file.h"
#include "core/files/reading/parts.h"
#include "core/files/text_settings.h"
#include "core/model/comparing/matching.h"
#include "core/model/edits/edits.h"
#include "core/model/validation/validation.h"

#include <cmath>

namespace instar {
namespace {

void readParameters(Model& model, const Section& top) {
    for (const Section& entry : top.sections("parameters", limits::parameters)) {
        entry.expect({"name", "value", "label", "min", "max", "scale", "role", "sd", "distribution"});
        Parameter parameter{.name = declaredName(model, entry),
                            .value = entry.number("value"),
                            .label = entry.text("label", ""),
                            .min = entry.optionalNumber("min"),
                            .max = entry.optionalNumber("max"),
                            .scale = static_cast<Scale>(entry.choice("scale", scaleWords)),
                            .role = static_cast<Role>(entry.choice("role", roleWords))};
        if (parameter.role == Role::Density && !entry.has("scale"))
            parameter.scale = Scale::Log;
        if (parameter.role != Role::None && model.parameter(parameter.role))
            entry.fail("role", message("{0} already has this role.", model.parameter(parameter.role)->name));
        parameter.variation = readDraw(entry);
        entry.at("name", [&] { validate(parameter); });
        model.parameters.push_back(std::move(parameter));
    }
}

Model readModel(const Section& top, const Keys& otherKeys) {
    top.text("kind");
    Model model{.title = top.text("title", ""),
                .notes = top.text("notes", ""),
                .source = top.text("source", ""),
                .subject = top.text("subject", ""),
                .timeUnit = timeUnitWithId(top.section("time").text("unit", "years"))};
    const Keys common =
        otherKeys + Keys{"kind", "title", "notes", "source", "subject", "time", "parameters", "observations"};
    readParameters(model, top);
    if (top.choice("kind", kindWords) == 0) {
        top.expect(common + Keys{"stages", "cohort", "fates", "survival", "fecundity", "density", "survival_factor",
                                 "fecundity_factor", "life_table", "stage_table", "environments", "chance", "actions",
                                 "groups"});
        readMatrix(model, top);
        top.at("", [&] { validate(model); });
    } else {
        top.expect(common + Keys{"variables", "outputs", "pulses", "trajectories"});
        model.system = EquationSystem();
        checkDraws(model, top);
        readEquations(model, top);
    }
    readObservations(model, top);
    top.count(model);
    return model;
}

Keys keysOfVariation(MatrixModel) {
    return {"density", "steps", "chance", "actions"};
}

Keys keysOfVariation(EquationModel) {
    return {"end"};
}

void readChanges(Model& model, MatrixSystem& matrix, const Section& section) {
    matrix.steps = readSteps(matrix, section);
    if (section.has("density"))
        matrix.density = readDensity(model, section);
    readChanceSettings(model, section.section("chance"));
    if (section.has("actions"))
        matrix.actions = readActions(model, section);
}

void readChanges(Model&, EquationSystem& equations, const Section& section) {
    equations.end = readEnd(section, equations.start, equations.end);
}

/// A pin's or a lesson step's model: written out whole, or as its differences from `base`.
Model readVariation(const Section& section, const Model& base, const Keys& otherKeys) {
    section.expect(otherKeys + Keys{"model", "set", "initial"} +
                   visitKind(base, [](auto known) { return keysOfVariation(known); }));
    if (section.has("model"))
        return withIdentitiesOf(base, readModel(section.section("model"), {}));
    section.count(base);
    Model model = base;
    const Section values = section.section("set");
    for (const std::string& name : values.keys()) {
        const double value = values.number(name);
        values.at(name, [&] { model = withValue(std::move(model), name, value); });
    }
    if (section.has("initial")) {
        const std::vector<double> state = section.numbers("initial");
        section.at("initial", [&] { model = withInitialState(std::move(model), state); });
    }
    std::visit([&](auto& system) { readChanges(model, system, section); }, model.system);
    // Values and starting counts were checked as they were set.
    if (section.has("density") || section.has("steps") || section.has("end"))
        section.at("", [&] { validate(model); });
    return model;
}

Workspace readWorkspace(const Section& section, Model model, const Model& base) {
    Workspace workspace{.model = std::move(model)};
    for (const Section& pin : section.sections("pins", limits::pins))
        workspace.pins.emplace_back(withIdentitiesOf(workspace.model, readVariation(pin, base, {"name"})),
                                    pin.text("name", ""));
    return workspace;
}

ViewSettings readSettings(const Section& section) {
    const Section view = section.section("view");
    ViewSettings settings;
    for (const std::string& key : view.keys())
        settings[key] = view.text(key);
    return settings;
}

Model mainModelIn(const Section& top) {
    const double format = top.number("format");
    if (format > newestFormat)
        top.fail("format", message("This file has format {0}, from a newer version of Instar; this version reads "
                                   "formats up to {1}. Update Instar to open it.",
                                   format, newestFormat));
    if (format < oldestFormat || format != std::floor(format))
        top.fail("format", message("There is no format {0}. Write format = {1}.", format, oldestFormat));
    return readModel(top, {"format", "pins", "view", "lesson_title", "lesson", "student"});
}

/// `stages = c(...)` and its like are R or Python, so the value counts as well as the key.
bool marksModelFile(std::string_view line) {
    takeWhile(line, [](char letter) { return letter == ' ' || letter == '\t'; });
    if (takePrefix(line, {"[[stages]]", "[[variables]]", "[[parameters]]"}))
        return true;
    takePrefix(line, {"\"", "'"});
    const std::string key = lowercase(takeWhile(line, isAsciiLetter));
    if (key != "format" && key != "kind")
        return false;
    takeWhile(line, [](char letter) { return contains("\"' \t", {&letter, 1}); });
    if (!takePrefix(line, {"="}))
        return false;
    takeWhile(line, [](char letter) { return contains("\"' \t", {&letter, 1}); });
    return key == "format" ? isDigits(line.substr(0, 1)) : takePrefix(line, {"matrix", "equations"});
}

} // namespace

bool looksLikeModelFile(std::string_view bytes) {
    try {
        const std::string text = decodeText(bytes);
        for (std::string_view rest = text; !rest.empty();)
            if (const std::string_view line = takeLine(rest); line.size() > 5 && marksModelFile(line))
                return true;
        return false;
    } catch (const InputError&) {
        return false; // the table readers say why it is not text
    }
}

bool isModelFile(std::string_view path, std::string_view bytes) {
    return lowercase(path).ends_with(".instar") || looksLikeModelFile(bytes);
}

Model readMainModel(std::string_view bytes) {
    Reading reading;
    const toml::table table = parseToml(decodeText(bytes));
    return mainModelIn(Section(table, reading));
}

LoadedFile readModelFile(std::string_view bytes) {
    LoadedFile loaded;
    Reading reading;
    const toml::table table = parseToml(decodeText(bytes, reading.warnings));
    const Section top(table, reading);
    const Model base = mainModelIn(top);
    const Workspace& main = loaded.file.workspace = withSettings(readWorkspace(top, base, base), readSettings(top), {});
    loaded.file.lesson.title = top.text("lesson_title", "");
    if (top.has("student"))
        loaded.file.lesson.student = top.text("student");
    for (const Section& step : top.sections("lesson", limits::lessonSteps)) {
        LessonStep read{
            step.text("caption", ""),
            readWorkspace(step,
                          readVariation(step, base, {"caption", "pins", "view", "ask", "goal", "response", "given"}),
                          base)};
        read.asks = step.has("ask") && step.flag("ask");
        read.response = step.text("response", "");
        if (step.has("goal"))
            read.goal = step.formula("goal");
        for (const Section& given : step.sections("given", 1))
            read.given = withIdentitiesOf(read.workspace.model, readVariation(given, base, {}));
        loaded.file.lesson.steps.push_back(withSettings(std::move(read), readSettings(step), main.notesFor));
    }
    loaded.warnings = std::move(reading.warnings);
    return loaded;
}

} // namespace instar
