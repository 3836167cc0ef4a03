#pragma once

#include "core/model/model.h"

#include <set>

// The names that a model's formulas can use.
namespace instar {

void forEachFormula(const Model& model, const std::function<void(const Formula&)>& visit);
void forEachFormula(Model& model, const std::function<void(Formula&)>& visit);

template <typename Named>
std::vector<std::string> namesOf(const std::vector<Named>& list) {
    std::vector<std::string> names;
    names.reserve(list.size());
    for (const Named& each : list)
        names.push_back(each.name);
    return names;
}

/// Of the stages or the variables.
std::vector<std::string> stateNames(const Model& model);
/// Parameters, groups, variables and outputs.
std::vector<std::string> declaredNames(const Model& model);
bool isDeclared(const Model& model, std::string_view name);
bool isBuiltIn(const Model& model, std::string_view name);
/// Declared or built in.
bool isKnown(const Model& model, std::string_view name);
/// Whether it changes during a run: a variable, an output, a count or time.
bool isQuantity(const Model& model, std::string_view name);
bool isUsed(const Model& model, std::string_view name);
/// All for which that is true.
std::set<std::string> usedNames(const Model& model);
/// `wanted`, or if that is taken `wanted_2`, `wanted_3`...
std::string freeName(const Model& model, const std::string& wanted);

/// The stage that n1, n2... stands for, counting from 0.
std::optional<int> stageOfCountName(std::string_view name);
std::string countNameOf(int stage);
/// `N`, or its synonym `N_total`, for models in which a parameter hides `N`.
bool isTotalName(std::string_view name);

/// What a class is called until the user names it: "Stage 1", "Age 0".
std::string nameForStage(int number);
std::string nameForAge(std::string_view age);
/// Whether those two could have made this name, in any language.
bool isNameForStage(std::string_view name, int number);
bool isNameForAge(std::string_view name);
/// "Age 2" and "Âge 2".
bool areNamesForOneAge(std::string_view one, std::string_view other);

/// Throws InputError unless `name` can be declared in this model.
void requireFreeName(const Model& model, std::string_view name);

} // namespace instar
