#include "core/base/text.h"
#include "core/matrix/sweep.h"
#include "core/model/edits/matrix_edits.h"
#include "ui/views/matrix/matrix_views.h"

#include <algorithm>

namespace instar::ui {
namespace {

struct NamedLever {
    std::string key;
    QString name;
    Lever lever;
};

/// The parameters, the selected cell, and the other rates if they are few enough for a menu.
QList<NamedLever> leversOf(const ViewInput& input) {
    constexpr std::size_t mostListed = 150;
    const MatrixSystem& matrix = input.model().matrix();
    QList<NamedLever> levers;
    for (const Parameter& parameter : input.model().parameters)
        levers.push_back({parameter.name, parameterTitle(parameter), parameter.name});
    const std::optional<Cell> selected = selectedCell(input.view, matrix.size());
    const auto add = [&](Cell cell, RateKind kind) {
        const bool births = kind == RateKind::Fecundity;
        const std::string key = concat(births ? "fecundity " : "survival ", cell.from + 1, " to ", cell.to + 1);
        if (matrix.survival.size() + matrix.fecundity.size() <= mostListed || cell == selected ||
            key == input.setting("vary"))
            levers.push_back({key,
                              (births ? Words::tr("Fecundity, %1 → %2") : Words::tr("Survival, %1 → %2"))
                                  .arg(qt(matrix.stages[cell.from].name), qt(matrix.stages[cell.to].name)),
                              CellRate{cell, kind}});
    };
    for (const RateKind kind : {RateKind::Survival, RateKind::Fecundity})
        for (const auto& rate : matrix.rates(kind))
            add(rate.first, kind);
    if (selected && !rateOf(matrix, *selected, kindOf(matrix, *selected)))
        add(*selected, kindOf(matrix, *selected));
    return levers;
}

bool has(const Model& model, const Lever& lever) {
    if (const auto* name = std::get_if<std::string>(&lever))
        return model.parameter(*name) != nullptr;
    const Cell cell = std::get<CellRate>(lever).cell;
    return std::max(cell.from, cell.to) < model.matrix().size();
}

class WhatIf {
public:
    WhatIf(const ViewInput& input, const NamedLever& lever)
        : input_(input), lever_(lever), axis_(rangeAxis(lever.name, rangeOf(input.model(), lever.lever))),
          present_(valueOf(input.model(), lever.lever)) {}

    Figure growth() const {
        Chart chart{.x = axis_,
                    .y = {.label = analysis().densityDependent ? Words::tr("λ at low density") : Words::tr("λ")}};
        for (const Scenario& scenario : scenarios())
            chart.series << curve(scenario, Words::tr("λ"), Dash::Solid,
                                  [](const MatrixSweepPoint& point) { return point.lambda.value_or(NAN); });
        chart.rules.push_back({.at = 1, .label = Words::tr("λ = 1")});
        markPresent(chart, analysis().lambda, Words::tr("Now: λ = %1").arg(shortNumber(analysis().lambda)));
        const Maybe<double>& steady = input_.live.results->get(
            "steady " + lever_.key, [this] { return valueForSteadyState(input_.model(), lever_.lever); });
        if (steady)
            chart.spots.push_back({{onAxis(axis_, *steady), 1},
                                   {{Ink::Text}, Dash::None, Marker::Ring, 0.9},
                                   shortNumber(*steady),
                                   {},
                                   {},
                                   false,
                                   false});
        return {.id = "lambda",
                .title = Words::tr("Growth rate"),
                .hint = Words::tr("λ as this one quantity changes and all else stays."),
                .caption = steady ? Words::tr("λ = 1 when %1 is %2").arg(lever_.name, shortNumber(*steady, 5))
                                  : qt(steady.reason()),
                .body = chart,
                .legend = input_.pinLegend()};
    }

    bool isCrowded() const {
        const auto& points = sweepOf(input_.live);
        return analysis().densityDependent ||
               std::any_of(points.begin(), points.end(),
                           [](const MatrixSweepPoint& point) { return point.equilibriumTotal; });
    }

    Figure equilibrium() const {
        Chart chart{.x = axis_, .y = totalAxis(Words::tr("N*"))};
        bool any = false;
        for (const Scenario& scenario : scenarios())
            for (const bool stable : {true, false})
                chart.series << curve(scenario, Words::tr("N*"), stable ? Dash::Solid : Dash::Dashed,
                                      [&](const MatrixSweepPoint& point) {
                                          any = any || point.equilibriumTotal;
                                          return point.equilibriumTotal && point.stable == stable
                                                     ? onAxis(chart.y, *point.equilibriumTotal)
                                                     : NAN;
                                      });
        if (const auto& now = analysis().equilibrium)
            markPresent(chart, onAxis(chart.y, now->total), Words::tr("Now: N* = %1").arg(shortNumber(now->total)));
        return {.id = "equilibrium",
                .title = Words::tr("Equilibrium"),
                .hint = Words::tr("The total at which growth stops."),
                .caption = Words::tr("Solid where stable, dashed where not"),
                .message = any ? QString() : Words::tr("There is no positive equilibrium anywhere in this range."),
                .body = chart,
                .legend = input_.pinLegend()};
    }

