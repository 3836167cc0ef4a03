#include "core/import/rates/redundant_columns.h"

#include "core/base/message.h"
#include "core/base/scanning.h"
#include "core/import/rates/rate_columns.h"

#include <cmath>

namespace instar {
namespace {

/// What rounding lx to two decimals can do.
constexpr double roundingOfShare = 0.0101;
/// Mortality is also published as deaths in a thousand.
constexpr double perThousand = 1000;

/// What a quantity should be at one age, and by how much it may be off.
struct Expected {
    double value = 0;
    double slack = 0;
};

/// `alive` is lx as a share of the first age's, with one more value if survival of the last age is known.
std::optional<Expected> expectedAt(Quantity quantity, std::size_t row, const std::vector<double>& alive,
                                   double births) {
    if (quantity == Quantity::Survivorship || quantity == Quantity::NumberAlive)
        return Expected{alive[row], roundingOfShare};
    if (quantity == Quantity::NetBirths)
        return Expected{alive[row] * births, roundingOfShare * (1 + births)};
    if (row + 1 == alive.size() || alive[row] == 0)
        return std::nullopt;
    if (quantity == Quantity::Deaths)
        return Expected{alive[row] - alive[row + 1], 2 * roundingOfShare};
    const double share = alive[row + 1] / alive[row];
    return Expected{quantity == Quantity::Mortality ? 1 - share : share, roundingOfShare / alive[row]};
}

} // namespace

void warnOfContradictions(Table& table, const TableNumbers& numbers, const RateColumns& columns, int survivalColumn,
                          const LifeColumns& life) {
    const bool fromBirth = life.span == SurvivalSpan::FromBirth;
    std::vector<double> alive(fromBirth ? 0 : 1, 1);
    for (const double value : life.survival)
        alive.push_back(fromBirth ? value / life.survival[0] : alive.back() * value);
    const auto valueAt = [&](int row, int column) {
        try {
            return statedRate(table, numbers, row, column);
        } catch (const InputError&) {
            return std::nan(""); // a spare column may hold anything
        }
    };
    for (Quantity quantity : {Quantity::Survival, Quantity::Survivorship, Quantity::NumberAlive, Quantity::Mortality,
                              Quantity::Deaths, Quantity::NetBirths}) {
        const std::optional<int> column = columns[quantity];
        if (!column || *column == survivalColumn)
            continue;
        const double first = valueAt(0, *column);
        if (quantity == Quantity::Survival && first >= 1 && !meansNextAge(table.headings[*column].text))
            quantity = Quantity::NumberAlive;
        // Each column has a scale of its own: a cohort of 1, of 1000, or as it was counted.
        double scale = quantity == Quantity::Mortality && first > 1 ? perThousand : 1;
        if (quantity == Quantity::Survivorship || quantity == Quantity::NumberAlive)
            scale = first;
        else if (quantity == Quantity::Deaths && alive.size() > 1)
            scale = first / (alive[0] - alive[1]);
        else if (quantity == Quantity::NetBirths && fromBirth && life.survival[0] < 1)
            scale = life.survival[0];
        for (int row = 0; row < table.height() && std::isfinite(scale); ++row) {
            const std::optional<Expected> expected = expectedAt(quantity, row, alive, life.births[row]);
            const double value = valueAt(row, *column);
            const bool isOfCohort = quantity == Quantity::NetBirths && fromBirth && expected &&
                                    std::abs(value / life.survival[0] - expected->value) <= expected->slack;
            if (expected && !isOfCohort && std::abs(value / scale - expected->value) > expected->slack) {
                table.warnings.push_back(message("At {0}, {1} is {2}, but the columns that were used give {3}.",
                                                 life.names[row], inQuotes(table.headings[*column].text), value,
                                                 expected->value * scale));
                break;
            }
        }
    }
}

} // namespace instar
