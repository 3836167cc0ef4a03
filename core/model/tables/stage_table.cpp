#include "core/model/tables/stage_table.h"

#include "core/base/bisect.h"
#include "core/base/mapped.h"
#include "core/base/message.h"
#include "core/base/number_text.h"
#include "core/model/actions.h"
#include "core/model/edits/edits.h"
#include "core/model/evaluation.h"
#include "core/model/names.h"
#include "core/model/tables/table_support.h"
#include "core/model/validation/validation.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace instar {
namespace {

/// Enough for any use, and few enough that a rate which went through a duration and back comes out as it was typed.
constexpr int rateDigits = 13;
/// Nearer than this to p = 1, Crouse's 0 / 0 loses more digits than its limit does.
constexpr double nearlyCertain = 1e-6;

struct Fates {
    Formula stays;
    Formula movesOn;
};

/// The share of a stage that is in its last step, if each age within it is `ratio` times as numerous as the one before.
double oldestShare(double ratio, double duration) {
    if (duration == 1)
        return 1;
    if (ratio == 0)
        return 0;
    return ratio == 1 ? 1 / duration : std::expm1(-std::log(ratio)) / std::expm1(-duration * std::log(ratio));
}

Fates fatesWithShare(const Model& model, const Formula& survival, double share) {
    if (!isFixed(survival))
        return {survival * tidied(1 - share, rateDigits), survival * tidied(share, rateDigits)};
    const double value = valueOf(model, survival);
    return {tidied(value * (1 - share), rateDigits), tidied(value * share, rateDigits)};
}

/// `ratio` is that of each age to the one before.
Fates crouseFormulas(const Model& model, const Formula& survival, const Formula& ratio, const Formula& duration) {
    const std::string p = asOperand(survival);
    const std::string x = asOperand(ratio);
    const std::string d = asOperand(duration);
    if (ratio == survival && !changesDuringRun(model, ratio) && std::abs(valueOf(model, ratio) - 1) >= nearlyCertain)
        return {Formula::parse(fmt::format("{0} * (1 - {0}^({1} - 1)) / (1 - {0}^{1})", p, d)),
                Formula::parse(fmt::format("{0}^{1} * (1 - {0}) / (1 - {0}^{1})", p, d))};
    // The first branch has the value and the slope of the second at x = 1.
    const std::string share = fmt::format("if(abs({0} - 1) < {2}, {0}^(({1} - 1) / 2) / {1}, "
                                          "{0}^({1} - 1) * (1 - {0}) / (1 - {0}^{1}))",
                                          x, d, exactText(nearlyCertain));
    return {Formula::parse(fmt::format("{} * (1 - {})", p, share)), Formula::parse(p + " * " + share)};
}

/// `lowering` is what else multiplies survival within the stage. `lambda` is used only by the iterated method.
Fates fatesOf(const Model& model, const StageRow& stage, StageMethod method, const Formula& lowering, double lambda) {
    if (!stage.duration)
        return {stage.survival, 0};
    const Formula& duration = *stage.duration;
    if (duration.number() == 1.0 || stage.survival.number() == 0.0)
        return {0, stage.survival};

    const double ratio = valueOf(model, stage.survival) * valueOf(model, lowering);
    const double d = valueOf(model, duration);
    const bool fixed = isFixed(stage.survival) && isFixed(duration);
    if (method == StageMethod::Iterated) {
        // Only a table that cannot be run gives anything but a share.
        const double share = oldestShare(ratio / lambda, d);
        return fatesWithShare(model, stage.survival, share >= 0 && share <= 1 ? share : 1);
    }
    if (method == StageMethod::Crouse)
        return fixed && lowering.number() ? fatesWithShare(model, stage.survival, oldestShare(ratio, d))
                                          : crouseFormulas(model, stage.survival, stage.survival * lowering, duration);
    if (fixed)
        return fatesWithShare(model, stage.survival, 1 / d);
    return {Formula::parse(fmt::format("{} * (1 - 1 / {})", asOperand(stage.survival), asOperand(duration))),
            stage.survival / duration};
}

/// Only the formulas that `counts` picks are looked at.
template <typename Predicate>
std::optional<std::string> problemWithStage(const Model& model, const StageRow& stage, const Predicate& counts) {
    if (counts(stage.survival))
        if (const auto problem = problemWithRate(valueOf(model, stage.survival)))
            return message("Survival of {0}: {1}", stage.name, *problem);
    if (counts(stage.fecundity))
        if (const auto problem = problemWithRate(valueOf(model, stage.fecundity)))
            return message("Fecundity of {0}: {1}", stage.name, *problem);
    if (!stage.duration || !counts(*stage.duration))
        return std::nullopt;
    const double duration = valueOf(model, *stage.duration);
    if (!std::isfinite(duration))
        return message("The duration of {0} has no value. Leave it empty if the stage is open-ended.", stage.name);
    if (duration < 1)
        return message("The duration of {0} is {1}, but a stage must last at least one step. Use a shorter step, or "
                       "join it to the next stage.",
                       stage.name, duration);
    return std::nullopt;
}

std::optional<std::string> problemWithTable(const Model& model, const StageTable& table) {
    const bool iterated = table.method == StageMethod::Iterated;
    // The run checks what changes as it goes, but iterating needs every value beforehand.
    const auto isNeededNow = [&](const Formula& formula) { return iterated || !changesDuringRun(model, formula); };
    for (const StageRow& stage : table.stages)
        if (auto problem = problemWithStage(model, stage, isNeededNow))
            return problem;
    if (iterated)
        for (const RateKind kind : rateKinds)
            if (const auto problem = problemWithRate(factorOf(model, kind)))
                return message("In a factor of the whole matrix: {0}", *problem);
    return std::nullopt;
}

/// A stage's numbers, with the factors multiplied in.
struct StageValues {
    double survival;
    std::optional<double> duration;
    double fecundity;
    double unharvested;
};

/// Offspring at each step for each member of the youngest age, if the population has long grown at `lambda`.
double offspringAt(const std::vector<StageValues>& stages, double lambda) {
    double entering = 1;
    double offspring = 0;
    for (const StageValues& stage : stages) {
        entering *= stage.unharvested;
        const double ratio = stage.survival * stage.unharvested / lambda;
        const double duration = stage.duration.value_or(INFINITY);
        const double members = ratio == 1 ? duration : std::expm1(duration * std::log(ratio)) / (ratio - 1);
        if (stage.fecundity > 0 && entering > 0)
            offspring += stage.fecundity * entering * members;
        entering = entering == 0 ? 0 : entering * std::pow(ratio, duration - 1) * stage.survival / lambda;
    }
    return offspring;
}

} // namespace

