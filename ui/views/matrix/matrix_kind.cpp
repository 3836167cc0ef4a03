#include "core/model/edits/matrix_edits.h"
#include "core/model/names.h"
#include "core/report/csv_output.h"
#include "ui/views/matrix/matrix_views.h"

namespace instar::ui {
namespace {

Figure definition(const Results& results) {
    const QStringList names = stageNames(results.model());
    const Matrix matrix = analysisOf(results).matrix;
    return {.id = "matrix",
            .title = Words::tr("The matrix"),
            .body = Table{.headings = QStringList(Words::tr("to \\ from")) + names,
                          .rows = matrix.rows(),
                          .cell = [=](int row, int column) {
                              return column == 0 ? names[row] : shortNumber(matrix(row, column - 1), 3);
                          }}};
}

std::optional<std::string> writeCsv(std::ostream& out, const Results& results, bool proportions) {
    writeRunCsv(out, results.model(), projectionOf(results), proportions);
    return projectionOf(results).stopped();
}

NamedPlot enlarged(const std::string& name, const std::string& tab, const std::string& figure) {
    return {name, {{setting::tab, tab}, {setting::enlarged, figure}}};
}

QList<NamedPlot> namedPlots() {
    QList<NamedPlot> plots = {enlarged("overview", "overview", ""),
                              enlarged("counts", "overview", "counts"),
                              enlarged("proportions", "overview", "proportions"),
                              enlarged("growth", "overview", "growth"),
                              enlarged("life-cycle", "life-cycle", ""),
                              enlarged("eigenvalues", "eigenvalues", ""),
                              enlarged("sensitivity", "sensitivity", "sensitivity"),
                              enlarged("elasticity", "sensitivity", "elasticity"),
                              enlarged("structure", "structure", ""),
                              enlarged("what-if", "what-if", "")};
    plots[0].logSettings = plots[3].logSettings = {{"growth", "r"}};
    plots[1].logSettings = {{setting::enlarged, "semi-log"}};
    plots[2].logSettings = {{"log-proportions", "on"}};
    return plots;
}

} // namespace

QStringList stageNames(const Model& model) {
    QStringList names;
    for (const std::string& name : stateNames(model))
        names << qt(name);
    return names;
}

std::optional<int> playedStep(const ViewInput& input) {
    return input.view.contains(setting::step) ? input.index(setting::step, projectionOf(*input.live.results).rows() - 1)
                                              : std::nullopt;
}

QStringList lowDensityNote(const ViewInput& input) {
    if (!analysisOf(*input.live.results).densityDependent)
        return {};
    return {Words::tr("This view is of the matrix at low density, before crowding has any effect.")};
}

QString stepsAsTime(const Model& model, double steps) {
    return duration(steps * model.matrix().stepLength, model.timeUnit);
}

const Kind& matrixKind() {
    static const Kind kind{
        .views = {overviewView(), lifeCycleView(), eigenvaluesView(), structureView(), sensitivityView(), whatIfView(),
                  tableView(), compareView()},
        .plots = namedPlots(),
        .check = [](const Model& model) { VitalRates(model).atLowDensity(); },
        .summarize = summarizeMatrix,
        .keyNumbers = matrixKeyNumbers,
        .definition = definition,
        .mainPlots =
            [](const ViewInput& input) {
                // On shared linear axes the slower of two populations would be a flat line.
                QList<Figure> figures = runFigures(input);
                figures.swapItemsAt(0, 1);
                return figures;
            },
        .writeCsv = writeCsv,
        .lengthened = lengthenedRun,
        .timeline =
            [](const Model& model) {
                return Timeline{model.matrix().steps, model.matrix().steps * model.matrix().stepLength};
            }};
    return kind;
}

} // namespace instar::ui
