#pragma once

#include "core/import/code/code_array.h"
#include "core/import/code/code_syntax.h"

#include <map>
#include <set>

namespace instar {

/// Whether this is one of the functions that build a vector or a matrix from listed values.
bool buildsArray(std::string_view function);

/// Works out literal vectors and matrices. Nothing is run: whatever is not understood comes back as one cell of text.
class CodeEvaluator {
public:
    explicit CodeEvaluator(Dialect dialect) : dialect_(dialect) {}

    /// Throws InputError.
    CodeArray evaluate(std::string_view code, int depth = 0);
    /// Applies R's `list(row names, column names)`.
    void setNames(CodeArray& array, std::string_view list, int depth = 0);

    /// Counts the copy against the limit.
    CodeArray copyOf(const CodeArray& array);
    /// Names that the code lists; none if it works them out, as with paste().
    GridCells names(std::string_view code, int depth = 0);

    /// The code of each value that could not be worked out, and so became a cell of text.
    std::set<std::string> unresolved;
    /// The values that earlier statements assigned.
    std::map<std::string, CodeArray, std::less<>> variables;

private:
    using Arguments = std::vector<Argument>;

    std::string withValuesPutIn(std::string_view code) const;
    GridCell scalar(std::string_view code);
    GridCells vector(std::string_view code, int depth);
    std::size_t size(std::string_view code, int depth);
    CodeArray list(std::string_view inside, int depth);
    CodeArray call(std::string_view function, std::string_view inside, int depth);
    CodeArray withSuffix(CodeArray array, std::string_view suffix, int depth);
    CodeArray rMatrix(const Arguments& arguments, int depth);
    CodeArray rStructure(const Arguments& arguments, int depth);
    CodeArray bound(const Arguments& arguments, FillOrder order, int depth);
    CodeArray dataFrame(const Arguments& arguments, int depth);
    CodeArray tribble(const Arguments& arguments);

    Dialect dialect_;
    CellBudget budget_;
};

} // namespace instar