double iteratedLambda(const Model& model, const StageTable& table) {
    const double survivalFactor = factorOf(model, RateKind::Survival);
    const double fecundityFactor = factorOf(model, RateKind::Fecundity);
    const std::vector<Formula> unharvested = unharvestedShares(model.matrix());
    std::vector<StageValues> stages;
    double most = 0;
    for (const StageRow& row : table.stages) {
        stages.push_back({valueOf(model, row.survival) * survivalFactor,
                          row.duration ? std::optional(valueOf(model, *row.duration)) : std::nullopt,
                          valueOf(model, row.fecundity) * fecundityFactor, valueOf(model, unharvested[stages.size()])});
        most = std::max(most, stages.back().survival + stages.back().fecundity);
    }
    // The fixed point is the root of a falling function, which bisection finds where iteration can swing for ever.
    const double least = stages.back().duration ? 0 : stages.back().survival * stages.back().unharvested;
    return bisect(least, most, [&](double lambda) { return offspringAt(stages, lambda) > lambda; });
}

void requireWellFormed(const Model& model, const StageTable& table) {
    requireStageCount(std::ssize(table.stages));
    for (const StageRow& stage : table.stages) {
        if (const auto problem = problemWithStage(model, stage, isFixed))
            throw InputError(*problem);
        if (isFixed(stage.survival) && valueOf(model, stage.survival) > 1)
            throw InputError(message("Survival of {0} is {1}, but it is a share, from 0 to 1.", stage.name,
                                     valueOf(model, stage.survival)));
        if (!stage.duration && &stage != &table.stages.back())
            throw InputError(message("{0} needs a duration, or nobody would reach the next stage. Only the last "
                                     "stage can be open-ended.",
                                     stage.name));
        if (table.method == StageMethod::Iterated && stage.duration && changesDuringRun(model, *stage.duration))
            throw InputError(message("The duration of {0} changes during the run, but iterating on λ needs one that "
                                     "stays the same. Choose another method.",
                                     stage.name));
    }
}

