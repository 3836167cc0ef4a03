#pragma once

#include "core/model/model.h"

namespace instar {

enum class ReportFormat { Text, Json };

/// What `instar analyze` prints. `warnings` from loading the model come before those of the analysis.
std::string analysisReport(const Model& model, const std::vector<std::string>& warnings, ReportFormat format);

/// What `instar fit` prints, having fitted the `free` parameters to the model's observations.
std::string fitReport(const Model& model, const std::vector<std::string>& free,
                      const std::vector<std::string>& warnings, ReportFormat format);

} // namespace instar
