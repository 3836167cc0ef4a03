#include "core/ode/equilibria/root_search.h"

#include "core/base/number_text.h"
#include "core/base/progress.h"
#include "core/ode/bracketed_zero.h"
#include "core/ode/equilibria/subcommunities.h"
#include "core/ode/scattered_points.h"

#include <algorithm>
#include <unordered_map>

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

/// Whether the Jacobian at a root is singular or nearly so, as it must be on a curve of equilibria.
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

/// Whether other non-negative roots come arbitrarily close to this one. A singular Jacobian does not prove it
/// (x' = -x³ has one root), so one variable is held a little way off and the equations are solved again.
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

constexpr double fullSearchBudget = 1e8;
/// Divided by the number of variables, since each root must then be linearised: all 1024 subcommunities of ten species.
constexpr double mostSubcommunityVariables = 11000;
constexpr std::size_t mostRoots = 1024;

class Search {
public:
    Search(Dynamics& dynamics, const TypicalSizes& typical, const SearchOptions& options)
        : dynamics_(dynamics), typical_(typical), options_(options), size_(dynamics.size()), newton_(dynamics),
          subcommunityFinder_(dynamics, typical), sizes_(typical.sizes), largest_(typical.sizes),
          workLimit_(dynamics.work() + fullSearchBudget * std::max(0.06, options.effort * options.effort)) {}

    Roots run() {
        for (const Vector& hint : options_.hints)
            tryFrom(hint);
        const auto listLimit =
            static_cast<std::size_t>(std::max(65.0, mostSubcommunityVariables / size_ * options_.effort));
        const std::vector<VariableSet> subcommunities = subcommunityFinder_.list(listLimit);
        for (const VariableSet present : subcommunities)
            if (present.count() == 1)
                scanAxis(present);
        // Each subcommunity gets its first start before any gets a second, in case the budget runs out.
        for (int seed = 0; seed < seedsFor(size_) && !isSpent(); ++seed)
            for (const VariableSet present : subcommunities)
                if (!isSpent() && seed < seedsFor(subcommunity(present)))
                    tryFrom(seedOn(present, seed));
        for (std::size_t next = 0; next < roots_.states.size() && !isSpent(); ++next)
            searchAround(next);
        // The end of a curve can pass for regular, where its zero slope is blurred by rounding.
        if (roots_.hasCurve)
            std::erase_if(roots_.states,
                          [this](const Vector& root) { return !isSpent() && liesOnCurve(newton_, typical_, root); });
        roots_.cutShort = isSpent() || subcommunities.size() == listLimit;
        return std::move(roots_);
    }

private:
    bool isSpent() const { return dynamics_.work() > workLimit_ || roots_.states.size() > mostRoots; }

    int seedsFor(int dimensions) const {
        return static_cast<int>(std::ceil(options_.effort * std::min(90 * dimensions, 300)));
    }

    int seedsFor(const Subcommunity& on) const {
        const int dimensions = static_cast<int>(on.present.count());
        if (dimensions < 2)
            return 1;
        return on.isLinear ? static_cast<int>(std::ceil(8 * options_.effort)) : seedsFor(dimensions);
    }

    const Subcommunity& subcommunity(VariableSet present) {
        auto known = subcommunities_.find(present);
        if (known == subcommunities_.end())
            known = subcommunities_.emplace(present, subcommunityFinder_.describe(present)).first;
        return known->second;
    }

    /// In turn: evenly over the likely range; over the decades around it; all large or all small; anywhere.
    Vector seedOn(VariableSet present, int number) const {
        const int point = number / 4 + 61 * options_.round;
        Vector seed = Vector::Zero(size_);
        for (int i = 0; i < size_; ++i) {
            const double along = scattered(point + 1000 * (number % 4), i + 1);
            if (!present[i])
                continue;
            if (number % 4 == 0)
                seed[i] = sizes_[i] * 1.5 * along;
            else if (number % 4 == 1)
                seed[i] = (point % 2 == 0 ? sizes_[i] : largest_[i]) * std::pow(10, 4 * along - 2);
            else if (number % 4 == 2)
                seed[i] = std::pow(100 * typical_.extreme, 2 * scattered(point, 0) - 1) * std::pow(10, along - 0.5);
            else
                seed[i] = std::pow(10 * typical_.extreme, 2 * along - 1);
        }
        return seed;
    }

