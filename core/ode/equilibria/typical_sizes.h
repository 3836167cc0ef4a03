#pragma once

#include "core/base/matrix.h"
#include "core/model/model.h"

namespace instar::ode {

/// How large a model's variables are likely to be, judged from the numbers written in it.
struct TypicalSizes {
    /// For each variable: its max, or else its largest starting value. Always above zero.
    Vector sizes;
    /// The largest number in the model, or reciprocal of one; at least 10.
    double extreme = 10;

    /// Equilibria are products and quotients of the model's numbers, so the search runs from 1 / reach to reach.
    double reach() const { return 100 * extreme * extreme; }
    /// Takes account of one more number, such as a new value of a parameter.
    void include(double number);
};

TypicalSizes typicalSizesOf(const Model& model);

} // namespace instar::ode
