#include "core/matrix/damping_ratio.h"

#include "core/base/progress.h"
#include "core/base/text.h"
#include "core/matrix/dominance.h"

#include <algorithm>

namespace instar {

Maybe<double> dampingRatio(const std::vector<Complex>& sortedEigenvalues) {
    if (sortedEigenvalues.size() < 2)
        return Undefined{"A single stage has no second eigenvalue."};
    const double second = std::abs(sortedEigenvalues[1]);
    if (second == 0)
        return Undefined{"The second eigenvalue is 0: the start is wholly forgotten within a few steps."};
    const double ratio = sortedEigenvalues[0].real() / second;
    return ratio < 1 + sameGrowth ? 1 : ratio;
}

Maybe<double> settlingSteps(const Matrix& matrix, Vector start, const Vector& stable) {
    constexpr double settled = 0.01;
    const int size = matrix.rows();
    const int longest = std::clamp(500'000'000 / (size * size), 1000, 20'000);
    int firstSettled = 0;
    for (int step = 0; step < longest && sum(start) > 0; ++step) {
        start = scaled(start, 1 / sum(start));
        double distance = 0;
        for (int i = 0; i < size; ++i)
            distance += std::abs(start[i] - stable[i]) / 2;
        if (!(distance <= settled))
            firstSettled = step + 1;
        // A rare stage can still set off a wave, so watch for as long again, and for a whole life cycle.
        if (step >= 2 * firstSettled + size)
            return firstSettled;
        start = matrix * start;
        Progress::checkpoint();
    }
    return Undefined{concat("The proportions do not settle within ", longest / 2, " steps.")};
}

} // namespace instar
