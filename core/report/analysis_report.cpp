#include "core/report/analysis_report.h"

#include "core/base/text.h"
#include "core/matrix/analysis.h"
#include "core/matrix/sensitivity.h"
#include "core/model/names.h"
#include "core/ode/equilibria/equilibria.h"
#include "core/ode/fitting/fit.h"
#include "core/ode/running/trajectory.h"

#include <nlohmann/json.hpp>

namespace instar {
namespace {

using Json = nlohmann::ordered_json;

template <typename Value>
Json toJson(const Value& value) {
    return value;
}

Json toJson(const Matrix& matrix) {
    Json rows = Json::array();
    for (int i = 0; i < matrix.rows(); ++i)
        rows.push_back(Vector(matrix.row(i).begin(), matrix.row(i).end()));
    return rows;
}

Json toJson(const std::vector<Complex>& values) {
    Json pairs = Json::array();
    for (const Complex value : values)
        pairs.push_back({value.real(), value.imag()});
    return pairs;
}

Json toJson(const MatrixEquilibrium& equilibrium) {
    return {{"total", equilibrium.total}, {"counts", equilibrium.counts}, {"stable", equilibrium.stable}};
}

class Report {
public:
    template <typename Value>
    void add(const std::string& key, const Value& value) {
        fields_[key] = toJson(value);
    }

    template <typename Value>
    void add(const std::string& key, const Maybe<Value>& value) {
        fields_[key] = value ? toJson(*value) : Json();
        if (!value)
            undefined_[key] = value.reason();
    }

    void warn(const std::vector<std::string>& warnings) {
        warnings_.insert(warnings_.end(), warnings.begin(), warnings.end());
    }

    std::string print(ReportFormat format) const { return format == ReportFormat::Json ? asJson() : asText(); }

private:
    /// One key to a line: indenting every number would spread a large matrix over thousands.
    std::string asJson() const {
        Json all = fields_;
        all["undefined"] = undefined_;
        all["warnings"] = warnings_;
        std::vector<std::string> lines;
        for (const auto& field : all.items())
            lines.push_back(concat("  \"", field.key(),
                                   "\": ", field.value().dump(-1, ' ', false, Json::error_handler_t::replace)));
        return concat("{\n", joined(lines, ",\n"), "\n}\n");
    }

    std::string asText() const {
        constexpr std::size_t margin = 24;
        std::string text;
        for (const auto& field : fields_.items()) {
            std::string label = joined(split(field.key(), '_'), " ");
            label.resize(margin, ' ');
            const std::string value = undefined_.contains(field.key())
                                          ? "none. " + undefined_[field.key()].get<std::string>()
                                          : inWords(field.value(), field.key(), '\n' + std::string(margin, ' '));
            text += concat(label, value, '\n');
        }
        for (const std::string& warning : warnings_)
            text += concat("Warning: ", warning, '\n');
        return text;
    }

    static std::string inWords(const Json& value, const std::string& key, const std::string& newLine) {
        if (value.is_number())
            return roundedText(value.get<double>(), 7);
        if (value.is_boolean())
            return value ? "yes" : "no";
        if (!value.is_structured())
            return value.is_string() ? value.get<std::string>() : "unknown";
        std::vector<std::string> parts;
        for (const auto& item : value.items()) {
            if (key == "eigenvalues") {
                const double imaginary = item.value()[1];
                parts.push_back(
                    roundedText(item.value()[0], 7) +
                    (imaginary == 0 ? ""
                                    : concat(imaginary < 0 ? " - " : " + ", roundedText(std::abs(imaginary), 7), 'i')));
            } else {
                parts.push_back((value.is_object() ? item.key() + " " : "") + inWords(item.value(), item.key(), "; "));
            }
        }
        const bool tall = value.is_object() || (!value.empty() && value[0].is_structured() && key != "eigenvalues");
        return parts.empty() ? "none" : joined(parts, tall ? newLine : ", ");
    }

