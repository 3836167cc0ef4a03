#pragma once

#include "core/base/error.h"

#include <optional>
#include <string>
#include <vector>

namespace instar {

/// What a person has settled about a table of observations. A column is given by its heading, or its number from 1.
struct ObservationChoices {
    struct Column {
        /// A variable or an output.
        std::string name;
        std::string column;
    };
    std::optional<std::string> time;
    std::vector<Column> columns;
    /// From the unit in the heading of time to the model's.
    bool convertsTimes = false;
};

struct OtherReading {
    /// For a button: `Time is "day"`.
    std::string title;
    ObservationChoices choices;
};

/// The refusal of a table that could be read in several ways, none of them safe to guess.
class ObservationsInDoubt : public InputError {
public:
    ObservationsInDoubt(const std::string& sentence, std::vector<OtherReading> others)
        : InputError(sentence), readings(std::move(others)) {}
    std::vector<OtherReading> readings;
};

} // namespace instar
