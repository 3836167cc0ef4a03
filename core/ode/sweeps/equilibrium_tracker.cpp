#include "core/ode/sweeps/equilibrium_tracker.h"

#include "core/ode/equilibria/root_search.h"

namespace instar::ode {

Dynamics& Family::at(double value) {
    dynamics_.adjust(0, value);
    return dynamics_;
}

Slice Family::slice(double value, const std::vector<const Slice*>& neighbours, double effort) {
    SearchOptions options{.effort = effort, .round = searches_++};
    for (const Slice* neighbour : neighbours)
        for (const Equilibrium& point : neighbour->equilibria.points)
            options.hints.push_back(point.state);
    Scales scales = scales_;
    scales.include(value);
    return {value, equilibriaOf(at(value), scales, options)};
}

} // namespace instar::ode
