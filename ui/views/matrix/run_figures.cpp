#include "ui/figures/axes.h"
#include "ui/views/matrix/matrix_views.h"

#include <algorithm>

namespace instar::ui {
namespace {

constexpr double gap = std::numeric_limits<double>::quiet_NaN();

/// One scenario's steps within a chart's range of time.
class Window {
public:
    Window(const Scenario& scenario, const Axis& time)
        : run(projectionOf(*scenario.results)), stepLength(run.time(1) * scenario.timeScale),
          first(static_cast<int>(std::clamp(time.min / stepLength, 0.0, run.rows() - 1.0))),
          last(static_cast<int>(std::clamp(std::ceil(time.max / stepLength - 1e-9), 0.0, run.rows() - 1.0))) {}

    /// A long run is thinned to the lowest and the highest value in each small stretch, so no peak is lost.
    /// `shown` must not change their order; it is applied only to the values that are kept.
    template <typename ValueAt, typename Shown>
    QList<QPointF> points(const ValueAt& valueAt, const Shown& shown) const {
        constexpr int stretches = 800;
        const int stride = (last - first) / stretches < 2 ? 1 : (last - first) / stretches;
        QList<QPointF> kept;
        kept.reserve(std::min(last - first + 1, 3 * stretches));
        const auto keep = [&](int step, const auto& value) { kept.emplace_back(step * stepLength, shown(value)); };
        for (int start = first; start <= last;) {
            const int end = start == first || start == last ? start + 1 : std::min(start + stride, last);
            std::pair low(start, valueAt(start));
            std::pair high = low;
            for (int step = start + 1; step < end; ++step) {
                const auto value = valueAt(step);
                if (value < low.second)
                    low = {step, value};
                else if (high.second < value)
                    high = {step, value};
            }
            if (high.first < low.first)
                std::swap(low, high);
            keep(low.first, low.second);
            if (high.first != low.first)
                keep(high.first, high.second);
            start = end;
        }
        return kept;
    }

    Wide largestTotal() const {
        Wide largest;
        for (int step = first; step <= last; ++step)
            largest = std::max(largest, run.total(step));
        return largest;
    }

    /// The logarithm below which a count is only a passing dip, such as Ricker's 1e-21 eggs in a crowd.
    double lowestOfInterest() const {
        Wide lowest = largestTotal();
        const auto consider = [&lowest](Wide count) { lowest = count.isZero() ? lowest : std::min(lowest, count); };
        for (int step = first; step <= last; step += 1 + (last - first) / 200)
            consider(run.total(step));
        for (int step = std::max(first, last - std::min(run.stages(), 12)); step <= last; ++step)
            for (int stage = 0; stage < run.stages(); ++stage)
                consider(run.count(step, stage));
        return lowest.isZero() ? INFINITY : std::floor(lowest.log10()) - 1;
    }

    const Projection& run;

    double stepLength;
    int first;
    int last;
};

double logarithm(Wide count) {
    return count.isZero() || !count.isFinite() ? gap : count.log10();
}

class RunFigures {
public:
    explicit RunFigures(const ViewInput& input)
        : input_(input), analysis_(analysisOf(*input.live.results)), run_(projectionOf(*input.live.results)),
          names_(stageNames(input.model())), blank_(timeChart(input, run_.time(input.model().matrix().steps), {})) {}

    QList<Figure> all() {
        Figure linear{.id = "counts",
                      .title = Words::tr("Stage counts"),
                      .hint = Words::tr("How many are in each stage at each step."),
                      .body = blank_};
        Figure semiLog{.id = "semi-log",
                       .title = Words::tr("Stage counts, semi-log"),
                       .hint =
                           Words::tr("The same counts on a logarithmic axis, where steady growth is a straight line. "
                                     "A count of 0 has no place on it, and leaves a gap."),
                       .body = blank_};
        addCounts(linear, semiLog);
        QList<Figure> figures = {linear, semiLog, proportions(), growth(input_.setting("growth") == "r")};
        if (input_.setting("growth") == "both") {
            figures << growth(true);
            figures.back().id = "growth-rate";
            figures.back().goesWith = "growth";
        }
        for (Figure& figure : figures) {
            figure.legend << input_.pinLegend();
            if (Window(input_.live, blank_.x).largestTotal().isZero())
                figure.message = run_.total(0).isZero() ? Words::tr("Nobody is here: every starting count is 0.")
                                                        : Words::tr("The population has died out by this time.");
        }
        return figures;
    }

private:
    /// Pins show their stages only where these can be told apart.
    template <typename PointsOf>
    void addStages(Chart& chart, const Scenario& scenario, bool evenIfMany, const PointsOf& pointsOf) const {
        const QStringList names = scenario.pin ? stageNames(scenario.model()) : names_;
        const int size = static_cast<int>(names.size());
        for (int i = 0; i < size && (!scenario.pin || evenIfMany || size <= mostDistinctCategories); ++i)
            chart.series << scenario.series(categoryKey(i, size), names[i], categoryPen(i, size), pointsOf(i));
    }