    Json fields_ = Json::object();
    Json undefined_ = Json::object();
    std::vector<std::string> warnings_;
};

void describeMatrix(Report& report, const Model& model) {
    const Analysis analysis = analyze(model);
    const Transients transients = transientsOf(model, analysis);
    report.add("stages", stateNames(model));
    report.add("matrix", analysis.matrix);
    report.add("density_dependent", analysis.densityDependent);
    report.add("lambda", analysis.lambda);
    report.add("r", analysis.r);
    report.add("doubling_time", analysis.doublingTime);
    report.add("halving_time", analysis.halvingTime);
    report.add("eigenvalues", transients.eigenvalues);
    report.add("stable_distribution", analysis.stableDistribution);
    report.add("reproductive_value", analysis.reproductiveValue);
    report.add("sensitivity", sensitivityOf(analysis.dominance));
    report.add("elasticity", elasticityOf(analysis.matrix, analysis.dominance));
    report.add("damping_ratio", transients.dampingRatio);
    report.add("oscillation_period", transients.oscillationPeriod);
    report.add("settling_steps", transients.settlingSteps);
    report.add("irreducible", analysis.irreducible);
    report.add("primitive", analysis.primitive);
    report.add("period", analysis.period);
    report.add("net_reproductive_rate", analysis.lifeHistory.netReproductiveRate);
    report.add("generation_time", analysis.lifeHistory.generationTime);
    report.add("life_expectancy", analysis.lifeHistory.lifeExpectancy);
    report.add("equilibrium", analysis.equilibrium);
    if (analysis.densityDependent)
        report.warn({"Rates depend on density: λ and all that follows from it are at low density."});
    report.warn(analysis.warnings);
}

void describeEquations(Report& report, const Model& model) {
    const ode::Equilibria equilibria = ode::equilibriaOf(model);
    Json points = Json::array();
    for (const ode::Equilibrium& point : equilibria.points)
        points.push_back({{"state", point.state},
                          {"type", ode::wordsFor(point.type)},
                          {"stable", point.stable ? Json(*point.stable) : Json()},
                          {"eigenvalues", toJson(point.eigenvalues)},
                          {"jacobian", toJson(point.jacobian)}});
    report.add("variables", stateNames(model));
    report.add("equilibria", points);
    report.add("equilibria_isolated", equilibria.isolated);
    report.warn(equilibria.notes);
    if (const auto stop = ode::trajectoryAt(model, {model.equations().end}).stop)
        report.warn({stop->reason});
}

} // namespace

std::string fitReport(const Model& model, const std::vector<std::string>& free,
                      const std::vector<std::string>& warnings, ReportFormat format) {
    const ode::Fit fit = ode::fitOf(model, free);
    Report report;
    report.warn(warnings);
    Json parameters = Json::object();
    for (const ode::FittedParameter& parameter : fit.parameters) {
        parameters[parameter.name] = {
            {"value", parameter.value},
            {"standard_error", parameter.standardError ? Json(*parameter.standardError) : Json()}};
        if (!parameter.standardError)
            report.warn({concat(parameter.name, " has no standard error. ", parameter.standardError.reason())});
    }
    Json residuals = Json::object();
    for (const ObservedColumn& column : fit.residuals)
        for (const std::optional<double>& value : column.values)
            residuals[column.name].push_back(value ? Json(*value) : Json());
    report.add("parameters", parameters);
    report.add("sum_of_squares", fit.sumOfSquares);
    report.add("observations", fit.observationCount);
    report.add("converged", fit.converged);
    report.add("residuals", residuals);
    if (!fit.converged)
        report.warn({fit.outcome});
    if (!fit.ambiguity.empty())
        report.warn({fit.ambiguity});
    return report.print(format);
}

std::string analysisReport(const Model& model, const std::vector<std::string>& warnings, ReportFormat format) {
    Report report;
    report.warn(warnings);
    report.add("title", model.title);
    report.add("time_unit", idOf(model.timeUnit));
    (model.isMatrix() ? describeMatrix : describeEquations)(report, model);
    return report.print(format);
}

} // namespace instar
