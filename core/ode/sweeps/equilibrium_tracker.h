#pragma once

#include "core/ode/equilibria/equilibria.h"
#include "core/ode/equilibria/typical_sizes.h"
#include "core/ode/running/dynamics.h"

namespace instar::ode {

/// The equilibria at one value of a parameter.
struct Slice {
    double value = 0;
    Equilibria equilibria;
};

/// A model with one parameter left open. The model must outlive it.
class EquilibriumTracker {
public:
    EquilibriumTracker(const Model& model, const std::string& parameter)
        : dynamics_(model, {parameter}), typical_(typicalSizesOf(model)) {}

    /// Good until the next call.
    Dynamics& at(double value);
    /// Starts from the equilibria of the neighbours, and so can do with less `effort` than a full search's 1.
    Slice slice(double value, const std::vector<const Slice*>& neighbours, double effort);
    double work() const { return dynamics_.work(); }

private:
    Dynamics dynamics_;
    TypicalSizes typical_;
    int searches_ = 0;
};

} // namespace instar::ode
