#pragma once

#include "core/import/observations/observables.h"
#include "core/import/observations/observation_choices.h"
#include "core/import/observations/observed_table.h"

namespace instar {

/// Where a table has the observations of one variable or output.
struct ObservedSource {
    std::string name;
    /// Several are replicates.
    std::vector<int> series;
};

struct ObservedSources {
    /// From left to right.
    std::vector<ObservedSource> sources;
    /// In a long table all share one series, and this has the name that each point's value belongs to, or "".
    std::vector<std::string> nameAtPoint;
    /// Those that are neither time nor a source, nor the names of a long table.
    std::vector<int> unused;
    /// Each guess, and each series that is not used.
    std::vector<std::string> warnings;
    std::vector<OtherReading> otherReadings;
};

/// Throws InputError if there is none.
ObservedSources sourcesIn(const ObservedTable& table, int time, const Observables& observables, const TimeUnit& unit,
                          const ObservationChoices& choices);

} // namespace instar
