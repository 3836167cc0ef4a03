#pragma once

#include "core/import/code/evaluator/evaluator.h"
#include "core/import/code/values/arithmetic.h"

// What the functions of several languages do alike, and each language's tables.
namespace instar::script {

Definitions rIndexing();
Definitions rBuilders();
Definitions rAttributes();
Definitions rMathematics();
Definitions rFunctionals();
Definitions rFrames();
Definitions pythonIndexing();
Definitions pythonLists();
Definitions pythonBuiltins();
Definitions pythonOperators();
Definitions pythonClasses();
Definitions numpyBuilders();
Definitions numpyMathematics();
Definitions pandasFunctions();
Definitions matlabIndexing();
Definitions matlabBuilders();
Definitions matlabMathematics();

/// What NumPy gives for a matrix or a series, and MATLAB for integers.
Value withNumpyForm(Value result, std::string_view name, const Values& arguments);
Value withMatlabIntegers(Value result, std::string_view name, const Values& arguments);

Value readsFile(Call& call);
Value isRandom(Call& call);
Value isNotFollowed(Call& call);
Value doesNothing(Call& call);
Value givesFirst(Call& call);
Value mayChangeAnything(Call& call);
Value stops(Call& call);
/// Prints the rest of its arguments.
Value prints(Call& call);
/// Draws or describes them, or gives a result of which no model is made.
Value presents(Call& call);
/// Of the matrix that is its first argument.
Value analyses(Call& call);
/// The first argument, from the counts that are the second.
Value projects(Call& call);

Value numberFor(const Call& call, double number, Type type = Type::Integer);
Value truthFor(const Call& call, bool holds);
Value textFor(const Call& call, std::string text);
/// NaN, Inf, pi, TRUE and their like.
Value constant(Call& call);

/// Of the first two arguments, which may be unknown: `operation` says what the language does with known ones.
Value operatedBy(Call& call, Value (*operation)(Call& call));
Value multipliedBy(Call& call, const Value& a, const Value& b, Array (*multiply)(const Array&, const Array&));
Value raised(Call& call);

/// Which of the outcomes, `count` times over. Unless the draw is forced, it is unknown.
int drawnAmong(Call& call, int outcomes, const Value& weights, int count);
/// `count` numbers from 0 to 1.
Value uniform(Call& call, int count);

} // namespace instar::script