    void addCounts(Figure& linear, Figure& semiLog) {
        Wide largest;
        double floor = INFINITY;
        for (const Scenario& scenario : input_.scenarios()) {
            largest = std::max(largest, Window(scenario, blank_.x).largestTotal());
            floor = std::min(floor, Window(scenario, blank_.x).lowestOfInterest());
        }
        const double decades = largest.isZero() ? 0 : largest.log10();
        const long long exponent = std::abs(decades) > 280 ? std::llround(decades) : 0;
        const Wide unit = pow(Wide(10), static_cast<double>(exponent));
        const auto plain = [unit](Wide count) { return (count / unit).toDouble(); };
        linear.chart()->y = {.label = Words::tr("Count"), .fromZero = true, .exponent = exponent};
        semiLog.chart()->y = {.label = Words::tr("Count"), .log = true, .floor = floor};
        linear.legend = categoryLegend(names_);

        const auto addTo = [&](Chart& chart, const auto& shown) {
            for (const Scenario& scenario : input_.scenarios()) {
                const Window window(scenario, chart.x);
                if (input_.isOn(setting::show + "total", true))
                    chart.series << scenario.series(
                        "total", Words::tr("Total"), {},
                        window.points([&](int step) { return window.run.total(step); }, shown));
                addStages(chart, scenario, !input_.isOn(setting::show + "total", true), [&](int stage) {
                    return window.points([&](int step) { return window.run.count(step, stage); }, shown);
                });
            }
            for (const Exponential& guide : exponentials()) {
                const Window window(input_.live, chart.x);
                const Wide peak = std::max(guide.totals[window.first], guide.totals[window.last]);
                chart.series.push_back({guide.entry.key, guide.entry.name, guide.entry.pen,
                                        window.points([&](int step) { return guide.totals[step]; }, shown),
                                        !analysis_.densityDependent && !analysis_.startMissesLambda() &&
                                            (chart.y.log || peak < largest * 3)});
            }
            for (const Scenario& scenario : input_.scenarios())
                if (const auto& equilibrium = analysisOf(*scenario.results).equilibrium)
                    chart.rules.prepend({.at = shown(Wide(equilibrium->total)),
                                         .pen = scenario.pin ? guidePen() : guidePen({Ink::Text}),
                                         .label = (scenario.pin ? Words::tr("Pinned N* = %1") : Words::tr("N* = %1"))
                                                      .arg(shortNumber(equilibrium->total)),
                                         .setsRange = Wide(equilibrium->total) < largest * (chart.y.log ? 1e4 : 3)});
        };
        addTo(*linear.chart(), plain);
        addTo(*semiLog.chart(), logarithm);
        if (input_.isOn(setting::show + "total", true))
            linear.legend.push_back({"total", Words::tr("Total"), {}, Words::tr("Click to hide.")});
        for (const Exponential& guide : exponentials())
            linear.legend << guide.entry;
        semiLog.legend = linear.legend;
    }

    struct Exponential {
        LegendEntry entry;
        std::vector<Wide> totals;
    };

    const QList<Exponential>& exponentials() {
        if (exponentials_)
            return *exponentials_;
        exponentials_.emplace();
        const int last = run_.rows() - 1;
        if (analysis_.lambda > 0 && input_.isOn(setting::show + "forward", true))
            exponentials_->push_back({{"forward", Words::tr("Forward exp."), guidePen({Ink::Muted}, Dash::Dotted),
                                       Words::tr("The exponential from the first total: N(0) · exp(r t)")},
                                      run_.exponentialThrough(0, analysis_.lambda)});
        if (analysis_.lambda > 0 && input_.isOn(setting::show + "backward"))
            exponentials_->push_back({{"backward", Words::tr("Backward exp."), guidePen({Ink::Muted}, Dash::DashDot),
                                       Words::tr("The exponential back from the last total: N(T) · exp(−r (T − t))")},
                                      run_.exponentialThrough(last, analysis_.lambda)});
        for (Exponential& guide : *exponentials_)
            guide.entry.pen.weight = 0.85;
        return *exponentials_;
    }

