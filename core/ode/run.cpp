#include "core/ode/run.h"

#include "core/base/progress.h"
#include "core/base/text.h"
#include "core/ode/numbers.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

namespace instar::ode {
namespace {

constexpr double infinity = std::numeric_limits<double>::infinity();
/// Errors are relative down to here, so that a population can fall very low and come back. Below it is zero.
constexpr double smallestValue = 1e-280;
constexpr double largestValue = 1e300;
/// A variable that starts from zero as a high power of t has a large relative error in any step, however short.
constexpr double errorFloorFromZero = 1e-40;

/// A NaN error stands for a step on which a rate had no value.
double lengthFactor(double error, Method method) {
    if (std::isnan(error))
        return 0.5;
    const double factor = 0.85 * std::pow(error, method == Method::Explicit ? -1.0 / 8 : -1.0 / 10);
    return std::clamp(factor, 0.2, 5.0);
}

} // namespace

Run::Run(Dynamics& dynamics, Vector start, RunOptions options)
    : dynamics_(dynamics), options_(options), stepper_(dynamics), floors_(start.size()), peaks_(start.size()),
      length_(1e-4 * dynamics.model().equations().end) {
    for (const Pulse& pulse : dynamics.model().equations().pulses)
        for (const double time : pulse.times)
            pulses_.emplace_back(time, &pulse);
    std::sort(pulses_.begin(), pulses_.end());
    pulses_.erase(std::unique(pulses_.begin(), pulses_.end()), pulses_.end());
    jumpTo(std::move(start));
    before_ = now_;
}

void Run::jumpTo(Vector state) {
    now_.state = std::move(state);
    hasRates_ = stepper_.fillRates(now_);
    for (int i = 0; i < peaks_.size(); ++i) {
        peaks_[i] = std::max(peaks_[i], std::abs(now_.state[i]));
        floors_[i] = now_.state[i] == 0 ? errorFloorFromZero : smallestValue * 1e-10;
    }
    measureNoise();
}

bool Run::advance(double target) {
    Progress::checkpoint();
    if (stop_)
        return false;
    if (isPulseDue())
        return applyPulses();
    if (!hasRates_)
        return failAtSingularity(true);
    if (work_ > options_.budget)
        return fail(Stop::Cause::TooMuchWork,
                    "the solution changes too fast or too often to follow further. Try a shorter run");
    const double limit = nextPulse_ < pulses_.size() ? std::min(target, pulses_[nextPulse_].first) : target;
    const double workBefore = dynamics_.work();
    const bool stepped = takeStep(limit);
    // A step cut short for a row of the table is no sign of trouble.
    work_ += (dynamics_.work() - workBefore) * (now_.time == limit ? 0.05 : 1);
    return stepped;
}

bool Run::applyPulses() {
    Vector state = now_.state;
    for (; isPulseDue(); ++nextPulse_) {
        dynamics_.evaluate(now_.time, state);
        state = dynamics_.stateAfter(*pulses_[nextPulse_].second);
        for (int i = 0; i < state.size(); ++i)
            if (!std::isfinite(state[i]))
                return fail(Stop::Cause::Undefined, concat("a pulse leaves ", nameOf(i), " with no value"));
    }
    before_ = now_;
    jumpTo(std::move(state));
    return true;
}

bool Run::takeStep(double limit) {
    const double end = dynamics_.model().equations().end;
    const double shortest = std::max(4e-15 * now_.time, 1e-100 * end);
    // With long steps, a brief event written as a function of t could pass unseen.
    if (dynamics_.usesTime())
        length_ = std::min(length_, std::max(end, now_.time) / 500);
    if (tryOtherMethod(limit))
        return true;
    while (true) {
        length_ = std::max(length_, shortest);
        const double until = std::min(now_.time + length_, limit);
        const double taken = until - now_.time;
        const double error = attempt(method_, until);
        const double proposed = taken * lengthFactor(error, method_);
        if (error <= 1) {
            length_ = until == limit ? std::max(length_, proposed) : proposed;
            if (taken > 1000 * shortest)
                forcedSteps_ = 0;
            break;
        }
        measureNoise();
        if (std::isnan(error) && ignoreNoise())
            continue;
        if (length_ > shortest) {
            length_ = proposed;
            continue;
        }
        if (!std::isfinite(error) || !canStepOver())
            return failAtSingularity(std::isnan(error));
        if (++forcedSteps_ > 200)
            return fail(Stop::Cause::Undefined, "a rate keeps switching back and forth at one point");
        break;
    }
    acceptTrial();
    return largestOf(peaks_) <= largestValue || failAtSingularity(false);
}

/// Fills the trial moment and returns its error as a multiple of what is allowed.
double Run::attempt(Method method, double until) {
    trial_.time = until;
    if (!stepper_.step(method, now_, trial_, errors_))
        return std::nan("");
    if (!allFinite(trial_.state) || !allFinite(errors_))
        return infinity;
    const double error = errorOfTrial();
    settleAtZero();
    return stepper_.fillRates(trial_, &now_) ? error : std::nan("");
}

double Run::errorOfTrial() {
    const double length = trial_.time - now_.time;
    const Vector* noiseAtEnd = nullptr;
    double worst = 0;
    for (int i = 0; i < errors_.size(); ++i) {
        const double size = std::max(std::abs(now_.state[i]), std::abs(trial_.state[i]));
        double allowed = options_.tolerance * size + floors_[i];
        // No step can be more accurate than the rates that it adds up. Noise at one end only, as on a switch, is no
        // excuse.
        if (length * noise_[i] > allowed) {
            if (!noiseAtEnd) {
                dynamics_.evaluate(trial_.time, trial_.state);
                noiseAtEnd = &dynamics_.noise();
            }
            allowed += length * std::min(noise_[i], (*noiseAtEnd)[i]);
        }
        worst = std::max(worst, std::abs(errors_[i]) / allowed);
    }
    return std::isfinite(worst) ? worst : std::numeric_limits<double>::max();
}

/// A variable cannot pass below zero unless its rate there is negative, so a tiny overshoot is an error.
void Run::settleAtZero() {
    for (int i = 0; i < peaks_.size(); ++i) {
        double& value = trial_.state[i];
        if (std::abs(value) < smallestValue)
            value = 0;
        if (value >= 0 || now_.state[i] < 0 || -value > options_.tolerance * peaks_[i] + 100 * floors_[i])
            continue;
        const double overshoot = std::exchange(value, 0);
        dynamics_.evaluate(trial_.time, trial_.state);
        if (dynamics_.rate(i) < 0 && -overshoot > floors_[i])
            value = overshoot;
    }
}

void Run::acceptTrial() {
    std::swap(before_, now_);
    std::swap(now_, trial_);
    for (int i = 0; i < peaks_.size(); ++i) {
        const double size = std::abs(now_.state[i]);
        peaks_[i] = std::max(peaks_[i], size);
        if (options_.tolerance * size > errorFloorFromZero)
            floors_[i] = smallestValue * 1e-10;
    }
    if (++steps_ % 8 == 0 || method_ == Method::Stiff)
        measureNoise();
}

void Run::measureNoise() {
    dynamics_.evaluate(now_.time, now_.state);
    noise_ = dynamics_.noise();
    if (!ignoresNoise_)
        return;
    Vector limits(noise_.size());
    for (int i = 0; i < limits.size(); ++i)
        limits[i] = negligibleRate(i);
    stepper_.ignoreRatesBelow(std::move(limits));
}

/// Beside a switch a large rate is all noise too, but cannot be ignored.
double Run::negligibleRate(int variable) const {
    return std::min(4 * noise_[variable], 1e-6 * peaks_[variable] / now_.time);
}

/// x' = sqrt(2 - x²) comes to rest where no double makes the rate zero, and what is left pushes x out of its domain.
/// Returns whether ignoring such remainders is something new to try.
bool Run::ignoreNoise() {
    bool found = false;
    for (int i = 0; i < noise_.size(); ++i)
        if (now_.rates[i] != 0 && std::abs(now_.rates[i]) <= negligibleRate(i)) {
            now_.rates[i] = 0;
            found = ignoresNoise_ = true;
        }
    if (found)
        measureNoise();
    return found;
}

/// A stiff step costs as much as 20 or more explicit ones. Now and then the other method is tried at a length
/// that would make it the cheaper, and takes over if it is accurate there.
bool Run::tryOtherMethod(double limit) {
    const bool isStiff = method_ == Method::Stiff;
    if (++stepsWithMethod_ % (isStiff ? 8 : 200) != 0)
        return false;
    const Method other = isStiff ? Method::Explicit : Method::Stiff;
    const double room = limit - now_.time;
    const double length = isStiff ? std::min(length_, room) / 10 : std::min(20 * length_, room);
    // With few steps left, filling in a curve between stiff steps would cost more than they save.
    const double stepsLeft = (std::max(limit, dynamics_.model().equations().end) - now_.time) / length_;
    if ((!isStiff && (length < 15 * length_ || stepsLeft < 2000)) || now_.time + length == now_.time)
        return false;
    if (!(attempt(other, std::min(now_.time + length, limit)) <= 1))
        return false;
    method_ = other;
    length_ = length;
    stepsWithMethod_ = 0;
    acceptTrial();
    return true;
}

/// At the shortest step, a jump in a rate can be crossed, since nothing moves far. A pole cannot.
bool Run::canStepOver() const {
    for (int i = 0; i < peaks_.size(); ++i)
        if (std::abs(now_.rates[i]) * length_ > 1e-10 * peaks_[i] && floors_[i] != errorFloorFromZero)
            return false;
    return true;
}

bool Run::failAtSingularity(bool undefined) {
    int fastest = 0;
    double topSpeed = 0;
    for (int i = 0; i < peaks_.size(); ++i) {
        // Beyond this, a product of two variables overflows.
        if (std::abs(now_.state[i]) > 1e150)
            return fail(Stop::Cause::BlowUp, concat(nameOf(i), " grows without bound"));
        const double speed = hasRates_ && peaks_[i] > 0 ? std::abs(now_.rates[i]) * now_.time / peaks_[i] : 0;
        if (speed > topSpeed) {
            topSpeed = speed;
            fastest = i;
        }
    }
    if (topSpeed > 1e10 && std::abs(now_.state[fastest]) == peaks_[fastest])
        return fail(Stop::Cause::BlowUp, concat(nameOf(fastest), " grows without bound"));
    if (!undefined)
        return fail(Stop::Cause::BlowUp, concat("the rate of ", nameOf(fastest), " grows without bound"));
    return fail(Stop::Cause::Undefined,
                concat("the rate of ", nameOf(stepper_.undefinedVariable()),
                       " has no value. Look for a division by zero, or a root or logarithm of a negative number"));
}

bool Run::fail(Stop::Cause cause, const std::string& reason) {
    stop_ = Stop{cause, now_.time, concat("The run stops at t = ", roundedText(now_.time, 6), ": ", reason, ".")};
    return false;
}

const std::string& Run::nameOf(int variable) const {
    return dynamics_.model().equations().variables[variable].name;
}

Moment Run::within(const Moment& from, Method method, double time) {
    Moment moment{.time = time};
    if (time <= from.time || !stepper_.step(method, from, moment, errors_) || !allFinite(moment.state) ||
        !stepper_.fillRates(moment))
        return {time, from.state, from.rates};
    return moment;
}

} // namespace instar::ode
