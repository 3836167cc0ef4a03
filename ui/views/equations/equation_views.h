#pragma once

#include "core/ode/equilibria/equilibria.h"
#include "core/ode/running/trajectory.h"
#include "ui/views/kind.h"

namespace instar::ui {

// Only the views of equations include this.
using namespace ode;

/// The run from the model's own start, then one from each extra start.
const std::vector<Trajectory>& curvesOf(const Results& results);

inline const Equilibria& equilibriaIn(const Results& results) {
    return results.get("equilibria", [&] { return equilibriaOf(results.model()); });
}

inline const Trajectory& rowsOf(const Results& results) {
    return results.get("rows", [&] { return ode::tableOf(results.model()); });
}

/// A variable or an output.
struct Quantity {
    std::string name;
    QString title;
    QString key;
    Pen pen;
    bool isOutput = false;
    /// Among the variables, or among the outputs.
    int index = 0;

    /// Its column of anything that has `variables` and `outputs`.
    template <typename Columns>
    const Vector& in(const Columns& columns) const {
        return isOutput ? columns.outputs[index] : columns.variables[index];
    }
};

/// The variables, then the outputs.
QList<Quantity> quantitiesOf(const Model& model);
Legend legendOf(const QList<Quantity>& quantities);
/// "x = 3, y = 5.04"
QString stateText(const Model& model, const Vector& state);
/// Each type of equilibrium has its own shape: filled if it is stable.
Pen equilibriumPen(EquilibriumType type);

/// Markers for values that are laid out like the model's observations.
QList<Series> observedSeries(const Model& model, const std::vector<ObservedColumn>& columns, const Axis& y);

View equationOverviewView();
View phaseView();
View equilibriaView();
View equationWhatIfView();
View fitView();
View equationTableView();

// Figures that more than one view shows.
Figure timeFigure(const ViewInput& input, bool log);
/// The phase plane, or for one variable the phase line.
Figure phaseFigure(const ViewInput& input);
Handles startHandles(const ViewInput& input);
Figure equilibriaFigure(const ViewInput& input);

} // namespace instar::ui
