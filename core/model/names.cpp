#include "core/model/names.h"

#include "core/base/message.h"
#include "core/base/scanning.h"
#include "core/base/text.h"
#include "core/formula/program.h"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>

namespace instar {
namespace {

/// Calls `visit` with each list of things that formulas can name.
template <typename Visit>
void forEachDeclaringList(const Model& model, const Visit& visit) {
    visit(model.parameters);
    visitKind(
        model, [&visit](MatrixModel matrix) { visit(matrix.system.groups); },
        [&visit](EquationModel equations) {
            visit(equations.system.variables);
            visit(equations.system.outputs);
        });
}

} // namespace

void forEachFormula(const Model& model, const std::function<void(const Formula&)>& visit) {
    walk(model, Overloaded{[&visit](const Formula& formula) { visit(formula); }, [](const auto&) {}});
}

void forEachFormula(Model& model, const std::function<void(Formula&)>& visit) {
    walk(model, Overloaded{[&visit](Formula& formula) { visit(formula); }, [](auto&) {}});
}

std::vector<std::string> stateNames(const Model& model) {
    return visitKind(model, [](auto known) { return namesOf(statesOf(known.system)); });
}

std::vector<std::string> declaredNames(const Model& model) {
    std::vector<std::string> names;
    forEachDeclaringList(model, [&names](const auto& list) {
        for (const auto& each : list)
            names.push_back(each.name);
    });
    return names;
}

bool isDeclared(const Model& model, std::string_view name) {
    bool found = false;
    forEachDeclaringList(model, [&](const auto& list) {
        found = found || std::any_of(list.begin(), list.end(), [name](const auto& each) { return each.name == name; });
    });
    return found;
}

bool isBuiltIn(const Model& model, std::string_view name) {
    if (name == "t" || isBuiltInConstant(name))
        return true;
    const auto stage = stageOfCountName(name);
    return visitKind(
        model, [&](MatrixModel matrix) { return isTotalName(name) || (stage && *stage < matrix.system.size()); },
        [](EquationModel) { return false; });
}

bool isKnown(const Model& model, std::string_view name) {
    return isBuiltIn(model, name) || isDeclared(model, name);
}

bool isQuantity(const Model& model, std::string_view name) {
    return !model.parameter(name) && (isDeclared(model, name) || (isBuiltIn(model, name) && !isBuiltInConstant(name)));
}

bool isUsed(const Model& model, std::string_view name) {
    bool used = false;
    forEachFormula(model, [&](const Formula& formula) { used = used || formula.uses(name); });
    return used;
}

std::set<std::string> usedNames(const Model& model) {
    std::set<std::string> used;
    forEachFormula(model, [&used](const Formula& formula) {
        for (std::string& name : formula.names())
            used.insert(std::move(name));
    });
    return used;
}

std::string freeName(const Model& model, const std::string& wanted) {
    std::string name = wanted;
    for (int suffix = 2; isDeclared(model, name); ++suffix)
        name = fmt::format("{}_{}", wanted, suffix);
    return name;
}

std::optional<int> stageOfCountName(std::string_view name) {
    if (name.size() < 2 || name[0] != 'n' || name[1] < '1' || name[1] > '9')
        return std::nullopt;
    int number = 0;
    const auto [end, problem] = std::from_chars(name.data() + 1, name.data() + name.size(), number);
    if (problem != std::errc() || end != name.data() + name.size())
        return std::nullopt;
    return number - 1;
}

std::string countNameOf(int stage) {
    return 'n' + std::to_string(stage + 1);
}

bool isTotalName(std::string_view name) {
    return name == "N" || name == "N_total";
}

std::string nameForStage(int number) {
    return message("Stage {0}", number);
}

std::string nameForAge(std::string_view age) {
    return message("Age {0}", age);
}

// A file may have been made in any of Instar's languages, so these know them all.
bool isNameForStage(std::string_view name, int number) {
    return takePrefix(name, {"Stage ", "Stade ", "Estágio "}) && name == std::to_string(number);
}

bool isNameForAge(std::string_view name) {
    return takePrefix(name, {"Age ", "Âge ", "Idade "});
}

bool areNamesForOneAge(std::string_view one, std::string_view other) {
    const auto afterWord = [](std::string_view name) { return name.substr(name.find(' ')); };
    return isNameForAge(one) && isNameForAge(other) && afterWord(one) == afterWord(other);
}

void requireFreeName(const Model& model, std::string_view name) {
    if (!isValidName(name))
        throw InputError(
            message("{0} cannot be a name: use letters, digits and _, starting with a letter.", inQuotes(name)));
    if (isDeclared(model, name))
        throw InputError(message("The name {0} is already taken.", inQuotes(name)));
}

} // namespace instar
