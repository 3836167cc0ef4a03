#pragma once

#include <optional>
#include <string>
#include <utility>

namespace instar {

struct Undefined {
    std::string reason;
};

/// A quantity that may not exist, and then carries the reason as a sentence.
template <typename T>
class Maybe {
public:
    Maybe() = default;
    Maybe(T value) : value_(std::move(value)) {}
    Maybe(Undefined undefined) : reason_(std::move(undefined.reason)) {}

    explicit operator bool() const { return value_.has_value(); }
    const T& operator*() const { return value_.value(); }
    const T* operator->() const { return &value_.value(); }
    const std::string& reason() const { return reason_; }

private:
    std::optional<T> value_;
    std::string reason_;
};

} // namespace instar
