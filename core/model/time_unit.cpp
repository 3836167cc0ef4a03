#include "core/model/time_units.h"

#include <array>
#include <utility>

namespace instar {
namespace {

double inDays(std::string_view unit) {
    constexpr std::array<std::pair<std::string_view, double>, 7> units = {{{"seconds", 1.0 / 86400},
                                                                           {"minutes", 1.0 / 1440},
                                                                           {"hours", 1.0 / 24},
                                                                           {"days", 1},
                                                                           {"weeks", 7},
                                                                           {"months", 365.25 / 12},
                                                                           {"years", 365.25}}};
    for (const auto& [name, days] : units)
        if (name == unit)
            return days;
    return 0;
}

} // namespace

double unitRatio(std::string_view from, std::string_view to) {
    return inDays(from) > 0 && inDays(to) > 0 ? inDays(from) / inDays(to) : 1;
}

} // namespace instar
