#include "core/base/mapped.h"
#include "core/base/scanning.h"
#include "core/import/code/python/python_support.h"

namespace instar::script {
namespace {

/// The elements that some indices pick from an array.
struct Selection {
    Positions positions;
    Shape shape;
    bool isView = true;
};

bool isWholeNumber(const Value& value) {
    return value.array() && value.array()->rank() == 0 && value.array()->type == Type::Integer;
}

/// A tuple in brackets is several indices, and a mask is the positions of its true elements along each axis.
Values spreadIndices(const Arguments& indices, const Shape& shape) {
    const List* tuple = indices.size() == 1 ? listIf(indices[0].value, List::Is::Tuple) : nullptr;
    Values spread;
    for (const Value& index : tuple ? tuple->items : mapped(indices, &Argument::value)) {
        const bool isArray = !index.isNothing() && !listIf(index, List::Is::Slice);
        const Array mask = isArray ? asNumbers(index) : Array();
        if (!isArray || mask.type != Type::Logical) {
            spread.push_back(isArray ? mask : index);
            continue;
        }
        require(mask.rank() > 0 && spread.size() + mask.rank() <= shape.size() &&
                    std::equal(mask.shape.begin(), mask.shape.end(), shape.begin() + std::ssize(spread)),
                Cause::Index);
        Positions chosen = acrossRows(mask.shape);
        std::erase_if(chosen, [&mask](int position) { return mask[position].value == 0; });
        for (int axis = 0, stride = 1; axis < mask.rank(); stride *= mask.shape[axis++])
            spread.emplace_back(
                numberVector(mapped(chosen, [&](int position) { return position / stride % mask.shape[axis]; })));
    }
    return spread;
}

/// Arrays of indices along every axis pick single elements, after they are stretched to one shape.
Selection pointSelection(const Array& array, const Values& indices) {
    Array positions = filled({}, 0.0, Type::Integer);
    for (int axis = 0, stride = 1; axis < array.rank(); stride *= array.shape[axis++]) {
        const Array index = asArray(indices[axis]);
        require(index.type == Type::Integer || index.size() == 0, Cause::Index);
        positions = pythonCombined(Operator::Add, positions, eachOf(index, Type::Integer, [&](const Scalar& cell) {
                                       return stride * pythonIndex(filled({}, cell, Type::Integer), array.shape[axis]);
                                   }));
    }
    return {mapped(cellsOf(positions), wholeOf), positions.shape, false};
}

Selection selectionOf(const Array& array, const Arguments& given) {
    Values indices = spreadIndices(given, array.shape);
    const auto isArray = [](const Value& index) { return index.array() != nullptr; };
    if (indices.size() == array.shape.size() && std::ranges::all_of(indices, isArray) &&
        !std::ranges::all_of(indices, isWholeNumber))
        return pointSelection(array, indices);
    const auto isList = [](const Value& index) { return index.array() && index.array()->rank() > 0; };
    Selection selection{.isView = std::ranges::none_of(indices, isList)};
    // NumPy moves the axes about where lists of indices are mixed with others.
    require(selection.isView || std::ranges::count_if(indices, isArray) == 1);
    std::vector<Positions> axes;
    for (const Value& index : indices) {
        require(index.isNothing() || axes.size() < array.shape.size(), Cause::Index);
        const int length = array.extent(static_cast<int>(axes.size()));
        if (isList(index)) {
            require(index.array()->rank() == 1);
            axes.push_back(mapped(countTo(index.array()->size()),
                                  [&](int i) { return pythonIndex(picked(*index.array(), {i}, {}), length); }));
        } else if (!index.isNothing()) {
            axes.push_back(index.list() ? slicePositions(*index.list(), length)
                                        : Positions{pythonIndex(index, length)});
        }
        if (!index.array() || isList(index))
            selection.shape.push_back(index.isNothing() ? 1 : static_cast<int>(axes.back().size()));
    }
    while (axes.size() < array.shape.size()) {
        selection.shape.push_back(array.shape[axes.size()]);
        axes.push_back(countTo(selection.shape.back()));
    }
    selection.positions = crossed(array.shape, axes);
    // Part of an np.matrix is still a row or a column.
    if (array.form == Form::Matrix && selection.shape.size() == 1)
        selection.shape.insert(selection.shape.begin() + (isWholeNumber(indices[0]) ? 0 : 1), 1);
    return selection;
}

Value attribute(Call& call) {
    const std::string name = call.text(1);
    if (listIf(call[0], List::Is::Frame))
        return frameAttribute(call[0], name);
    if (listIf(call[0], List::Is::Record) || listIf(call[0], List::Is::Class)) {
        Value member = call.list(0).items[positionsNamed(call.list(0).names, {name})[0]];
        const Function* method = member.function();
        // A method that is handed on would need its instance with it.
        require(!member.isAbsent() && (!method || !method->definition || !method->name.empty()));
        if (method && method->name == "property")
            return call.evaluator.call(member, {{call[0]}}, call.node);
        return member;
    }
    require(call[0].array() != nullptr);
    Array array = *call[0].array();
    if (name == "shape")
        return List(List::Is::Tuple, mapped(array.shape, [&call](int extent) { return numberFor(call, extent); }));
    if (name == "size" || name == "ndim")
        return numberFor(call, name == "size" ? array.size() : array.rank());
    if (name == "T" || name == "real")
        return name == "T" && array.rank() > 1 ? transposedView(array) : array;
    require((name == "A" && array.form == Form::Matrix) || (name == "values" && array.form == Form::Series));
    array.form = Form::Array;
    return withShape(array, array.shape);
}

Value withAttribute(Call& call) {
    List& list = call.list(0);
    const std::string name = call.text(2);
    require(list.is == List::Is::Record || (list.is == List::Is::Frame && isOneOf(name, {"columns", "index"})));
    requireApart(call[0], call[1]);
    if (list.is == List::Is::Record) {
        list.put(call[1], name);
    } else {
        Names names = textsOf(call.array(1));
        require(names.size() == (name == "index" ? rowCountOf(list) : list.size()), Cause::Sizes);
        (name == "index" ? list.rowNames : list.names) = std::move(names);
    }
    return Value::nothing();
}

/// After x += y and its like. An array of integers cannot take fractions so.
Value overwritten(Call& call) {
    if (List* list = call[0].list()) {
        list->items = Values(call.list(1).items);
        return call[0];
    }
    const Array array = call.array(0);
    require(call.array(1).shape == array.shape && call.array(1).type <= array.type, Cause::Sizes);
    if (array.form == Form::Range)
        return call[1];
    write(array, countTo(array.size()), call.array(1));
    return call[0];
}

Value flatPart(Call& call, const Arguments& indices, const Value& value) {
    const Array array = call.array(0);
    const Array flat = viewOf(array, acrossRows(array.shape), {array.size()});
    if (value.isAbsent())
        return copyOf(asArray(pythonSubset(flat, indices)));
    return pythonWrite(flat, indices, value), value;
}

constexpr Definition pythonIndexingTable[] = {
    {"[", "x ...", [](Call& call) { return pythonSubset(call[0], call.rest); }},
    {"[=", "!x ?value ...", [](Call& call) { return pythonWrite(call[0], call.rest, call[1]), Value::nothing(); }},
    {"flat[", "x ...", [](Call& call) { return flatPart(call, call.rest, {}); }},
    {"flat[=", "!x value ...", [](Call& call) { return flatPart(call, call.rest, call[1]); }},
    {".", "x name", attribute},
    {".=", "!x ?value name", withAttribute},
    {"in-place", "!x value", overwritten},
    {":", "start stop step",
     [](Call& call) -> Value { return List(List::Is::Slice, mapped(call.given, &Argument::value)); }},
    {"list.sort list.remove list.clear dict.clear dict.setdefault dict.popitem ndarray.sort ndarray.resize ndarray.put "
     "ndarray.itemset "
     "ndarray.partition ndarray.setfield ndarray.byteswap ndarray.row_op ndarray.col_op ndarray.row_del "
     "ndarray.col_del ndarray.row_swap "
     "ndarray.col_swap ndarray.setdiag ndarray.update frame.insert frame.pop frame.update numpy.put numpy.place "
     "numpy.putmask "
     "numpy.put_along_axis numpy.copyto numpy.add.at numpy.subtract.at numpy.multiply.at numpy.divide.at "
     "numpy.random.shuffle "
     "random.shuffle numpy.nditer setattr delattr",
     "!?x ?...", isNotFollowed}};

} // namespace

Definitions pythonIndexing() {
    return pythonIndexingTable;
}

int pythonIndex(const Value& index, int length) {
    require(index.array() && index.array()->type <= Type::Integer && index.array()->rank() == 0, Cause::Index);
    const int position = wholeOf(scalarOf(index));
    require(position >= -length && position < length, Cause::Index);
    return position < 0 ? position + length : position;
}

Positions slicePositions(const List& slice, int length) {
    const auto bound = [&slice](int which) {
        const Value& value = slice.items[which];
        require(!value.array() || value.array()->type <= Type::Integer, Cause::Index);
        return value.isAbsent() || value.isNothing() ? std::nullopt : std::optional(wholeOf(scalarOf(value)));
    };
    require(slice.is == List::Is::Slice, Cause::Index);
    const int step = bound(2).value_or(1);
    require(step != 0, Cause::Index);
    const int least = step < 0 ? -1 : 0;
    const int most = length + least;
    const auto end = [&](int which, int usual) {
        const std::optional<int> given = bound(which);
        return given ? std::clamp(*given < 0 ? *given + length : *given, least, most) : usual;
    };
    Positions positions;
    for (int at = end(0, step < 0 ? most : least), stop = end(1, step < 0 ? least : most);
         step < 0 ? at > stop : at < stop; at += step)
        positions.push_back(at);
    return positions;
}

Value pythonSubset(const Value& whole, const Arguments& indices) {
    if (listIf(whole, List::Is::Frame) || (whole.array() && whole.array()->form == Form::Series))
        return frameSubset(whole, indices);
    if (const List* list = whole.list())
        return listSubset(*list, indices);
    require(whole.array() != nullptr);
    const Array& array = *whole.array();
    const Selection part = selectionOf(array, indices);
    // SymPy's matrices count along their rows with one index, and copy their parts.
    const bool isSympy = array.isSympy;
    require(!isSympy || indices.size() == 2);
    Array result = part.isView && !part.shape.empty() && !isSympy ? viewOf(array, part.positions, part.shape)
                                                                  : picked(array, part.positions, part.shape);
    require(array.form != Form::Matrix || result.rank() != 1);
    result.form = result.rank() > 0 ? array.form : Form::Array;
    result.isSympy = isSympy && result.rank() > 0;
    return result;
}

void pythonWrite(const Value& whole, const Arguments& indices, const Value& value) {
    if (List* frame = listIf(whole, List::Is::Frame))
        return frameWrite(*frame, indices, value);
    if (whole.list())
        return listWrite(whole, indices, value);
    require(whole.array() && whole.array()->rank() > 0 && whole.array()->form != Form::Series &&
            (!whole.array()->isSympy || indices.size() == 2));
    const Selection part = selectionOf(*whole.array(), indices);
    Array values = asArray(value);
    require(!value.isNothing());
    while (values.rank() > std::ssize(part.shape) && values.shape[0] == 1)
        values = withShape(values, {values.shape.begin() + 1, values.shape.end()});
    require(values.rank() <= std::ssize(part.shape), Cause::Sizes);
    write(*whole.array(), part.positions, stretched(withRank(values, static_cast<int>(part.shape.size())), part.shape));
}

} // namespace instar::script
