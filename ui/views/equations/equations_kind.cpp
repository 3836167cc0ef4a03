#include "ui/views/equations/equation_views.h"

namespace instar::ui {
namespace {

QList<const Equilibrium*> stableOnes(const Equilibria& equilibria) {
    QList<const Equilibrium*> stable;
    for (const Equilibrium& point : equilibria.points)
        if (point.stable.value_or(false))
            stable << &point;
    return stable;
}

QString sentenceOf(const Model& model, const Equilibria& equilibria) {
    const QList<const Equilibrium*> stable = stableOnes(equilibria);
    if (stable.size() == 1)
        return (stable[0]->type == EquilibriumType::StableSpiral ? Words::tr("A stable spiral at %1.")
                                                                 : Words::tr("A stable node at %1."))
            .arg(stateText(model, stable[0]->state));
    if (stable.size() > 1)
        return Words::tr("%1 are stable, so the outcome depends on the start.").arg(stable.size());
    if (!equilibria.isolated)
        return Words::tr("Where it comes to rest depends on the start.");
    if (equilibria.points.empty())
        return Words::tr("There is no state in range at which everything stands still.");
    for (const Equilibrium& point : equilibria.points)
        if (!point.stable)
            return (!point.eigenvalues.empty() && point.eigenvalues[0].imag() != 0
                        ? Words::tr("Paths circle %1: a centre, as far as linearisation can tell.")
                        : Words::tr("Linearisation cannot tell if %1 is stable."))
                .arg(stateText(model, point.state));
    return Words::tr("None is stable: the system does not settle.");
}

QList<Fact> finalValues(const Results& results) {
    const Trajectory& run = results.curves()[0];
    QList<Fact> facts;
    for (const Quantity& quantity : quantitiesOf(results.model()))
        if (run.size() > 0 && !run.stop && facts.size() < 6)
            facts.push_back({Words::tr("Final %1").arg(qt(quantity.name)), shortNumber(quantity.in(run).back()),
                             Words::tr("%1 at the end of the run.").arg(quantity.title)});
    return facts;
}

Summary summarize(const Results& results) {
    const Equilibria& equilibria = results.equilibria();
    const std::size_t count = equilibria.points.size();
    Summary summary{
        .headline = !equilibria.isolated ? Words::tr("A curve of equilibria")
                    : count == 0         ? Words::tr("No equilibrium")
                    : count == 1         ? Words::tr("1 equilibrium")
                                         : Words::tr("%1 equilibria").arg(count),
        .sentence = sentenceOf(results.model(), equilibria),
        .tip =
            Words::tr("An equilibrium is a state in which nothing changes. Those with no negative value are counted.")};
    if (const auto& stop = results.curves()[0].stop)
        summary.warnings << qt(stop->reason);
    if (!equilibria.complete)
        summary.warnings << Words::tr("The search for equilibria was cut short, so there may be more.");
    return summary;
}

QList<Fact> keyNumbers(const Results& results) {
    const Equilibria& equilibria = results.equilibria();
    return QList<Fact>{{Words::tr("Equilibria"),
                        equilibria.isolated ? QString::number(equilibria.points.size()) : Words::tr("a curve")},
                       {Words::tr("Stable"), QString::number(stableOnes(equilibria).size())}} +
           finalValues(results);
}

Figure definition(const Results& results) {
    const EquationSystem& equations = results.model().equations();
    QList<QStringList> rows;
    for (const Variable& variable : equations.variables)
        rows.push_back(
            {QStringLiteral("d%1/dt").arg(qt(variable.name)), qt(variable.rate.text()), shortNumber(variable.initial)});
    for (const Output& output : equations.outputs)
        rows.push_back({qt(output.name), qt(output.formula.text())});
    Table table = tableOf({{}, Words::tr("Formula"), Words::tr("Start")}, rows);
    table.wordColumns = 2;
    return {.title = Words::tr("The equations"), .body = table};
}

} // namespace

QList<Quantity> quantitiesOf(const Model& model) {
    const EquationSystem& equations = model.equations();
    QList<Quantity> quantities;
    const auto add = [&](const std::string& name, const std::string& label, bool isOutput, int index) {
        quantities.push_back({.name = name,
                              .title = parameterTitle({.name = name, .label = label}),
                              .isOutput = isOutput,
                              .index = index});
    };
    for (int i = 0; i < equations.size(); ++i)
        add(equations.variables[i].name, equations.variables[i].label, false, i);
    for (int i = 0; i < equations.outputs.size(); ++i)
        add(equations.outputs[i].name, equations.outputs[i].label, true, i);
    return quantities;
}

QList<Quantity> quantitiesOf(const Scenario& scenario) {
    QList<Quantity> quantities = quantitiesOf(scenario.model());
    for (int i = 0; i < quantities.size(); ++i) {
        quantities[i].curve = scenario.curveOf(i);
        quantities[i].pen = scenario.penOf(i);
        quantities[i].pen.dash = quantities[i].isOutput ? Dash::LongDash : Dash::Solid;
    }
    return quantities;
}

Legend legendOf(const Scenario& scenario) {
    const QList<Quantity> quantities = quantitiesOf(scenario);
    QStringList titles;
    for (const Quantity& quantity : quantities)
        titles << quantity.title;
    Legend legend = scenario.quantityLegend(titles);
    for (qsizetype i = 0; i < legend.size(); ++i)
        legend[i].pen = quantities[i].pen;
    return legend;
}

QString stateText(const Model& model, const Vector& state) {
    QStringList parts;
    for (std::size_t i = 0; i < state.size(); ++i)
        parts << QStringLiteral("%1 = %2").arg(qt(model.equations().variables[i].name), shortNumber(state[i]));
    return parts.join(QStringLiteral(", "));
}

Pen equilibriumPen(EquilibriumType type) {
    static const std::map<EquilibriumType, Marker> markers = {
        {EquilibriumType::StableNode, Marker::Square},  {EquilibriumType::StableSpiral, Marker::Circle},
        {EquilibriumType::UnstableNode, Marker::Frame}, {EquilibriumType::UnstableSpiral, Marker::Ring},
        {EquilibriumType::Saddle, Marker::HalfRing},    {EquilibriumType::Unstable, Marker::Cross},
        {EquilibriumType::Undecided, Marker::Diamond}};
    return {.dash = Dash::None, .marker = markers.at(type)};
}

const Kind& equationsKind() {
    constexpr int playedSteps = 100;
    static const Kind kind{
        .views = {equationOverviewView(), phaseView(), equilibriaView(), equationWhatIfView(), fitView(),
                  equationTableView(), compareView()},
        .plots = {{"overview", Tab::Overview, "",
                   [](ViewState& view, bool log) { view.logValues = view.logValues || log; }},
                  {"time", Tab::Overview, "time", [](ViewState& view, bool log) { view.logValues = log; }},
                  {"phase", Tab::Phase},
                  {"equilibria", Tab::Equilibria},
                  {"what-if", Tab::WhatIf},
                  {"fit", Tab::Fit}},
        .check = requireRatesAtStart,
        .summarize = summarize,
        .keyNumbers = keyNumbers,
        .definition = definition,
        .mainPlots =
            [](const ViewInput& input) {
                return QList<Figure>{timeFigure(input, input.view.logValues), phaseFigure(input)};
            },
        .lengthened =
            [](Model model, double end) {
                model.equations().end = std::max(model.equations().end, end);
                return model;
            },
        .timeline =
            [](const Model& model) {
                return Timeline{playedSteps, model.equations().end};
            }};
    return kind;
}

} // namespace instar::ui