    std::vector<double> axisGrid(int variable) const {
        const double density = std::sqrt(options_.effort);
        const double shift = scattered(options_.round, 0);
        std::vector<double> grid;
        const int evenly = static_cast<int>(300 * density);
        grid.reserve(evenly);
        for (int k = 0; k < evenly; ++k)
            grid.push_back(2 * sizes_[variable] * (k + shift) / evenly);
        const auto middle = static_cast<std::ptrdiff_t>(grid.size());
        const double decades = std::log10(typical_.reach());
        const int steps = static_cast<int>(50 * decades * density);
        const double ratio = std::pow(10, 2 * decades / steps);
        grid.push_back(std::pow(ratio, shift) / typical_.reach());
        for (int k = 0; k < steps; ++k)
            grid.push_back(grid.back() * ratio);
        std::inplace_merge(grid.begin(), grid.begin() + middle, grid.end());
        return grid;
    }

    /// With one variable present, every change of sign can be found, and every dip that may hide a close pair.
    void scanAxis(VariableSet present) {
        // A shallower dip may be rounding on a level stretch.
        constexpr double leastDip = 1e-9;
        // Newton's method does the rest.
        constexpr double roughReduction = 1e-6;
        int variable = 0;
        while (!present[variable])
            ++variable;
        const bool perCapita = subcommunity(present).perCapita[variable];
        Vector state = Vector::Zero(size_);
        const auto rateAt = [&](double x) {
            state[variable] = x;
            dynamics_.evaluate(0, state);
            return dynamics_.rate(variable) / (perCapita ? x : 1);
        };
        const auto tryAt = [&](double x) {
            state[variable] = x;
            tryFrom(state);
        };
        const std::vector<double> grid = axisGrid(variable);
        std::vector<double> rates(grid.size());
        std::transform(grid.begin(), grid.end(), rates.begin(), rateAt);
        for (std::size_t k = 1; k + 1 < grid.size() && !isSpent(); ++k) {
            const double least = std::abs(rates[k]) * (1 + leastDip);
            if (rates[k] == 0) {
                if (rates[k - 1] != 0 || k % 16 == 0)
                    tryAt(grid[k]);
            } else if ((rates[k] < 0) != (rates[k + 1] < 0)) {
                if (const auto x = zeroBetween(rateAt, grid[k], grid[k + 1], rates[k], rates[k + 1], roughReduction))
                    tryAt(*x);
            } else if (least < std::abs(rates[k - 1]) && std::abs(rates[k]) <= std::abs(rates[k + 1])) {
                tryAt(grid[k - 1]);
                tryAt(grid[k + 1]);
            }
        }
        // Newton's method can go on to a root beyond either end.
        tryAt(grid.front());
        tryAt(grid.back());
    }

    /// A root's partner near a fold lies along its least certain direction, and a saddle lies between two nodes.
    void searchAround(std::size_t index) {
        const Vector root = roots_.states[index];
        const VariableSet present = presentIn(root);
        if (present.none() || subcommunity(present).isLinear)
            return;
        const Vector direction = newton_.uncertaintyOf(root);
        const double length = largestOf(direction);
        Vector seed(size_);
        for (const double distance : {0.01, -0.01, 0.2, -0.2, 1.5, -1.5}) {
            for (int i = 0; i < size_; ++i)
                seed[i] = root[i] * std::exp(length > 0 ? distance * direction[i] / length : distance);
            tryFrom(seed);
        }
        for (std::size_t other = index - std::min<std::size_t>(index, 16); other < index; ++other) {
            if (presentIn(roots_.states[other]) != present)
                continue;
            seed = (root + roots_.states[other]) / 2;
            tryFrom(seed);
        }
    }

