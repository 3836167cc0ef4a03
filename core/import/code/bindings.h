#pragma once

#include "core/import/code/code_array.h"
#include "core/import/code/statements.h"

#include <set>

namespace instar {

using StatementSet = std::set<const Statement*>;

/// One value that a name has had.
struct Binding {
    /// Empty for a value that stands on a line of its own.
    std::string name;
    const Statement* statement = nullptr;
    CodeArray array;
    /// If it is a sum of matrices; `array` is then only the first.
    std::vector<std::pair<std::string, CodeArray>> terms;
    /// The statements that went into it.
    StatementSet sources;
    /// Why the value is not known; empty if it is.
    std::string doubt;
    /// The only doubt is about some cells, which hold their code.
    bool hasFormulas = false;
    /// Known or not, it is a matrix whose values the code lists.
    bool isMatrix = false;
    /// It lives on in another value.
    bool isAbsorbed = false;
    bool isProjected = false;
    /// A later statement gives its name another value.
    bool isReplaced = false;
    /// In Python, `B = A` makes two names for one matrix.
    std::string sharedWith;

    /// More than one value.
    bool isList() const { return array.rows.size() > 1 || array.columns() > 1; }
};

/// Follows listed values from statement to statement. Nothing is run: whatever a statement changes in any other way is
/// no longer known. The statements must outlive the result. Throws InputError at a limit.
std::vector<Binding> bindingsOf(const std::vector<Statement>& statements, Dialect dialect);

} // namespace instar
