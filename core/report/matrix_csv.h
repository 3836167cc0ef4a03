#pragma once

#include "core/model/model.h"

namespace instar {

/// The matrix at low density, with the stages' names on both sides.
std::string matrixCsv(const Model& model);

/// What of the model would not come back from that table, as sentences.
std::vector<std::string> matrixCsvLosses(const Model& model);

} // namespace instar
