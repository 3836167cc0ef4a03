#pragma once

#include <cstddef>

namespace instar::script {

/// Counts the work of reading one script, on its thread, for as long as it lives. A step is about one operator.
class Budget {
public:
    Budget();
    ~Budget();
    Budget(const Budget&) = delete;
    Budget& operator=(const Budget&) = delete;

    /// Throws LimitError.
    static void spend(long long steps);
    /// For work that touches this many numbers.
    static void spendOnCells(std::size_t cells);
    static long long spent();
    /// Rises at each call, so that it tells which of two things was made first.
    static long long now();

private:
    long long outerSteps_;
};

/// Throws the LimitError of a script that holds too many numbers.
[[noreturn]] void refuseSize();

} // namespace instar::script
