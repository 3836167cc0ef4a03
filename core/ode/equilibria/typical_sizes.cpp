#include "core/ode/equilibria/typical_sizes.h"

#include "core/model/names.h"

#include <algorithm>
#include <cmath>

namespace instar::ode {

void TypicalSizes::include(double number) {
    constexpr double farthest = 1e30;
    if (number != 0)
        extreme = std::min(farthest, std::max({extreme, std::abs(number), 1 / std::abs(number)}));
}

TypicalSizes typicalSizesOf(const Model& model) {
    const EquationSystem& equations = model.equations();
    TypicalSizes typical{.sizes = Vector(equations.size())};
    for (int i = 0; i < equations.size(); ++i) {
        double size = std::abs(equations.variables[i].initial);
        for (const std::vector<double>& start : equations.extraStarts)
            size = std::max(size, std::abs(start[i]));
        typical.sizes[i] = equations.variables[i].max.value_or(size);
    }
    const double largest = largestOf(typical.sizes);
    for (double& size : typical.sizes) {
        if (size == 0)
            size = largest > 0 ? largest : 1;
        typical.include(size);
    }
    for (const Parameter& parameter : model.parameters)
        typical.include(parameter.value);
    forEachFormula(model, [&typical](const Formula& formula) {
        for (const Term& term : formula.terms())
            typical.include(term.number);
    });
    return typical;
}

} // namespace instar::ode
