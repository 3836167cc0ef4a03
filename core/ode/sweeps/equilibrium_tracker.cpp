#include "core/ode/sweeps/equilibrium_tracker.h"

#include "core/ode/equilibria/root_search.h"

namespace instar::ode {

Dynamics& EquilibriumTracker::at(double value) {
    dynamics_.adjust(0, value);
    return dynamics_;
}

Slice EquilibriumTracker::slice(double value, const std::vector<const Slice*>& neighbours, double effort) {
    SearchOptions options{.effort = effort, .round = searches_++};
    for (const Slice* neighbour : neighbours)
        for (const Equilibrium& point : neighbour->equilibria.points)
            options.hints.push_back(point.state);
    TypicalSizes typical = typical_;
    typical.include(value);
    return {value, equilibriaOf(at(value), typical, options)};
}

} // namespace instar::ode
