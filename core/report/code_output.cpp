#include "core/report/code_output.h"

#include "core/base/text.h"
#include "core/matrix/low_density.h"

#include <fmt/format.h>

namespace instar {
namespace {

std::string stringLiteral(std::string_view text, Language language) {
    const char quote = language == Language::Matlab ? '\'' : '"';
    std::string literal(1, quote);
    for (const char letter : text) {
        if (letter == quote || (letter == '\\' && language != Language::Matlab))
            literal += language == Language::Matlab ? quote : '\\';
        literal += static_cast<unsigned char>(letter) < ' ' ? ' ' : letter;
    }
    return literal + quote;
}

std::string latexNumber(double value) {
    const std::vector<std::string> parts = split(roundedText(value, 6), 'e');
    return parts.size() == 1 ? parts[0] : fmt::format("{} \\times 10^{{{}}}", parts[0], std::stoi(parts[1]));
}

std::string numbers(std::span<const double> values, Language language) {
    std::vector<std::string> texts;
    for (const double value : values)
        texts.push_back(language == Language::Latex ? latexNumber(value) : exactText(value));
    return joined(texts, language == Language::Latex ? " & " : ", ");
}

} // namespace

std::string matrixCode(MatrixModel model, Language language) {
    const Matrix matrix = LowDensity(model).product();
    std::vector<std::string> rows;
    std::vector<std::string> names;
    for (int i = 0; i < matrix.rows(); ++i) {
        rows.push_back(numbers(toList(matrix.row(i)), language));
        names.push_back(stringLiteral(model.system.stages[i].name, language));
    }
    const std::string stages = joined(names, ", ");
    const std::string start = numbers(initialState(model), language);
    switch (language) {
    case Language::R:
        return fmt::format("stages <- c({})\nA <- matrix(c(\n  {}\n), nrow = {}, byrow = TRUE, dimnames = list(stages, "
                           "stages))\nn0 <- c({})\n",
                           stages, joined(rows, ",\n  "), matrix.rows(), start);
    case Language::Python:
        // Whole numbers would make integer arrays, which overflow in silence. R and MATLAB have only doubles here.
        return fmt::format("import numpy as np\n\nstages = [{}]\nA = np.array([\n    [{}],\n], dtype=float)\n"
                           "n0 = np.array([{}], dtype=float)\n",
                           stages, joined(rows, "],\n    ["), start);
    case Language::Matlab:
        return fmt::format("stages = {{{}}};\nA = [\n  {}\n];\nn0 = [{}]';\n", stages, joined(rows, ";\n  "), start);
    case Language::Latex:
        break;
    }
    // amsmath's pmatrix stops at ten columns; array has no such limit.
    return "\\mathbf{A} = \\left(\\begin{array}{" + std::string(matrix.rows(), 'c') + "}\n  " +
           joined(rows, " \\\\\n  ") + "\n\\end{array}\\right)\n";
}

} // namespace instar
