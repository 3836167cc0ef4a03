#pragma once

#include "core/model/model.h"

// An equation as a person types it, with or without its left side.
// Text that could mean two things throws a FormulaError that holds its readings.
namespace instar {

/// A leading `dB/dt =` or `B' =` names the variable.
Model withTypedRate(Model model, int variable, std::string_view text);
/// A leading `Y =` names the output.
Model withTypedOutput(Model model, int output, std::string_view text);

} // namespace instar
