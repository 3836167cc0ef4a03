#pragma once

#include "core/base/matrix.h"
#include "core/model/model.h"

#include <set>

// Matrices and life tables as people bring them; the forms are listed in docs/importing.md.
namespace instar {

struct ImportedMatrix {
    std::string title;
    /// Always filled and unique; "Stage 1"... if the table gave none.
    std::vector<std::string> names;
    /// Rows are "to", columns are "from".
    Matrix values;
    /// A guess: tables do not say which cells hold offspring.
    std::set<Cell> fecundity;
    /// Set when the table was a life table; `values` is then its matrix as entered.
    std::optional<LifeTable> lifeTable;
    bool looksTransposed = false;
    /// Other things that the user should know, as sentences.
    std::vector<std::string> warnings;
};

/// Reads any supported text form or an .xlsx workbook, told apart by content. Throws InputError.
ImportedMatrix readMatrixTable(std::string_view bytes);

/// Guesses `fecundity` and `looksTransposed` afresh. A life table has no other way round, and comes back as it is.
ImportedMatrix transposed(ImportedMatrix imported);

/// Says which cells were taken as fecundity, and whether the matrix looks transposed.
std::string describeGuess(const ImportedMatrix& imported);

/// A valid model, with its roles filled and 100 in each stage.
Model toModel(const ImportedMatrix& imported);

} // namespace instar
