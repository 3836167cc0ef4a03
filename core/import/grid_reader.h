#pragma once

#include "core/import/tables/delimited_text.h"

#include <functional>

// Tells the forms of table apart by their content.
namespace instar {

/// `text` is already decoded. Throws InputError.
Grid gridOfText(std::string_view text, EmptyRows emptyRows);

/// Gives `read` the grid of a text, or each sheet of a workbook until it takes one without throwing InputError.
/// Returns any warnings about the encoding or the other sheets.
std::vector<std::string> readFirstUsableGrid(std::string_view bytes, const std::function<void(Grid)>& read);

} // namespace instar
