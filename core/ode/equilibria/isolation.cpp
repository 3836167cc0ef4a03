#include "core/ode/equilibria/isolation.h"

#include "core/base/progress.h"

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
    return largestOf((*found - root).cwiseQuotient(sizes));
}

} // namespace

bool isDegenerate(Dynamics& dynamics, Newton& newton, const TypicalSizes& typical, const Vector& root) {
    // Rounding misplaces a double root by about 1e-8, which leaves a pivot of that size.
    constexpr double nearlySingular = 1e-7;
    constexpr double blurred = 1e-9;
    dynamics.evaluate(0, root);
    const Matrix slopes = dynamics.jacobian() * sizesAt(typical, root).asDiagonal();
    Elimination elimination;
    return !elimination.factorize(slopes, dynamics.size()) || elimination.smallestPivot() < nearlySingular ||
           largestOf(newton.uncertaintyOf(root)) > blurred;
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