    Figure proportions() const {
        Chart chart = blank_;
        chart.y = {.label = Words::tr("Share of the total"), .log = input_.isOn("log-proportions"), .fromZero = true};
        const auto shown = [&chart](double share) { return onAxis(chart.y, share); };
        for (const Scenario& scenario : input_.scenarios()) {
            const Window window(scenario, chart.x);
            addStages(chart, scenario, true, [&](int stage) {
                return window.points([&](int step) { return window.run.proportion(step, stage).value_or(gap); }, shown);
            });
        }
        Legend legend = categoryLegend(names_);
        const int size = static_cast<int>(names_.size());
        if (const Maybe<Vector> target = analysis_.longRunProportions(); target && analysis_.lambda > 0) {
            // Dozens of dashed lines right across would bury the curves.
            const double from = std::lerp(chart.x.min, chart.x.max, size > mostDistinctCategories ? 0.8 : 0);
            for (int i = 0; i < size; ++i) {
                const double y = shown((*target)[i]);
                if (size > mostDistinctCategories)
                    chart.series.push_back(
                        {.key = categoryKey(i, size),
                         .pen = {.ink = categoryPen(i, size).ink, .dash = Dash::Dashed, .weight = 0.45},
                         .points = {{from, y}, {chart.x.max, y}}});
                else if (!std::isnan(y))
                    chart.rules.push_back(
                        {.at = y, .pen = guidePen(categoryPen(i, size).ink), .key = categoryKey(i, size)});
            }
            legend.push_back(
                {.name = analysis_.equilibrium ? Words::tr("At equilibrium") : Words::tr("Long run"),
                 .pen = guidePen(),
                 .tip =
                     Words::tr("What the mathematics predicts: the stable distribution and λ, or the equilibrium.")});
        }
        return {.id = "proportions",
                .title = Words::tr("Proportions"),
                .hint = Words::tr(
                    "Each stage's share of the total. The dashed lines are the stable distribution (the dominant "
                    "eigenvector), or with density dependence the shares at equilibrium."),
                .body = chart,
                .legend = legend,
                .row = 1};
    }

    /// One huge step, as when teasel first flowers, would flatten the approach to λ on a linear axis.
    bool growthSpikes() const {
        if (const Figure* before = input_.beforeDrag ? input_.beforeDrag->find("growth") : nullptr;
            before && before->chart())
            return before->chart()->y.log;
        const Window window(input_.live, blank_.x);
        for (int step = window.first; step <= std::min(window.last, window.first + 1000) && analysis_.lambda > 0;
             ++step)
            if (Wide(20 * std::max(1.0, analysis_.lambda)) < run_.growth(step).value_or(0))
                return true;
        return false;
    }

    Figure growth(bool asRate) const {
        Chart chart = blank_;
        chart.y = {.label = asRate ? Words::tr("ln(N(t) / N(t−1))") : Words::tr("N(t) / N(t−1)"),
                   .log = !asRate && growthSpikes()};
        const auto shown = [asRate, semiLog = chart.y.log](Wide factor) {
            return semiLog           ? logarithm(factor)
                   : !asRate         ? factor.toDouble()
                   : factor.isZero() ? gap
                                     : log(factor).toDouble();
        };
        for (const Scenario& scenario : input_.scenarios()) {
            const Window window(scenario, chart.x);
            chart.series << scenario.series(
                {}, Words::tr("Growth"), {},
                window.points([&](int step) { return window.run.growth(step).value_or(gap); }, shown));
        }
        if (run_.rows() <= 3)
            chart.series.back().pen.marker = Marker::Circle;
        const auto addGuide = [&](double factor, const QString& label) {
            const double at = std::abs(factor - 1) < sameGrowth ? shown(1) : shown(factor);
            if (!std::isnan(at))
                chart.rules.push_back({at, guidePen(), label.arg(valueText(chart.y, at))});
        };
        addGuide(analysis_.equilibrium ? 1 : analysis_.lambda, asRate ? Words::tr("r = %1") : Words::tr("λ = %1"));
        if (analysis_.startMissesLambda() && !analysis_.equilibrium)
            addGuide(analysis_.fate.growth, Words::tr("From this start: %1"));
        const bool nothingToShow = asRate && run_.rows() > 1 && run_.total(1).isZero();
        return {
            .id = "growth",
            .title = asRate        ? Words::tr("Logarithm of growth per step")
                     : chart.y.log ? Words::tr("Growth per step, semi-log")
                                   : Words::tr("Growth per step"),
            .hint =
                Words::tr("The total at each step over the total one step before. The dashed line is where it heads: "
                          "the dominant eigenvalue, or 1 at an equilibrium."),
            .message = nothingToShow ? Words::tr("Nobody is left after one step, and 0 has no logarithm.") : QString(),
            .body = chart,
            .row = 1};
    }

    const ViewInput& input_;
    const Analysis& analysis_;
    const Projection& run_;
    QStringList names_;
    Chart blank_;
    std::optional<QList<Exponential>> exponentials_;
};

} // namespace

QList<Figure> runFigures(const ViewInput& input) {
    return RunFigures(input).all();
}

} // namespace instar::ui
