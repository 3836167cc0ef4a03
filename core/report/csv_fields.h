#pragma once

#include "core/base/text.h"
#include "core/base/wide.h"
#include "core/model/model.h"

// Numbers have a decimal point and round-trip digits; a value that does not exist is an empty field.
namespace instar {

/// Text as one field: quoted if need be, and kept from being taken for a formula by a spreadsheet.
std::string csvField(std::string_view text, char separator = ',');

/// What students wrote stays as they wrote it, even if it is a number.
enum class CsvOf { Numbers, Words };

/// CSV as a spreadsheet opens it rightly: with a byte-order mark, and where the system writes a decimal comma, with
/// that and semicolons.
std::string csvForSpreadsheet(std::string_view csv, bool hasDecimalComma, CsvOf contents = CsvOf::Numbers);

/// Empty unless the value is finite.
std::string numberField(double value);

template <typename Number>
std::string numberField(const std::optional<Number>& value) {
    return value ? exactText(*value) : "";
}

/// The names of the stages, or of the variables and the outputs, each after a comma.
std::string nameFields(MatrixModel model);
std::string nameFields(EquationModel model);

} // namespace instar
