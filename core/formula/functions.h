#pragma once

#include "core/formula/formula.h"

// The functions that a formula can call.
namespace instar {

std::optional<Operation> functionNamed(std::string_view name);
/// The name by which a function is shown.
std::string_view nameOfFunction(Operation operation);

/// Whether other programs have a function of this name, so that a bracket after it is surely no product.
bool isFunctionElsewhere(std::string_view name);
/// Says that there is no such function, and which there are.
std::string noSuchFunction(std::string_view name);

} // namespace instar
