#include "core/report/sweep_csv.h"

#include "core/base/text.h"
#include "core/import/matrix_import.h"
#include "core/matrix/vital_rates.h"

#include <ostream>

namespace instar {
namespace {

template <typename Number>
std::string field(const std::optional<Number>& value) {
    return value ? exactText(*value) : "";
}

std::string stageFields(const Model& model) {
    std::string fields;
    for (const Stage& stage : model.matrix().stages)
        fields += ',' + csvField(stage.name);
    return fields;
}

std::string quantityFields(const Model& model) {
    std::string fields;
    for (const Variable& variable : model.equations().variables)
        fields += ',' + variable.name;
    for (const Output& output : model.equations().outputs)
        fields += ',' + output.name;
    return fields;
}

std::string nextField(double value) {
    return std::isfinite(value) ? ',' + exactText(value) : ",";
}

} // namespace

std::string csvField(std::string_view text, char separator) {
    const std::string_view start = trimmed(text).substr(0, 1);
    const bool looksLikeFormula = start.find_first_of("=+-@") == 0 || text.find_first_of("\t\r") == 0;
    std::string guarded = concat(looksLikeFormula ? "'" : "", text);
    if (text.find_first_of(concat("\";\t\r\n", separator)) == std::string_view::npos)
        return guarded;
    return concat('"', joined(split(guarded, '"'), "\"\""), '"');
}

void writeRunCsv(std::ostream& out, const Model& model, const Projection& run, bool proportions) {
    out << "step,time" << stageFields(model) << ",total,growth\n";
    for (int step = 0; step < run.rows(); ++step) {
        std::string line = concat(step, ',', roundedText(run.time(step), 15));
        for (int stage = 0; stage < run.stages(); ++stage)
            line += ',' + (proportions ? field(run.proportion(step, stage)) : exactText(run.count(step, stage)));
        out << line << ',' << exactText(run.total(step)) << ',' << field(run.growth(step)) << '\n';
    }
}

void writeSweepCsv(std::ostream& out, std::string_view name, const std::vector<MatrixSweepPoint>& points) {
    out << csvField(name) << ",lambda,net_reproductive_rate,equilibrium_total,equilibrium_stable\n";
    for (const MatrixSweepPoint& point : points)
        out << exactText(point.value) << ',' << field(point.lambda) << ',' << field(point.netReproductiveRate) << ','
            << field(point.equilibriumTotal) << ','
            << (!point.equilibriumTotal ? ""
                : point.stable          ? "true"
                                        : "false")
            << '\n';
}

void writeRunCsv(std::ostream& out, const Model& model, const ode::Trajectory& run) {
    out << "time" << quantityFields(model) << '\n';
    for (int row = 0; row < run.size(); ++row) {
        out << exactText(run.times[row]);
        for (const auto* columns : {&run.variables, &run.outputs})
            for (const Vector& column : *columns)
                out << nextField(column[row]);
        out << '\n';
    }
}

void writeSweepCsv(std::ostream& out, std::string_view name, const Model& model, const ode::Sweep& sweep) {
    const EquationSystem& equations = model.equations();
    out << csvField(name) << quantityFields(model) << ",stable,type\n";
    for (const ode::SweepPoint& point : sweep.points) {
        if (point.equilibria.points.empty())
            out << exactText(point.value) << std::string(equations.variables.size() + equations.outputs.size() + 2, ',')
                << '\n';
        for (const ode::Equilibrium& equilibrium : point.equilibria.points) {
            out << exactText(point.value);
            for (const Vector* values : {&equilibrium.state, &equilibrium.outputs})
                for (const double value : *values)
                    out << nextField(value);
            out << ','
                << (!equilibrium.stable   ? ""
                    : *equilibrium.stable ? "true"
                                          : "false")
                << ',' << ode::wordsFor(equilibrium.type) << '\n';
        }
    }
}

std::string matrixCsv(const Model& model) {
    const Matrix matrix = VitalRates(model).atLowDensity().total();
    std::string text = stageFields(model) + '\n';
    for (int to = 0; to < matrix.rows(); ++to) {
        text += csvField(model.matrix().stages[to].name);
        for (const double rate : matrix.row(to))
            text += ',' + exactText(rate);
        text += '\n';
    }
    return text;
}

std::vector<std::string> matrixCsvLosses(const Model& model) {
    std::vector<std::string> losses;
    const VitalRates rates(model);
    if (rates.isDensityDependent() || rates.usesTime())
        losses.emplace_back("The table holds the matrix at low density and t = 0, and not how its rates change.");
    const RateMatrices parts = rates.atLowDensity();
    std::set<Cell> guessed;
    try {
        guessed = readMatrixTable(matrixCsv(model)).fecundity;
    } catch (const InputError& error) {
        losses.push_back(concat("The table cannot be read back as a model. ", error.what()));
        return losses;
    }
    for (int to = 0; to < rates.size(); ++to)
        for (int from = 0; from < rates.size(); ++from)
            if ((guessed.contains({from, to}) ? parts.survival : parts.fecundity)(to, from) != 0) {
                losses.push_back(
                    concat("A table cannot say what is survival and what is fecundity. Read back, the cell from ",
                           model.matrix().stages[from].name, " to ", model.matrix().stages[to].name,
                           " would be taken differently, which changes R0."));
                return losses;
            }
    return losses;
}

} // namespace instar
