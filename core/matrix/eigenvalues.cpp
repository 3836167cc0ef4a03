#include "core/matrix/eigenvalues.h"

#include "core/base/error.h"
#include "core/base/linear_algebra.h"

#include <algorithm>
#include <numbers>

namespace instar {
namespace {

constexpr double pi = std::numbers::pi;

/// The part's block divided by its root, and scaled by sqrt(w/v) so that its entries are at most about 1.
Matrix equilibrated(const Matrix& matrix, const Part& part) {
    Matrix block = matrix.block(part.stages);
    WideVector scales;
    for (int i = 0; i < block.rows(); ++i)
        scales.push_back(sqrt(part.perron.right[i] / part.perron.left[i]));
    for (int i = 0; i < block.rows(); ++i)
        for (int j = 0; j < block.rows(); ++j)
            if (block(i, j) != 0)
                block(i, j) = (block(i, j) * scales[j] / scales[i] / part.perron.root).toDouble();
    return block;
}

/// One turn of the cycle, starting from its smallest class. The part's non-zero eigenvalues are the d-th roots
/// of this matrix's, which puts them exactly on their circles.
Matrix oneTurn(const Matrix& block, const Graph::Cycles& cycles) {
    std::vector<std::vector<int>> classes(cycles.period);
    for (int i = 0; i < block.rows(); ++i)
        classes[cycles.phases[i]].push_back(i);
    std::rotate(classes.begin(),
                std::min_element(classes.begin(), classes.end(),
                                 [](const auto& a, const auto& b) { return a.size() < b.size(); }),
                classes.end());
    Matrix product;
    for (int phase = 0; phase < cycles.period; ++phase) {
        const std::vector<int>& from = classes[phase];
        const std::vector<int>& to = classes[(phase + 1) % cycles.period];
        Matrix step(to.size(), from.size());
        for (int i = 0; i < step.rows(); ++i)
            for (int j = 0; j < step.columns(); ++j)
                step(i, j) = block(to[i], from[j]);
        product = phase == 0 ? step : step * product;
    }
    return product;
}

/// Rounding scatters an m-fold zero eigenvalue round a ring of radius ε^(1/m). Such a ring is known by the
/// coefficients of its polynomial all vanishing. Larger m are not tried: true small eigenvalues would pass too.
void restoreZeros(std::vector<Complex>& values) {
    constexpr std::size_t mostTried = 4;
    constexpr double noise = 3e-15;
    std::sort(values.begin(), values.end(), [](Complex a, Complex b) { return std::abs(a) < std::abs(b); });
    std::vector<Complex> coefficients;
    for (std::size_t m = 0; m < values.size() && coefficients.size() < mostTried; ++m) {
        const Complex value = values[m];
        if (coefficients.empty() && std::abs(value) < noise) {
            values[m] = 0;
            continue;
        }
        coefficients.emplace_back();
        for (std::size_t k = coefficients.size(); k-- > 0;)
            coefficients[k] -= value * (k == 0 ? 1 : coefficients[k - 1]);
        if (std::all_of(coefficients.begin(), coefficients.end(), [](Complex c) { return std::abs(c) < noise; }))
            std::fill_n(values.begin(), m + 1, 0);
    }
}

/// With exact zeros on the axes, and conjugates that mirror each other.
Complex onCircle(double radius, double angle) {
    const Complex unit = std::polar(1.0, std::remainder(angle, 2 * pi));
    const auto cleaned = [](double part) { return std::abs(part) < 1e-14 ? 0 : part; };
    return radius * Complex(cleaned(unit.real()), cleaned(unit.imag()));
}

std::vector<Complex> eigenvaluesOfPart(const Matrix& matrix, const Part& part) {
    const double root = part.perron.root;
    if (part.stages.size() == 1)
        return {root};
    auto turns = eigenvaluesOf(oneTurn(equilibrated(matrix, part), part.cycles));
    if (!turns)
        throw InputError("The eigenvalues of this matrix could not be computed.");
    restoreZeros(*turns);
    *std::min_element(turns->begin(), turns->end(),
                      [](Complex a, Complex b) { return std::abs(a - 1.0) < std::abs(b - 1.0); }) = 1;

    const int period = part.cycles.period;
    std::vector<Complex> values;
    for (const Complex turn : *turns)
        for (int k = 0; k < period; ++k)
            values.push_back(period == 1
                                 ? root * turn
                                 : onCircle(root * std::pow(std::abs(turn), 1.0 / period),
                                            (std::arg(turn) + 2 * pi * (2 * k > period ? k - period : k)) / period));
    values.resize(part.stages.size());
    return values;
}

} // namespace

std::vector<Complex> sortedEigenvalues(const Matrix& matrix, const Dominance& dominance) {
    std::vector<Complex> values;
    for (const Part& part : dominance.parts)
        for (const Complex value : eigenvaluesOfPart(matrix, part))
            values.emplace_back(value.real() + 0.0, value.imag() + 0.0); // adding 0 turns -0 into 0
    std::sort(values.begin(), values.end(), [](Complex a, Complex b) { return std::abs(a) > std::abs(b); });
    for (auto first = values.begin(); first != values.end();) {
        const double floor = std::abs(*first) * (1 - sameGrowth);
        const auto last =
            std::find_if(first + 1, values.end(), [floor](Complex value) { return std::abs(value) < floor; });
        std::sort(first, last, [](Complex a, Complex b) { return a.real() > b.real(); });
        for (; first != last; ++first)
            if (first + 1 != last && first->imag() < 0 && std::abs(*first - std::conj(first[1])) <= sameGrowth * floor)
                std::iter_swap(first, first + 1);
    }
    return values;
}

Maybe<double> oscillationPeriod(const std::vector<Complex>& eigenvalues) {
    for (std::size_t k = 1; k < eigenvalues.size(); ++k) {
        const bool fadesSlowest = std::abs(eigenvalues[k]) >= std::abs(eigenvalues[1]) * (1 - sameGrowth);
        if (const double angle = std::abs(std::arg(eigenvalues[k])); fadesSlowest && angle > 1e-7)
            return 2 * pi / angle;
    }
    return Undefined{
        "There is no oscillation that outlasts the other transients: no second eigenvalue is complex or negative."};
}

} // namespace instar
