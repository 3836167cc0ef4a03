#include "core/base/mapped.h"
#include "core/base/scanning.h"
#include "core/formula/parser.h"
#include "core/import/code/python/python_support.h"

#include <cmath>

namespace instar::script {
namespace {

Array typed(const Array& array, const Value& dtype) {
    return converted(array, typeNamed(dtype).value_or(array.type));
}

int axisOf(const Call& call, int parameter, int rank, int usual) {
    return pythonIndex(numberFor(call, call.whole(parameter, usual)), rank);
}

/// np.matrix("0 2; 0.5 0").
Array matrixSpelled(std::string text) {
    std::ranges::replace(text, ',', ' ');
    return joinedAlong(
        mapped(split(text, ';'),
               [](const std::string& row) {
                   Names words = split(row, ' ');
                   std::erase(words, "");
                   const Array cells = vectorOf(Type::Real, mapped(words, [](const std::string& word) {
                                                    const std::optional<double> number = parseLoneNumber(word);
                                                    require(number.has_value());
                                                    return Scalar(number.value_or(0));
                                                }));
                   return withRank(contains(row, ".") || contains(row, "e") ? cells : converted(cells, Type::Integer),
                                   2);
               }),
        0);
}

Value numpyMatrix(Call& call) {
    const bool isSympy = call.name == "Matrix";
    const Array given = isText(call[0]) ? matrixSpelled(call.text(0)) : ndarray(call[0]);
    const bool sharesMemory = isOneOf(call.name, {"asmatrix", "mat"}) && call[0].array() && !call.has(1);
    Array array = sharesMemory ? given : isSympy ? converted(given, Type::Real) : typed(given, call[1]);
    require(array.rank() <= 2 && !(isSympy && call.has(1)));
    array = isSympy && array.rank() == 1 ? withShape(array, {array.size(), 1}) : withRank(array, 2);
    array.form = Form::Matrix;
    array.isSympy = isSympy;
    return array;
}

Value asIs(Call& call) {
    const Array array = ndarray(call[0]);
    if (call[0].array() && typeNamed(call[1]).value_or(array.type) == array.type)
        return array;
    Value copy = typed(array, call[1]);
    if (listIf(call[0], List::Is::Frame))
        tie(copy, call[0]);
    return copy;
}

/// np.empty() holds whatever was in memory, so a cell that is never set has no value.
Scalar fillOf(std::string_view function) {
    return function.starts_with("zeros") ? 0 : function.starts_with("ones") ? 1 : std::nan("");
}

Value reshaped(Call& call, const Value& sizes, const std::string& order) {
    Array array = call.array(0);
    Shape shape = shapeIn(sizes);
    if (const auto free = std::ranges::find(shape, -1); free != shape.end()) {
        *free = 1;
        *free = array.size() / std::max(sizeOf(shape), 1);
    }
    require(isOneOf(order, {"C", "F"}) && sizeOf(shape) == array.size(), Cause::Sizes);
    if (order == "C" && call[0].array() &&
        (array.rank() == 1 || (array.places.empty() && !array.store->mayBeByColumns)))
        return reshapedView(array, shape);
    Value copy = copyOf(order == "F" ? withShape(array, shape) : reshapedView(array, shape));
    copy.array()->store->mayBeByColumns = order == "F";
    tie(copy, call[0]);
    return copy;
}

Value stacked(Call& call) {
    std::vector<Array> parts = mapped(pythonItems(call[0]), ndarray);
    require(!parts.empty());
    const int rank = parts[0].rank();
    int axis = call.name == "column_stack" || (call.name == "hstack" && rank > 1) ? 1 : 0;
    if (call.name == "concatenate" || call.name == "stack")
        axis = axisOf(call, 1, call.name == "stack" ? rank + 1 : rank, 0);
    require(!call[1].isNothing());
    for (Array& part : parts) {
        Shape shape = part.shape;
        if (call.name == "stack" || (call.name == "column_stack" && part.rank() == 1))
            shape.insert(shape.begin() + std::min(axis, part.rank()), 1);
        part = withRank(withShape(part, shape), isOneOf(call.name, {"vstack", "row_stack"}) ? 2
                                                : call.name == "hstack"                     ? 1
                                                                                            : 0);
    }
    return joinedAlong(parts, axis);
}

Value blocks(Call& call) {
    const auto row = [](const Value& parts) {
        require(listIf(parts, List::Is::Sequence) && std::ranges::none_of(parts.list()->items, &Value::list));
        return joinedAlong(mapped(pythonItems(parts), [](const Value& part) { return withRank(ndarray(part), 2); }), 1);
    };
    return joinedAlong(mapped(pythonItems(call[0]), row), 0);
}

Value inserted(Call& call) {
    const Array array = call.has(3) ? ndarray(call[0]) : flattened(ndarray(call[0]));
    const int axis = axisOf(call, 3, array.rank(), 0);
    const int at = call.whole(1) == array.shape[axis] ? call.whole(1) : pythonIndex(call[1], array.shape[axis]);
    Shape shape = array.shape;
    const Array values = converted(ndarray(call[2]), array.type);
    shape[axis] = array.rank() == 1 ? values.size() : 1;
    require(values.rank() <= 1);
    const Positions all = countTo(array.shape[axis]);
    return joinedAlong({pickedAlong(array, axis, {all.begin(), all.begin() + at}),
                        values.size() == 1 ? filled(shape, values[0], array.type) : withShape(values, shape),
                        pickedAlong(array, axis, {all.begin() + at, all.end()})},
                       axis);
}

Value numpyDiagonal(Call& call) {
    const Array array = ndarray(call[0]);
    if (array.rank() == 1 || call.name == "diagflat")
        return require(call.name != "diagonal"), diagonalMatrix(flattened(array), call.whole(1, 0));
    const Positions positions = diagonalOf(array.shape, call.whole(1, 0));
    return viewOf(array, positions, {static_cast<int>(positions.size())});
}

/// SciPy's: births along the top, and survival under the diagonal.
Value leslie(Call& call) {
    const Array births = call.numbers(0);
    require(births.rank() == 1 && call.numbers(1).size() + 1 == births.size(), Cause::Sizes);
    const Array all = converted(diagonalMatrix(call.numbers(1), -1), std::max(births.type, call.numbers(1).type));
    write(all, crossed(all.shape, {{0}, countTo(births.size())}), births);
    return all;
}

constexpr Definition numpyBuildersTable[] = {
    {"numpy.array numpy.copy", "object dtype", [](Call& call) -> Value { return typed(ndarray(call[0]), call[1]); }},
    {"numpy.asarray", "a dtype", asIs},
    {"ndarray.astype", "a dtype", [](Call& call) -> Value { return typed(call.array(0), call[1]); }},
    {"numpy.matrix numpy.mat numpy.asmatrix sympy.Matrix", "data dtype", numpyMatrix},
    {"numpy.zeros numpy.ones numpy.empty", "shape dtype",
     [](Call& call) -> Value {
         return filled(shapeIn(call[0]), fillOf(call.name), typeNamed(call[1]).value_or(Type::Real));
     }},
    {"numpy.zeros_like numpy.ones_like numpy.empty_like", "a dtype",
     [](Call& call) -> Value {
         return filled(call.numbers(0).shape, fillOf(call.name), typeNamed(call[1]).value_or(call.array(0).type));
     }},
    {"numpy.full", "shape fill_value dtype",
     [](Call& call) -> Value { return typed(filled(shapeIn(call[0]), call.scalar(1), call.array(1).type), call[2]); }},
    {"numpy.full_like", "a fill_value dtype",
     [](Call& call) -> Value {
         return converted(filled(call.array(0).shape, call.scalar(1)), typeNamed(call[2]).value_or(call.array(0).type));
     }},
    {"numpy.eye", "N M k dtype",
     [](Call& call) -> Value {
         return typed(identity(call.whole(0), call.whole(1, call.whole(0)), call.whole(2, 0)), call[3]);
     }},
    {"numpy.identity", "n dtype",
     [](Call& call) -> Value { return typed(identity(call.whole(0), call.whole(0)), call[1]); }},
    {"numpy.diag numpy.diagflat", "v k", numpyDiagonal},
    {"numpy.diagonal ndarray.diagonal", "a offset", numpyDiagonal},
    {"numpy.diag_indices", "n",
     [](Call& call) -> Value { return List(List::Is::Tuple, Values(2, numberVector(countTo(call.whole(0))))); }},
    {"numpy.fill_diagonal", "!a val",
     [](Call& call) {
         require(call[0].array() != nullptr);
         return write(call.array(0), diagonalOf(call.array(0).shape), flattened(call.numbers(1))), Value::nothing();
     }},
    {"ndarray.fill", "!a value",
     [](Call& call) {
         return write(call.array(0), countTo(call.array(0).size()), filled({}, call.scalar(1))), Value::nothing();
     }},
    {"scipy.sparse.diags", "diagonals offsets",
     [](Call& call) -> Value {
         require(call.has(1));
         const Values offsets = call.array(1).rank() == 0 ? Values{call[1]} : pythonItems(call[1]);
         std::optional<Array> sum;
         for (int i = 0; i < offsets.size(); ++i) {
             const Array one = diagonalMatrix(asNumbers(call.array(1).rank() == 0 ? call[0] : pythonItem(call[0], i)),
                                              wholeOf(scalarOf(offsets[i])));
             sum = sum ? broadcast(Operator::Add, *sum, one) : one;
         }
         Array matrix = converted(sum.value_or(identity(0, 0)), Type::Real);
         matrix.form = Form::Matrix;
         return matrix;
     }},
    {"ndarray.toarray", "a", [](Call& call) -> Value { return copyOf(ndarray(call[0])); }},
    {"scipy.linalg.leslie", "f s", leslie},
    {"numpy.arange", "start stop step dtype",
     [](Call& call) -> Value {
         const Scalar from = call.has(1) && call.has(0) ? call.scalar(0) : 0.0;
         const Scalar by = call.has(2) ? call.scalar(2) : 1.0;
         Array numbers =
             sequence(from, by, std::ceil((call.scalar(call.has(1) ? 1 : 0).value - from.value) / by.value));
         require(!call.has(3) || numbers.type == Type::Integer || typeNamed(call[3]) == Type::Real);
         for (int i = 0; i < 3; ++i)
             numbers.type = call.has(i) ? std::max(numbers.type, call.array(i).type) : numbers.type;
         return typed(numbers, call[3]);
     }},
    {"numpy.linspace", "start stop num",
     [](Call& call) -> Value {
         constexpr int usual = 50;
         return evenlySpaced(call.scalar(0), call.scalar(1), call.whole(2, usual));
     }},
    {"numpy.reshape", "a shape order", [](Call& call) { return reshaped(call, call[1], call.text(2, "C")); }},
    {"ndarray.reshape", "a ... order",
     [](Call& call) {
         return reshaped(call, call.rest.size() == 1 ? call.rest[0].value : List(List::Is::Tuple, call.restValues()),
                         call.text(2, "C"));
     }},
    {"numpy.ravel ndarray.ravel", "a order",
     [](Call& call) { return reshaped(call, numberFor(call, -1), call.text(1, "C")); }},
    {"ndarray.flatten", "a", [](Call& call) -> Value { return flattened(call.array(0)); }},
    {"numpy.transpose ndarray.transpose", "a", [](Call& call) -> Value { return transposedView(call.array(0)); }},
    {"numpy.vstack numpy.row_stack numpy.hstack numpy.column_stack numpy.concatenate numpy.stack", "arrays axis",
     stacked},
    {"numpy.block", "arrays", blocks},
    {"numpy.r_[ numpy.c_[", "...",
     [](Call& call) {
         call.name = call.name[0] == 'c'                                             ? "column_stack"
                     : !call.rest.empty() && asArray(call.rest[0].value).rank() == 2 ? "vstack"
                                                                                     : "hstack";
         call.given = argumentsOf({List(List::Is::Tuple, call.restValues()), {}});
         return require(!call.rest.empty() && !isText(call.rest[0].value)), stacked(call);
     }},
    {"numpy.append", "arr values axis",
     [](Call& call) -> Value {
         const std::vector<Array> parts = {ndarray(call[0]), ndarray(call[1])};
         return call.has(2) ? joinedAlong(parts, axisOf(call, 2, parts[0].rank(), 0))
                            : joinedAlong(mapped(parts, flattened), 0);
     }},
    {"numpy.insert", "arr obj values axis", inserted},
    {"numpy.delete", "arr obj axis",
     [](Call& call) -> Value {
         const Array array = call.has(2) ? ndarray(call[0]) : flattened(ndarray(call[0]));
         const int axis = axisOf(call, 2, array.rank(), 0);
         const Array isKept = filled({array.shape[axis]}, 1.0);
         pythonWrite(isKept, {{call[1]}}, numberFor(call, 0));
         return pickedAlong(array, axis, positionsOfTrue(isKept));
     }},
    {"numpy.roll", "a shift axis",
     [](Call& call) -> Value {
         const Array array = ndarray(call[0]);
         return call.has(2) ? rolled(array, axisOf(call, 2, array.rank(), 0), call.whole(1))
                            : copyOf(reshapedView(rolled(flattened(array), 0, call.whole(1)), array.shape));
     }},
    {"numpy.tile", "A reps",
     [](Call& call) -> Value {
         const Array times = call.numbers(1);
         const Array array = withRank(ndarray(call[0]), times.size());
         Shape shape = array.shape;
         for (int i = 0; i < times.size(); ++i)
             shape[shape.size() - times.size() + i] =
                 sizeOf({shape[shape.size() - times.size() + i], wholeOf(times[i])});
         return tiled(array, shape);
     }},
    {"numpy.repeat ndarray.repeat", "a repeats",
     [](Call& call) -> Value {
         const Array array = flattened(ndarray(call[0]));
         const Array times = stretched(withRank(call.numbers(1), 1), array.shape);
         Positions positions;
         for (int i = 0; i < array.size(); ++i)
             positions.resize(sizeOf({static_cast<int>(positions.size()) + sizeOf({wholeOf(times[i])})}), i);
         return pickedAlong(array, 0, positions);
     }},
    {"numpy.tril numpy.triu", "m k",
     [](Call& call) -> Value { return triangle(ndarray(call[0]), call.name == "tril", call.whole(1, 0)); }},
    {"numpy.ix_", "rows columns",
     [](Call& call) -> Value {
         return List(List::Is::Tuple,
                     {withShape(ndarray(call[0]), {pythonLength(call[0]), 1}), withRank(ndarray(call[1]), 2)});
     }},
    {"numpy.shape", "a",
     [](Call& call) {
         return call.evaluator.callBuiltin(".", argumentsOf({ndarray(call[0]), textFor(call, "shape")}), call.node);
     }},
    {"numpy.size", "a", [](Call& call) { return numberFor(call, call.array(0).size()); }},
    {"ndarray.tolist", "a", [](Call& call) -> Value {
         const Array array = ndarray(call[0]);
         const auto listOf = [](const Array& row) {
             return Value(
                 List(List::Is::Sequence, mapped(countTo(row.size()), [&row](int i) { return plainItem(row, i); })));
         };
         require(array.rank() == 1 || array.rank() == 2);
         return array.rank() == 1
                    ? listOf(array)
                    : List(List::Is::Sequence,
                           mapped(pythonItems(array), [&](const Value& row) { return listOf(*row.array()); }));
     }}};

} // namespace

Definitions numpyBuilders() {
    return numpyBuildersTable;
}

Array flattened(const Array& array) {
    return picked(array, acrossRows(array.shape), {array.size()});
}

Array transposedView(const Array& array) {
    Array view = viewOf(array, acrossRows(array.shape), {array.shape.rbegin(), array.shape.rend()});
    view.isSympy = array.isSympy;
    return array.isSympy ? copyOf(view) : view;
}

Array reshapedView(const Array& array, Shape shape) {
    const Positions inOrder = acrossRows(array.shape);
    require(sizeOf(shape) == array.size(), Cause::Sizes);
    const Positions ranks = acrossRows({shape.rbegin(), shape.rend()});
    return viewOf(array, mapped(ranks, [&inOrder](int rank) { return inOrder[rank]; }), std::move(shape));
}

Shape shapeIn(const Value& value) {
    const Array sizes = asNumbers(value);
    require(sizes.type == Type::Integer && sizes.rank() <= 1);
    return mapped(cellsOf(sizes), wholeOf);
}

std::optional<Type> typeNamed(const Value& dtype) {
    if (dtype.isAbsent() || dtype.isNothing())
        return std::nullopt;
    require(isText(dtype) || dtype.function());
    std::string_view name = dtype.function() ? dtype.function()->name : (*dtype.array())[0].text();
    takePrefix(name, {"numpy."});
    if (isOneOf(name, {"float", "float64", "float32", "float_", "double", "f8", "d", "f"}))
        return Type::Real;
    require(isOneOf(name, {"int", "int64", "int32", "int_", "i8", "i", "bool", "bool_"}));
    return name[0] == 'b' ? Type::Logical : Type::Integer;
}

void tie(const Value& a, const Value& b) {
    constexpr std::size_t oftenTidied = 64;
    require(a.contents() && b.contents());
    for (const auto& [one, other] : {std::pair(a.contents(), b.contents()), std::pair(b.contents(), a.contents())}) {
        if (one->ties.size() % oftenTidied == oftenTidied - 1)
            std::erase_if(one->ties, [](const std::weak_ptr<Mutable>& each) { return each.expired(); });
        one->ties.push_back(other);
    }
}

} // namespace instar::script
