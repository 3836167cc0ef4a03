#include "core/import/code/evaluator/shared_functions.h"

#include "core/base/limits.h"
#include "core/base/mapped.h"
#include "core/base/scanning.h"

#include <cmath>
#include <numbers>
#include <numeric>

namespace instar::script {
namespace {

void requireKnown(const Value& a, const Value& b) {
    const Unknown* unknown =
        a.unknown() && (!b.unknown() || a.unknown()->doubt.cause != Cause::Analysis) ? a.unknown() : b.unknown();
    if (unknown)
        throw Failure(unknown->doubt);
}

/// Python's nested lists, and frames, as the arrays that they stand for.
Value asMatrixOrVector(const Value& value) {
    if (!value.list())
        return value;
    Value array;
    try {
        array = asNumbers(value);
    } catch (const Failure& failure) {
        array = failure.doubt.node ? Unknown{.doubt = failure.doubt, .isMatrix = seemsMatrix(value)} : value;
    }
    array.label = value.label;
    return array;
}

/// Tells the sightings what a product says of the script's model.
void noteMultiplied(Call& call, const Value& a, const Value& b, const Value& result) {
    Evaluator& evaluator = call.evaluator;
    const Site site = evaluator.siteOf(call.node);
    const Array* right = b.array();
    const bool areCounts =
        right ? right->size() > 1 && !right->isSquare() && right->extent(0) > 1 : b.unknown() && !seemsMatrix(b);
    const Unknown* unknown = a.unknown();
    // MATLAB's * also multiplies by a number.
    const bool mayBeNumber = evaluator.language == Language::Matlab;
    const bool isMatrix = unknown ? unknown->isMatrix || (unknown->doubt.cause != Cause::Analysis && right &&
                                                          (!mayBeNumber || unknown->doubt.cause == Cause::File))
                                  : seemsMatrix(a);
    if (isMatrix && areCounts) {
        const std::optional<Suspense>& suspense = evaluator.variables.suspense;
        evaluator.draws.noteProjection(call.node, a, b, suspense ? std::optional(suspense->doubt) : std::nullopt);
        // What is unknown may be another matrix, unless it goes by the name of counts or comes of earlier ones.
        const bool isSure = right ||
                            (b.label && b.unknown()->doubt.cause != Cause::Analysis &&
                             (evaluator.sightings.projectedNames.contains(b.label->name) ||
                              containsAny(lowercase(b.label->name), {"n", "pop", "x"}))) ||
                            (site.loop > 0 && !mayBeNumber);
        if (isSure) {
            evaluator.sightings.noteProjected(a, b, result, site);
            evaluator.sightings.wholeStep.noteProjection(a, b, result, call.node, site.loop);
        }
    } else if (a.array() && a.array()->isVector() && a.array()->size() > 1 && right && right->isSquare() &&
               !result.isAbsent()) {
        // Counts on the left are projected by the transpose. Outside a loop it may only sum the columns, or check a
        // vector.
        const Sighting* upright = evaluator.sightings.find(b);
        const Array ones = filled(a.array()->shape, 1.0);
        if (site.loop == 0 &&
            ((upright && upright->use) || positionsOfTrue(combined(Operator::NotEqual, *a.array(), ones)).empty()))
            return evaluator.sightings.noteAnalysed(b, site);
        Value turned = transposed(*right);
        turned.label = b.label;
        evaluator.sightings.noteTurned(b);
        evaluator.sightings.noteProjected(turned, a, result, site);
        evaluator.sightings.wholeStep.noteProjection(turned, a, result, call.node, site.loop);
    } else if (!result.isAbsent()) {
        evaluator.sightings.noteProduct(a, b, result);
    }
}

} // namespace

const Library& libraryOf(Language language) {
    static const Library r({rIndexing(), rBuilders(), rAttributes(), rMathematics(), rFunctionals(), rFrames()});
    static const Library python({pythonIndexing(), pythonLists(), pythonBuiltins(), pythonOperators(), pythonClasses(),
                                 numpyBuilders(), numpyMathematics(), pandasFunctions()},
                                withNumpyForm);
    static const Library matlab({matlabIndexing(), matlabBuilders(), matlabMathematics()}, withMatlabIntegers);
    return language == Language::R ? r : language == Language::Python ? python : matlab;
}

Value readsFile(Call& call) {
    const bool readsText = contains(call.node.source, "StringIO") || contains(call.node.source, "splitlines") ||
                           (!call.rest.empty() && call.rest[0].value.list());
    throw Failure(readsText ? Cause::NotFollowed : Cause::File);
}

Value isRandom(Call& /*call*/) {
    throw Failure(Cause::Random);
}

Value isNotFollowed(Call& /*call*/) {
    throw Failure();
}

Value doesNothing(Call& /*call*/) {
    return Value::nothing();
}

Value givesFirst(Call& call) {
    return call[0].isAbsent() ? Value::nothing() : call[0];
}

Value mayChangeAnything(Call& call) {
    const Doubt doubt{isOneOf(call.name, {"source", "sys.source", "load", "run", "%magic"}) ? Cause::File
                                                                                            : Cause::NotFollowed,
                      &call.node};
    call.evaluator.variables.forgetAll(doubt);
    throw Failure(doubt);
}

Value stops(Call& call) {
    call.evaluator.stop(call.node);
    return Value::nothing();
}

Value prints(Call& call) {
    for (const Argument& argument : call.rest)
        if (argument.name.empty() || argument.name == "x")
            call.evaluator.show(argument, call.node);
    return call.evaluator.language == Language::R && !call.rest.empty() ? call.rest[0].value : Value::nothing();
}

Value presents(Call& call) {
    for (const Argument& argument : call.rest)
        if (argument.value.label && seemsMatrix(argument.value) && !argument.value.unknown() &&
            call.evaluator.siteOf(call.node).loop == 0)
            call.evaluator.sightings.noteShown(argument.value, call.node.line);
    throw Failure(Cause::Analysis);
}

Value analyses(Call& call) {
    const Unknown* unknown = call[0].unknown();
    if (!unknown || unknown->isMatrix || unknown->doubt.cause != Cause::Analysis)
        call.evaluator.sightings.noteAnalysed(asMatrixOrVector(call[0]), call.evaluator.siteOf(call.node));
    throw Failure(Cause::Analysis);
}

Value projects(Call& call) {
    if (!call[1].unknown() && !(call[1].array() && call[1].array()->type != Type::Text))
        return analyses(call);
    call.evaluator.sightings.noteProjected(asMatrixOrVector(call[0]), call[1], {}, call.evaluator.siteOf(call.node));
    throw Failure(Cause::Analysis);
}

Value numberFor(const Call& call, double number, Type type) {
    return numberIn(call.evaluator.language, number, type);
}

Value truthFor(const Call& call, bool holds) {
    return numberFor(call, holds ? 1 : 0, Type::Logical);
}

Value textFor(const Call& call, std::string text) {
    return numberIn(call.evaluator.language, textScalar(std::move(text)), Type::Text);
}

Value constant(Call& call) {
    const std::string name = lowercase(call.name);
    if (isOneOf(name, {"null", "none", "newaxis"}))
        return Value::nothing();
    if (isOneOf(name, {"true", "t", "false", "f"}))
        return truthFor(call, name[0] == 't');
    const double value = name == "pi"    ? std::numbers::pi
                         : name == "e"   ? std::numbers::e
                         : name == "eps" ? std::numeric_limits<double>::epsilon()
                         : name == "inf" ? std::numeric_limits<double>::infinity()
                                         : std::numeric_limits<double>::quiet_NaN();
    return numberFor(call, value, name == "na" ? Type::Logical : Type::Real);
}

Value operatedBy(Call& call, Value (*operation)(Call& call)) {
    for (int side = 0; side < 2; ++side)
        if (const Unknown* unknown = call[side].unknown();
            unknown && unknown->isUniform && call[1 - side].array() && isOneOf(call.name, {"<", "<=", ">", ">="}))
            if (const auto standIn = call.evaluator.draws.standInAt(*unknown->doubt.node, call.scalar(1 - side).value))
                call.given[side].value = numberFor(call, *standIn, Type::Real);
    requireKnown(call[0], call[1]);
    Value result = operation(call);
    if (isOneOf(call.name, {"+", "-", "*", "/", ".*", "./"}))
        call.evaluator.sightings.wholeStep.noteOperation(operatorSpelled(call.name), call[0], call[1], result);
    if (call.name == "+")
        call.evaluator.sightings.noteSum(call[0], call[1], result, call.node);
    return result;
}

Value multipliedBy(Call& call, const Value& a, const Value& b, Array (*multiply)(const Array&, const Array&)) {
    const Value left = asMatrixOrVector(a);
    const Value right = asMatrixOrVector(b);
    if (left.unknown() || right.unknown())
        noteMultiplied(call, left, right, {});
    requireKnown(left, right);
    Value result = multiply(asNumbers(left), asNumbers(right));
    noteMultiplied(call, left, right, result);
    return result;
}

Value raised(Call& call) {
    const Value matrix = asMatrixOrVector(call[0]);
    Value result = power(asNumbers(matrix), call.whole(1));
    call.evaluator.sightings.notePower(matrix, result);
    return result;
}

int drawnAmong(Call& call, int outcomes, const Value& weights, int count) {
    require(outcomes > 0 && outcomes <= limits::environments, Cause::Random);
    std::vector<double> shares(outcomes, 1);
    if (!weights.isAbsent() && !weights.isNothing())
        shares = mapped(cellsOf(asNumbers(weights)), &Scalar::value);
    const double total = std::accumulate(shares.begin(), shares.end(), 0.0);
    require(shares.size() == outcomes && total > 0 && std::isfinite(total) && *std::ranges::min_element(shares) >= 0,
            Cause::Sizes);
    const std::optional<int> outcome = call.evaluator.draws.outcomeAt(call.node, shares, count);
    if (!outcome)
        throw Failure(Cause::Random);
    return *outcome;
}

Value uniform(Call& call, int count) {
    require(count == 1, Cause::Random);
    call.evaluator.draws.noteUniform(call.node, count);
    return Unknown{.doubt = {Cause::Random, &call.node}, .isUniform = true};
}

} // namespace instar::script
