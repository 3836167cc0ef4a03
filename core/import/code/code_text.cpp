#include "core/import/code/code_text.h"

#include "core/base/error.h"
#include "core/base/message.h"
#include "core/base/scanning.h"
#include "core/import/code/code_evaluator.h"

namespace instar {
namespace {

constexpr std::size_t mostStatements = 2000;
constexpr std::size_t longestBareRows = 2'000'000;

/// Tells [0 1; 1 1] from R's [1,] and [[1]], a citation's [1], pandas's [3 rows x 3 columns] and a title in brackets.
bool listsValues(std::string_view inside, std::string_view after, bool assigned) {
    std::string_view start = inside;
    takeWhile(start, [](char letter) { return contains("[{( \t\n", {&letter, 1}); });
    const std::string_view first = start.substr(0, start.find_first_of(" \t\n,;]})"));
    if (first.empty() || inside.ends_with(" columns") || inside == std::string(first) + ',')
        return false;
    const bool endsStatement =
        after.empty() || after == "," || takePrefix(after, {";", "'", ".T", ".'", ".re", "*", "/", "^"});
    return endsStatement && inside.find_first_of(" \t\n,;") != nowhere &&
           (assigned || cellOf(first).isValue() || contains(inside, ";") || inside.starts_with('['));
}

bool isCode(std::string_view code) {
    for (std::size_t lines = 0; !code.empty() && lines < mostStatements; ++lines) {
        const std::string_view line = code.substr(0, code.find('\n'));
        std::string_view value = line;
        bool assigned = false;
        // In `s = 0.8; A = [...]` the list follows the last assignment.
        const std::size_t opening = std::min(line.find_first_of("[{"), line.size());
        if (const std::size_t equals = line.substr(0, opening).rfind('=');
            equals != nowhere && trimmed(line.substr(equals + 1, opening - equals - 1)).empty() &&
            !contains(line.substr(0, equals), "("))
            value = line.substr(equals);
        if (std::string_view inner = value; takePrefix(inner, {"("}) && takeAssignment(inner))
            value = inner;
        assigned = takeAssignment(value).has_value();
        value = trimmed(value);
        const std::string_view function = takeFunctionName(value);
        if (!value.empty() && contains("[{(", value.substr(0, 1))) {
            const std::string_view rest = code.substr(value.data() - code.data());
            const std::size_t end = closingOf(rest, 0);
            if (end == nowhere)
                return buildsArray(function) || (function.empty() && listsValues(rest.substr(1), "", assigned));
            const std::string_view inside = rest.substr(1, end - 1);
            code = rest.substr(end + 1);
            const std::string_view after = trimmed(code.substr(0, code.find('\n')));
            if (function.empty() ? listsValues(inside, after, assigned)
                                 : buildsArray(function) && (assigned || inside.find_first_of(",;") != nowhere))
                return true;
        }
        takeLine(code);
    }
    return false;
}

/// MATLAB's rows without their brackets, as in `0 0 .33; .18 0 0`.
bool isBareRows(std::string_view text) {
    if (text.size() > longestBareRows || !contains(text, ";") ||
        text.find_first_not_of("0123456789.eE+-/;, \n") != nowhere)
        return false;
    std::string_view rest = text;
    while (!rest.empty()) {
        const std::string_view row = trimmed(takeWhile(rest, [](char letter) { return letter != ';'; }));
        takePrefix(rest, {";"});
        if (contains(row, "\n") || cellOf(row).kind != CellKind::Text)
            return false;
    }
    return true;
}

bool haveSameCells(const CodeArray& a, const CodeArray& b) {
    return std::equal(a.rows.begin(), a.rows.end(), b.rows.begin(), b.rows.end(), [](const auto& x, const auto& y) {
        return std::equal(x.begin(), x.end(), y.begin(), y.end(),
                          [](const GridCell& p, const GridCell& q) { return p.text == q.text; });
    });
}

/// Follows the statements far enough to know which matrix they end with.
class Script {
public:
    void read(std::string_view statement) {
        std::string_view value = statement;
        std::vector<std::string_view> targets;
        while (const auto target = targets.size() < 4 ? takeAssignment(value) : std::nullopt)
            targets.push_back(*target);
        if (targets.empty())
            readUnassigned(value);
        for (const std::string_view target : targets)
            assign(target, value, statement);
    }

