// A baseline: the overview's lines in four bare Qt charts, with no legend, guides or markers.
// Usage: charts_bench EXAMPLE PARAMETER
#include "core/files/examples.h"
#include "core/matrix/projection.h"
#include "core/model/edits/edits.h"
#include "tests/bench/timing.h"

#include <QApplication>
#include <QChartView>
#include <QElapsedTimer>
#include <QGridLayout>
#include <QLineSeries>
#include <QValueAxis>

namespace instar {
namespace {

class Plot : public QChartView {
public:
    explicit Plot(int lines) {
        setRenderHint(QPainter::Antialiasing);
        chart()->legend()->hide();
        for (int i = 0; i < lines; ++i)
            chart()->addSeries(new QLineSeries);
        chart()->createDefaultAxes();
    }

    void display(int rows, const std::function<double(int step, int line)>& valueAt) {
        const QList<QAbstractSeries*> lines = chart()->series();
        for (int line = 0; line < lines.size(); ++line) {
            QList<QPointF> points;
            for (int step = 0; step < rows; ++step)
                if (const double value = valueAt(step, line); std::isfinite(value)) {
                    points.emplace_back(step, value);
                    low_ = std::min(low_, value);
                    high_ = std::max(high_, value);
                }
            static_cast<QLineSeries*>(lines[line])->replace(points);
        }
        // As in Instar, the axes move only when the data leave them.
        chart()->axes(Qt::Horizontal)[0]->setRange(0, rows - 1);
        chart()->axes(Qt::Vertical)[0]->setRange(low_, high_);
        painted = false;
    }

    bool painted = false;

protected:
    void paintEvent(QPaintEvent* event) override {
        QChartView::paintEvent(event);
        painted = true;
    }

private:
    double low_ = INFINITY;
    double high_ = -INFINITY;
};

void measure(const Model& model, const std::string& parameter) {
    const int stages = model.matrix().size();
    QWidget window;
    auto* layout = new QGridLayout(&window);
    const QList<Plot*> plots = {new Plot(stages + 1), new Plot(stages + 1), new Plot(stages), new Plot(1)};
    for (int i = 0; i < plots.size(); ++i)
        layout->addWidget(plots[i], i / 2, i % 2);
    window.setFixedSize(1500, 950);
    window.show();

    std::vector<double> times;
    for (int frame = -warmUpFrames; frame < timedFrames; ++frame) {
        const Projection run(withValue(
            model, parameter, model.parameter(parameter)->value * (1 - 0.003 * std::abs((frame + 40) % 40 - 20))));
        const auto count = [&](int step, int line) { return line < stages ? run.count(step, line) : run.total(step); };
        QElapsedTimer timer;
        timer.start();
        plots[0]->display(run.rows(), [&](int step, int line) { return count(step, line).toDouble(); });
        plots[1]->display(run.rows(), [&](int step, int line) { return count(step, line).log10(); });
        plots[2]->display(run.rows(), [&](int step, int line) { return run.proportion(step, line).value_or(NAN); });
        plots[3]->display(run.rows(), [&](int step, int) { return run.growth(step).value_or(NAN).toDouble(); });
        while (!std::all_of(plots.begin(), plots.end(), [](const Plot* plot) { return plot->painted; }))
            QApplication::processEvents();
        if (frame >= 0)
            times.push_back(static_cast<double>(timer.nsecsElapsed()) / 1e6);
    }
    printPercentiles(times);
}

} // namespace
} // namespace instar

int main(int argc, char** argv) { // NOLINT(bugprone-exception-escape)
    const QApplication application(argc, argv);
    if (argc != 3)
        return 2;
    instar::measure(instar::findExample(argv[1]).value().workspace.model, argv[2]);
}
