#include "core/matrix/perron.h"

#include "core/base/error.h"
#include "core/matrix/graph.h"

#include <algorithm>
#include <limits>
#include <numeric>

namespace instar {
namespace {

constexpr double epsilon = std::numeric_limits<double>::epsilon();

struct Entry {
    int row;
    int column;
    Wide value;
};

std::vector<Entry> entriesOf(const Matrix& matrix) {
    std::vector<Entry> entries;
    for (int i = 0; i < matrix.rows(); ++i)
        for (int j = 0; j < matrix.columns(); ++j)
            if (matrix(i, j) != 0)
                entries.push_back({i, j, matrix(i, j)});
    return entries;
}

WideVector times(const std::vector<Entry>& entries, const WideVector& x) {
    WideVector product(x.size());
    for (const Entry& entry : entries)
        product[entry.row] += entry.value * x[entry.column];
    return product;
}

struct Bracket {
    double low = std::numeric_limits<double>::min();
    double high = std::numeric_limits<double>::max();

    /// Collatz and Wielandt: for any positive x, the root lies between the least and the greatest (Ax)_i / x_i.
    void narrow(const std::vector<Entry>& entries, const WideVector& x) {
        WideVector ratios = times(entries, x);
        for (std::size_t i = 0; i < x.size(); ++i)
            ratios[i] = ratios[i] / x[i];
        const auto [least, greatest] = std::minmax_element(ratios.begin(), ratios.end());
        low = std::max(low, least->toDouble());
        high = std::min(high, greatest->toDouble());
    }
    bool isTight() const { return high - low <= 16 * epsilon * high; }
    /// Nearer the top, since a shift above the root also improves the eigenvector.
    double nextGuess() const { return high * std::exp(0.3 * (std::log(low) - std::log(high))); }
};

/// Inverse iteration, until every entry has settled, however small it is.
template <typename Solve>
WideVector settle(WideVector x, const Solve& solve) {
    for (int round = 0; round < 60; ++round) {
        const WideVector before = x;
        x = summingToOne(solve(x));
        if (std::equal(x.begin(), x.end(), before.begin(),
                       [](Wide a, Wide b) { return std::abs((a / b).toDouble() - 1) < 1e-13; }))
            break;
    }
    return x;
}

} // namespace

WideVector summingToOne(WideVector values) {
    const Wide total = std::accumulate(values.begin(), values.end(), Wide());
    for (Wide& value : values)
        value = value / total;
    return values;
}

Perron perronOf(const Matrix& irreducible) {
    if (irreducible.rows() == 1)
        return {irreducible(0, 0), {1}, {1}};
    const std::vector<Entry> entries = entriesOf(irreducible);
    const WideVector ones(irreducible.rows(), 1);
    WideVector x = ones;
    Bracket bracket;
    bracket.narrow(entries, x);
    for (int round = 0; round < 400 && !bracket.isTight(); ++round) {
        const double shift = bracket.nextGuess();
        const auto resolvent = Resolvent::of(irreducible, shift);
        (resolvent ? bracket.high : bracket.low) = shift;
        if (resolvent) {
            x = summingToOne(resolvent->solve(resolvent->solve(resolvent->solve(x))));
            bracket.narrow(entries, x);
        }
    }

    std::optional<Resolvent> resolvent;
    for (double margin = 2 * epsilon; !resolvent && margin < 1e-6; margin *= 4)
        resolvent = Resolvent::of(irreducible, bracket.high * (1 + margin));
    if (!resolvent)
        throw InputError("The rates differ too widely for λ to be computed.");
    Perron perron{.right = settle(x, [&](const WideVector& b) { return resolvent->solve(b); }),
                  .left = settle(ones, [&](const WideVector& b) { return resolvent->solveLeft(b); })};
    const WideVector image = times(entries, perron.right);
    perron.root = (std::inner_product(image.begin(), image.end(), perron.left.begin(), Wide()) /
                   std::inner_product(perron.right.begin(), perron.right.end(), perron.left.begin(), Wide()))
                      .toDouble();
    if (!std::isfinite(perron.root))
        throw InputError("The rates differ too widely for λ to be computed.");
    return perron;
}

double spectralRadius(const Matrix& matrix) {
    const Graph graph(matrix);
    double radius = 0;
    for (const std::vector<int>& part : graph.parts())
        radius = std::max(radius, perronOf(matrix.block(part)).root);
    return radius;
}

} // namespace instar
