#include "core/ode/sweeps/sweep.h"

#include "core/base/message.h"
#include "core/base/progress.h"
#include "core/model/edits/edits.h"
#include "core/ode/sweeps/branches.h"
#include "core/ode/sweeps/limit_cycle.h"
#include "core/ode/sweeps/optimum.h"

#include <algorithm>
#include <cmath>

namespace instar::ode {
namespace {

/// Each value tries other starts than its neighbours and inherits what they found, so a light search is enough.
std::vector<Slice> slicesAt(EquilibriumTracker& tracker, const std::vector<double>& values) {
    const double effort = std::clamp(10.0 / static_cast<double>(values.size()), 0.1, 1.0);
    std::vector<Slice> slices;
    for (const double value : values) {
        Progress::report(0.4 * static_cast<double>(slices.size()) / static_cast<double>(values.size()));
        slices.push_back(slices.empty() ? tracker.slice(value, {}, 1) : tracker.slice(value, {&slices.back()}, effort));
    }
    // Going back carries a branch that was found late to where it begins.
    for (int k = static_cast<int>(slices.size()) - 2; k >= 0; --k)
        if (slices[k].equilibria.points.size() != slices[k + 1].equilibria.points.size() ||
            slices[k].equilibria.isolated != slices[k + 1].equilibria.isolated)
            slices[k] = tracker.slice(values[k], {&slices[k], &slices[k + 1]}, std::max(effort, 0.3));
    return slices;
}

void append(CycleBand& band, double value, const CycleRange& range) {
    band.values.push_back(value);
    band.lows.resize(range.lows.size());
    band.highs.resize(range.lows.size());
    for (int i = 0; i < range.lows.size(); ++i) {
        band.lows[i].push_back(range.lows[i]);
        band.highs[i].push_back(range.highs[i]);
    }
}

/// Adds the tip of the band, if the cycle at `inside` shrinks to a Hopf point before `outside`. Its height goes as the
/// square root of the distance to that point; a cycle that does not shrink so has ended in some other way.
void appendTip(CycleBand& band, EquilibriumTracker& tracker, const std::vector<Bifurcation>& bifurcations,
               const SweepPoint& inside, double outside) {
    // A variable that hardly swings need not shrink.
    constexpr double unseenSwing = 1e-3;
    for (const Bifurcation& hopf : bifurcations) {
        const double along = (hopf.value - inside.value) / (outside - inside.value);
        if (hopf.kind != BifurcationKind::Hopf || along <= 0 || along > 1.001 || !inside.cycle)
            continue;
        std::vector<std::pair<double, CycleRange>> tip;
        for (const double share : {0.5, 0.2, 0.05}) {
            const double value = std::lerp(hopf.value, inside.value, share);
            if (const auto cycle = limitCycleOf(tracker.at(value), {}))
                tip.emplace_back(value, *cycle);
        }
        for (int i = 0; !tip.empty() && i < hopf.state.size(); ++i)
            if (tip.back().second.highs[i] - tip.back().second.lows[i] >
                0.8 * (inside.cycle->highs[i] - inside.cycle->lows[i]) + unseenSwing * std::abs(inside.cycle->highs[i]))
                return;
        Vector point(hopf.state.size() + hopf.outputs.size());
        point << hopf.state, hopf.outputs;
        tip.emplace_back(hopf.value, CycleRange{point, point});
        if (outside < inside.value)
            std::reverse(tip.begin(), tip.end());
        for (const auto& [value, range] : tip)
            append(band, value, range);
        return;
    }
}

std::vector<CycleBand> bandsOf(EquilibriumTracker& tracker, const std::vector<SweepPoint>& points,
                               const std::vector<Bifurcation>& bifurcations) {
    std::vector<CycleBand> bands;
    for (std::size_t k = 0; k < points.size(); ++k) {
        const std::optional<CycleRange>& cycle = points[k].cycle;
        if (!cycle)
            continue;
        if (k == 0 || !points[k - 1].cycle)
            bands.emplace_back();
        if (k > 0 && !points[k - 1].cycle)
            appendTip(bands.back(), tracker, bifurcations, points[k], points[k - 1].value);
        append(bands.back(), points[k].value, *cycle);
        if (k + 1 < points.size() && !points[k + 1].cycle)
            appendTip(bands.back(), tracker, bifurcations, points[k], points[k + 1].value);
    }
    return bands;
}

} // namespace

std::string sentenceFor(BifurcationKind kind, std::string_view parameter, std::string_view value) {
    if (kind == BifurcationKind::Fold)
        return message("At {0} = {1}, two equilibria meet and vanish.", parameter, value);
    if (kind == BifurcationKind::Hopf)
        return message("At {0} = {1}, cycles begin or end.", parameter, value);
    return message("At {0} = {1}, stability changes.", parameter, value);
}

Sweep sweepOf(const Model& model, const std::string& parameter, const std::vector<double>& values) {
    requireParameter(model, parameter);
    if (!toVector(values).allFinite())
        throw InputError(message("The values of {0} must be finite numbers.", parameter));
    std::vector<double> rising = values;
    std::sort(rising.begin(), rising.end());
    rising.erase(std::unique(rising.begin(), rising.end()), rising.end());

    EquilibriumTracker tracker(model, parameter);
    const std::vector<Slice> slices = slicesAt(tracker, rising);
    Diagram diagram = diagramOf(tracker, slices);
    Sweep sweep{.branches = std::move(diagram.branches), .bifurcations = std::move(diagram.bifurcations)};
    for (int output = 0; output < model.equations().outputs.size(); ++output)
        if (const auto optimum = optimumOf(tracker, sweep.branches, output))
            sweep.optima.push_back(*optimum);

    std::vector<SweepPoint> points;
    for (const Slice& slice : slices) {
        Progress::report(0.5 + 0.5 * static_cast<double>(points.size()) / static_cast<double>(slices.size()));
        points.push_back({slice.value, slice.equilibria, limitCycleOf(tracker.at(slice.value), slice.equilibria)});
        for (const std::string& note : slice.equilibria.notes)
            if (std::find(sweep.notes.begin(), sweep.notes.end(), note) == sweep.notes.end())
                sweep.notes.push_back(note);
    }
    sweep.cycles = bandsOf(tracker, points, sweep.bifurcations);
    for (const double value : values)
        sweep.points.push_back(points[std::lower_bound(rising.begin(), rising.end(), value) - rising.begin()]);
    return sweep;
}

} // namespace instar::ode
