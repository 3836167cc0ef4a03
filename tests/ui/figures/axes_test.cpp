#include "ui/figures/axes.h"

#include <gtest/gtest.h>

namespace instar::ui {
namespace {

QStringList labelsOf(const Axis& axis, int most) {
    QStringList labels;
    for (const Tick& tick : ticksOf(axis, most))
        labels << tick.label;
    return labels;
}

TEST(Axes, HaveRoundTicks) {
    EXPECT_EQ(labelsOf({.min = 0, .max = 0.7}, 4), (QStringList{"0", "0.2", "0.4", "0.6"}));
    EXPECT_EQ(labelsOf({.min = 0, .max = 1e6}, 2), (QStringList{"0", "5×10⁵", "10⁶"}));
    EXPECT_EQ(labelsOf({.log = true, .min = -1, .max = 1}, 5), (QStringList{"10⁻¹", "10⁰", "10¹"}));
    EXPECT_EQ(labelsOf({.log = true, .min = 0, .max = 1500}, 3), (QStringList{"10⁰", "10⁵⁰⁰", "10¹⁰⁰⁰", "10¹⁵⁰⁰"}));
}

} // namespace
} // namespace instar::ui
