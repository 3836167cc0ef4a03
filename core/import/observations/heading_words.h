#pragma once

#include "core/model/time_unit.h"

#include <optional>
#include <vector>

// What the words of a heading say about its column, whatever the model.
namespace instar {

/// In lower case. "Time_h" and "TimeHours" each have two.
std::vector<std::string> wordsOfHeading(std::string_view heading);
/// Up to any bracket, in which a unit stands.
std::string_view withoutBrackets(std::string_view heading);

/// How surely a heading means time.
enum class TimeLikeness {
    None,
    /// "T", "age", "Doubling time": if nothing is likelier.
    Possible,
    /// "Year", "Days since sowing".
    Unit,
    /// "t", "Time (min)".
    Time
};
TimeLikeness timeLikenessOf(std::string_view heading, const TimeUnit& modelUnit);
std::optional<StandardUnit> unitInHeading(std::string_view heading);

/// "", "Unnamed: 0", "index", "No."
bool headsRowNumbers(std::string_view heading);
/// "SD", "N (upper)", "log N", "plot": something about the values, and not the values themselves.
bool headsSideNote(std::string_view heading);
/// "Total", "Mean"
bool namesSummary(std::string_view text);
/// "N" for "N.1", "N_2", "N (rep 3)" and "N_b"; the heading itself if it has no such ending.
std::string withoutReplicateMark(std::string_view heading);

} // namespace instar
