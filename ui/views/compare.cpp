#include "core/model/difference.h"
#include "ui/views/kind.h"

#include <algorithm>

namespace instar::ui {
namespace {

QString titleOf(const Scenario& scenario, const ViewInput& input) {
    const QString name = scenario.pin ? qt(distinguishingName(scenario.model(), input.model())) : scenario.name;
    const QString role = scenario.pin ? Words::tr("Pinned") : Words::tr("Now");
    return name.isEmpty() ? role : role + QStringLiteral(": ") + name;
}

Figure comparisonTable(const ViewInput& input) {
    QStringList headings = {Words::tr("Scenario")};
    QList<QStringList> rows;
    for (const Scenario& scenario : input.pins + QList<Scenario>{input.live}) {
        QStringList row = {titleOf(scenario, input)};
        for (const Fact& fact : kindOf(scenario.model()).keyNumbers(*scenario.results)) {
            if (!headings.contains(fact.label))
                headings << fact.label;
            row.resize(headings.size());
            row[headings.indexOf(fact.label)] = fact.value;
        }
        rows << row;
    }
    return {.id = "comparison",
            .title = Words::tr("The numbers"),
            .hint = Words::tr("A dash marks a quantity that does not exist."),
            .body = tableOf(headings, rows)};
}

Page build(const ViewInput& input) {
    const Kind& kind = kindOf(input.model());
    QList<std::pair<std::string, QString>> choices;
    for (const Figure& figure : kind.mainPlots(input))
        choices.push_back({figure.id.toStdString(), figure.title});
    const Control plot =
        input.menu("compare", Words::tr("Plot"), Words::tr("Which plot to set side by side."), choices);

    Page page{.grid = {.sharedAxes = true}, .controls = {plot}};
    const QList<Scenario> scenarios = input.scenarios();
    const int perRow = scenarios.size() <= 3 ? 3 : static_cast<int>(scenarios.size() + 1) / 2;
    Axis time;
    for (const Scenario& scenario : scenarios) {
        ViewInput alone = input;
        alone.live = {scenario.results};
        alone.pins.clear();
        const FigureGrid plots{kind.mainPlots(alone)};
        Figure figure = plots.only(qt(plot.value)).figures.first();
        figure.id = QStringLiteral("scenario-%1").arg(page.grid.figures.size() + 1);
        figure.title = titleOf(scenario, input);
        figure.row = static_cast<int>(page.grid.figures.size()) / perRow;
        if (const Chart* chart = figure.chart();
            chart && chart->timed && scenario.timeScale == 1 && (!time.fixed || chart->x.max > time.max))
            time = chart->x;
        page.grid.figures << figure;
    }
    for (Figure& figure : page.grid.figures)
        if (Chart* chart = figure.chart(); chart && time.fixed && chart->x.label == time.label)
            chart->x = time;

    Figure table = comparisonTable(input);
    table.row = page.grid.figures.back().row + 1;
    page.grid.figures << table;
    page.grid.rowHeights = QList<double>(table.row, 1.0 / table.row) << 0.2 + 0.065 * input.pins.size();
    return page;
}

} // namespace

View compareView() {
    return {"compare", Words::tr("Compare"), Words::tr("The pinned scenarios side by side, on shared axes."), build,
            true};
}

} // namespace instar::ui
