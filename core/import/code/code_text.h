#pragma once

#include "core/import/code/script.h"

#include <optional>

namespace instar {

/// What R, Python, MATLAB or Mathematica code lists, or NumPy printed; nothing if the text is not such code.
/// Throws InputError.
std::optional<CodeContents> contentsOfCode(std::string_view text);

/// Throws InputError if the code goes on to change its matrix, or holds more than one.
Grid onlyGridOf(CodeContents contents);

} // namespace instar
