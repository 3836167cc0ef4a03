#include "core/base/mapped.h"
#include "core/base/scanning.h"
#include "core/import/code/matlab/matlab_support.h"

#include <cmath>

namespace instar::script {
namespace {

bool isOneNumber(const Value& value) {
    return value.array() && value.array()->size() == 1;
}

/// The root or the logarithm of a negative number is complex here, and so is not followed.
Array onlyReal(Array result) {
    require(std::ranges::none_of(cellsOf(result), [](const Scalar& cell) { return std::isnan(cell.value); }));
    return result;
}

Value elementwise(Call& call) {
    const Operator operation = operatorSpelled(call.name);
    const Array result = matlabCombined(operation, matlabArray(call[0]), matlabArray(call[1]));
    return operation == Operator::Power ? onlyReal(result) : result;
}

Value matlabOperator(Call& call) {
    if ((call.name == "*" || call.name == "mtimes") && !isOneNumber(call[0]) && !isOneNumber(call[1]))
        return multipliedBy(call, call[0], call[1], product);
    if (call.name == "^" && call[0].array() && !isOneNumber(call[0]))
        return require(call.array(0).isSquare(), Cause::Sizes), raised(call);
    // Dividing by a matrix solves equations.
    require(!isOneOf(call.name, {"/", "^"}) || !call[1].array() || isOneNumber(call[1]), Cause::Analysis);
    return operatedBy(call, elementwise);
}

int axisFor(const Call& call, int parameter) {
    const Shape shape = matlabArray(call[0]).shape;
    const auto isLong = std::ranges::find_if(shape, [](int extent) { return extent != 1; });
    return call.has(parameter)     ? call.whole(parameter) - 1
           : isLong == shape.end() ? 0
                                   : static_cast<int>(isLong - shape.begin());
}

Value matlabReduced(Call& call, int axisParameter) {
    const Array array = matlabArray(call[0]);
    if (array.shape == Shape{0, 0} || (isText(call[axisParameter]) && call.text(axisParameter) == "all"))
        return reduced(call.name, matlabRow(array), 1);
    const Array result = reduced(call.name, array, axisFor(call, axisParameter));
    return matlabShaped(result, result.shape);
}

/// They pass over NaN, which is not followed.
Value matlabExtreme(Call& call) {
    onlyReal(matlabArray(call[0]));
    if (call.has(1) && matlabArray(call[1]).size() > 0)
        return elementwise(call);
    Value best = matlabReduced(call, 2);
    if (call.results == 1)
        return best;
    require(call.array(0).isVector() && call.array(0).size() > 0 && isOneNumber(best));
    return List(
        List::Is::Results,
        {best, numberFor(call, positionsOfTrue(combined(Operator::Equal, call.array(0), *best.array())).at(0) + 1)});
}

Value integers(Call& call) {
    Array array = copyOf(matlabArray(call[0]));
    array.bits = call.name == "double" ? 0
                                       : std::stoi(std::string(call.name.substr(call.name.find('t') + 1))) *
                                             (call.name[0] == 'u' ? 1 : -1);
    array.type = Type::Real;
    return withMatlabIntegers(array, "+", {array});
}

constexpr Definition matlabMathematicsTable[] = {
    {"+ - * / ^ .* ./ .^ < <= > >= == ~= != & | plus minus times rdivide power mod", "?a ?b", matlabOperator},
    {"\\", "?...", presents},
    {"mpower", "a b", raised},
    {"unary-", "x", [](Call& call) -> Value { return applied("-", matlabArray(call[0])); }},
    {"unary+", "x", givesFirst},
    {"unary~ unary! not", "x", [](Call& call) -> Value { return negation(matlabArray(call[0])); }},
    {"logical", "x", [](Call& call) -> Value { return converted(matlabArray(call[0]), Type::Logical); }},
    {"double int8 int16 int32 int64 uint8 uint16 uint32 uint64", "x", integers},
    {"exp log log10 log2 log1p expm1 sqrt abs sin cos tan tanh floor ceil fix sign", "x",
     [](Call& call) -> Value { return onlyReal(applied(call.name, matlabArray(call[0]))); }},
    {"round", "x n",
     [](Call& call) -> Value { return rounded(matlabArray(call[0]), call.whole(1, 0), Rounding::HalfAway); }},
    {"rem", "a b",
     [](Call& call) -> Value {
         const Array a = matlabArray(call[0]);
         return matlabCombined(
             Operator::Multiply, applied("sign", a),
             matlabCombined(Operator::Modulo, applied("abs", a), applied("abs", matlabArray(call[1]))));
     }},
    {"isnan", "x",
     [](Call& call) -> Value { return matlabCombined(Operator::NotEqual, matlabArray(call[0]), call.array(0)); }},
    {"sum prod mean any all", "x dim", [](Call& call) { return matlabReduced(call, 1); }},
    {"min max", "a b dim", matlabExtreme},
    {"cumsum cumprod", "x dim",
     [](Call& call) -> Value { return accumulated(call.name, matlabArray(call[0]), axisFor(call, 1)); }},
    {"diff", "x",
     [](Call& call) -> Value { return differences(matlabArray(call[0]), call.array(0).shape[0] == 1 ? 1 : 0); }},
    {"dot", "a b",
     [](Call& call) -> Value {
         require(matlabArray(call[0]).isVector());
         return reduced("sum", broadcast(Operator::Multiply, matlabRow(call.array(0)), matlabRow(matlabArray(call[1]))),
                        1);
     }},
    {"interp1", "x y at",
     [](Call& call) -> Value {
         return interpolated(matlabArray(call[0]), matlabArray(call[1]), matlabArray(call[2]));
     }},
    {"kron", "a b", [](Call& call) -> Value { return kronecker(matlabArray(call[0]), matlabArray(call[1])); }},
    {"eig eigs", "?a ?...", analyses},
    {"rand", "?...", [](Call& call) { return uniform(call, sizeOf(matlabShape(call.restValues()))); }},
    {"randi", "most ...",
     [](Call& call) -> Value {
         const Shape shape = matlabShape(call.restValues());
         const Array ends = matlabArray(call[0]);
         const int least = ends.size() == 2 ? wholeOf(ends[0]) : 1;
         return filled(shape,
                       least + drawnAmong(call, (ends.size() == 2 ? wholeOf(ends[1]) : call.whole(0)) - least + 1, {},
                                          sizeOf(shape)));
     }},
    {"randsample", "population k replace w",
     [](Call& call) -> Value {
         const Array choices = isOneNumber(call[0]) ? sequence(1.0, 1.0, call.whole(0)) : matlabArray(call[0]);
         require(call.whole(1) == 1 || call.flag(2), Cause::Random);
         return filled({call.whole(1), 1}, choices[drawnAmong(call, choices.size(), call[3], call.whole(1))]);
     }},
    {"randn randperm normrnd poissrnd binornd betarnd lognrnd unifrnd mnrnd", "?...", isRandom}};

} // namespace

Definitions matlabMathematics() {
    return matlabMathematicsTable;
}

Array matlabCombined(Operator operation, const Array& a, const Array& b) {
    const auto padded = [rank = std::max(a.shape.size(), b.shape.size())](const Array& array) {
        Shape shape = array.shape;
        shape.resize(rank, 1);
        return withShape(array, shape);
    };
    return broadcast(operation, padded(a), padded(b));
}

/// Arithmetic with an integer gives an integer, rounded and held within its range.
Value withMatlabIntegers(Value result, std::string_view name, const Values& arguments) {
    const bool takesPart = isOneOf(name, {"(", "item-of", "diag", "reshape", "repmat", "transpose", "sum"});
    const auto end = takesPart ? arguments.begin() + 1 : arguments.end();
    const auto integer =
        std::find_if(arguments.begin(), end, [](const Value& each) { return each.array() && each.array()->bits != 0; });
    if (integer == end || !result.array() || result.array()->type == Type::Logical || contains(name, "int") ||
        isOneOf(name, {"double", "size", "numel", "length", "zeros", "ones", "eye", "count-of", "end-of", "num2str"}))
        return result;
    require(takesPart || isOneOf(name, {"+", "-", "*", "/", "^", ".*", "./", ".^", "unary-", "horzcat", "vertcat",
                                        "abs", "floor", "ceil", "fix", "round", "mod", "min", "max"}));
    const int bits = integer->array()->bits;
    const double most = std::pow(2.0, bits < 0 ? -bits - 1 : bits) - 1;
    Array whole = eachOf(*result.array(), Type::Real, [=](const Scalar& cell) {
        return std::isnan(cell.value) ? 0 : std::clamp(std::round(cell.value), bits < 0 ? -most - 1 : 0, most);
    });
    whole.bits = bits;
    return whole;
}

} // namespace instar::script