void requireUsable(const Model& model, const StageTable& table) {
    if (const auto problem = problemWithTable(model, table))
        throw InputError(*problem);
}

bool isUsable(const Model& model, const StageTable& table) {
    return !problemWithTable(model, table);
}

std::vector<Formula> loweringsWithinStages(const Model& model) {
    const auto isDrawn = [&model](const std::string& name) {
        return model.parameter(name) && model.parameter(name)->variation;
    };
    // A number keeps the cells plain. One that is impossible is refused elsewhere, by its own name.
    const auto simplified = [&](const Formula& factor) -> Formula {
        if (changesDuringRun(model, factor) || std::ranges::any_of(factor.names(), isDrawn))
            return factor;
        const double value = valueOf(model, factor);
        return problemWithRate(value) ? 1 : value;
    };
    const Formula everywhere = simplified(model.matrix().survivalFactor);
    return mapped(unharvestedShares(model.matrix()),
                  [&](const Formula& left) { return simplified(everywhere * left); });
}

MatrixRates cellsOf(const StageTable& table, const Model& model) {
    double lambda = 1;
    // A slider may stand where the table has no λ. Such a model is still shown and saved; it is refused when it is run.
    if (table.method == StageMethod::Iterated && isUsable(model, table))
        if (const double iterated = iteratedLambda(model, table); iterated > 0)
            lambda = iterated;
    const std::vector<Formula> lowerings = loweringsWithinStages(model);

    MatrixRates cells;
    for (int i = 0; i < table.stages.size(); ++i) {
        const Fates fates = fatesOf(model, table.stages[i], table.method, lowerings[i], lambda);
        cells.set({{i, i}, RateKind::Survival}, fates.stays);
        if (i + 1 < table.stages.size())
            cells.set({{i, i + 1}, RateKind::Survival}, fates.movesOn);
        cells.set({{i, 0}, RateKind::Fecundity}, table.stages[i].fecundity);
    }
    return cells;
}

Model withStageTable(Model model, const StageTable& table) {
    requireStageCount(std::ssize(table.stages));
    model = withEmptyStages(std::move(model), namesOf(table.stages));
    for (const StageRow& stage : table.stages)
        for (const Formula& formula : {stage.survival, stage.duration.value_or(0), stage.fecundity})
            model = withNamesOf(std::move(model), formula);
    model.matrix().rates = table;
    return validated(std::move(model));
}

StageTable withStageAdded(StageTable table) {
    std::vector<StageRow>& stages = table.stages;
    StageRow added = stages.back();
    const auto isTaken = [&](const StageRow& old) { return old.name == added.name; };
    for (int number = static_cast<int>(stages.size()) + 1; std::any_of(stages.begin(), stages.end(), isTaken); ++number)
        added.name = nameForStage(number);
    stages.back().duration = stages.back().duration.value_or(1);
    stages.push_back(added);
    return table;
}

} // namespace instar
