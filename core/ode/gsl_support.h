#pragma once

#include <gsl/gsl_errno.h>

#include <memory>
#include <new>

// For source files only: GSL is private to the library.
namespace instar::ode {

template <typename Object>
using GslPointer = std::unique_ptr<Object, void (*)(Object*)>;

/// GSL's own handler aborts the program. It is global, so it is replaced once, however many threads ask.
inline void silenceGsl() {
    [[maybe_unused]] static gsl_error_handler_t* const previous = gsl_set_error_handler_off();
}

template <typename Object>
GslPointer<Object> owned(Object* object, void (*release)(Object*)) {
    if (!object)
        throw std::bad_alloc();
    return {object, release};
}

} // namespace instar::ode
