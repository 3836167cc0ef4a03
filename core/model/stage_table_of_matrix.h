#pragma once

#include "core/base/maybe.h"
#include "core/model/model.h"

// The way back, from a matrix to its stage table.
namespace instar {

/// The table that gives the model's matrix as it is now: its own, or else one that is worked out from the rates.
Maybe<StageTable> stageTableOf(const Model& model);

/// For a model whose rates were edited directly. Its stage table is changed to give them, or dropped if it cannot be.
Model withTableFollowingRates(Model model);

} // namespace instar
