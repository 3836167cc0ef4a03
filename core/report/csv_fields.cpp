#include "core/report/csv_fields.h"

#include "core/base/message.h"
#include "core/base/number_text.h"
#include "core/base/scanning.h"

#include <cmath>

namespace instar {

std::string csvField(std::string_view text, char separator) {
    const std::string_view start = trimmed(text).substr(0, 1);
    const bool looksLikeFormula = start.find_first_of("=+-@") == 0 || text.find_first_of("\t\r") == 0;
    std::string guarded = (looksLikeFormula ? "'" : "") + std::string(text);
    if (text.find_first_of(std::string("\";\t\r\n") + separator) == std::string_view::npos)
        return guarded;
    return '"' + joined(split(guarded, '"'), "\"\"") + '"';
}

std::string csvForSpreadsheet(std::string_view csv, bool hasDecimalComma, CsvOf contents) {
    std::string text = "\xEF\xBB\xBF";
    if (!hasDecimalComma)
        return text.append(csv);
    // A field with a semicolon in it is already in quotes.
    bool isQuoted = false;
    while (!csv.empty()) {
        const std::string field(takeWhile(csv, [&isQuoted](char letter) {
            isQuoted = isQuoted != (letter == '"');
            return isQuoted || (letter != ',' && letter != '\n' && letter != '\r');
        }));
        text += contents == CsvOf::Numbers ? withDecimalComma(field) : field;
        if (!csv.empty())
            text += csv[0] == ',' ? ';' : csv[0];
        csv.remove_prefix(csv.empty() ? 0 : 1);
    }
    return text;
}

std::string numberField(double value) {
    return std::isfinite(value) ? exactText(value) : "";
}

std::string nameFields(MatrixModel model) {
    std::string fields;
    for (const Stage& stage : model.system.stages)
        fields += ',' + csvField(stage.name);
    return fields;
}

std::string nameFields(EquationModel model) {
    std::string fields;
    for (const Variable& variable : model.system.variables)
        fields += ',' + variable.name;
    for (const Output& output : model.system.outputs)
        fields += ',' + output.name;
    return fields;
}

} // namespace instar
