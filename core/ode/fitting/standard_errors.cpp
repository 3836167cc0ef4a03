#include "core/ode/fitting/standard_errors.h"

#include "core/base/text.h"
#include "core/ode/fitting/least_squares.h"

#include <cmath>

namespace instar::ode {
namespace {

/// With columns of length 1, a singular value below this is within the error of the slopes.
constexpr double singular = 2e-5;
/// A standard error this many times what it would be with the others known: a multiple correlation of 0.9998.
constexpr double entangled = 50;

std::string listed(std::vector<std::string> names) {
    const std::string last = names.back();
    names.pop_back();
    return names.empty() ? last : concat(joined(names, ", "), " and ", last);
}

/// Returns the lengths that they had, or 0 for those that are noise.
Vector normalizeColumns(Matrix& slopes, double noise) {
    const Matrix columns = slopes.transposed();
    Vector lengths;
    for (int column = 0; column < slopes.columns(); ++column) {
        const double length = std::sqrt(dot(columns.row(column), columns.row(column)));
        lengths.push_back(length > noise && std::isfinite(length) ? length : 0);
        for (int row = 0; row < slopes.rows(); ++row)
            slopes(row, column) = lengths.back() > 0 ? slopes(row, column) / length : 0;
    }
    return lengths;
}

} // namespace

StandardErrors standardErrorsOf(Matrix slopes, const Vector& residuals, const std::vector<std::string>& names,
                                double noise) {
    const int size = slopes.columns();
    const int spare = slopes.rows() - size;
    const Vector lengths = normalizeColumns(slopes, noise);
    const SingularValues svd = singularValuesOf(slopes);

    StandardErrors errors;
    const Vector gradient = svd.directions.transposed() * (slopes.transposed() * residuals);
    for (int k = 0; k < size && svd.values[k] > singular; ++k)
        errors.promisedGain += std::pow(gradient[k] / svd.values[k], 2);

    std::vector<std::string> idle;
    std::vector<std::string> confounded;
    std::vector<std::string> nearlyConfounded;
    for (int i = 0; i < size; ++i) {
        double inflation = 0;
        double unseenShare = 0;
        for (int k = 0; k < size; ++k)
            if (svd.values[k] > singular)
                inflation += std::pow(svd.directions(i, k) / svd.values[k], 2);
            else
                unseenShare += std::pow(svd.directions(i, k), 2);
        if (lengths[i] == 0) {
            idle.push_back(names[i]);
            errors.values.emplace_back(Undefined{"It has no effect on what was observed."});
        } else if (unseenShare > 1e-6) {
            confounded.push_back(names[i]);
            errors.values.emplace_back(Undefined{"Other values fit as well, if other parameters change with it."});
        } else if (spare == 0) {
            errors.values.emplace_back(Undefined{"There must be more observations than free parameters."});
        } else {
            if (inflation > entangled * entangled)
                nearlyConfounded.push_back(names[i]);
            errors.values.emplace_back(std::sqrt(dot(residuals, residuals) / spare * inflation) / lengths[i]);
        }
    }

    std::vector<std::string> sentences;
    if (!idle.empty())
        sentences.push_back(concat("The data say nothing about ", listed(idle), "."));
    if (!confounded.empty())
        sentences.push_back(concat("The data cannot tell ", listed(confounded),
                                   confounded.size() > 1 ? " apart" : " from the others",
                                   ": many combinations fit equally well. Fix one and fit the rest."));
    if (nearlyConfounded.size() > 1)
        sentences.push_back(concat("The data can hardly tell ", listed(nearlyConfounded),
                                   " apart: a change in one is almost made up for by the rest."));
    errors.ambiguity = joined(sentences, " ");
    return errors;
}

} // namespace instar::ode
