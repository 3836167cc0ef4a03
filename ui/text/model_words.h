#pragma once

#include "core/model/parameter.h"
#include "core/model/time_unit.h"

#include <QString>

// The parts of a model, as the window names them.
namespace instar::ui {

/// A parameter's label and name, as its slider shows them.
QString parameterTitle(const Parameter& parameter);

/// "years"
QString unitName(const TimeUnit& unit);
/// The standard unit that is shown under this name, or else the name itself.
TimeUnit unitNamed(const QString& name);
/// "2.5 months", "1 year".
QString duration(double amount, const TimeUnit& unit, int digits = 3);

} // namespace instar::ui
