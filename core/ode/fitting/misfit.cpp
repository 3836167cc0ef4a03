#include "core/ode/fitting/misfit.h"

#include "core/base/message.h"

#include <algorithm>
#include <cmath>

namespace instar::ode {

Misfit::Misfit(const Model& model, const std::vector<std::string>& parameters)
    : dynamics_(model, parameters), runBudget_(IntegrationOptions().budget / 5) {
    const EquationSystem& equations = model.equations();
    std::vector<std::string> names;
    for (const Variable& variable : equations.variables)
        names.push_back(variable.name);
    for (const Output& output : equations.outputs)
        names.push_back(output.name);
    const Observations& observed = equations.observations;
    for (int column = 0; column < observed.columns.size(); ++column) {
        sources_.push_back(
            static_cast<int>(std::find(names.begin(), names.end(), observed.columns[column].name) - names.begin()));
        for (int row = 0; row < observed.times.size(); ++row)
            if (const auto value = observed.columns[column].values[row]; value && std::isfinite(*value))
                data_.push_back({column, row, observed.times[row], *value});
    }
    std::stable_sort(data_.begin(), data_.end(), [](const Datum& a, const Datum& b) { return a.time < b.time; });
}

std::optional<Vector> Misfit::residuals(const Vector& values, std::size_t count, double tolerance) {
    for (int i = 0; i < values.size(); ++i)
        dynamics_.adjust(i, values[i]);
    const double workBefore = work();
    Integration run(dynamics_, toVector(initialState(dynamics_.model())), {tolerance, runBudget_});
    Vector differences(count);
    for (int k = 0; k < differences.size(); ++k) {
        const Datum& datum = data_[k];
        while (!run.hasReached(datum.time) && run.advance(datum.time)) {
        }
        if (const std::optional<Stop>& stop = run.stop()) {
            failure_ = stop->reason;
            return std::nullopt;
        }
        const int source = sources_[datum.column];
        const bool isOutput = source >= dynamics_.size();
        if (isOutput)
            dynamics_.evaluate(datum.time, run.now().state);
        differences[k] =
            datum.observed - (isOutput ? dynamics_.output(source - dynamics_.size()) : run.now().state[source]);
        // The square must be finite too.
        if (!(std::abs(differences[k]) < 1e140)) {
            failure_ = message("{0} has no usable value at t = {1}.",
                               dynamics_.model().equations().observations.columns[datum.column].name, datum.time);
            return std::nullopt;
        }
    }
    // Wild trial values can make a run thousands of times dearer, and are not worth waiting for.
    if (!hasSucceeded_ && count == data_.size()) {
        runBudget_ = std::clamp(30 * (work() - workBefore), 3e6, IntegrationOptions().budget);
        hasSucceeded_ = true;
    }
    return differences;
}

} // namespace instar::ode
