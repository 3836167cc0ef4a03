#pragma once

#include <atomic>
#include <exception>

namespace instar {

class Cancelled : public std::exception {};

/// The link between a long computation and whoever waits for it on another thread.
class Progress {
public:
    void cancel() { cancelled_ = true; }
    double fraction() const { return fraction_; }

    /// While a Scope lives, checkpoints on its thread answer to its Progress.
    class Scope {
    public:
        explicit Scope(Progress& progress) : outer_(current) { current = &progress; }
        ~Scope() { current = outer_; }
        Scope(const Scope&) = delete;
        Scope& operator=(const Scope&) = delete;

    private:
        Progress* outer_;
    };

    /// Throws Cancelled if the result is no longer wanted.
    static void checkpoint() {
        if (current && current->cancelled_)
            throw Cancelled();
    }

    /// A checkpoint for outermost loops, which know how far they are.
    static void report(double fraction) {
        if (current)
            current->fraction_ = fraction;
        checkpoint();
    }

private:
    static inline thread_local Progress* current = nullptr;
    std::atomic<bool> cancelled_ = false;
    std::atomic<double> fraction_ = 0;
};

} // namespace instar
