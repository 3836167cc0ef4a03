#pragma once

#include "core/model/model.h"

namespace instar {

struct ImportedObservations {
    /// In order of time.
    Observations observations;
    std::vector<std::string> warnings;
};

/// Reads a table whose first column is time and whose other headings are names or labels of the model's variables
/// and outputs. An empty cell or NA is a missing value. Throws InputError.
ImportedObservations readObservations(std::string_view bytes, const Model& model);

} // namespace instar
