#pragma once

#include "core/matrix/sweep.h"
#include "core/ode/sweeps/sweep.h"

#include <iosfwd>

namespace instar {

/// <name>,lambda,net_reproductive_rate,equilibrium_total,equilibrium_stable
void writeSweepCsv(std::ostream& out, std::string_view name, const std::vector<MatrixSweepPoint>& points);
/// <name>,<variables>,<outputs>,stable,type: a row for each equilibrium at each value.
void writeSweepCsv(std::ostream& out, std::string_view name, const Model& model, const ode::Sweep& sweep);

} // namespace instar
