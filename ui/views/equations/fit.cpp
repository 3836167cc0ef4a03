#include "core/ode/fitting/fit.h"
#include "core/base/text.h"
#include "core/ode/fitting/residuals.h"
#include "ui/views/equations/equation_views.h"

namespace instar::ui {
namespace {

Control freeParameters(const ViewInput& input) {
    Control list{.type = Control::Checklist,
                 .key = "free",
                 .label = Words::tr("Free parameters"),
                 .tip = Words::tr("The parameters that the fit may change.")};
    std::vector<std::string> first;
    for (const Parameter& parameter : input.model().parameters) {
        list.choices.push_back({parameter.name, parameterTitle(parameter)});
        if (first.size() < 3)
            first.push_back(parameter.name);
    }
    list.value = input.setting(list.key, joined(first, " "));
    return list;
}

Figure residualFigure(const ViewInput& input) {
    const Model& model = input.model();
    const Maybe<Residuals>& residuals = input.live.results->get("residuals", [&] { return residualsOf(model); });
    Figure figure{
        .id = "residuals",
        .title = Words::tr("Residuals"),
        .hint = Words::tr("Each observation minus the model. A pattern here means that the model misses something."),
        .legend = legendOf(quantitiesOf(model)),
        .row = 1};
    if (!residuals) {
        figure.message = qt(residuals.reason());
        return figure;
    }
    Chart chart = timeChart(input, model.equations().end, {.label = Words::tr("Observed − model"), .fromZero = true});
    chart.rules.emplace_back();
    chart.series = observedSeries(model, residuals->columns, chart.y);
    figure.caption = Words::tr("Sum of squares now: %1").arg(shortNumber(residuals->sumOfSquares, 6));
    figure.body = chart;
    return figure;
}

/// Shown before it is taken, so that its standard errors always belong to the data and the model on screen.
Figure bestFitFigure(const ViewInput& input, const std::vector<std::string>& free, QStringList& warnings) {
    Figure figure{.id = "best-fit",
                  .title = Words::tr("Best fit by least squares"),
                  .hint = Words::tr("Press Fit to give the sliders these values."),
                  .row = 1};
    if (const Figure* before = input.beforeDrag ? input.beforeDrag->find(figure.id) : nullptr)
        return *before;
    if (free.empty()) {
        figure.message = Words::tr("Tick at least one free parameter.");
        return figure;
    }
    try {
        const Fit& fit =
            input.live.results->get("fit " + joined(free, " "), [&] { return fitOf(input.model(), free); });
        QList<QStringList> rows;
        QStringList tips;
        for (const FittedParameter& parameter : fit.parameters) {
            const Maybe<double>& error = parameter.standardError;
            rows.push_back({qt(parameter.name), shortNumber(parameter.value, 6),
                            error ? shortNumber(*error, 3) : Words::tr("none")});
            tips << qt(error.reason());
        }
        Table table = tableOf({Words::tr("Parameter"), Words::tr("Best value"), Words::tr("Standard error")}, rows);
        table.rowTips = tips;
        figure.body = table;
        figure.caption = Words::tr("Sum of squares: %1, from %2 values")
                             .arg(shortNumber(fit.sumOfSquares, 6))
                             .arg(fit.observationCount);
        if (!fit.converged)
            warnings << qt(fit.outcome);
        if (!fit.ambiguity.empty())
            warnings << qt(fit.ambiguity);
    } catch (const InputError& error) {
        figure.message = qt(error.what());
    }
    return figure;
}

Page build(const ViewInput& input) {
    Page page{.grid = {{timeFigure(input, input.isOn("log"))}},
              .controls = {{Control::Button, "paste-observations", Words::tr("Paste data"),
                            Words::tr("Takes observations from the clipboard.")},
                           {Control::Button, "open-observations", Words::tr("Open data…"),
                            Words::tr("Takes observations from a table or a workbook.")}}};
    if (input.model().equations().observations.columns.empty()) {
        for (Series& series : page.grid.figures[0].chart()->series)
            series.pen.marker = Marker::None; // or they would pass for data
        page.grid.figures[0].message = Words::tr(
            "Paste or open observations to fit. The first column is time, and each other is headed by the name "
            "of a variable or an output. An empty cell is a missing value.");
        return page;
    }
    const Control list = freeParameters(input);
    std::vector<std::string> free;
    for (const auto& choice : list.choices)
        if (list.isChosen(choice.first))
            free.push_back(choice.first);
    page.grid.figures[0].title = Words::tr("Observations and model");
    page.grid.figures << residualFigure(input) << bestFitFigure(input, free, page.warnings);
    page.grid.rowHeights = {1, 0.75};
    page.controls.push_back(
        {.type = Control::Button, .key = "remove-data", .label = Words::tr("Remove data"), .action = [](Model model) {
             model.equations().observations = {};
             return model;
         }});
    page.controls << list;
    page.controls.push_back({.type = Control::Button,
                             .key = "fit",
                             .label = Words::tr("Fit"),
                             .tip = Words::tr("Gives the free parameters their best values. One undo takes it back."),
                             .action = [free](const Model& model) { return withFit(model, fitOf(model, free)); }});
    return page;
}

} // namespace

View fitView() {
    return {"fit", Words::tr("Fit"), Words::tr("Fit parameters to observations."), build};
}

} // namespace instar::ui
