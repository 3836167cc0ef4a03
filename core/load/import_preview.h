#pragma once

#include "core/base/maybe.h"
#include "core/import/imported_matrix.h"

namespace instar {

/// What hangs on a guess.
struct GrowthFigures {
    Maybe<double> lambda;
    Maybe<double> netReproductiveRate;
};

/// A reading of a table, with what it gives and what each other answer to its guesses would give.
struct ImportPreview {
    ImportedMatrix imported;
    GrowthFigures outcome;
    /// For each guess, one for each answer; none for a guess that changes no rate, such as the encoding.
    std::vector<std::vector<GrowthFigures>> outcomes;
    /// A script may itself say which matrices it draws among, and how often. This is the block that holds them.
    std::optional<int> blockOfEnvironments;
};

enum class FiguresWanted { Always, WhereThereIsAChoice };

/// Throws InputError if the table cannot be read with these choices.
ImportPreview previewImport(std::string_view bytes, const ImportChoices& choices,
                            FiguresWanted wanted = FiguresWanted::Always);

} // namespace instar
