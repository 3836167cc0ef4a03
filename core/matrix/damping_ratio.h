#pragma once

#include "core/base/matrix.h"
#include "core/base/maybe.h"

namespace instar {

/// λ over the second-largest modulus, repeats counted. The larger it is, the sooner the start is forgotten.
Maybe<double> dampingRatio(const std::vector<Complex>& sortedEigenvalues);

/// The step from which the proportions stay within 1% of `stable`, by Keyfitz's Δ: half the sum of the differences.
/// Found by running the linear model from `start`.
Maybe<double> settlingSteps(const Matrix& matrix, Vector start, const Vector& stable);

} // namespace instar
