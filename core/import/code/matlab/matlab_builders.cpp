#include "core/base/mapped.h"
#include "core/base/scanning.h"
#include "core/import/code/matlab/matlab_support.h"

#include <cmath>

namespace instar::script {
namespace {

Value concatenated(Values parts, int axis) {
    std::erase_if(parts, [](const Value& part) { return part.array() && part.array()->size() == 0; });
    if (parts.empty())
        return filled({0, 0}, 0.0);
    if (std::ranges::all_of(parts, isText))
        return require(axis == 1),
               filled(
                   {1, 1},
                   textScalar(joined(mapped(parts, [](const Value& part) { return (*part.array())[0].text(); }), "")),
                   Type::Text);
    if (parts[0].list()) {
        List cells(List::Is::Cells);
        for (const Value& part : parts) {
            require(listIf(part, List::Is::Cells) && (axis == 1 || part.list()->size() == 1));
            for (const Value& item : part.list()->items)
                cells.put(item);
        }
        return cells;
    }
    require(axis >= 0 && axis < 4);
    return joinedAlong(mapped(parts,
                              [axis](const Value& part) {
                                  Shape shape = matlabArray(part).shape;
                                  shape.resize(std::max<std::size_t>(shape.size(), axis + 1), 1);
                                  return withShape(*part.array(), shape);
                              }),
                       axis);
}

Value uniformArray(Call& call) {
    const bool isTruth = isOneOf(call.name, {"true", "false"});
    const Value one =
        isOneOf(call.name, {"zeros", "ones"}) ? numberFor(call, call.name == "ones" ? 1 : 0) : constant(call);
    const Shape shape = matlabShape(call.restValues());
    return matlabShaped(filled(shape, scalarOf(one), isTruth ? Type::Logical : Type::Real), shape);
}

Value matlabDiagonal(Call& call) {
    const Array array = matlabArray(call[0]);
    if (array.isVector())
        return diagonalMatrix(array, call.whole(1, 0));
    const Positions positions = diagonalOf(array.shape, call.whole(1, 0));
    return picked(array, positions, {static_cast<int>(positions.size()), 1});
}

Value reshaped(Call& call) {
    const Array array = matlabArray(call[0]);
    Values given = call.restValues();
    const auto free = std::ranges::find_if(given, [](const Value& size) { return matlabArray(size).size() == 0; });
    if (free != given.end()) {
        *free = numberFor(call, 1);
        *free = numberFor(call, std::div(array.size(), std::max(sizeOf(matlabShape(given)), 1)).quot);
    }
    return matlabShaped(array, matlabShape(given));
}

int firstLongAxis(const Array& array) {
    return array.shape[0] == 1 ? 1 : 0;
}

Value flipped(Call& call) {
    const Array array = matlabArray(call[0]);
    const int axis = call.name == "fliplr" ? 1 : call.name == "flipud" ? 0 : firstLongAxis(array);
    Positions positions = countTo(array.shape[axis]);
    std::ranges::reverse(positions);
    return pickedAlong(array, axis, positions);
}

Value record(Call& call) {
    List fields(List::Is::Record);
    require(call.rest.size() % 2 == 0);
    for (std::size_t i = 0; i < call.rest.size(); i += 2) {
        require(isText(call.rest[i].value) && !listIf(call.rest[i + 1].value, List::Is::Cells));
        fields.put(call.rest[i + 1].value, (*call.rest[i].value.array())[0].text());
    }
    return fields;
}

/// Each column goes by its variable's name, unless VariableNames gives others.
Value table(Call& call) {
    List columns(List::Is::Frame);
    for (auto each = call.rest.begin(); each != call.rest.end(); ++each) {
        if (isText(each->value)) {
            require(each + 2 == call.rest.end() && textOf(*each->value.array(), 0) == "VariableNames" &&
                    each[1].value.list());
            columns.names = textsOf(asArray(List(List::Is::Tuple, each[1].value.list()->items)));
            break;
        }
        require(each->value.array() && each->value.array()->extent(1) == 1);
        columns.items.push_back(each->value);
        columns.names.push_back(each->node && each->node->kind == Kind::Name ? each->node->text
                                                                             : "Var" + std::to_string(columns.size()));
    }
    require(!columns.items.empty() && columns.names.size() == columns.items.size());
    for (const Value& column : columns.items)
        require(column.array()->shape == columns.items[0].array()->shape, Cause::Sizes);
    return columns;
}

/// sparse(rows, columns, values, m, n) adds up the values that fall in one cell.
Value sparse(Call& call) {
    if (!call.has(2))
        return call.has(1) ? filled({call.whole(0), call.whole(1)}, 0.0) : matlabArray(call[0]);
    const Array rows = matlabRow(matlabArray(call[0]));
    const Array columns = stretched(matlabRow(matlabArray(call[1])), rows.shape);
    const Array values = stretched(matlabRow(matlabArray(call[2])), rows.shape);
    const Array matrix = filled(
        {call.whole(3, wholeOf(reduced("max", rows, 1)[0])), call.whole(4, wholeOf(reduced("max", columns, 1)[0]))},
        0.0);
    for (int i = 0; i < rows.size(); ++i) {
        Scalar& cell =
            matrix.store->cells[crossed(matrix.shape, {{wholeOf(rows[i]) - 1}, {wholeOf(columns[i]) - 1}})[0]];
        cell = applied(Operator::Add, cell, values[i]);
    }
    return matrix;
}

Value blockDiagonal(Call& call) {
    Array all = filled({0, 0}, 0.0);
    for (const Argument& each : call.rest) {
        const Array next = matlabArray(each.value);
        all = joinedAlong({joinedAlong({all, filled({all.shape[0], next.shape[1]}, 0.0)}, 1),
                           joinedAlong({filled({next.shape[0], all.shape[1]}, 0.0), next}, 1)},
                          0);
    }
    return all;
}

Value cleared(Call& call) {
    Names names =
        mapped(call.restValues(), [](const Value& word) { return require(isText(word)), (*word.array())[0].text(); });
    if (std::ranges::any_of(names, [](const std::string& name) { return containsAny(name, {"*", "-e", "-r", "-x"}); }))
        return mayChangeAnything(call);
    if (names.empty() || isOneOf(names[0], {"all", "-all", "variables"}))
        for (const auto& [name, value] : call.evaluator.variables.current->values)
            names.push_back(name);
    for (const std::string& name : names)
        call.evaluator.remove(name);
    return Value::nothing();
}

/// With a result, load() sets nothing else.
Value loaded(Call& call) {
    return call.evaluator.isStatement(call.node) ? mayChangeAnything(call) : readsFile(call);
}

Value matches(Call& call) {
    const auto isSame = [&call](const Value& option) {
        if (isText(option) || isText(call[0]))
            return isText(option) && isText(call[0]) && (*option.array())[0].text() == call.text(0);
        return scalarOf(option).value == call.scalar(0).value;
    };
    require(call.name == "case" || (!call[0].list() && !call[1].list() && isText(call[0])));
    return truthFor(call, std::ranges::any_of(call[1].list() ? call.list(1).items : Values{call[1]}, isSame));
}

constexpr Definition matlabBuildersTable[] = {
    {"pi e eps", "=", constant},
    {"zeros ones true false NaN nan Inf inf", "...", uniformArray},
    {"eye", "...",
     [](Call& call) -> Value {
         const Shape shape = matlabShape(call.restValues());
         return require(shape.size() == 2), identity(shape[0], shape[1]);
     }},
    {"horzcat vertcat", "...",
     [](Call& call) { return concatenated(call.restValues(), call.name == "horzcat" ? 1 : 0); }},
    {"cat", "dim ...", [](Call& call) { return concatenated(call.restValues(), call.whole(0) - 1); }},
    {"{,}", "?...", [](Call& call) -> Value { return List(List::Is::Cells, call.restValues()); }},
    {"cell", "rows columns",
     [](Call& call) -> Value {
         require(call.whole(0) == 1 || call.whole(1) == 1);
         return List(List::Is::Cells, Values(sizeOf({call.whole(0), call.whole(1)}), filled({0, 0}, 0.0)));
     }},
    {"struct", "?...", record},
    {"deal", "?...",
     [](Call& call) -> Value {
         require(call.rest.size() == 1 || call.rest.size() == call.results);
         return call.results == 1
                    ? call.rest[0].value
                    : List(List::Is::Results,
                           call.rest.size() == 1 ? Values(call.results, call.rest[0].value) : call.restValues());
     }},
    {": colon", "from by to",
     [](Call& call) -> Value {
         return matlabRow(
             sequenceUpTo(call.scalar(0), call.has(2) ? call.scalar(1) : 1.0, call.scalar(call.has(2) ? 2 : 1)));
     }},
    {"linspace", "from to n",
     [](Call& call) -> Value {
         constexpr int usual = 100;
         return require(call.whole(2, usual) > 1),
                matlabRow(evenlySpaced(call.scalar(0), call.scalar(1), call.whole(2, usual)));
     }},
    {"diag", "x k", matlabDiagonal},
    {"transpose ctranspose", "x",
     [](Call& call) -> Value {
         return listIf(call[0], List::Is::Cells)
                    ? call[0]
                    : (require(matlabArray(call[0]).rank() == 2), transposed(call.array(0)));
     }},
    {"reshape", "x ...", reshaped},
    {"repmat", "x ...",
     [](Call& call) -> Value {
         const Array array = matlabArray(call[0]);
         Shape shape = matlabShape(call.restValues());
         Shape own = array.shape;
         own.resize(std::max(own.size(), shape.size()), 1);
         shape.resize(own.size(), 1);
         for (std::size_t axis = 0; axis < shape.size(); ++axis)
             shape[axis] = sizeOf({shape[axis], own[axis]});
         return matlabShaped(tiled(withShape(array, own), shape), shape);
     }},
    {"fliplr flipud flip", "x", flipped},
    {"circshift", "x k dim",
     [](Call& call) -> Value {
         const Array array = matlabArray(call[0]);
         const Array by = matlabArray(call[1]);
         return by.size() == 2 ? rolled(rolled(array, 0, wholeOf(by[0])), 1, wholeOf(by[1]))
                               : rolled(array, call.whole(2, firstLongAxis(array) + 1) - 1, call.whole(1));
     }},
    {"tril triu", "x k",
     [](Call& call) -> Value { return triangle(matlabArray(call[0]), call.name == "tril", call.whole(1, 0)); }},
    {"squeeze", "x",
     [](Call& call) -> Value {
         Shape shape = matlabArray(call[0]).shape;
         if (shape.size() > 2)
             std::erase(shape, 1);
         shape.resize(std::max<std::size_t>(shape.size(), 2), 1);
         return withShape(call.array(0), shape);
     }},
    {"sparse", "rows columns values m n", sparse},
    {"accumarray", "cells values size",
     [](Call& call) {
         const Array cells = matlabArray(call[0]);
         const Array size = matlabArray(call[2]);
         require(cells.shape[1] == 2 && size.size() == 2);
         call.given = argumentsOf({pickedAlong(cells, 1, {0}), pickedAlong(cells, 1, {1}), call[1],
                                   picked(size, {0}, {1, 1}), picked(size, {1}, {1, 1})});
         return sparse(call);
     }},
    {"blkdiag", "...", blockDiagonal},
    {"table", "...", table},
    {"height", "x",
     [](Call& call) {
         return require(call.list(0).size() > 0), numberFor(call, matlabArray(call.list(0).items[0]).shape[0]);
     }},
    {"containers", "?...", isNotFollowed},
    {"full real single", "x", [](Call& call) -> Value { return matlabArray(call[0]); }},
    {"num2str int2str", "x", [](Call& call) { return textFor(call, std::to_string(call.whole(0))); }},
    {"case strcmp", "a b", matches},
    {"str2func", "name", [](Call& call) { return call.evaluator.functionOf(call[0], call.node); }},
    {"feval bsxfun", "f ?...",
     [](Call& call) {
         return call.evaluator.call(call.evaluator.functionOf(call[0], call.node), call.rest, call.node, call.results);
     }},
    {"arrayfun", "f x",
     [](Call& call) -> Value {
         Values results;
         const auto add = [&](const Value& item) {
             results.push_back(call.evaluator.call(call[0], {{item}}, call.node));
         };
         if (const auto doubt = call.evaluator.forEach(matlabRow(matlabArray(call[1])), call.node, add))
             throw Failure(*doubt);
         return withShape(matlabArray(concatenated(results, 1)), call.array(1).shape);
     }},
    {"clear clearvars", "...", cleared},
    {"load", "?...", loaded},
    {"eval evalin evalc assignin run source syms", "?...", mayChangeAnything},
    {"error exit quit", "?...", stops},
    {"clc clf cla close format figure hold grid box axis shg drawnow pause tic rng warning more pkg echo diary "
     "colorbar legend zoom "
     "beep who whos addpath cd assert",
     "?...", doesNothing},
    {"disp display", "?...", prints},
    {"fprintf printf sprintf plot semilogy semilogx loglog bar imagesc surf mesh spy subplot title xlabel ylabel toc "
     "mat2str inv det null",
     "?...", presents},
    {"csvread dlmread readmatrix readtable xlsread importdata textread textscan fopen fscanf", "?...", readsFile}};

} // namespace

Definitions matlabBuilders() {
    return matlabBuildersTable;
}

Shape matlabShape(const Values& sizes) {
    Shape shape;
    for (const Value& size : sizes)
        for (const Scalar& cell : cellsOf(matlabArray(size)))
            shape.push_back(std::max(wholeOf(cell), 0));
    return shape.size() > 1 ? shape : Shape(2, shape.empty() ? 1 : shape[0]);
}

} // namespace instar::script
