#pragma once

#include "core/model/model.h"

// A model holds its rates as they were written: as cells, a life table, a stage table or a sample of fates. This is the
// way to the cells, and the way back.
namespace instar {

/// The cells, as formulas. Those of a table are worked out at each call.
MatrixRates expand(const Model& model);
/// The cells that a step uses once the standing harvests have begun, with an environment's laid over them. Counted
/// after breeding, a mother who is harvested in a step does not live to breed in it, so her births are cut here.
MatrixRates cellsInLongRun(const Model& model, const MatrixRates& overlay);
/// The same for every step of the run. Where a harvest that begins later changes a table's cell, that uses `t`.
MatrixRates cellsInRun(const Model& model, const MatrixRates& overlay);
/// With the cells of `expand` in place of its table.
Model withoutTable(Model model);

/// The model with these cells. A life table keeps its census, and a sample stays. A stage table is changed to give
/// them, or is dropped if it cannot be.
Model withCells(Model model, const MatrixRates& cells);
/// The same for one rate. A rate of 0 keeps its place, as one that is being dragged must.
Model withRate(Model model, CellRate rate, const Formula& formula);
/// Arithmetic on a cell can pass the range of numbers, and no file could hold the result. Throws InputError.
void requireFinite(const Formula& formula);

} // namespace instar
