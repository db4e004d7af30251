// Any input must be used, or refused with an InputError. Any other exception, a sanitizer's report
// or a NaN is a failure.

#pragma once

#include <cmath>
#include <cstdlib>

#include "core/base/errors.hpp"

namespace hxopt {

template <class Read>
void attempt(const Read& read) {
    try {
        read();
    } catch (const InputError&) {
        return;
    }
}

inline void require_number(double value) {
    if (!std::isfinite(value)) std::abort();
}

}  // namespace hxopt
