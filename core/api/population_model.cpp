#include "core/api/instar/instar.h"

#include "core/files/examples.h"
#include "core/load/load_model.h"
#include "core/matrix/analysis.h"
#include "core/matrix/projection.h"
#include "core/model/edits/edits.h"
#include "core/model/names.h"
#include "core/ode/running/trajectory.h"
#include "core/report/analysis_report.h"

namespace instar {

struct PopulationModel::Contents : LoadedFile {
    const Model& model() const { return file.workspace.model; }

    Contents with(Model changed) const {
        Contents copy = *this;
        copy.file.workspace.model = std::move(changed);
        return copy;
    }

    Analysis analysis() const {
        if (!model().isMatrix())
            throw InputError("An equations model has no projection matrix to analyse.");
        return analyze(model());
    }
};

PopulationModel::PopulationModel(Contents contents)
    : contents_(std::make_shared<const Contents>(std::move(contents))) {}

PopulationModel PopulationModel::load(const std::string& pathOrId) {
    return PopulationModel({loadModel(pathOrId)});
}

PopulationModel PopulationModel::parse(const std::string& contents) {
    return PopulationModel({readModelOrTable({}, contents)});
}

std::vector<std::string> PopulationModel::exampleIds() {
    return instar::exampleIds();
}

PopulationModel PopulationModel::withParameter(const std::string& name, double value) const {
    return PopulationModel(contents_->with(withValue(contents_->model(), name, value)));
}

PopulationModel PopulationModel::withInitial(const std::vector<double>& state) const {
    return PopulationModel(contents_->with(withInitialState(contents_->model(), state)));
}

bool PopulationModel::isMatrix() const {
    return contents_->model().isMatrix();
}

std::vector<std::string> PopulationModel::names() const {
    return stateNames(contents_->model());
}

double PopulationModel::parameter(const std::string& name) const {
    return requireParameter(contents_->model(), name).value;
}

double PopulationModel::lambda() const {
    return contents_->analysis().lambda;
}

std::optional<std::vector<double>> PopulationModel::stableDistribution() const {
    const Maybe<Vector> shares = contents_->analysis().stableDistribution;
    return shares ? std::optional(*shares) : std::nullopt;
}

std::vector<PopulationModel::Row> PopulationModel::run() const {
    std::vector<Row> rows;
    if (isMatrix()) {
        const Projection projection(contents_->model());
        if (const auto& stopped = projection.stopped())
            throw InputError(*stopped);
        for (int step = 0; step < projection.rows(); ++step)
            rows.push_back({projection.time(step), projection.counts(step)});
        return rows;
    }
    const ode::Trajectory trajectory = ode::tableOf(contents_->model());
    if (trajectory.stop)
        throw InputError(trajectory.stop->reason);
    for (int row = 0; row < trajectory.size(); ++row)
        rows.push_back({trajectory.times[row], trajectory.stateAt(row)});
    return rows;
}

std::string PopulationModel::analysisJson() const {
    return analysisReport(contents_->model(), contents_->warnings, ReportFormat::Json);
}

std::string PopulationModel::fileText() const {
    return writeModelFile(contents_->file);
}

} // namespace instar
