#include "core/import/code/code_tables.h"

#include "core/base/mapped.h"
#include "core/base/message.h"
#include "core/base/scanning.h"
#include "core/import/code/values/frames.h"
#include "core/import/tables/grid.h"

#include <cmath>
#include <numeric>

namespace instar::script {
namespace {

GridCell cellFor(const Array& array, int position) {
    const Scalar& cell = array[position];
    if (array.type == Type::Text)
        return cellOf(cell.text());
    // A name that no line defines.
    if (std::isnan(cell.value) && cell.hasRate())
        return nameCell(formulaText(cell, [](const Scalar& rate) { return rate.term->text; }));
    return std::isfinite(cell.value) ? numberCell(withoutRoundingNoise(cell.value))
                                     : cellOf(std::isnan(cell.value) ? "NA" : "Inf");
}

Grid gridOf(const List& frame) {
    const int height = rowCountOf(frame);
    Grid grid{.rows = std::vector<GridRow>(height + 1)};
    for (int row = 0; row <= height && !frame.rowNames.empty(); ++row)
        grid.rows[row].cells.push_back(row == 0 ? GridCell() : nameCell(frame.rowNames[row - 1]));
    for (int column = 0; column < frame.size(); ++column)
        if (const Array* cells = frame.items[column].array())
            for (int row = 0; row <= height; ++row)
                grid.rows[row].cells.push_back(row > 0 ? cellFor(*cells, row - 1)
                                                       : nameCell(frame.names.empty() ? "" : frame.names[column]));
    if (frame.names.empty())
        grid.rows.erase(grid.rows.begin());
    return grid;
}

bool couldNameStages(const Names& names) {
    return !names.empty() && std::set(names.begin(), names.end()).size() == names.size() &&
           std::ranges::none_of(names, [](const std::string& name) { return trimmed(name).empty(); }) &&
           !isOneOf(names[0], {"V1", "X1"});
}

} // namespace

/// R mangles the names of columns, but not those of rows. NumPy and MATLAB keep the names in a list of their own.
std::vector<std::string> TableMaker::stagesOf(const Array& matrix) const {
    for (const int axis : {0, 1})
        if (couldNameStages(matrix.namesOf(axis)) && !matrix.hasBorrowedNames &&
            !(axis == 0 && std::ranges::all_of(matrix.namesOf(0), isDigits) && couldNameStages(matrix.namesOf(1))))
            return matrix.namesOf(axis);
    for (const Value& vector : following_.sightings().vectors)
        if (isText(vector) && vector.array()->size() == matrix.shape[0] && couldNameStages(textsOf(*vector.array())) &&
            containsAny(lowercase(vector.label->name), {"stage", "class", "age", "stade"}))
            return textsOf(*vector.array());
    return {};
}

CodeTable TableMaker::tableOf(const Value& value, const Label& label) {
    CodeTable table{.name = label.name, .place = document_.placeOf(label.line), .line = label.line};
    const Array* matrix = value.array();
    if (!matrix) {
        table.grid = gridOf(*value.list());
        return table;
    }
    const int size = matrix->shape[0];
    table.isMatrix = true;
    table.names = stagesOf(*matrix);
    table.formulas = sliders_.formulasOf(*matrix);
    for (int row = 0; row < size; ++row)
        table.grid.rows.push_back(
            {0, mapped(countTo(size), [&](int column) { return cellFor(*matrix, row + size * column); })});
    return table;
}

void TableMaker::addStart(const Value& start, CodeTable& table) const {
    if (const Unknown* unknown = start.unknown())
        table.warnings.push_back(
            joinedSentences({message("The counts that the code projects are not known."),
                             document_.about(unknown->doubt.node->line, sentenceFor(unknown->doubt))}));
    if (!start.array() || start.array()->size() != table.grid.rows.size())
        return;
    const std::vector<double> counts =
        mapped(cellsOf(*start.array()), [](const Scalar& cell) { return withoutRoundingNoise(cell.value); });
    if (!std::ranges::all_of(counts, [](double count) { return count >= 0 && std::isfinite(count); }) ||
        std::ranges::max(counts) == 0)
        return;
    table.start = counts;
    table.warnings.push_back(start.label ? message("The starting counts were taken from {0}.",
                                                   namedPlace(start.label->name, document_.placeOf(start.label->line)))
                                         : message("The starting counts are those that the code projects."));
}

CodeTable TableMaker::tableOf(const Sighting& seen) {
    const Array* matrix = seen.value.array();
    // A life table of three ages and three columns is square too.
    const bool mayBeRates =
        matrix && !seen.use && !matrix->namesOf(1).empty() && matrix->namesOf(0) != matrix->namesOf(1);
    CodeTable table = tableOf(seen.value, seen.label);
    if (mayBeRates && std::ranges::any_of(matrix->namesOf(1), [](const std::string& name) {
            return isOneOf(simplified(name), {"lx", "mx", "px", "sx", "nx", "bx", "fx", "qx", "time", "year", "t"}) ||
                   containsAny(lowercase(name), {"surv", "fec", "fert", "birth"});
        }))
        return tableOf(frameOf(*matrix), seen.label);
    for (const Value& term : seen.terms)
        table.terms.push_back(tableOf(term, *term.label));
    addStart(seen.start, table);
    table.isUsed = seen.use.has_value();
    table.isWhole = seen.isAnalysed || following_.sightings().sources.contains(seen.label.name);
    if (seen.changingLoop > 0)
        table.warnings.push_back(document_.about(
            following_.sightings().changingLoops.at(seen.changingLoop),
            seen.use ? message("The matrix changes as this loop goes round. This is the one of its first turn.")
                     : message("This loop uses another matrix at each turn. This is the one from before it.")));
    const Sightings& all = following_.sightings();
    if (all.wholeStep.doesMore && !all.firstRun.empty() &&
        all.find(seen.value) == &all.matrices[all.firstRun[0].matrix])
        table.warnings.push_back(document_.about(all.wholeStep.site->line,
                                                 message("At each step the code does more to the counts than multiply "
                                                         "them by this matrix. That is not in the model.")));
    return table;
}

CodeTable TableMaker::tableOf(const Mixture& mixture) {
    const double total = std::accumulate(mixture.weights.begin(), mixture.weights.end(), 0.0);
    const Array mean = filled(mixture.matrices[0].array()->shape, 0.0);
    std::vector<CodeTable> years;
    for (std::size_t i = 0; i < mixture.matrices.size(); ++i) {
        const Value& matrix = mixture.matrices[i];
        years.push_back(tableOf(matrix, matrix.label ? *matrix.label : Label{"", mixture.line}));
        years.back().weight = mixture.weights.empty() ? 1 : withoutRoundingNoise(mixture.weights[i] / total);
        for (int cell = 0; cell < mean.size(); ++cell)
            mean.store->cells[cell].value += (*matrix.array())[cell].value *
                                             (mixture.weights.empty() ? 1 / static_cast<double>(mixture.matrices.size())
                                                                      : mixture.weights[i] / total);
    }
    CodeTable table = tableOf(mean, {"", mixture.line});
    table.names = years[0].names;
    table.years = std::move(years);
    table.comeInTurn = mixture.weights.empty();
    table.isUsed = table.isWhole = true;
    addStart(mixture.start, table);
    return table;
}

CodeVector TableMaker::vectorOf(const Value& value) const {
    const Array& array = *value.array();
    const std::string& name = value.label->name;
    CodeVector vector{name, document_.placeOf(value.label->line)};
    if (array.rank() == 1 && couldNameStages(array.namesOf(0)))
        vector.grid.rows.push_back({0, mapped(array.namesOf(0), nameCell)});
    vector.grid.rows.push_back(
        {0, mapped(countTo(array.size()), [&array](int position) { return cellFor(array, position); })});
    vector.isProjected = following_.sightings().projectedNames.contains(name);
    vector.isRead = !name.empty() && following_.mentionsOf(name) != 1;
    vector.isSource = following_.sightings().sources.contains(name);
    return vector;
}

} // namespace instar::script
