#include "core/base/wide.h"

#include "core/base/text.h"

#include <algorithm>
#include <limits>
#include <numbers>

namespace instar {
namespace {

constexpr double infinity = std::numeric_limits<double>::infinity();

Wide powerOfTen(std::int64_t exponent) {
    Wide result = 1;
    Wide square = 10;
    for (std::int64_t rest = std::abs(exponent); rest > 0; rest /= 2) {
        if (rest % 2 == 1)
            result = result * square;
        square = square * square;
    }
    return exponent < 0 ? 1 / result : result;
}

} // namespace

void Wide::normalise() {
    if (digits_ != 0 && std::isfinite(digits_)) {
        for (; std::abs(digits_) >= 0x1p256; ++scale_)
            digits_ *= 0x1p-512;
        for (; std::abs(digits_) < 0x1p-256; --scale_)
            digits_ *= 0x1p512;
        if (std::abs(scale_) <= largestScale)
            return;
        digits_ *= scale_ > 0 ? infinity : 0;
    }
    scale_ = 0;
}

double Wide::rescaled() const {
    return std::ldexp(digits_, static_cast<int>(std::clamp<std::int64_t>(scale_, -4, 4)) * scaleBits);
}

Wide Wide::addAcrossScales(Wide a, Wide b) {
    if (a.isZero() || !b.isFinite())
        return b;
    if (b.isZero() || !a.isFinite())
        return a;
    if (a.scale_ < b.scale_)
        std::swap(a, b);
    return a.scale_ - b.scale_ > 1 ? a : Wide(a.digits_ + b.digits_ * 0x1p-512, a.scale_);
}

Wide exp(Wide x) {
    const double power = x.toDouble();
    if (!(std::abs(power) > 700))
        return std::exp(power);
    constexpr double perScale = Wide::scaleBits * std::numbers::ln2;
    const double scale = std::round(power / perScale);
    if (std::abs(scale) > static_cast<double>(Wide::largestScale))
        return power > 0 ? infinity : 0;
    return {std::exp(power - scale * perScale), static_cast<std::int64_t>(scale)};
}

Wide log(Wide x) {
    return std::log(x.digits_) + static_cast<double>(x.scale_) * (Wide::scaleBits * std::numbers::ln2);
}

Wide pow(Wide base, Wide power) {
    const double exponent = power.toDouble();
    const double plain = std::pow(base.toDouble(), exponent);
    if (base.isZero() || !base.isFinite() || std::isnan(plain) || (base.fitsDouble() && std::isnormal(plain)))
        return plain;
    const Wide size = exp(power * log(abs(base)));
    return base.isNegative() ? size * std::pow(-1.0, exponent) : size;
}

std::string exactText(Wide value) {
    if (value.fitsDouble())
        return exactText(value.toDouble());
    auto exponent = static_cast<std::int64_t>(std::floor(abs(value).log10()));
    double digits = (value / powerOfTen(exponent)).toDouble();
    if (std::abs(digits) >= 10 || std::abs(digits) < 1) {
        const int correction = std::abs(digits) < 1 ? -1 : 1;
        digits /= std::pow(10, correction);
        exponent += correction;
    }
    return exactText(digits) + (exponent < 0 ? "e" : "e+") + std::to_string(exponent);
}

} // namespace instar
