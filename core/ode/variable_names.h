#pragma once

#include "core/base/message.h"
#include "core/base/text.h"
#include "core/model/model.h"

namespace instar::ode {

/// "x, y and z", for one variable or more.
inline std::string namesInWords(const EquationSystem& equations, const std::vector<int>& variables) {
    std::vector<std::string> all;
    all.reserve(variables.size());
    for (const int i : variables)
        all.push_back(equations.variables[i].name);
    const std::string last = all.back();
    all.pop_back();
    return all.empty() ? last : message("{0} and {1}", joined(all, ", "), last);
}

} // namespace instar::ode
