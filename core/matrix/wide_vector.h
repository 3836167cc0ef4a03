#pragma once

#include "core/base/matrix.h"
#include "core/base/wide.h"

/// Lets Eigen hold Wide numbers.
template <>
struct Eigen::NumTraits<instar::Wide> : GenericNumTraits<instar::Wide> {
    enum { IsSigned = 1 };
};

namespace instar {

/// For eigenvectors and the like, whose entries can differ by more than the range of a double.
using WideVector = Eigen::Matrix<Wide, Eigen::Dynamic, 1>;

inline Vector toDoubles(const WideVector& values) {
    return values.unaryExpr([](Wide value) { return value.toDouble(); });
}

inline WideVector summingToOne(WideVector values) {
    values /= values.sum();
    return values;
}

} // namespace instar
