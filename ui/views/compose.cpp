#include "ui/views/compose.h"

#include "core/base/progress.h"
#include "core/model/difference.h"
#include "core/model/time_units.h"
#include "ui/figures/axes.h"

namespace instar::ui {
namespace {

const Summary& summaryOf(const Results& results) {
    return results.get("summary", [&] { return kindOf(results.model()).summarize(results); });
}

void hideSwitchedOff(Figure& figure, const ViewInput& input) {
    QStringList hidden;
    for (LegendEntry& entry : figure.legend)
        if ((entry.hidden = !input.isOn(setting::show + entry.key.toStdString(), true)))
            hidden << entry.key;
    if (Chart* chart = figure.chart(); chart && !hidden.isEmpty()) {
        const qsizetype removed =
            chart->series.removeIf([&](const Series& series) { return hidden.contains(series.key); });
        chart->rules.removeIf([&](const Rule& rule) { return hidden.contains(rule.key); });
        if (removed > 0 && chart->series.isEmpty())
            figure.message = Words::tr("Every curve is hidden. Click the legend to show one.");
    }
}

void applyZoom(Figure& figure, const ViewInput& input) {
    const std::optional<QRectF> box = input.zoomOf(figure.id);
    Chart* chart = figure.chart();
    if (!chart || !box)
        return;
    chart->x.fixed = chart->y.fixed = true;
    chart->x.min = box->left();
    chart->x.max = box->right();
    chart->y.min = box->top();
    chart->y.max = box->bottom();
}

/// Leaves what the class may know before it guesses: the life cycle, the axes and the pins.
void hideAnswers(Figure& figure) {
    if (auto* diagram = std::get_if<Diagram>(&figure.body)) {
        for (Diagram::Node& node : diagram->nodes)
            node = {node.name};
        return;
    }
    figure.caption.clear();
    figure.message = Words::tr("What do you expect?");
    Chart* chart = figure.chart();
    if (!chart) {
        figure.body = {};
        return;
    }
    chart->series.removeIf([](const Series& series) { return !series.pinned; });
    *chart = {.x = chart->x,
              .y = chart->y,
              .timed = chart->timed,
              .equalScales = chart->equalScales,
              .series = chart->series};
    chart->y.unlabelled = chart->series.isEmpty() && chart->y.categories.isEmpty();
    if (!chart->series.isEmpty())
        figure.message.clear();
}

QString parameterLine(const Model& model) {
    QStringList values;
    for (const Parameter& parameter : model.parameters) {
        values << QStringLiteral("%1\u00a0=\u00a0%2").arg(qt(parameter.name), shortNumber(parameter.value, 6));
        if (parameter.role == Role::Density && parameter.value != 0 && model.isMatrix())
            values.back() += Words::tr(",  density factor %1").arg(qt(model.matrix().density.text()));
    }
    return values.join(QStringLiteral(",  "));
}

/// A selection belongs on the screen, not on a slide.
void dropSelection(FigureGrid& grid) {
    for (Figure& figure : grid.figures) {
        if (auto* map = std::get_if<HeatMap>(&figure.body))
            map->selected = {};
        if (auto* diagram = std::get_if<Diagram>(&figure.body))
            for (Diagram::Link& link : diagram->links)
                link.selected = false;
    }
}

HandoutSection sectionOf(const QString& heading, const QString& caption, Workspace workspace) {
    workspace.view.erase(setting::predict);
    workspace.view.erase("with-matrix"); // every page has it anyway
    ResultCache cache;
    const Frame frame = frameOf(workspace, cache);
    const Kind& kind = kindOf(workspace.model);
    const auto results = cache.of(workspace.model);
    QList<QStringList> rows;
    for (const Fact& fact : kind.keyNumbers(*results))
        rows.push_back({fact.label, fact.value});
    Figure definition = kind.definition(*results);
    definition.caption = parameterLine(workspace.model);
    definition.width = 1.3;
    HandoutSection section{heading,
                           caption,
                           frame.shown(),
                           {.figures = {definition,
                                        {.title = Words::tr("Key numbers"),
                                         .caption = frame.summary.sentence,
                                         .body = tableOf({Words::tr("Quantity"), Words::tr("Value")}, rows)}}}};
    dropSelection(section.grid);
    return section;
}

} // namespace

QString pinTitle(const Model& pin, const Model& live) {
    const QString name = qt(pinName(pin, live));
    return name.isEmpty() ? Words::tr("same as now") : name;
}

ViewInput inputOf(const Workspace& workspace, ResultCache& cache) {
    ViewInput input{.live = {cache.of(workspace.model)}, .view = workspace.view, .cache = &cache};
    for (int i = 0; i < workspace.pins.size(); ++i) {
        const Model& pin = workspace.pins[i];
        const double timeScale = unitRatio(pin.timeUnit, workspace.model.timeUnit);
        const double end = kindOf(workspace.model).timeline(workspace.model).end / timeScale;
        const auto results =
            cache.of(pin.system.index() == workspace.model.system.index() ? kindOf(pin).lengthened(pin, end) : pin);
        try {
            summaryOf(*results);
        } catch (const InputError&) {
            continue;
        }
        input.pins.push_back({results, i, pinTitle(pin, workspace.model), timeScale});
    }
    if (!input.pins.isEmpty())
        input.live.name = qt(distinguishingName(workspace.model, input.pins.first().model()));
    return input;
}

Frame frameOf(const Workspace& workspace, ResultCache& cache, std::optional<FigureGrid> beforeDrag) {
    ViewInput input = inputOf(workspace, cache);
    input.beforeDrag = std::move(beforeDrag);
    const Kind& kind = kindOf(workspace.model);
    Frame frame{workspace, currentView(workspace), summaryOf(*input.live.results)};
    frame.page = frame.view.build(input);
    frame.summary.warnings = frame.page.warnings + frame.summary.warnings;

    const Timeline timeline = kind.timeline(workspace.model);
    const std::optional<int> step = input.index(setting::step, timeline.steps);
    const bool predicting = input.isOn(setting::predict);
    for (Figure& figure : frame.page.grid.figures) {
        hideSwitchedOff(figure, input);
        applyZoom(figure, input);
        if (Chart* chart = figure.chart(); chart && chart->timed && step)
            chart->revealedTo = timeline.time(*step);
        if (predicting)
            hideAnswers(figure);
    }
    if (predicting) {
        frame.summary = {Words::tr("Predict first"), Words::tr("What will this population do?")};
        frame.page.scrolls = false;
    }
    fitAxes(frame.page.grid);
    return frame;
}

Picture pictureOf(const Frame& frame, const QString& figure, bool withParameters) {
    const Model& model = frame.workspace.model;
    Picture picture{qt(model.title), {}, frame.page.grid.only(figure)};
    dropSelection(picture.grid);
    if (withParameters)
        picture.notes = {(frame.summary.headline + u' ' + frame.summary.qualifier).trimmed() + QStringLiteral(".  ") +
                             frame.summary.sentence,
                         parameterLine(model)};
    return picture;
}

QByteArray handoutOf(const ModelFile& file) {
    const Model& model = file.workspace.model;
    QList<HandoutSection> sections;
    for (const LessonStep& step : file.lesson.steps) {
        Progress::report(static_cast<double>(sections.size()) / file.lesson.steps.size());
        sections << sectionOf(Words::tr("Step %1").arg(sections.size() + 1), qt(step.caption), step.workspace);
    }
    if (sections.isEmpty())
        return renderHandout({}, qt(model.source), {sectionOf(qt(model.title), qt(model.notes), file.workspace)});
    return renderHandout(qt(file.lesson.title.empty() ? model.title : file.lesson.title), qt(model.source), sections);
}

QList<std::pair<QString, Picture>> allPicturesOf(const Workspace& workspace, bool withParameters) {
    QList<std::pair<QString, Picture>> pictures;
    ResultCache cache;
    Workspace shown = workspace;
    shown.view.erase(setting::predict);
    for (const View& view : viewsOf(workspace)) {
        shown.view[setting::tab] = view.id;
        const Frame frame = frameOf(shown, cache);
        const QString name = safeFileName(qt(workspace.model.title)) + u'-' + qt(view.id);
        pictures.push_back({name, pictureOf(frame, {}, withParameters)});
        for (const Figure& figure : frame.page.grid.figures)
            if (frame.page.grid.figures.size() > 1)
                pictures.push_back({name + u'-' + figure.id, pictureOf(frame, figure.id, withParameters)});
    }
    return pictures;
}

} // namespace instar::ui
