#include "core/base/mapped.h"
#include "core/import/code/python/python_support.h"

namespace instar::script {
namespace {

Value numpyReduced(Call& call) {
    const Array array = call.numbers(0);
    // A frame is summed by columns, and pandas passes over what is missing.
    require(!listIf(call[0], List::Is::Frame) &&
            (array.form != Form::Series ||
             positionsOfTrue(combined(Operator::Equal, array, array)).size() == array.size()));
    if (!call.has(1))
        return require(!call.flag(2)), withShape(reduced(call.name, flattened(array), 0), {});
    const int axis = pythonIndex(call[1], array.rank());
    const Array result = reduced(call.name, array, axis);
    Shape shape = result.shape;
    shape.erase(shape.begin() + axis);
    return call.flag(2) || array.form == Form::Matrix ? result : withShape(result, shape);
}

Value ofEach(Call& call) {
    Array result = applied(call.name == "fabs" || call.name == "absolute" ? "abs" : call.name, call.numbers(0));
    require(!listIf(call[0], List::Is::Frame));
    result.form = result.form == Form::Range ? Form::Array : result.form;
    return result;
}

Value where(Call& call) {
    const Array test = call.numbers(0);
    const Array yes = call.numbers(1);
    const Array no = call.numbers(2);
    const Shape shape = pythonCombined(Operator::Less, pythonCombined(Operator::Less, test, yes), no).shape;
    const auto whole = [&shape](const Array& array) {
        return stretched(withRank(array, static_cast<int>(shape.size())), shape);
    };
    const Array result = converted(ndarray(whole(no)), std::max(yes.type, no.type));
    const Positions chosen = positionsOfTrue(whole(test));
    write(result, chosen, picked(whole(yes), chosen, {static_cast<int>(chosen.size())}));
    return result;
}

constexpr Definition numpyMathematicsTable[] = {
    {"abs numpy.exp numpy.log numpy.log10 numpy.log2 numpy.log1p numpy.expm1 numpy.sqrt numpy.abs numpy.absolute "
     "numpy.sin numpy.cos "
     "numpy.tan numpy.tanh numpy.floor numpy.ceil numpy.trunc math.exp math.log math.log10 math.log2 math.sqrt "
     "math.fabs math.sin math.cos "
     "math.tanh scipy.special.expit sympy.exp sympy.sqrt",
     "x", ofEach},
    {"numpy.round numpy.around numpy.rint ndarray.round", "a decimals",
     [](Call& call) -> Value { return rounded(ndarray(call[0]), call.whole(1, 0), Rounding::HalfToEven); }},
    {"numpy.sum numpy.prod numpy.mean numpy.min numpy.max numpy.amin numpy.amax numpy.any numpy.all ndarray.sum "
     "ndarray.prod ndarray.mean "
     "ndarray.min ndarray.max ndarray.any ndarray.all",
     "a axis ... keepdims",
     [](Call& call) {
         require(call.rest.empty());
         call.given[2] = call.given[3];
         return numpyReduced(call);
     }},
    {"numpy.average", "a axis weights",
     [](Call& call) -> Value {
         const Array array = call.numbers(0);
         const int axis = call.has(1) ? pythonIndex(call[1], array.rank()) : 0;
         require(call.has(1) || array.rank() == 1);
         Shape shape(array.rank(), 1);
         shape[axis] = array.shape[axis];
         const Array weights = call.has(2) ? withShape(call.numbers(2), shape) : filled(shape, 1.0);
         shape = array.shape;
         shape.erase(shape.begin() + axis);
         return withShape(broadcast(Operator::Divide,
                                    reduced("sum", broadcast(Operator::Multiply, array, weights), axis),
                                    reduced("sum", weights, axis)),
                          shape);
     }},
    {"numpy.cumsum numpy.cumprod ndarray.cumsum ndarray.cumprod", "a axis",
     [](Call& call) -> Value {
         const Array array = ndarray(call[0]);
         return call.has(1) ? accumulated(call.name, array, pythonIndex(call[1], array.rank()))
                            : accumulated(call.name, flattened(array), 0);
     }},
    {"numpy.diff", "a", [](Call& call) -> Value { return differences(ndarray(call[0]), call.array(0).rank() - 1); }},
    {"numpy.argmax numpy.argmin ndarray.argmax ndarray.argmin", "a",
     [](Call& call) {
         const Array all = flattened(call.numbers(0));
         const Positions order = orderOf(call.name == "argmax" ? applied("-", all) : all);
         return require(!order.empty()), numberFor(call, order[0]);
     }},
    {"numpy.clip ndarray.clip", "a a_min a_max",
     [](Call& call) -> Value {
         const Array above =
             call.has(1) ? pythonCombined(Operator::Max, call.numbers(0), call.numbers(1)) : copyOf(ndarray(call[0]));
         return call.has(2) ? pythonCombined(Operator::Min, above, call.numbers(2)) : above;
     }},
    {"numpy.where", "condition x y", where},
    {"numpy.outer", "a b",
     [](Call& call) -> Value {
         return product(transposed(withRank(flattened(call.numbers(0)), 2)), withRank(flattened(call.numbers(1)), 2));
     }},
    {"numpy.interp", "x xp fp",
     [](Call& call) -> Value { return interpolated(ndarray(call[1]), ndarray(call[2]), ndarray(call[0])); }},
    {"numpy.kron", "a b", [](Call& call) -> Value { return kronecker(ndarray(call[0]), ndarray(call[1])); }},
    {"numpy.linalg.eig numpy.linalg.eigvals scipy.linalg.eig scipy.linalg.eigvals scipy.sparse.linalg.eigs numpy.eig "
     "numpy.eigvals "
     "ndarray.eigenvals ndarray.eigenvects ndarray.charpoly ndarray.diagonalize",
     "?a ?...", analyses},
    {"numpy.linalg.* scipy.linalg.inv scipy.linalg.solve scipy.linalg.det", "?...", presents}};

} // namespace

Definitions numpyMathematics() {
    return numpyMathematicsTable;
}

} // namespace instar::script
