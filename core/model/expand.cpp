#include "core/model/expand.h"

#include "core/base/message.h"
#include "core/model/actions.h"
#include "core/model/crowding.h"
#include "core/model/evaluation.h"
#include "core/model/tables/fate_table.h"
#include "core/model/tables/life_table.h"
#include "core/model/tables/stage_table.h"
#include "core/model/tables/stage_table_of_matrix.h"

#include <fmt/format.h>

#include <cmath>

namespace instar {

MatrixRates expand(const Model& model) {
    const int stages = model.matrix().size();
    return std::visit(
        Overloaded{[](const MatrixRates& cells) { return cells; },
                   [&](const LifeTable& table) { return withOverlay(cellsOf(table, stages), table.retyped); },
                   [&](const StageTable& table) { return cellsOf(table, model); },
                   [](const FateTable& table) { return withOverlay(cellsOf(table.sample), table.retyped); }},
        model.matrix().rates);
}

MatrixRates cellsInLongRun(const Model& model, const MatrixRates& overlay) {
    if (!crowdedStages(model.matrix()).empty())
        return cellsInLongRun(withCrowdingTypedIn(model), withSurvivalCut(overlay, model.matrix()));
    MatrixRates cells = withOverlay(expand(model), overlay);
    if (!countsAfterBreeding(model.matrix()) || !hasStandingHarvest(model))
        return cells;
    const std::vector<Formula> unharvested = unharvestedShares(model.matrix());
    for (auto& [cell, births] : cells.fecundity.edit())
        births = births * unharvested[ageing(cell.from, model.matrix().size()).to];
    return cells;
}

MatrixRates cellsInRun(const Model& model, const MatrixRates& overlay) {
    MatrixRates cells = cellsInLongRun(model, overlay);
    const auto beginning = [](const Action& action) {
        return action.isStanding() && action.amount(AmountKind::Harvest) ? action.from : 0;
    };
    int latest = 0;
    for (const Action& action : model.matrix().actions)
        latest = std::max(latest, beginning(action));
    if (latest <= 1 || std::holds_alternative<MatrixRates>(model.matrix().rates))
        return cells;

    Model earlier = model;
    std::erase_if(earlier.matrix().actions, [&](const Action& action) { return beginning(action) == latest; });
    const MatrixRates before = cellsInRun(earlier, overlay);
    for (const CellRate rate : changedRates(before, cells))
        cells.set(rate, Formula::parse(fmt::format("if(t < {}, {}, {})", latest - 1, before.at(rate).text(),
                                                   cells.at(rate).text())));
    return cells;
}

Model withoutTable(Model model) {
    model.matrix().fecundityFactor = fecundityFactorOf(model.matrix());
    model.matrix().rates = expand(model);
    return model;
}

Model withCells(Model model, const MatrixRates& cells) {
    using Written = decltype(MatrixSystem::rates);
    MatrixSystem& matrix = model.matrix();
    matrix.rates = std::visit(Overloaded{[&](const MatrixRates&) -> Written { return cells; },
                                         [&](LifeTable table) -> Written {
                                             table.retyped = overlayFor(cells, cellsOf(table, matrix.size()));
                                             return table;
                                         },
                                         [&](const StageTable& table) -> Written {
                                             const std::optional<StageTable> changed = tableGiving(cells, table, model);
                                             return changed ? Written(*changed) : cells;
                                         },
                                         [&](const FateTable& table) -> Written {
                                             return FateTable{table.sample, overlayFor(cells, cellsOf(table.sample))};
                                         }},
                              matrix.rates);
    return model;
}

void requireFinite(const Formula& formula) {
    if (!std::isfinite(formula.number().value_or(0)))
        throw InputError(message("{0} must be a finite number.", inQuotes(formula.text())));
}

Model withRate(Model model, CellRate rate, const Formula& formula) {
    requireFinite(formula);
    MatrixRates cells = expand(model);
    cells.of(rate.kind)[rate.cell] = formula;
    return withCells(std::move(model), cells);
}

} // namespace instar
