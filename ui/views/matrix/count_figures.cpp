#include "core/base/mapped.h"
#include "core/model/actions.h"
#include "core/model/comparing/differences.h"
#include "core/model/edits/action_edits.h"
#include "ui/figures/axes.h"
#include "ui/views/common_axes.h"
#include "ui/views/data/data_views.h"
#include "ui/views/matrix/exponentials.h"
#include "ui/views/matrix/plotted_run.h"

#include <algorithm>

namespace instar::ui {
namespace {

/// How far above the largest total an exponential is followed, as a multiple of it.
constexpr double linearHeadroom = 1.5;
constexpr double semiLogHeadroom = 10;

struct Level {
    Wide total;
    QString label;
    Pen pen = guidePen();
};

bool isAtLiveEquilibrium(const PlottedRun& plotted, double total) {
    return plotted.analysis.equilibrium && shortNumber(plotted.analysis.equilibrium->total) == shortNumber(total);
}

/// One for each equilibrium. Of a pin, only the first.
QList<Level> levelsOf(const PlottedRun& plotted, const MatrixScenario& scenario) {
    const Analysis& analysis = scenario.results->analysis();
    if (!analysis.equilibrium)
        return {};
    const auto sumOf = [&](const MatrixEquilibrium& point) {
        return point.counts(plotted.stagesShownOf(scenario)).sum();
    };
    if (const double total = analysis.equilibrium->total; scenario.pin) {
        // Several pins' labels could not be told apart; Compare lists their values.
        const bool isPlain = plotted.input.allPins.size() > 1 || isAtLiveEquilibrium(plotted, total);
        return {{sumOf(*analysis.equilibrium),
                 isPlain || plotted.group ? QString() : Words::tr("Pinned N* = %1").arg(shortNumber(total))}};
    }
    return mapped<QList>(analysis.equilibria, [&](const MatrixEquilibrium& point) {
        QString label = equilibriumLabel(point, analysis.isOfMean, 4);
        if (analysis.seasons() > 1)
            label =
                withWhichMatrix(label, Words::tr("start of %1").arg(qt(plotted.input.system().environments[0].name)));
        if (plotted.group)
            label = Words::tr("%1, of which %2 here").arg(label, shortNumber(sumOf(point)));
        return Level{sumOf(point), label, guidePen({point.tips ? Ink::Fecundity : Ink::Text})};
    });
}

/// Where an action begins or ends within the run.
void markActions(const PlottedRun& plotted, Chart& chart) {
    constexpr std::size_t mostMarked = 3;
    const MatrixSystem& matrix = plotted.input.system();
    for (int i = 0; i < matrix.actions.size() && matrix.actions.size() <= mostMarked; ++i) {
        const auto mark = [&](int step, const QString& label, bool isEnd) {
            const auto place = [i, isEnd](const Model& model, QPointF to) {
                return withActionMoved(model, i, isEnd,
                                       std::round((to.x() - model.matrix().start) / model.matrix().stepLength));
            };
            if (step > 1 && step < matrix.steps)
                chart.rules.push_back(
                    {.at = plotted.run.time(step), .label = label, .vertical = true, .setsRange = false});
            // An action that has been dragged to either end of the run can be dragged back.
            if (step >= 1 && step <= matrix.steps)
                chart.handles.push_back({{plotted.run.time(step), NAN},
                                         Words::tr("change an action"),
                                         isEnd ? Words::tr("Drag to change when it ends: %1")
                                                     .arg(qt(actionInBrief(matrix, matrix.actions[i])))
                                               : Words::tr("Drag to change when it begins: %1")
                                                     .arg(qt(actionInBrief(matrix, matrix.actions[i]))),
                                         place,
                                         {Ink::Muted}});
        };
        const int from = matrix.actions[i].from;
        const int until = matrix.actions[i].until.value_or(0);
        mark(from, Words::tr("Begins"), false);
        // Two labels so close would run together.
        if (until != from)
            mark(until, from > 1 && until - from < matrix.steps / 6 ? QString() : Words::tr("Ends"), true);
    }
}

QString slopeSentence(const PlottedRun& plotted) {
    if (!plotted.input.results().endsUpGrowingAtLambda(plotted.input.quality()) || !plotted.analysis.r)
        return Words::tr("The slope is the rate of growth per individual.");
    const double r = plotted.analysis.trend == Trend::Steady ? 0 : *plotted.analysis.r;
    const MatrixModel model = plotted.input.model();
    if (model.system.stepLength == 1)
        return Words::tr("The long-run slope is r = %1.").arg(shortNumber(r, 3));
    return Words::tr("The long-run slope is r = %1 per step, or %2 in %3.")
        .arg(shortNumber(r, 3), shortNumber(r / model.system.stepLength, 3), duration(1, plotted.input.timeUnit()));
}

void addCounts(const PlottedRun& plotted, Figure& linearFigure, Figure& semiLogFigure) {
    Chart& linear = *linearFigure.chart();
    Chart& semiLog = *semiLogFigure.chart();
    Wide largest;
    double floor = INFINITY;
    for (const MatrixScenario& scenario : plotted.input.scenarios() + plotted.input.alongside) {
        largest = std::max(largest, plotted.visibleOf(scenario).largestTotal());
        floor = std::min(floor, plotted.visibleOf(scenario).lowestOfInterest());
    }

    linear.y = {.label = Words::tr("Count"), .fromZero = true, .exponent = exponentFor(largest), .isToldByTitle = true};
    semiLog.y = {.label = Words::tr("Count"), .log = true, .floor = floor, .isToldByTitle = true};
    const auto plain = [unit = pow(Wide(10), static_cast<double>(linear.y.exponent))](Wide count) {
        return (count / unit).toDouble();
    };
    const auto addToBoth = [&](const Series& series, const VisibleSteps& visible, const auto& countAt) {
        const std::vector<int> steps = visible.steps(countAt);
        linear.series.emplace_back(series).points = visible.points(steps, countAt, plain);
        semiLog.series.emplace_back(series).points = visible.points(steps, countAt, logarithm);
    };

    Legend legend = plotted.stageLegend();
    const bool withTotal = plotted.input.view.shows({Curve::Total});
    // What is measured against the total must not set the scale without it.
    const bool showsSum = withTotal || plotted.stages.size() == 1;
    legend.push_back({Curve{Curve::Total}, Words::tr("Total"), {}, Words::tr("Click to hide or show.")});
    for (const MatrixScenario& scenario : plotted.input.scenarios()) {
        const VisibleSteps visible = plotted.visibleOf(scenario);
        if (withTotal)
            addToBoth(scenario.series(Curve{Curve::Total}, Words::tr("Total"), {}, {}), visible,
                      [&](int step) { return visible.run.total(step); });
        // Dozens of pinned stages would only blur the live ones, and another species' would be taken for them.
        const bool totalSuffices =
            scenario.pin && (scenario.foreign ||
                             (withTotal && plotted.patches.empty() && visible.run.stages() > mostDistinctCategories));
        for (const PlottedPart& part : totalSuffices ? QList<PlottedPart>() : plotted.partsOf(scenario))
            addToBoth(part.seriesIn(scenario), visible, [&](int step) { return part.countAt(visible.run, step); });
        for (const auto& [total, label, pen] : levelsOf(plotted, scenario)) {
            const Target click = scenario.pin ? Target() : Goal::SettledTotal;
            linear.rules.prepend({.at = plain(total),
                                  .pen = pen,
                                  .label = label,
                                  .setsRange = showsSum && total < largest * 3,
                                  .click = click});
            semiLog.rules.prepend({.at = logarithm(total),
                                   .pen = pen,
                                   .label = label,
                                   .setsRange = showsSum && total < largest * 1e4 && largest < total * 1e4,
                                   .click = click});
        }
    }

    const VisibleSteps visible = plotted.visibleOf(plotted.input.live);
    for (Chart* chart : {&linear, &semiLog})
        for (const int stage : plotted.patches.empty() ? plotted.stages : std::vector<int>())
            addStartHandle(*chart, plotted.input.model(), stage, plotted.names[stage],
                           plotted.input.live.penOf(stage).ink, plotted.input.live.curveOf(stage));
    markActions(plotted, linear);
    markActions(plotted, semiLog);
    if (hasYield(plotted.input.model())) {
        const LegendEntry yield{Curve{Curve::Yield},
                                Words::tr("Yield"),
                                {.ink = {Ink::Fecundity}, .dash = Dash::DashDot, .weight = 1.1},
                                Words::tr("How many are harvested or removed at each step.")};
        addToBoth({yield.curve, yield.name, yield.pen}, visible,
                  [&plotted](int step) { return step == 0 ? Wide(noPoint) : plotted.run.acted(step).taken; });
        legend << yield;
    }
    const Exponentials guides = exponentialsOf(plotted.input);
    for (const Exponential& guide : guides.drawn) {
        const std::vector<Wide> totals = plotted.run.exponentialThrough(guide.anchor, plotted.analysis.lambda);
        addToBoth({guide.entry.curve, guide.shortName, guide.entry.pen, {}, guides.areFollowed && showsSum}, visible,
                  [&totals](int step) { return totals[step]; });
        legend << guide.entry;
        if (!showsSum)
            continue;
        // One that leaves the run far behind must not flatten it, but must be seen to leave.
        const Wide lowest = std::min(totals[visible.first], totals[visible.last]);
        const Wide highest = std::max(totals[visible.first], totals[visible.last]);
        linear.series.back().setsRange = guides.areFollowed && highest < largest * 3;
        const Wide top = std::min(highest, largest * (guides.areFollowed ? 1 : linearHeadroom));
        if (!linear.series.back().setsRange)
            linear.spots.push_back({.at = {plotted.blank.x.min, plain(top)}});
        if (!guides.areFollowed)
            semiLog.spots.push_back(
                {.at = {plotted.blank.x.min, logarithm(std::min(highest, largest * semiLogHeadroom))}});
        if (!linear.series.back().setsRange && top < lowest)
            linearFigure.caption = guide.whenAbove;
        if (!guides.areFollowed && largest * semiLogHeadroom < lowest)
            semiLogFigure.caption = guide.whenAbove;
    }
    for (Figure* figure : {&linearFigure, &semiLogFigure})
        figure->caption = (guides.absences + QStringList(figure->caption)).join(u' ').trimmed();
    linearFigure.legend = semiLogFigure.legend = legend;
    addObservedCounts(linearFigure, plotted.input, plotted.stages, ObservedParts::All, plain);
    addObservedCounts(semiLogFigure, plotted.input, plotted.stages, ObservedParts::All, logarithm);
}

} // namespace

QList<Figure> countFigures(const PlottedRun& plotted) {
    Figure linear{.id = "counts",
                  .title = plotted.names.size() == 1 ? Words::tr("Population size")
                           : plotted.patches.empty() ? Words::tr("Stage counts")
                                                     : Words::tr("Patch totals"),
                  .hint = Words::tr("How many are in each stage at each step."),
                  .body = plotted.blank};
    Figure semiLog{.id = "semi-log",
                   .title = plotted.names.size() == 1 ? Words::tr("Population size, semi-log")
                            : plotted.patches.empty() ? Words::tr("Stage counts, semi-log")
                                                      : Words::tr("Patch totals, semi-log"),
                   .hint = Words::tr("The same counts on a logarithmic axis, where steady growth is a straight line. "
                                     "A count of 0 has no place on it, and leaves a gap."),
                   .body = plotted.blank};
    addCounts(plotted, linear, semiLog);
    if (plotted.input.view.naturalLog)
        showNaturalLogs(semiLog, slopeSentence(plotted));
    return {linear, semiLog};
}

} // namespace instar::ui
