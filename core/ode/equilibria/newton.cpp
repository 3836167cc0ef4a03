#include "core/ode/equilibria/newton.h"

#include "core/ode/scattered_points.h"

namespace instar::ode {
namespace {

constexpr double noiseMargin = 4;
/// A difference below this share of its terms is rounding alone.
constexpr double cancelledShare = 1e-14;
/// A variable that falls below this share of its seed, while the method wanders, is heading for zero.
constexpr double vanishingShare = 1e-4;

// Steps are relative changes of the unknowns.
/// This one would leave nothing of a variable, but for rounding.
constexpr double wholeStep = 1 - 1e-12;
/// Near a multiple root rounding keeps the steps long, so after ten iterations a root is looked for below this.
constexpr double slowStep = 1e-2;
/// A longer step must prove itself, and counts as wandering.
constexpr double trustedStep = 1e-3;
/// Below this a root is looked for.
constexpr double convergedStep = 1e-9;
/// This one changes only the last digit.
constexpr double tinyStep = 1e-15;

} // namespace

VariableSet presentIn(const Vector& state) {
    VariableSet present;
    for (int i = 0; i < state.size(); ++i)
        present[i] = state[i] > 0;
    return present;
}

Newton::Newton(Dynamics& dynamics)
    : dynamics_(dynamics), residuals_(dynamics.size()), slopes_(dynamics.size(), dynamics.size()) {}

bool Newton::isRoot(const Vector& state) {
    dynamics_.evaluate(0, state);
    const Vector& noise = dynamics_.noise();
    for (int i = 0; i < state.size(); ++i)
        if (!(std::abs(dynamics_.rate(i)) <= noiseMargin * noise[i]))
            return false;
    return true;
}

void Newton::chooseUnknowns(const Vector& state, std::optional<int> pinned) {
    unknowns_.clear();
    for (int i = 0; i < state.size(); ++i)
        if (state[i] > 0 && i != pinned)
            unknowns_.push_back(i);
}

bool Newton::findResiduals(const Vector& state) {
    dynamics_.evaluate(0, state);
    for (int i = 0; i < state.size(); ++i)
        residuals_[i] = perCapita_[i] ? dynamics_.rate(i) / state[i] : dynamics_.rate(i);
    return residuals_.allFinite();
}

/// The unknowns are relative changes, so that units do not matter.
bool Newton::linearize(const Vector& state, bool hasResiduals) {
    // Every iteration is charged alike, so that where a search is cut short does not hang on this saving.
    if (hasResiduals)
        dynamics_.addWork(dynamics_.workOfEvaluation());
    else if (!findResiduals(state))
        return false;
    for (int column = 0; column < unknowns_.size(); ++column) {
        const int variable = unknowns_[column];
        dynamics_.differentiate(variable);
        for (int i = 0; i < state.size(); ++i)
            slopes_(i, column) = dynamics_.slope(i) * (perCapita_[i] ? state[variable] / state[i] : state[variable]);
        if (perCapita_[variable]) {
            double& own = slopes_(variable, column);
            own =
                std::abs(own - residuals_[variable]) > cancelledShare * std::abs(own) ? own - residuals_[variable] : 0;
        }
    }
    dynamics_.addWork(50 + static_cast<double>(state.size() * unknowns_.size() * (12 + unknowns_.size())) / 3);
    return elimination_.factorize(slopes_, static_cast<int>(unknowns_.size()));
}

/// Takes the step, or as much of it as leaves a shorter one to take (Deuflhard's test). A variable that would
/// pass zero shrinks instead.
Newton::Move Newton::move(Vector& state, double stepSize) {
    double share = 1;
    for (int attempt = 0; attempt < 6; ++attempt) {
        trial_ = state;
        clipped_.reset();
        for (int column = 0; column < unknowns_.size(); ++column) {
            const int variable = unknowns_[column];
            const double change = share * step_[column];
            clipped_[variable] = change > wholeStep;
            trial_[variable] -= state[variable] * (clipped_[variable] ? 0.9 : change);
        }
        bool better = findResiduals(trial_);
        if (better && clipped_.none() && stepSize > trustedStep) {
            elimination_.solve(residuals_, nextStep_);
            better = largestOf(nextStep_) < stepSize;
        }
        if (better) {
            state.swap(trial_);
            return clipped_.any() ? Move::Clipped : Move::Free;
        }
        share /= std::max(2.0, std::sqrt(share * stepSize));
    }
    state.swap(trial_);
    return Move::Stalled;
}

std::optional<Vector> Newton::solve(Vector state, VariableSet perCapita, std::optional<int> pinned) {
    // A multiple root is approached by a constant share at each step, so it needs many.
    constexpr int mostIterations = 400;
    constexpr int patience = 40;
    perCapita_ = perCapita & presentIn(state);
    chooseUnknowns(state, pinned);
    const Vector seed = state;
    int clips = 0;
    int stalls = 0;
    int tinySteps = 0;
    int wandering = 0;
    bool hasResiduals = false;
    for (int iteration = 0; iteration < mostIterations && linearize(state, hasResiduals); ++iteration) {
        elimination_.solve(residuals_, step_);
        const double stepSize = largestOf(step_);
        if ((stepSize < convergedStep || (iteration > 10 && stepSize < slowStep)) && isRoot(state))
            return state;
        if (!std::isfinite(stepSize) || stepSize == 0 || (stepSize < tinyStep && ++tinySteps > 3))
            return std::nullopt;
        const Move moved = move(state, stepSize);
        if (moved == Move::Stalled && ++stalls > 1)
            break;
        hasResiduals = moved != Move::Stalled;
        clips = moved == Move::Clipped ? clips + 1 : 0;
        wandering += stepSize > trustedStep ? 1 : 0;
        if (clips < 6 && wandering < patience)
            continue;

        // The root, if there is one this way, has the shrinking variables at zero.
        VariableSet vanishing;
        for (const int variable : unknowns_)
            vanishing[variable] =
                clipped_[variable] || (wandering >= patience && state[variable] < vanishingShare * seed[variable]);
        if (vanishing.none() || (vanishing & perCapita_).any())
            break;
        for (const int variable : unknowns_)
            state[variable] = vanishing[variable] ? 0 : state[variable];
        chooseUnknowns(state, pinned);
        clips = wandering = 0;
        hasResiduals = false;
    }
    return isRoot(state) ? std::optional(state) : std::nullopt;
}

Vector Newton::uncertaintyOf(const Vector& root) {
    Vector uncertainty = Vector::Zero(root.size());
    perCapita_.reset();
    chooseUnknowns(root, {});
    if (!linearize(root))
        return uncertainty;
    const Vector& noise = dynamics_.noise();
    // Errors of one pattern of signs might happen to cancel.
    for (int pattern = 0; pattern < 3; ++pattern) {
        for (int i = 0; i < root.size(); ++i)
            residuals_[i] = noiseMargin * noise[i] * (pattern == 0 || scattered(i, pattern - 1) < 0.5 ? 1 : -1);
        elimination_.solve(residuals_, step_);
        if (largestOf(step_) > largestOf(uncertainty))
            for (int column = 0; column < unknowns_.size(); ++column)
                uncertainty[unknowns_[column]] = step_[column];
    }
    return uncertainty;
}

} // namespace instar::ode
