#pragma once

#include "core/base/maybe.h"
#include "core/model/model.h"

namespace instar::ode {

struct Residuals {
    /// Observed minus modelled, in the columns and rows of the model's observations.
    std::vector<ObservedColumn> columns;
    double sumOfSquares = 0;
};

/// With the parameters as they stand. They do not exist if the run ends before the last observation.
Maybe<Residuals> residualsOf(const Model& model);

} // namespace instar::ode
