#pragma once

#include <algorithm>
#include <cstdio>
#include <vector>

namespace instar {

constexpr int warmUpFrames = 20;
constexpr int timedFrames = 200;

/// Prints the median and the 95th percentile, for scripts/benchmark to read.
inline void printPercentiles(std::vector<double> milliseconds) {
    std::sort(milliseconds.begin(), milliseconds.end());
    std::printf("%.2f %.2f\n", milliseconds[milliseconds.size() / 2], milliseconds[milliseconds.size() * 95 / 100]);
}

} // namespace instar