    Grid result() {
        std::vector<CodeArray*> matrices;
        for (auto& [name, array] : evaluator_.variables)
            if (array.isMatrix())
                matrices.push_back(&array);
        // What a console prints after an assignment is the same matrix, rounded.
        if (matrices.empty())
            for (CodeArray& array : printed_)
                matrices.push_back(&array);
        if (matrices.empty() && looseRows_.rows.empty() && skipped_.empty() &&
            evaluator_.variables.contains(lastVector_))
            looseRows_ = evaluator_.variables[lastVector_];
        if (matrices.empty() && looseRows_.rows.empty())
            throw InputError(
                message("The code lists no matrix. Instar does not run code: print the matrix and paste that."));
        for (const CodeArray* other : matrices)
            if (!haveSameCells(*other, *matrices[0]))
                throw InputError(message("There is more than one matrix here. Keep just one."));
        CodeArray& array = matrices.empty() ? looseRows_ : *matrices[0];
        const bool isFlatList = !array.isMatrix() && !array.isRVector;
        Grid grid = gridOf(std::move(array));
        grid.isFlatList = isFlatList;
        if (!skipped_.empty() && !evaluator_.variables.empty())
            grid.warnings.push_back(message("Instar does not run code, and passed over {0}.", inQuotes(skipped_)));
        return grid;
    }

private:
    void readUnassigned(std::string_view code) {
        std::string_view rest = code;
        const std::string_view function = takeFunctionName(rest);
        if (containsAny(code, {"<-", "] =", ") ="}) || isOneOf(function, {"t", "transpose"}) ||
            function.ends_with(".T") || rest == "'")
            skipped_ = code;
        if (rest.empty() || !contains("[{(", rest.substr(0, 1)) || (!function.empty() && !buildsArray(function)))
            return;
        if (const std::size_t end = closingOf(rest, 0);
            function.empty() && end != nowhere && !code.starts_with("(") &&
            !listsValues(rest.substr(1, end - 1), trimmed(rest.substr(end + 1)), false))
            return;
        CodeArray array = evaluator_.evaluate(code);
        if (array.isMatrix()) {
            printed_.push_back(std::move(array));
        } else if (array.columns() > 1 || array.rows.size() > 1) {
            looseRows_.isRVector = array.isRVector;
            std::move(array.rows.begin(), array.rows.end(), std::back_inserter(looseRows_.rows));
        }
    }

    void assign(std::string_view target, std::string_view value, std::string_view statement) {
        std::string_view rest = target;
        const std::string name(takeFunctionName(rest));
        if (isOneOf(name, {"dimnames", "rownames", "row.names", "colnames", "names"}) && takePrefix(rest, {"("}) &&
            takeSuffix(rest, {")"})) {
            if (const auto known = evaluator_.variables.find(trimmed(rest)); known != evaluator_.variables.end())
                setNames(known->second, name, value);
            return;
        }
        const auto known = evaluator_.variables.find(name);
        const bool heldValues = known != evaluator_.variables.end() && known->second.columns() > 1;
        // A[1, 3] <- 5, A *= 2 and diag(A) <- 0 all change a matrix in ways that are not followed here.
        const bool changesPart =
            !rest.empty() &&
            (heldValues || (takePrefix(rest, {"("}) && evaluator_.variables.contains(takeFunctionName(rest))));
        CodeArray array = changesPart ? CodeArray() : evaluator_.evaluate(value);
        const bool understood = array.rows.size() > 1 || array.columns() > 1 ||
                                (array.columns() == 1 && (!array.rows[0][0].isText() || stringContents(value)));
        if (changesPart || (heldValues && !understood))
            throw InputError(
                message("Instar does not run code, so it cannot follow {0}. Print the matrix and paste the result.",
                        inQuotes(statement)));
        if (!understood && skipped_.empty() && !value.empty())
            skipped_ = statement;
        if (array.isMatrix() || array.columns() > 1 || array.rows.size() > 1)
            lastVector_ = name.empty() ? target : name;
        if (!value.empty())
            evaluator_.variables[name.empty() ? std::string(target) : name] = std::move(array);
    }

    void setNames(CodeArray& array, std::string_view function, std::string_view value) {
        if (function == "dimnames")
            evaluator_.setNames(array, value);
        else if (GridCells names = flattened(evaluator_.evaluate(value)); names.size() > 1)
            (function.starts_with("row") ? array.rowNames : array.columnNames) = std::move(names);
    }

    CodeEvaluator evaluator_;
    std::vector<CodeArray> printed_;
    /// Lists that stand on lines of their own, as rows.
    CodeArray looseRows_;
    std::string lastVector_;
    std::string skipped_;
};

} // namespace

std::optional<Grid> gridOfCode(std::string_view text) {
    text = trimmed(text);
    if (const auto quoted = stringContents(text); quoted && quoted->starts_with('['))
        text = *quoted;
    if (isBareRows(text))
        return gridOf(CodeEvaluator().evaluate('[' + std::string(text) + ']'));
    if (!containsAny(text, {"(", "[", "{"}))
        return std::nullopt;
    const std::string code = bareCode(text);
    if (!isCode(code))
        return std::nullopt;
    const std::vector<std::string_view> statements = splitCode(code, ";\n");
    if (statements.size() > mostStatements)
        throw InputError(message("The limit is {0} lines of code around a matrix.", mostStatements));
    Script script;
    for (std::size_t i = 0; i < statements.size(); ++i) {
        // The value may start on the line after its `<-`.
        const std::string_view statement = statements[i];
        const bool continues = i + 1 < statements.size() && statement.ends_with("<-");
        script.read(continues ? std::string(statement).append(statements[++i]) : std::string(statement));
    }
    return script.result();
}

} // namespace instar
