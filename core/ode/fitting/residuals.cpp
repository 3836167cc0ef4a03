#include "core/ode/fitting/residuals.h"

#include "core/ode/fitting/least_squares.h"
#include "core/ode/fitting/misfit.h"

namespace instar::ode {

Maybe<Residuals> residualsOf(const Model& model) {
    Misfit misfit(model, {});
    const std::optional<Vector> differences = misfit.residuals(Vector(), misfit.data().size());
    if (!differences)
        return Undefined{misfit.failure()};
    Residuals residuals{model.equations().observations.columns, sumOfSquaresOf(*differences)};
    for (int i = 0; i < differences->size(); ++i)
        residuals.columns[misfit.data()[i].column].values[misfit.data()[i].row] = (*differences)[i];
    return residuals;
}

} // namespace instar::ode
