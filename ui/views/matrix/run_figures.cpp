#include "core/model/environments.h"
#include "ui/figures/axes.h"
#include "ui/views/chance/chance_views.h"
#include "ui/views/common_axes.h"
#include "ui/views/matrix/plotted_run.h"

#include <algorithm>

namespace instar::ui {
namespace {

Figure proportions(const PlottedRun& plotted) {
    Chart chart = plotted.blank;
    chart.y = {.label = Words::tr("Share of the total"),
               .log = plotted.input.view.logProportions,
               .fromZero = true,
               .isToldByTitle = true};
    const auto shown = [&chart](double share) { return onAxis(chart.y, share); };
    for (const MatrixScenario& scenario : plotted.input.scenarios()) {
        const VisibleSteps visible = plotted.visibleOf(scenario);
        for (const PlottedPart& part :
             scenario.pin&& scenario.foreign ? QList<PlottedPart>() : plotted.partsOf(scenario))
            chart.series.emplace_back(part.seriesIn(scenario)).points =
                visible.points([&](int step) { return part.shareAt(visible.run, step); }, shown);
    }
    Legend legend = plotted.stageLegend();
    const QList<PlottedPart> parts = plotted.partsOf(plotted.input.live);
    const qsizetype size = plotted.patches.empty() ? plotted.names.size() : parts.size();
    // With seasons the shares never keep still, and Structure has those of each.
    if (const Maybe<Vector>& target = plotted.course.shares;
        target && plotted.analysis.seasons() == 1 && (*target)(plotted.stages).sum() > 0) {
        // Dozens of dashed lines right across would bury the curves.
        const double from = std::lerp(chart.x.min, chart.x.max, size > mostDistinctCategories ? 0.8 : 0);
        for (const PlottedPart& part : parts) {
            const double y = shown((*target)(part.stages).sum() / (*target)(plotted.stages).sum());
            if (size > mostDistinctCategories)
                chart.series.push_back({.curve = part.curve,
                                        .pen = {.ink = part.pen.ink, .dash = Dash::Dashed, .weight = 0.45},
                                        .points = {{from, y}, {chart.x.max, y}}});
            else if (!std::isnan(y))
                chart.rules.push_back({.at = y, .pen = guidePen(part.pen.ink), .curve = part.curve});
        }
        legend.push_back(
            {.name = ofMeanMatrix(plotted.input.results(), plotted.course.kind == Course::Settles
                                                               ? Words::tr("At equilibrium")
                                                               : Words::tr("Long run")),
             .pen = guidePen(),
             .tip = Words::tr("What the mathematics predicts: the stable distribution and λ, or the equilibrium.")});
        for (const PlottedPart& part : parts)
            legend.back().inks << part.pen.ink;
    }
    return {.id = "proportions",
            .title = Words::tr("Proportions"),
            .hint =
                Words::tr("Each stage's share of the total. The dashed lines are the stable distribution (the dominant "
                          "eigenvector), or with density dependence the shares at equilibrium."),
            .body = chart,
            .legend = legend,
            .row = 1};
}

/// One huge step, as when teasel first flowers, would flatten the approach to λ on a linear axis.
bool growthSpikes(const PlottedRun& plotted) {
    if (const Chart* before = plotted.input.chartBeforeDrag("growth"))
        return before->y.log;
    if (const auto held = plotted.input.view.heights.find("growth"); held != plotted.input.view.heights.end())
        return held->second.scale == Scale::Log;
    for (const MatrixScenario& scenario : QList{plotted.input.live} + plotted.input.alongside) {
        const VisibleSteps visible = plotted.visibleOf(scenario);
        const double lambda = scenario.results->analysis().lambda;
        for (int step = visible.first; step <= std::min(visible.last, visible.first + 1000) && lambda > 0; ++step)
            if (Wide(20 * std::max(1.0, lambda)) < visible.run.growth(step).value_or(0))
                return true;
    }
    return false;
}

Figure growth(const PlottedRun& plotted, bool asRate) {
    Chart chart = plotted.blank;
    chart.y = {.label = asRate ? Words::tr("ln(N(t) / N(t−1))") : Words::tr("N(t) / N(t−1)"),
               .log = !asRate && growthSpikes(plotted),
               .isToldByTitle = true};
    const auto shown = [asRate, semiLog = chart.y.log](Wide factor) {
        return semiLog           ? logarithm(factor)
               : !asRate         ? factor.toDouble()
               : factor.isZero() ? noPoint
                                 : log(factor).toDouble();
    };
    for (const MatrixScenario& scenario : plotted.input.scenarios()) {
        const VisibleSteps visible = plotted.visibleOf(scenario);
        chart.series << scenario.series(
            {}, Words::tr("Growth"), {},
            visible.points([&](int step) { return visible.run.growth(step).value_or(noPoint); }, shown));
    }
    if (plotted.run.rows() <= 3)
        chart.series.back().pen.marker = Marker::Circle;
    QString caption;
    const auto addGuide = [&](double factor, const QString& label) {
        const double at = std::abs(factor - 1) < sameGrowth ? shown(1) : shown(factor);
        if (std::isnan(at))
            return;
        chart.rules.push_back({.at = at,
                               .label = label.arg(valueText(chart.y, at)),
                               .click = factor == plotted.analysis.lambda ? Target(Goal::Lambda) : Target()});
        // A run with chance keeps crossing the line, and leaves no clear place beside it.
        if (hasChance(plotted.input.model()) && caption.isEmpty())
            caption = Words::tr("Dashed: %1").arg(std::exchange(chart.rules.back().label, {}));
    };
    const QString guide = asRate                           ? Words::tr("r = %1")
                          : plotted.analysis.seasons() > 1 ? Words::tr("λ per step = %1")
                                                           : Words::tr("λ = %1");
    const double tendsTo = plotted.course.growth.value_or(0);
    if (plotted.course.kind == Course::Settles && plotted.analysis.movesNumbers)
        addGuide(1, ofMeanMatrix(plotted.input.results(), Words::tr("At equilibrium: %1")));
    else if (plotted.course.kind == Course::Settles)
        addGuide(1, withWhichMatrix(guide, whichMatrix(plotted.input.results(), MatrixAt::Equilibrium)));
    else if (plotted.course.highest > 0)
        addGuide(1, Words::tr("No change: %1"));
    else
        addGuide(plotted.analysis.lambda, withWhichMatrix(guide, whichMatrix(plotted.input.results())));
    if (plotted.course.highest == 0 && tendsTo > 0 && std::abs(tendsTo - plotted.analysis.lambda) > 1e-6 * tendsTo)
        addGuide(tendsTo, Words::tr("From this start: %1"));
    const bool nothingToShow = asRate && plotted.run.rows() > 1 && plotted.run.total(1).isZero();
    return {.id = "growth",
            .title = asRate        ? Words::tr("Logarithm of growth per step")
                     : chart.y.log ? Words::tr("Growth per step, semi-log")
                                   : Words::tr("Growth per step"),
            .hint =
                Words::tr("The total at each step over the total one step before. The dashed line is where it heads: "
                          "the dominant eigenvalue, or 1 at an equilibrium."),
            .caption = caption,
            .message = nothingToShow ? Words::tr("Nobody is left after one step, and 0 has no logarithm.") : QString(),
            .body = chart,
            .row = 1,
            .heldAs = asRate ? QStringLiteral("growth-rate") : QString()};
}

} // namespace

QList<Figure> runFigures(const MatrixInput& input) {
    const PlottedRun plotted(input);
    QList<Figure> figures = countFigures(plotted);
    figures << proportions(plotted) << growth(plotted, input.view.growth == GrowthMeasure::Rate);
    if (input.view.growth == GrowthMeasure::Both) {
        figures << growth(plotted, true);
        figures.back().id = "growth-rate";
        figures.back().goesWith = "growth";
    }
    const bool isEmpty = plotted.visibleOf(input.live).largestTotal().isZero();
    for (Figure& figure : figures) {
        if (plotted.group)
            figure.title = labelled(qt(plotted.group->name), figure.title);
        markAsOneRun(figure, input);
        figure.legend << input.pinLegend();
        if (isEmpty)
            figure.message = plotted.run.total(0).isZero() ? Words::tr("Nobody is here: every starting count is 0.")
                                                           : Words::tr("The population has died out by this time.");
    }
    return figures;
}

} // namespace instar::ui
