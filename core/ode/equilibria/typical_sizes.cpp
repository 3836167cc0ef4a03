#include "core/ode/equilibria/typical_sizes.h"

#include "core/model/names.h"
#include "core/ode/numbers.h"

namespace instar::ode {

void Scales::include(double number) {
    constexpr double farthest = 1e30;
    if (number != 0)
        extreme = std::min(farthest, std::max({extreme, std::abs(number), 1 / std::abs(number)}));
}

Scales scalesOf(const Model& model) {
    const EquationSystem& equations = model.equations();
    Scales scales;
    for (int i = 0; i < equations.size(); ++i) {
        double size = std::abs(equations.variables[i].initial);
        for (const Vector& start : equations.extraStarts)
            size = std::max(size, std::abs(start[i]));
        scales.typical.push_back(equations.variables[i].max.value_or(size));
    }
    const double largest = largestOf(scales.typical);
    for (double& size : scales.typical) {
        if (size == 0)
            size = largest > 0 ? largest : 1;
        scales.include(size);
    }
    for (const Parameter& parameter : model.parameters)
        scales.include(parameter.value);
    forEachFormula(model, [&scales](const Formula& formula) {
        for (const Term& term : formula.terms())
            scales.include(term.number);
    });
    return scales;
}

} // namespace instar::ode
