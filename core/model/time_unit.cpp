#include "core/model/time_unit.h"

#include <array>

namespace instar {
namespace {

struct UnitFacts {
    std::string_view id;
    double days;
};

/// In the order of StandardUnit.
constexpr std::array<UnitFacts, 7> standardUnits = {{{"seconds", 1.0 / 86400},
                                                     {"minutes", 1.0 / 1440},
                                                     {"hours", 1.0 / 24},
                                                     {"days", 1},
                                                     {"weeks", 7},
                                                     {"months", 365.25 / 12},
                                                     {"years", 365.25}}};

const UnitFacts* factsOf(const TimeUnit& unit) {
    const auto* standard = std::get_if<StandardUnit>(&unit);
    return standard ? &standardUnits[static_cast<int>(*standard)] : nullptr;
}

} // namespace

std::string idOf(const TimeUnit& unit) {
    return factsOf(unit) ? std::string(factsOf(unit)->id) : std::get<std::string>(unit);
}

TimeUnit timeUnitWithId(std::string_view id) {
    for (int i = 0; i < standardUnits.size(); ++i)
        if (standardUnits[i].id == id)
            return static_cast<StandardUnit>(i);
    return std::string(id);
}

double unitRatio(const TimeUnit& from, const TimeUnit& to) {
    return factsOf(from) && factsOf(to) ? factsOf(from)->days / factsOf(to)->days : 1;
}

} // namespace instar
