#include "core/ode/equilibria/isolation.h"

#include "core/base/progress.h"
#include "core/ode/bracketed_zero.h"

namespace instar::ode {
namespace {

Vector sizesAt(const TypicalSizes& typical, Vector root) {
    for (int i = 0; i < root.size(); ++i)
        root[i] = root[i] > 0 ? root[i] : typical.sizes[i];
    return root;
}

/// How far it is to a root that has one variable moved by `offset` of its size.
std::optional<double> distanceToNeighbour(Newton& newton, const Vector& root, const Vector& sizes, int variable,
                                          double offset, bool leaveBoundary) {
    Vector seed = root;
    for (int i = 0; leaveBoundary && i < seed.size(); ++i)
        seed[i] = root[i] > 0 ? root[i] : std::abs(offset) * sizes[i];
    seed[variable] = root[variable] + offset * sizes[variable];
    std::optional<Vector> found = newton.solve(std::move(seed), {}, variable);
    if (!found)
        return std::nullopt;
    for (int i = 0; i < root.size(); ++i)
        (*found)[i] = ((*found)[i] - root[i]) / sizes[i];
    return largestOf(*found);
}

} // namespace

bool isDegenerate(Dynamics& dynamics, Newton& newton, const TypicalSizes& typical, const Vector& root) {
    const Vector sizes = sizesAt(typical, root);
    Elimination elimination;
    elimination.resize(dynamics.size(), dynamics.size());
    dynamics.evaluate(0, root);
    for (int column = 0; column < root.size(); ++column) {
        dynamics.differentiate(column);
        for (int row = 0; row < root.size(); ++row)
            elimination.at(row, column) = dynamics.slope(row) * sizes[column];
    }
    return !elimination.factorize() || elimination.smallestPivot() < 1e-7 ||
           largestOf(newton.uncertaintyOf(root)) > 1e-9;
}

bool liesOnCurve(Newton& newton, const TypicalSizes& typical, const Vector& root) {
    // Far enough to leave the blur that rounding puts around a multiple root.
    constexpr double offset = 0.0123;
    const Vector sizes = sizesAt(typical, root);
    for (const bool leaveBoundary : {false, true}) {
        if (leaveBoundary && presentIn(root).count() == root.size())
            break;
        for (int variable = 0; variable < root.size(); ++variable)
            for (const double away : {offset, -offset}) {
                Progress::checkpoint();
                if (away < 0 && root[variable] == 0)
                    continue;
                const auto farther = distanceToNeighbour(newton, root, sizes, variable, away, leaveBoundary);
                if (!farther)
                    continue;
                // A curve that merely passes by would come no closer.
                const auto nearer = distanceToNeighbour(newton, root, sizes, variable, away / 100, leaveBoundary);
                if (nearer && *nearer < *farther / 3)
                    return true;
            }
    }
    return false;
}

} // namespace instar::ode
