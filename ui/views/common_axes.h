#pragma once

#include "ui/views/view_input.h"

// The axes that several views share: time, names, and a slider's range.
namespace instar::ui {

/// A chart over time from the start of the run to `end`, or over the zoomed part of that.
Chart timeChart(const ViewInput& input, double end, const Axis& y);
Axis categoryAxis(const QStringList& names, bool reversed);

/// The axis along which a slider's range is drawn, and a value's place on it.
Axis rangeAxis(const QString& label, const Range& range);
double onAxis(const Axis& axis, double value);
/// Evenly spaced along the range's axis.
std::vector<double> valuesAlong(const Axis& axis, int count);

} // namespace instar::ui
