#include "core/model/edits/patch_edits.h"

#include "core/base/error.h"
#include "core/base/mapped.h"
#include "core/base/message.h"
#include "core/base/scanning.h"
#include "core/model/crowding.h"
#include "core/model/edits/matrix_edits.h"
#include "core/model/environments.h"
#include "core/model/expand.h"
#include "core/model/groups.h"
#include "core/model/names.h"
#include "core/model/validation/validation.h"

#include <fmt/format.h>
#include <map>
#include <set>
#include <utility>

namespace instar {
namespace {

using PatchNames = std::map<std::string, std::string, std::less<>>;

constexpr int mostPatches = 26;

std::string letterOf(std::size_t patch) {
    return {static_cast<char>('A' + patch)};
}

std::string freePatchName(const Model& model, std::size_t patch) {
    //: One word, since formulas use it.
    return freeName(model, message("Patch{0}", letterOf(patch)));
}

Formula renamedBy(const PatchNames& names, const Formula& formula) {
    return formula.renamed([&names](std::string_view name) {
        const auto found = names.find(name);
        return found == names.end() ? std::nullopt : std::optional(found->second);
    });
}

/// The ordinary cells, and then those of each environment.
std::vector<MatrixRates*> allCellsOf(MatrixSystem& matrix) {
    std::vector<MatrixRates*> all = {&std::get<MatrixRates>(matrix.rates)};
    for (Environment& environment : matrix.environments)
        all.push_back(&environment.rates);
    return all;
}

/// With every factor that depends on the counts typed into the cells, where each patch can have its own.
Model withPlainCells(Model model) {
    model = withCrowdingTypedIn(std::move(model));
    // An iterated stage table is solved afresh in each environment.
    for (int i = 0; model.matrix().stageTable() && i < model.matrix().environments.size(); ++i) {
        MatrixRates& own = model.matrix().environments[i].rates;
        own = overlayFor(withOverlay(expand(withParametersOf(model, i)), own), expand(model));
    }
    model = withoutTable(std::move(model));
    MatrixSystem& matrix = model.matrix();
    for (const auto& [factor, kind] : {std::pair(&matrix.density, RateKind::Fecundity),
                                       {&matrix.fecundityFactor, RateKind::Fecundity},
                                       {&matrix.survivalFactor, RateKind::Survival}}) {
        const auto isCount = [&model](const std::string& name) { return !stagesSummedBy(model, name).empty(); };
        if (std::ranges::none_of(factor->names(), isCount))
            continue;
        for (MatrixRates* cells : allCellsOf(matrix))
            for (auto& rate : cells->of(kind).edit())
                rate.second = rate.second * *factor;
        *factor = 1.0;
    }
    return model;
}

/// Makes one patch of all the stages, whose formulas then count it and not the whole.
Model asOnePatch(Model model) {
    MatrixSystem& matrix = model.matrix();
    const std::vector<Stage> before = matrix.stages;
    for (Stage& stage : matrix.stages)
        stage.name += ' ' + letterOf(0);
    followStages(model, before);
    const std::string name = freePatchName(model, 0);
    for (Group& group : matrix.groups)
        group.isPatch = false;
    matrix.groups.push_back({.name = name, .stages = stagesOf(matrix, AllStages()), .isPatch = true});
    PatchNames totals = {{"N", name}, {"N_total", name}};
    std::erase_if(totals, [&model](const auto& total) { return model.parameter(total.first) != nullptr; });
    for (MatrixRates* cells : allCellsOf(matrix))
        for (const RateKind kind : rateKinds)
            for (auto& rate : cells->of(kind).edit())
                rate.second = renamedBy(totals, rate.second);
    return model;
}

/// `name` for the new patch: Adults and birthsB give AdultsC and birthsC.
std::string withLetter(std::string_view name, std::size_t patch, const std::string& gap) {
    takeSuffix(name, {gap + letterOf(patch - 1)});
    return std::string(name) + gap + letterOf(patch);
}

/// Adds the new patch's stages, groups and sliders, and says what its formulas call them.
PatchNames addCopies(Model& model, const std::vector<Group>& patches) {
    MatrixSystem& matrix = model.matrix();
    const std::vector<int>& copied = patches.back().stages;
    std::set<std::string> inCopied;
    std::set<std::string> elsewhere;
    for (const MatrixRates* cells : allCellsOf(matrix))
        for (const RateKind kind : rateKinds)
            for (const auto& [cell, rate] : cells->of(kind))
                for (const std::string& name : rate.names())
                    (contains(copied, cell.from) ? inCopied : elsewhere).insert(name);
    PatchNames names;
    std::map<int, int> copies;
    for (const int stage : copied) {
        Stage copy = matrix.stages[stage];
        copy.identity = {};
        copy.name = withLetter(copy.name, patches.size(), " ");
        copies[stage] = matrix.size();
        if (!model.parameter(countNameOf(stage)))
            names[countNameOf(stage)] = countNameOf(matrix.size());
        matrix.stages.push_back(copy);
    }
    for (Group group : std::vector(matrix.groups)) {
        const bool isWithin = std::ranges::all_of(group.stages, [&](int stage) { return copies.contains(stage); });
        if (!isWithin || !(group.isPatch || group.counted || inCopied.contains(group.name)))
            continue;
        const std::string name = group.isPatch ? freePatchName(model, patches.size())
                                               : freeName(model, withLetter(group.name, patches.size(), ""));
        names[group.name] = name;
        matrix.groups.push_back(
            {name, mapped(group.stages, [&](int stage) { return copies[stage]; }), group.counted, group.isPatch});
    }
    // A slider that belongs to the copied patch alone is copied too.
    for (Parameter slider : std::vector(model.parameters)) {
        if (patches.size() == 1 || slider.role != Role::None || !inCopied.contains(slider.name) ||
            elsewhere.contains(slider.name))
            continue;
        const std::string name = freeName(model, withLetter(slider.name, patches.size(), ""));
        for (Environment& environment : matrix.environments)
            if (environment.settings.contains(slider.name))
                environment.settings[name] = Formula(environment.settings.at(slider.name));
        names[std::exchange(slider.name, name)] = name;
        slider.label =
            slider.label.ends_with(letterOf(patches.size() - 1)) ? withLetter(slider.label, patches.size(), "") : "";
        slider.identity = {};
        model.parameters.push_back(slider);
    }
    return names;
}

/// A rate of moving to one of `others` patches, when there comes to be one more.
Formula sharedFurther(const Formula& rate, std::size_t others) {
    std::string_view text = rate.text();
    if (others == 1 ||
        (rate.terms().back().operation == Operation::Divide && takeSuffix(text, {fmt::format(" / {}", others)})))
        return Formula::parse(text) / static_cast<double>(others + 1);
    return rate * static_cast<double>(others) / static_cast<double>(others + 1);
}

/// One list of rates, with the new patch. `patches` ends with it, and `dispersal` is set if it is the second.
Rates joinedRates(const Rates& rates, const std::vector<Group>& patches, const PatchNames& names, const Formula& births,
                  const std::optional<Formula>& dispersal) {
    const std::size_t added = patches.size() - 1;
    std::map<int, std::pair<std::size_t, std::size_t>> places;
    for (std::size_t patch = 0; patch < added; ++patch)
        for (std::size_t k = 0; k < patches[patch].stages.size(); ++k)
            places[patches[patch].stages[k]] = {patch, k};
    Rates result;
    for (const auto& [cell, given] : rates) {
        const auto [from, fromStage] = places.at(cell.from);
        const auto [to, toStage] = places.at(cell.to);
        const auto put = [&patches, &result, a = fromStage, b = toStage](std::size_t source, std::size_t target,
                                                                         const Formula& rate) {
            result[{patches[source].stages[a], patches[target].stages[b]}] = rate;
        };
        if (dispersal) {
            const Formula stays = Formula::parse("1 - " + dispersal->text());
            const Formula copy = renamedBy(names, given) * births;
            put(0, 0, given * stays);
            put(0, 1, given * *dispersal);
            put(1, 1, copy * stays);
            put(1, 0, copy * *dispersal);
            continue;
        }
        const Formula rate = from == to ? given : sharedFurther(given, added - 1);
        put(from, to, rate);
        // Each patch sends to the new one as it does to the first of the others.
        const bool isToFirstOther = to == (from == 0 ? 1 : 0);
        if (isToFirstOther)
            put(from, added, rate);
        if (from + 1 == added)
            put(added, from == to ? added : to, renamedBy(names, rate));
        if (from + 1 == added && isToFirstOther)
            put(added, from, renamedBy(names, rate));
    }
    return result;
}

} // namespace

Model withPatchAdded(Model model) {
    constexpr double someDispersal = 0.1;
    model = withPlaces(withPlainCells(std::move(model)), {});
    const auto patchesNow = [&model] {
        return mapped(patchesOf(model.matrix()), [](const Group* patch) { return *patch; });
    };
    std::vector<Group> patches = patchesNow();
    const bool isFirst = std::ranges::count(model.matrix().groups, true, &Group::isPatch) < 2;
    if (isFirst) {
        model = asOnePatch(std::move(model));
        patches = {model.matrix().groups.back()};
    }
    if (patches.empty() || patches.size() * patches[0].stages.size() != model.matrix().size())
        throw InputError(
            message("To add a patch, every stage must be in one patch, and each patch must have as many."));
    if (patches.size() == mostPatches)
        throw InputError(message("The limit is {0} patches.", mostPatches));
    requireStageCount(model.matrix().size() + std::ssize(patches[0].stages));
    const PatchNames names = addCopies(model, patches);
    patches = patchesNow();
    std::optional<Formula> dispersal;
    Formula births = 1.0;
    if (isFirst) {
        model.parameters.push_back({freeName(model, "d"), someDispersal, message("Dispersal"), 0, 1});
        dispersal = Formula::parse(model.parameters.back().name);
        model.parameters.push_back({freeName(model, "qB"), 1, message("Births in {0}", patches[1].name), 0, 2});
        births = Formula::parse(model.parameters.back().name);
    }
    for (MatrixRates* cells : allCellsOf(model.matrix()))
        for (const RateKind kind : rateKinds)
            cells->of(kind) =
                joinedRates(cells->of(kind), patches, names, kind == RateKind::Fecundity ? births : 1.0, dispersal);
    return validated(std::move(model));
}

} // namespace instar
