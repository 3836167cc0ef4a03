#pragma once

#include "core/model/model.h"

namespace instar {

/// A name for `pin` that says how it differs from `live`: "F 25 → 50", "Ricker", or another model's title.
/// Empty if the two compute the same.
std::string pinName(const Model& pin, const Model& live);

/// As pinName, but giving only the model's own side: "F = 50".
std::string distinguishingName(const Model& model, const Model& other);

} // namespace instar