    void tryFrom(const Vector& seed) {
        Progress::checkpoint();
        if (isSpent())
            return;
        std::optional<Vector> root = newton_.solve(seed, subcommunity(presentIn(seed)).perCapita);
        if (!root || isKnown(*root) || underflows(*root))
            return;
        tidy(*root);
        if (isKnown(*root))
            return;
        if (!isInRange(*root)) {
            roots_.beyondMax = true;
            return;
        }
        if (isDegenerate(dynamics_, newton_, typical_, *root)) {
            // Far out, x / (1 + x) - 1 is lost in rounding without being zero.
            if (largestOf(*root) > 1e4 * typical_.extreme)
                return;
            if (liesOnCurve(newton_, typical_, *root)) {
                roots_.hasCurve = true;
                return;
            }
        }
        for (int i = 0; i < size_; ++i) {
            largest_[i] = std::max(largest_[i], (*root)[i]);
            sizes_[i] = std::min(largest_[i], 100 * typical_.sizes[i]);
        }
        roots_.states.push_back(std::move(*root));
    }

    bool isInRange(const Vector& root) const {
        // A root right on the max may pass it by rounding.
        constexpr double leeway = 1e-9;
        const std::vector<Variable>& variables = dynamics_.equations().variables;
        for (int i = 0; i < size_; ++i)
            if (root[i] > variables[i].max.value_or(root[i]) * (1 + leeway))
                return false;
        return true;
    }

    /// Whether a rate is zero only because a factor such as exp(-x) is too small for a double.
    bool underflows(const Vector& root) {
        constexpr double tiny = 1e-200;
        // Its square is tiny.
        constexpr double leastValue = 1e-100;
        dynamics_.evaluate(0, root);
        const Vector& noise = dynamics_.noise();
        for (int i = 0; i < size_; ++i)
            if ((root[i] > 0 && root[i] < leastValue) ||
                (root[i] > 0 && noise[i] > 0 && noise[i] < tiny && largestOf(dynamics_.jacobian().row(i)) < tiny))
                return true;
        return false;
    }

    /// Prefers 0 to 1e-17 and 25 to 24.999999999999996, where they solve the equations as well.
    void tidy(Vector& root) {
        constexpr double nearlyAbsent = 1e-7;
        Vector neat = root;
        for (int i = 0; i < size_; ++i)
            neat[i] = root[i] < nearlyAbsent * typical_.sizes[i] ? 0 : root[i];
        if (neat != root && newton_.isRoot(neat) && isRootBetween(root, neat))
            root = neat;
        neat = root;
        for (int i = 0; i < size_; ++i) {
            neat[i] = withDigits(root[i], 6);
            if (neat[i] != root[i] && newton_.isRoot(neat))
                root[i] = neat[i];
            neat[i] = root[i];
        }
    }

    bool isRootBetween(const Vector& a, Vector b) {
        // Not the middle, where a symmetric pair has a third root.
        for (int i = 0; i < size_; ++i)
            b[i] = std::lerp(a[i], b[i], 0.382);
        return newton_.isRoot(b);
    }

    /// Two close roots are one if the rates do not rise clear of rounding between them.
    bool isKnown(const Vector& root) {
        // Relative gaps: below the first, roots are one without asking, and above the second they are two.
        constexpr double surelySame = 1e-8;
        constexpr double surelyApart = 1e-2;
        dynamics_.addWork(4 * static_cast<double>(roots_.states.size()));
        return std::ranges::any_of(roots_.states, [&](const Vector& known) {
            double gap = 0;
            for (int i = 0; i < size_ && gap < surelyApart; ++i)
                if (root[i] != known[i])
                    gap = std::max(gap, std::abs(root[i] - known[i]) / std::max(root[i], known[i]));
            return gap < surelySame || (gap < surelyApart && isRootBetween(root, known));
        });
    }

    Dynamics& dynamics_;
    const TypicalSizes& typical_;
    const SearchOptions& options_;
    int size_;
    Newton newton_;
    SubcommunityFinder subcommunityFinder_;
    std::unordered_map<VariableSet, Subcommunity> subcommunities_;
    /// The typical sizes, grown to take in the roots found so far: within reason, and without.
    Vector sizes_;
    Vector largest_;
    double workLimit_;
    Roots roots_;
};

} // namespace

Roots searchForRoots(Dynamics& dynamics, const TypicalSizes& typical, const SearchOptions& options) {
    return Search(dynamics, typical, options).run();
}

} // namespace instar::ode
