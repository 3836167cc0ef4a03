#pragma once

#include <stdexcept>

namespace instar {

/// A mistake in what the user gave us. The message names the place and the cause, and is fit to show as it is.
class InputError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

} // namespace instar
