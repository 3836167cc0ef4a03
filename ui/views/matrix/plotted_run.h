#pragma once

#include "ui/views/matrix/visible_steps.h"

#include <limits>

namespace instar::ui {

/// Leaves a gap in a curve.
constexpr double noPoint = std::numeric_limits<double>::quiet_NaN();

inline double logarithm(Wide count) {
    return count.isZero() || !count.isFinite() ? noPoint : count.log10();
}

/// What one curve counts: a stage, or a patch.
struct PlottedPart {
    std::vector<int> stages;
    QString name;
    Pen pen;
    std::optional<Curve> curve;

    /// Still without its points.
    Series seriesIn(const MatrixScenario& scenario) const { return scenario.series(curve, name, pen, {}); }
    Wide countAt(const Projection& run, int step) const {
        Wide count;
        for (const int stage : stages)
            count += run.count(step, stage);
        return count;
    }
    double shareAt(const Projection& run, int step) const {
        double share = 0;
        for (const int stage : stages)
            share += run.proportion(step, stage).value_or(noPoint);
        return share;
    }
};

/// What the plots of counts, proportions and growth share: which stages they show, and over what time.
struct PlottedRun {
    explicit PlottedRun(const MatrixInput& shown);

    /// Those of the plotted group. A pin that has none of them shows all its own.
    std::vector<int> stagesShownOf(const MatrixScenario& scenario) const;
    VisibleSteps visibleOf(const MatrixScenario& scenario) const;
    QList<PlottedPart> partsOf(const MatrixScenario& scenario) const;
    Legend stageLegend() const;

    const MatrixInput& input;
    const Analysis& analysis;
    /// Null if all stages are plotted.
    const Group* group;
    std::vector<int> stages;
    const Projection& run;
    const Course& course;
    QStringList names;
    /// Empty unless each is drawn as one curve.
    std::vector<const Group*> patches;
    Chart blank;
};

/// Linear and semi-log.
QList<Figure> countFigures(const PlottedRun& plotted);

} // namespace instar::ui
