#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <type_traits>

// Equations are templates on `Real`, so that one statement serves a double and a SIMD batch.
// They call these functions unqualified: for a batch, argument-dependent lookup finds xsimd's.
namespace hxopt {

using std::abs;
using std::exp;
using std::log;
using std::max;
using std::min;
using std::sqrt;

constexpr double select(bool condition, double if_true, double if_false) {
    return condition ? if_true : if_false;
}

constexpr bool any(bool condition) {
    return condition;
}

/// A Mask is the result of comparing two Reals.
template <class Real>
using Mask = decltype(Real{} < Real{});

/// Calls `select` with operands that may be plain numbers.
template <class Real, class A, class B>
Real choose(const Mask<Real>& condition, const A& if_true, const B& if_false) {
    return select(condition, Real(if_true), Real(if_false));
}

template <class Real>
Real square(const Real& value) {
    return value * value;
}

/// Raises a positive base to a power. It is cheaper than std::pow, which must also serve negative
/// bases.
template <class Real, class Exponent>
Real power(const Real& base, const Exponent& exponent) {
    return exp(exponent * log(base));
}

/// Applies a scalar function to each lane.
template <class Real, class Function>
Real per_lane(const Real& value, const Function& function) {
    if constexpr (std::is_same_v<Real, double>) {
        return function(value);
    } else {
        std::array<double, Real::size> lanes{};
        value.store_unaligned(lanes.data());
        for (double& lane : lanes) lane = function(lane);
        return Real::load_unaligned(lanes.data());
    }
}

/// Evaluates a polynomial by Horner's rule. The coefficients are in ascending powers.
template <std::size_t N>
constexpr double polynomial(const std::array<double, N>& coefficients, double x) {
    double sum = 0.0;
    for (std::size_t i = N; i-- > 0;) sum = sum * x + coefficients[i];
    return sum;
}

}  // namespace hxopt
