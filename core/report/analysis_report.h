#pragma once

#include "core/model/model.h"
#include "core/report/report_format.h"

namespace instar {

struct Analysis;
namespace ode {
struct Equilibria;
}

/// What `instar analyze` prints. `warnings` from loading the model come before those of the analysis.
std::string analysisReport(const Model& model, const std::vector<std::string>& warnings, ReportFormat format);

/// The report's own warnings, for a matrix and for equations.
std::vector<std::string> analysisWarnings(const Analysis& analysis);
std::vector<std::string> analysisWarnings(const Model& model, const ode::Equilibria& equilibria);

} // namespace instar