    Figure bifurcation() const {
        const Vector values = valuesAlong(axis_, size() > 30 ? 81 : 321);
        const Results& results = baseline(input_.live);
        const auto& columns =
            results.get("long run " + key(), [&] { return longRunTotals(results.model(), lever_.lever, values); });
        Chart chart{.x = axis_, .y = totalAxis(Words::tr("Total"))};
        Series dots{.name = Words::tr("Total"), .pen = {{Ink::Accent}, Dash::None, Marker::Circle, 0.26, 0.8}};
        for (std::size_t i = 0; i < values.size(); ++i)
            for (const double total : columns[i])
                dots.points.emplace_back(onAxis(axis_, values[i]), onAxis(chart.y, total));
        chart.series << dots;
        chart.rules.push_back({.at = onAxis(axis_, present_),
                               .pen = guidePen({Ink::Fecundity}),
                               .label = Words::tr("Now"),
                               .vertical = true});
        return {.id = "bifurcation",
                .title = Words::tr("Bifurcation diagram"),
                .hint = Words::tr("The totals that the population keeps visiting, from step 700 to 800: one if it "
                                  "settles, a few if it cycles, a smear in chaos."),
                .message = dots.points.isEmpty()
                               ? Words::tr("The population grows without limit throughout this range.")
                               : QString(),
                .body = chart,
                .row = 1};
    }

private:
    const Analysis& analysis() const { return analysisOf(*input_.live.results); }
    int size() const { return input_.model().matrix().size(); }
    std::string key() const {
        return concat(lever_.key, ' ', exactText(axis_.min), ' ', exactText(axis_.max), axis_.log ? " log" : "");
    }
    Axis totalAxis(const QString& label) const { return {.label = label, .log = axis_.log, .fromZero = true}; }

    QList<Scenario> scenarios() const {
        QList<Scenario> usable = input_.scenarios();
        usable.removeIf([this](const Scenario& scenario) { return !has(scenario.model(), lever_.lever); });
        return usable;
    }

    /// A sweep does not depend on the lever's own value, so dragging that slider finds it in the cache.
    const Results& baseline(const Scenario& scenario) const {
        kept_ << input_.cache->of(withLever(scenario.model(), lever_.lever, 0));
        return *kept_.back();
    }

    const std::vector<MatrixSweepPoint>& sweepOf(const Scenario& scenario) const {
        const Results& results = baseline(scenario);
        return results.get("sweep " + key(), [&] {
            return sweepMatrix(results.model(), lever_.lever, valuesAlong(axis_, size() > 30 ? 41 : 161));
        });
    }

    template <typename Measure>
    Series curve(const Scenario& scenario, const QString& name, Dash dash, const Measure& measure) const {
        QList<QPointF> points;
        for (const MatrixSweepPoint& point : sweepOf(scenario))
            points.emplace_back(onAxis(axis_, point.value), measure(point));
        return scenario.series({}, name, {{Ink::Accent}, dash}, points);
    }

    void markPresent(Chart& chart, double y, const QString& label) const {
        chart.spots.push_back({{onAxis(axis_, present_), y}, {{Ink::Fecundity}, Dash::None, Marker::Diamond}, label});
    }

    const ViewInput& input_;
    const NamedLever& lever_;
    Axis axis_;
    double present_;
    mutable QList<std::shared_ptr<const Results>> kept_;
};

Page build(const ViewInput& input) {
    const QList<NamedLever> levers = leversOf(input);
    QList<std::pair<std::string, QString>> choices;
    for (const NamedLever& lever : levers)
        choices.push_back({lever.key, lever.name});
    const Control vary =
        input.menu("vary", Words::tr("Vary"),
                   Words::tr("Any slider or any cell. A slider is varied over its own range."), choices);
    const NamedLever& chosen =
        *std::find_if(levers.begin(), levers.end(), [&](const NamedLever& lever) { return lever.key == vary.value; });

    const WhatIf whatIf(input, chosen);
    Page page{.grid = {{whatIf.growth()}}, .controls = {vary}};
    if (whatIf.isCrowded())
        page.grid.figures << whatIf.equilibrium() << whatIf.bifurcation();
    page.controls.push_back(
        {.type = Control::Button,
         .key = "steady",
         .label = Words::tr("Find the value that gives λ = 1"),
         .tip = Words::tr("Sets it to the value at which the population neither grows nor shrinks."),
         .action = [lever = chosen.lever](const Model& model) {
             const Maybe<double> value =
                 has(model, lever) ? valueForSteadyState(model, lever) : Undefined{"The model has changed."};
             if (!value)
                 throw InputError(value.reason());
             return withLever(model, lever, *value);
         }});
    return page;
}

} // namespace

View whatIfView() {
    return {"what-if", Words::tr("What if"), Words::tr("λ or the equilibrium, as one quantity changes."), build};
}

} // namespace instar::ui
