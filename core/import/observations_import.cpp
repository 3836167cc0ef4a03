#include "core/import/observations_import.h"

#include "core/base/limits.h"
#include "core/base/message.h"
#include "core/base/scanning.h"
#include "core/import/grid_reader.h"
#include "core/import/interpretation/table.h"
#include "core/import/interpretation/table_numbers.h"

#include <map>
#include <numeric>

namespace instar {
namespace {

constexpr int mostColumns = 2000;
constexpr std::size_t mostNamesInMessage = 10;

/// A variable or an output.
struct Observable {
    std::string name;
    std::string label;
};

std::vector<Observable> observablesOf(const EquationSystem& equations) {
    std::vector<Observable> observables;
    for (const Variable& variable : equations.variables)
        observables.push_back({variable.name, variable.label});
    for (const Output& output : equations.outputs)
        observables.push_back({output.name, output.label});
    return observables;
}

/// The names that a heading could mean, by the strictest test that any passes.
std::vector<std::string> namesFor(const GridCell& cell, const std::vector<Observable>& observables) {
    const std::string heading = withoutFormulaGuard(cell.text);
    const std::string loose = simplified(heading);
    const std::string withoutUnit = simplified(heading.substr(0, heading.find_first_of("([")));
    std::map<int, std::vector<std::string>> byStrictness;
    for (const Observable& each : observables) {
        const auto resembles = [&each](const std::string& key) {
            return !key.empty() && (key == simplified(each.name) || key == simplified(each.label));
        };
        if (heading == each.name)
            byStrictness[0].push_back(each.name);
        else if (!heading.empty() && heading == each.label)
            byStrictness[1].push_back(each.name);
        else if (resembles(loose))
            byStrictness[2].push_back(each.name);
        else if (resembles(withoutUnit))
            byStrictness[3].push_back(each.name);
    }
    return byStrictness.empty() ? std::vector<std::string>() : byStrictness.begin()->second;
}

std::string listed(std::vector<std::string> names) {
    if (names.size() > mostNamesInMessage) {
        names.resize(mostNamesInMessage);
        names.emplace_back("…");
    }
    return joined(names, ", ");
}

/// The column of each observed name, from left to right.
std::vector<std::pair<std::string, int>> matchColumns(Table& table, const std::vector<Observable>& observables) {
    std::vector<std::pair<std::string, int>> matches;
    std::vector<std::string> unmatched;
    for (int column = 1; column < table.width(); ++column) {
        const std::string heading = inQuotes(table.headings[column].text);
        const std::vector<std::string> names = namesFor(table.headings[column], observables);
        if (names.size() > 1)
            table.warnings.push_back(
                message("The column {0} could be any of {1}, and was left out.", heading, listed(names)));
        else if (names.empty())
            unmatched.push_back(heading);
        if (names.size() != 1)
            continue;
        for (const auto& [name, earlier] : matches)
            if (name == names[0])
                throw InputError(
                    message("Both column {0} and column {1} hold {2}. Put repeated observations in rows of their own.",
                            earlier + 1, column + 1, name));
        matches.emplace_back(names[0], column);
    }
    if (matches.empty()) {
        std::vector<std::string> names;
        names.reserve(observables.size());
        for (const Observable& each : observables)
            names.push_back(each.name);
        throw InputError(
            joinedSentences({message("No heading after the first, which is time, names one variable or output."),
                             unmatched.empty() ? "" : message("The table has {0}.", listed(unmatched)),
                             message("The model has {0}.", listed(names))}));
    }
    if (!unmatched.empty())
        table.warnings.push_back(
            countedMessage(unmatched.size(), "No variable or output is named {1}, so that column was left out.",
                           "No variable or output is named {1}, so those columns were left out.", listed(unmatched)));
    return matches;
}

bool namesTime(const GridCell& heading) {
    const std::string word = simplified(heading.text.substr(0, heading.text.find_first_of("([")));
    return word.starts_with("time") || isOneOf(word, {"t", "year", "years", "day", "days", "week", "month", "hour"});
}

void requireTimeFirst(Table& table, const std::vector<Observable>& observables) {
    if (table.headings.empty())
        throw InputError(
            message("Observations need a row of headings: time first, then names of variables or outputs."));
    if (table.height() > limits::observations || table.width() > mostColumns)
        throw InputError(message("The limit is {0} observed times in {1} columns.", limits::observations, mostColumns));
    const auto isObserved = [&](int column) { return !namesFor(table.headings[column], observables).empty(); };
    // R and pandas write row numbers under an empty heading.
    if (table.width() > 2 && table.headings[0].isEmpty() && countsUp(table.column(0)) &&
        (!isObserved(1) || lowercase(table.headings[1].text) == "time"))
        table.takeColumn(0);
    if (namesTime(table.headings[0]))
        return;
    for (int column = 0; column < table.width(); ++column)
        if (column == 0 ? isObserved(0) : namesTime(table.headings[column]) && !isObserved(column))
            throw InputError(
                message("The first column must be time, but it is headed {0}.", inQuotes(table.headings[0].text)));
}

ImportedObservations observationsIn(Table table, const EquationSystem& equations) {
    const std::vector<Observable> observables = observablesOf(equations);
    requireTimeFirst(table, observables);
    const auto matches = matchColumns(table, observables);
    const TableNumbers numbers(table.rows, table.separator);
    std::vector<double> times;
    for (int row = 0; row < table.height(); ++row) {
        times.push_back(numbers.at(row, 0));
        if (times.back() < 0)
            numbers.refuse(row, 0, message("{0} is before the run starts, at time 0.", numbers.quoted(row, 0)));
    }
    std::vector<int> order(times.size());
    std::iota(order.begin(), order.end(), 0);
    std::stable_sort(order.begin(), order.end(), [&times](int a, int b) { return times[a] < times[b]; });

    ImportedObservations imported{.warnings = std::move(table.warnings)};
    for (const int row : order)
        imported.observations.times.push_back(times[row]);
    for (const auto& [name, column] : matches) {
        ObservedColumn& observed = imported.observations.columns.emplace_back(ObservedColumn{name});
        for (const int row : order) {
            const CellKind kind = table.rows[row].cells[column].kind;
            const bool missing = kind == CellKind::Empty || kind == CellKind::Dash || kind == CellKind::Unknown;
            observed.values.push_back(missing ? std::nullopt : std::optional(numbers.at(row, column)));
        }
    }
    numbers.addWarnings(imported.warnings);
    if (const double first = times[order[0]]; first > equations.end)
        imported.warnings.push_back(message(
            "The first observation is at time {0}, after the run ends. The model starts at time 0.", exactText(first)));
    return imported;
}

} // namespace

ImportedObservations readObservations(std::string_view bytes, const Model& model) {
    if (model.isMatrix())
        throw InputError(message("Observations belong to a model of equations, and this is a matrix model."));
    ImportedObservations imported;
    const std::vector<std::string> warnings = readFirstUsableGrid(
        bytes, [&](Grid grid) { imported = observationsIn(locateTable(std::move(grid)), model.equations()); });
    imported.warnings.insert(imported.warnings.begin(), warnings.begin(), warnings.end());
    return imported;
}

} // namespace instar
