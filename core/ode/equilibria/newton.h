#pragma once

#include "core/base/limits.h"
#include "core/base/linear_algebra.h"
#include "core/ode/running/dynamics.h"

#include <bitset>

namespace instar::ode {

using VariableSet = std::bitset<limits::variables>;

/// The variables that are above zero.
VariableSet presentIn(const Vector& state);

/// Newton's method for a non-negative state at which all rates are zero, at the start of the run.
class Newton {
public:
    explicit Newton(Dynamics& dynamics);

    /// Variables that are zero in `state` stay zero, and the `pinned` one keeps its value. The rates of those in
    /// `perCapita` are divided by the variable, so that its extinction, which is sought apart, does not attract.
    std::optional<Vector> solve(Vector state, VariableSet perCapita = {}, std::optional<int> pinned = {});

    /// Whether every rate is zero to within its rounding error.
    bool isRoot(const Vector& state);
    /// The relative change in each variable by which rounding could have misplaced a root. Near a fold it is large,
    /// and points towards the root's partner.
    Vector uncertaintyOf(const Vector& root);

private:
    enum class Move { Free, Clipped, Stalled };
    void chooseUnknowns(const Vector& state, std::optional<int> pinned);
    bool findResiduals(const Vector& state);
    bool linearize(const Vector& state, bool hasResiduals = false);
    Move move(Vector& state, double stepSize);

    Dynamics& dynamics_;
    Elimination elimination_;
    VariableSet perCapita_;
    VariableSet clipped_;
    std::vector<int> unknowns_;
    Vector residuals_;
    /// A column of slopes_, and an entry of each step, for each of the unknowns; the rest are spare.
    Matrix slopes_;
    Vector step_;
    Vector nextStep_;
    Vector trial_;
};

} // namespace instar::ode
