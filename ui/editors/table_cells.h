#pragma once

#include "core/model/model.h"
#include "ui/widgets/sheet.h"

// What the cells of the life table and of the stage table share.
namespace instar::ui {

/// A cell that holds this formula, in any of a sheet's roles. One that a slider can move is marked with "=".
QVariant formulaCell(const Model& model, const Formula& formula, int role);

/// What was typed, without the "=" of a spreadsheet habit. Blanking it keeps the places of mistakes right.
std::string typedText(const SheetModel::Typed& typed);
/// 0 if the cell was emptied. These throw InputError.
Formula typedFormula(const SheetModel::Typed& typed);
double typedNumber(const SheetModel::Typed& typed);

} // namespace instar::ui
