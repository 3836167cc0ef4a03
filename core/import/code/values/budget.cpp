#include "core/import/code/values/budget.h"

#include "core/base/limits.h"
#include "core/base/message.h"
#include "core/base/progress.h"
#include "core/import/tables/grid.h"

#include <utility>

namespace instar::script {
namespace {

thread_local long long stepsSpent = 0;
thread_local long long ticks = 0;

} // namespace

Budget::Budget() : outerSteps_(std::exchange(stepsSpent, 0)) {}

Budget::~Budget() {
    stepsSpent = outerSteps_;
}

void Budget::spend(long long steps) {
    Progress::checkpoint();
    stepsSpent += steps;
    if (stepsSpent > limits::scriptSteps)
        throw LimitError(message("The limit is {0} steps in a script, and this one takes more.", limits::scriptSteps));
}

void Budget::spendOnCells(std::size_t cells) {
    constexpr std::size_t cellsInAStep = 16;
    spend(static_cast<long long>(cells / cellsInAStep));
}

long long Budget::spent() {
    return stepsSpent;
}

long long Budget::now() {
    return ++ticks;
}

void refuseSize() {
    throw LimitError(message("The limit is {0} numbers in a script, and this one holds more.", limits::scriptCells));
}

} // namespace instar::script
