#pragma once

#include "core/base/matrix.h"
#include "core/matrix/projection.h"
#include "core/matrix/sweep.h"
#include "core/ode/running/trajectory.h"
#include "core/ode/sweeps/sweep.h"

#include <iosfwd>

// Numbers have a decimal point and round-trip digits; a value that does not exist is an empty field.
namespace instar {

/// Text as one field: quoted if need be, and kept from being taken for a formula by a spreadsheet.
std::string csvField(std::string_view text, char separator = ',');

/// step,time,<stages>,total,growth
void writeRunCsv(std::ostream& out, const Model& model, const Projection& run, bool proportions);
/// <name>,lambda,net_reproductive_rate,equilibrium_total,equilibrium_stable
void writeSweepCsv(std::ostream& out, std::string_view name, const std::vector<MatrixSweepPoint>& points);
/// time,<variables>,<outputs>
void writeRunCsv(std::ostream& out, const Model& model, const ode::Trajectory& run);
/// <name>,<variables>,<outputs>,stable,type: a row for each equilibrium at each value.
void writeSweepCsv(std::ostream& out, std::string_view name, const Model& model, const ode::Sweep& sweep);
/// The matrix at low density, with the stages' names on both sides.
std::string matrixCsv(const Model& model);

/// What of the model would not come back from that table, as sentences.
std::vector<std::string> matrixCsvLosses(const Model& model);

} // namespace instar
