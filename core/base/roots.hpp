#pragma once

#include <algorithm>
#include <cmath>
#include <functional>

#include "core/base/range.hpp"

namespace hxopt {

/// Returns the root, to 14 digits, of a continuous function whose signs differ at `low` and `high`.
/// It cannot fail to converge: the method, TOMS 748, halves the bracket at least every fourth call.
double find_root(const std::function<double(double)>& function, double low, double high);

/// Returns a point at which a rising function is within `tolerance` of zero or jumps across it, or
/// else the end of the range that is nearest to the root. The last call of the function is at the
/// value returned. Secant steps from a guess make it quick in nested solves, where guesses are
/// good.
///
/// It cannot fail to converge. Until the root is bracketed, each step at least halves the product
/// of value and slope, so the value vanishes or the steps reach an end. Once the root is bracketed,
/// every second step after the eighth bisects.
template <class Function>
double find_rising_root(const Function& function, double guess, double slope, Range within,
                        double tolerance) {
    const Range whole = within;
    bool tried_min = false;
    bool tried_max = false;
    double x = std::clamp(guess, within.min, within.max);
    double value = function(x);
    for (int step = 0; std::abs(value) > tolerance; ++step) {
        (value < 0.0 ? within.min : within.max) = x;
        (value < 0.0 ? tried_min : tried_max) = true;
        if (within.max - within.min <= 1e-3 * tolerance * std::abs(x) || step == 120) break;
        double next = x - value / slope;
        if (next >= within.max && !tried_max)
            next = whole.max;
        else if (next <= within.min && !tried_min)
            next = whole.min;
        else if (!(next > within.min && next < within.max) ||
                 (step >= 8 && step % 2 == 0 && tried_min && tried_max))
            next = (within.min + within.max) / 2;
        const double next_value = function(next);
        const double secant = (next_value - value) / (next - x);
        slope = secant > 0.0 && std::isfinite(secant) ? secant : slope / 2;
        x = next;
        value = next_value;
    }
    return x;
}

}  // namespace hxopt
