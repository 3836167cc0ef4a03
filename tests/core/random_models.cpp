#include "tests/core/random_models.h"

#include "core/base/text.h"
#include "core/model/crowding.h"
#include "core/model/edits/edits.h"
#include "core/model/expand.h"
#include "core/model/names.h"
#include "core/model/roles.h"
#include "core/model/validation/validation.h"

#include <fmt/format.h>

#include <bit>
#include <cmath>

namespace instar {

/// With three digits, as people type them.
double RandomModels::between(double least, double most) {
    return std::round(1000 * least + (most - least) * below(1001)) / 1000;
}

/// For a place that can hold any number from 0 up.
double RandomModels::number(double least, double most) {
    const double any = std::bit_cast<double>(engine_() >> (below(8) == 0 ? 13U : 1U));
    if (values_ == Values::Everyday)
        return between(least, most);
    return coin() && std::isfinite(any) ? any : below(2000) / (coin() ? 1.0 : 7.0);
}

std::string RandomModels::text(const std::string& everyday) {
    const std::vector<std::string> pieces = {"\"",   "'''",    "\\",     "\n",  "\r\n", "\t",       {'\0'},
                                             "\x7F", "é",      "🦉",   "#",   " ",    "[[pins]]", "=1+1",
                                             "<b>",  "\ufeff", "\u2028", "a.b", "nan",  "\u0085"};
    if (values_ == Values::Everyday)
        return everyday;
    std::string made;
    for (int i = below(5); i > 0; --i)
        made += pieces[below(pieces.size())];
    return made;
}

/// A number, or a formula of that name.
Formula RandomModels::rate(double least, double most, const std::string& name) {
    const double value = number(least, most);
    if (coin())
        return value;
    if (values_ == Values::Everyday)
        return Formula::parse(name) * value;
    return Formula::parse(fmt::format("{}{} × min(t,\t{}) + 80%", coin() ? " " : "", name, exactText(value)));
}

Model RandomModels::withTexts(Model model) {
    model.title = text("A population");
    model.notes = text("It grows.");
    model.source = text("Made up");
    model.subject = text("Trials");
    model.timeUnit = coin() ? TimeUnit(StandardUnit::Days) : text("moults");
    // "ricker" and "a" also have meanings of their own in a file.
    for (const char* name : {"α", "s", "ricker"})
        model.parameters.push_back({name, values_ == Values::Awkward && coin() ? -number(0, 0) : number(0.6, 0.95),
                                    text("A share"), coin() ? std::optional(-1 - number(0, 1)) : std::nullopt,
                                    coin() ? std::optional(number(1, 2)) : std::nullopt,
                                    coin() ? Scale::Log : Scale::Linear});
    if (values_ == Values::Awkward && coin())
        for (const char* name : {"a", "survival"})
            model.parameters.push_back({name, number(0, 1)});
    return model;
}

/// Every stage leads on to the last, which breeds, and no column's survival is above 1.
MatrixRates RandomModels::cells(int stages) {
    MatrixRates made;
    for (int from = 0; from < stages; ++from) {
        made.survival[{from, std::min(from + 1, stages - 1)}] = rate(0.3, 0.6, "s");
        if (const int to = below(stages); coin() && !made.survival.contains({from, to}))
            made.survival[{from, to}] = rate(0.05, 0.35, values_ == Values::Awkward ? "n1" : "s");
        if (from + 1 == stages || coin())
            made.fecundity[{from, 0}] = rate(1, 6, "α");
    }
    return made;
}

/// Some of each stage move on, and some die. The last stage breeds.
Sample RandomModels::sample(int stages) {
    std::vector<FateGroup> groups;
    for (const char* year : {"2001", "2002"})
        for (int from = 0; from < stages; ++from) {
            groups.push_back({year, from, std::min(from + 1, stages - 1), 3 + below(20)});
            groups.push_back({year, from, std::nullopt, 3 + below(20)});
            if (from + 1 == stages) {
                groups.back().offspring[0] = {between(1, 4)};
                groups.push_back({year, from, 0, 3, {{0, {0, between(1, 9), between(1, 9)}}}});
            }
        }
    return Sample(std::move(groups));
}

Model RandomModels::withRates(Model model) {
    MatrixSystem& matrix = model.matrix();
    const int form = below(3);
    if (form == 0) {
        matrix.rates = cells(matrix.size());
        if (matrix.steps % 3 == 0) {
            matrix.rates = FateTable{RandomModels(matrix.steps).sample(matrix.size())};
            if (matrix.steps % 2 == 0)
                return withRate(std::move(model), {{0, 0}, RateKind::Fecundity}, 0.25);
        }
    } else if (form == 1) {
        LifeTable table{.census = coin() ? Census::PreBreeding : Census::PostBreeding};
        if (table.census == Census::PreBreeding)
            table.ages.push_back({"Newborn", rate(0.3, 0.9, "s")});
        for (const Stage& stage : matrix.stages)
            table.ages.push_back({stage.name, rate(0.3, 0.9, "s"), rate(0.5, 3, "α")});
        matrix.rates = table;
        if (const Cell cell{below(matrix.size()), 0}; below(3) == 0)
            return withRate(std::move(model), {cell, RateKind::Fecundity}, between(0.5, 3));
    } else {
        StageTable table{.method = static_cast<StageMethod>(below(3))};
        for (const Stage& stage : matrix.stages)
            table.stages.push_back({stage.name, coin() ? Formula::parse("s") : between(0.5, 0.95), 1 + below(4),
                                    coin() ? rate(0.5, 2, "α") : 0});
        table.stages.back().fecundity = rate(1, 6, "α");
        if (coin())
            table.stages.back().duration.reset();
        matrix.rates = table;
    }
    return model;
}

void RandomModels::addGroups(MatrixSystem& matrix) {
    for (int i = below(3); i > 0; --i) {
        Group& group = matrix.groups.emplace_back(Group{.name = i == 1 ? "Older" : text("Some ") + "of them"});
        for (int stage = 0; stage < matrix.size(); ++stage)
            if (coin() || (stage + 1 == matrix.size() && group.stages.empty()))
                group.stages.push_back(stage);
    }
    if (matrix.groups.empty() || coin())
        return;
    matrix.groups[0].counted = true;
    for (Stage& stage : matrix.stages)
        stage.counted = false;
}

void RandomModels::addChance(Model& model) {
    MatrixSystem& matrix = model.matrix();
    for (int i = 0, count = coin() ? 0 : 2 + below(2); i < count; ++i) {
        Environment environment{.name = fmt::format("{}{}", text("Season "), i + 1), .weight = between(0.2, 2)};
        if (coin())
            environment.settings[coin() ? "s" : "α"] = Formula::parse("s") * between(0.4, 1);
        if (coin())
            environment.rates.fecundity[{matrix.size() - 1, 0}] = rate(0.5, 4, "α");
        if (coin())
            environment.rates.survival[{0, std::min(1, matrix.size() - 1)}] = between(0.05, 0.1);
        matrix.environments.push_back(std::move(environment));
    }
    if (!matrix.environments.empty()) {
        matrix.chance.order = coin() ? EnvironmentOrder::Cycle : EnvironmentOrder::Random;
        matrix.chance.persistence = coin() ? between(0.1, 0.8) : 0;
    }
    if (below(3) == 0)
        model.parameter("α")->variation = {between(0.01, 0.05), static_cast<Distribution>(below(3))};
    if (coin()) {
        matrix.chance.individuals = below(3) == 0;
        matrix.chance.runs = 20 + below(200);
        matrix.chance.seed = engine_() % 1'000'000'000'000;
        matrix.chance.threshold = number(1, 20);
        matrix.stages[0].counted = matrix.size() == 1 || coin();
    }
}

void RandomModels::addActions(MatrixSystem& matrix) {
    for (int i = coin() ? 0 : 1 + below(3); i > 0; --i) {
        Action action{.stage = below(matrix.size()), .from = coin() ? 1 : 1 + below(10)};
        if (!matrix.groups.empty() && coin())
            action.stage = matrix.groups[0].name;
        else if (below(6) == 0)
            action.stage = AllStages();
        for (int amounts = 1 + below(2); amounts > 0; --amounts) {
            const AmountKind kind = amountKinds[below(amountKinds.size())];
            const double amount = kind == AmountKind::Harvest ? between(0.02, 0.3) : 1 + below(5);
            action.amount(kind) = coin() ? Formula::parse("ricker") * amount : amount;
        }
        if (below(3) == 0)
            action.until = action.from + below(10);
        matrix.actions.push_back(std::move(action));
    }
}

/// Sliders that have been moved, and rates that answer to the counts.
void RandomModels::addFeedback(Model& model) {
    MatrixSystem& matrix = model.matrix();
    if (below(3) == 0)
        model.parameter("survival")->value = between(0.7, 1);
    if (below(3) == 0)
        model.parameter("fecundity")->value = coin() ? between(0.2, 1) : std::exp(between(0.7, 5));
    if (below(5) < 3) {
        model.parameter("a")->value = between(1, 10) / 1000;
        matrix.density = densityFormula(model, {below(6) == 0 ? DensityForm::Ceiling
                                                : coin()      ? DensityForm::Ricker
                                                              : DensityForm::BevertonHolt});
        if (!matrix.groups.empty() && coin())
            matrix.density = Formula::parse("1 / (1 + a*Older)");
    }
    const std::string mates = fmt::format("n{}", 1 + below(matrix.size()));
    const std::array<std::string, 4> further = {fmt::format("2*N / (N + {})", 20 + below(400)),
                                                fmt::format("(0.5 + {} / N)", mates), "min(1, 300 / (N + 1))",
                                                "exp(α - 0.8)"};
    // Iterating needs λ beforehand, and so refuses a rate that has no value for nobody.
    const bool isIterated = matrix.stageTable() && matrix.stageTable()->method == StageMethod::Iterated;
    if (const int choice = below(10); choice < further.size() && !(choice == 1 && isIterated))
        matrix.density = matrix.density * Formula::parse(further[choice]);
    // The further factors can pass 1, which no survival may.
    else if (below(2) == 0)
        for (Stage& stage : matrix.stages)
            stage.crowded = coin();
}

Model RandomModels::matrixModel() {
    Model made = withTexts({});
    MatrixSystem& matrix = made.matrix();
    matrix.stepLength = coin() ? 1 : (1 + below(50)) / 7.0;
    matrix.steps = 20 + below(60);
    matrix.cohort = matrix.steps % 4 == 0 ? 25 * matrix.steps : 1;
    for (int i = 0, count = 1 + below(5); i < count; ++i)
        matrix.stages.push_back({fmt::format("{}{}{}", text("Class "), i + 1, text("")), std::round(number(10, 200))});
    if (below(3) == 0)
        for (Stage& stage : matrix.stages)
            stage.place = Place{between(0, 1), between(0, 1)};
    if (values_ == Values::Awkward) {
        made.parameters[0].role = static_cast<Role>(below(4));
        matrix.survivalFactor = rate(0, 1, "ricker");
        matrix.density = coin() ? Formula::parse("ricker") : rate(0, 1, "N");
    }
    addChance(made);
    addGroups(matrix);
    addActions(matrix);
    made = withRoles(withRates(std::move(made)));
    if (matrix.steps % 5 == 0) {
        matrix.start = 1990;
        made.observations = {{1988, 1990, 1991, 1993, 1994},
                             {{matrix.size() > 1 && matrix.steps % 2 == 0 ? matrix.stages[0].name : "N",
                               {40, 52, 47, 58, 61},
                               {1990},
                               {1991}}}};
    }
    if (values_ == Values::Everyday)
        addFeedback(made);
    return validated(std::move(made));
}

Model RandomModels::equationModel() {
    EquationSystem made{.start = coin() ? 0.0 : -below(20), .end = 1 + below(100) / 3.0};
    if (coin())
        made.every = 0.1;
    for (int i = 0, count = 1 + below(3); i < count; ++i) {
        const std::string name = fmt::format("ξ{}", i);
        made.variables.push_back(
            {name, text("Species " + name), number(1, 10),
             Formula::parse(fmt::format("s*{0}*(1 - ({0} + α*ξ0) / 50)", name)) * rate(0.5, 2, "s"),
             coin() ? std::optional(1 + number(50, 100)) : std::nullopt});
    }
    for (int i = below(3); i > 0; --i) {
        made.outputs.push_back({fmt::format("out{}", i), text("Yield " + std::to_string(i)), rate(0.1, 2, "ξ0")});
        made.pulses.push_back({{number(0, 1), number(1, 5)}, {{"ξ0", rate(0.2, 0.9, "ξ0")}}});
        made.extraStarts.emplace_back(made.size(), number(1, 10));
    }
    Observations observed;
    if (coin())
        observed = {{number(0, 1), number(1, 5)}, {{"ξ0", {std::nullopt, number(1, 10)}}}};
    // A third are in discrete time, with a lag.
    if (std::lround(3 * made.end) % 3 == 0) {
        for (int i = 0; i < observed.times.size(); ++i)
            observed.times[i] = i;
        for (int i = 0; i < made.pulses.size(); ++i)
            made.pulses[i].times = {0, 2.0 + i};
        made.clock = Clock::Discrete;
        made.every.reset();
        for (Variable& variable : made.variables)
            variable.rate = Formula::parse(
                fmt::format("{}(t) exp(({})/({}_{{t - 1}} + 1))", variable.name, variable.rate.text(), variable.name),
                Clock::Discrete);
    }
    return validated(withTexts({.system = made, .observations = observed}));
}

Model RandomModels::variation(Model base) {
    if (below(4) == 0)
        return model();
    base.parameters[below(3)].value = number(0.6, 0.95);
    if (coin())
        base = withInitialState(base, std::vector<double>(initialState(base).size(), std::round(number(1, 50))));
    if (coin())
        std::visit(Overloaded{[this](MatrixSystem& matrix) {
                                  matrix.density = Formula::parse("1 / (1 + N / 500)");
                                  matrix.steps = 1 + below(100);
                                  matrix.chance.seed = 1 + below(100);
                                  matrix.actions.clear();
                                  addActions(matrix);
                              },
                              [this](EquationSystem& equations) { equations.end = 1 + below(100); }},
                   base.system);
    return base;
}

Workspace RandomModels::workspace(Model shown, const Model& base) {
    Workspace made{.model = std::move(shown)};
    for (int i = below(5); i > 0; --i) {
        made.pins.emplace_back(variation(base), coin() ? text("Before") : "");
        made.view.notUnderstood[text("later")] = text("on");
    }
    return made;
}

ModelFile RandomModels::file() {
    const Model base = model();
    ModelFile made{.workspace = workspace(base, base), .lesson = {.title = text("A lesson")}};
    for (int i = below(4); i > 0; --i)
        made.lesson.steps.push_back({text("What happens?"), workspace(variation(base), base), text("This."), coin()});
    if (coin())
        return made;
    if (coin())
        made.lesson.student = text("");
    for (LessonStep& step : made.lesson.steps) {
        step.asks = coin();
        step.response = text("Because.");
        if (coin())
            step.goal = Formula::parse(coin() ? "abs(lambda - 1) < 0.005" : "equilibrium > 10");
        if (made.lesson.student && coin())
            step.given = variation(base);
    }
    return made;
}

} // namespace instar
