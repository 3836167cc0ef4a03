#include "ui/views/matrix/run_window.h"

#include <algorithm>

namespace instar::ui {

RunWindow::RunWindow(const Scenario& scenario, const Axis& time)
    : run(scenario.results->projection()), stepLength(run.time(1) * scenario.timeScale),
      first(static_cast<int>(std::clamp(time.min / stepLength, 0.0, run.rows() - 1.0))),
      last(static_cast<int>(std::clamp(std::ceil(time.max / stepLength - 1e-9), 0.0, run.rows() - 1.0))) {}

Wide RunWindow::largestTotal() const {
    Wide largest;
    for (int step = first; step <= last; ++step)
        largest = std::max(largest, run.total(step));
    return largest;
}

double RunWindow::lowestOfInterest() const {
    Wide lowest;
    const auto consider = [&lowest](Wide count) {
        if (!count.isZero() && (lowest.isZero() || count < lowest))
            lowest = count;
    };
    for (int step = first; step <= last; step += 1 + (last - first) / 200)
        consider(run.total(step));
    for (int step = std::max(first, last - std::min(run.stages(), 12)); step <= last; ++step)
        for (int stage = 0; stage < run.stages(); ++stage)
            consider(run.count(step, stage));
    return lowest.isZero() ? INFINITY : std::floor(lowest.log10()) - 1;
}

} // namespace instar::ui
