#pragma once

#include "core/import/code/evaluator/shared_functions.h"
#include "core/import/code/values/frames.h"

// Each of these throws Failure where it cannot.
namespace instar::script {

/// As np.array() makes it, but without a copy.
Array ndarray(const Value& value);
/// With axes of 1 before its own, up to this many.
Array withRank(const Array& array, int rank);
/// With NumPy's broadcasting.
Array pythonCombined(Operator operation, const Array& a, const Array& b);
/// From 0, for an index that may count from the end.
int pythonIndex(const Value& index, int length);
Positions slicePositions(const List& slice, int length);
int pythonLength(const Value& value);
/// What a loop over it gives at this turn.
Value pythonItem(const Value& value, int position);
Values pythonItems(const Value& value);
Value pythonSubset(const Value& whole, const Arguments& indices);
void pythonWrite(const Value& whole, const Arguments& indices, const Value& value);
/// A number or a text of Python's own, and not of NumPy's.
Value plainItem(const Array& array, int position);
/// A copy with one axis, and the last index fastest.
Array flattened(const Array& array);
Array transposedView(const Array& array);
/// Its elements with the last index fastest, in this shape.
Array reshapedView(const Array& array, Shape shape);
Shape shapeIn(const Value& value);
/// Nothing if none is given.
std::optional<Type> typeNamed(const Value& dtype);
/// Where it depends on the version or the layout whether two values share memory.
void tie(const Value& a, const Value& b);

Value listSubset(const List& list, const Arguments& indices);
void listWrite(const Value& whole, const Arguments& indices, const Value& value);
/// A list that held itself could never be freed.
void requireApart(const Value& list, const Value& item);

Value frameSubset(const Value& whole, const Arguments& indices);
void frameWrite(List& frame, const Arguments& indices, const Value& value);
Value frameAttribute(const Value& whole, const std::string& name);
/// The names of the elements of a series, or of the rows of a frame.
Names labelsOf(const Value& value);

} // namespace instar::script
