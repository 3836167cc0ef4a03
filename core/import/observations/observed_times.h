#pragma once

#include "core/import/observations/observables.h"
#include "core/import/observations/observation_choices.h"
#include "core/import/observations/observed_table.h"

namespace instar {

struct TimeSeries {
    int series = 0;
    /// If it is a guess, a sentence that says so; else empty.
    std::string guess;
    std::vector<OtherReading> otherReadings;
};

/// Which series is time. Throws InputError if none is.
TimeSeries timeSeriesOf(const ObservedTable& table, const Observables& observables, const TimeUnit& unit,
                        const ObservationChoices& choices);

struct ObservedTimes {
    /// One for each point; nothing for a row of sums, or one that is all empty.
    std::vector<std::optional<double>> values;
    /// They were dates, and now count from the first in the model's unit.
    bool wereDates = false;
    std::vector<std::string> warnings;
};

/// Numbers, numbers that all have the same word beside them ("Day 3"), or dates such as 2024-03-01. Throws InputError.
ObservedTimes timesIn(const ObservedTable& table, int series, const Model& model);

} // namespace instar
