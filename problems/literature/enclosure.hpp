#pragma once

#include <array>
#include <cmath>
#include <limits>

#include <boost/numeric/interval.hpp>

namespace hxopt::enclosing {

/// Rounds outward by a small step after each operation. The processor's directed rounding modes are
/// not used, because the C library's exp and log promise nothing in them. Rounded to nearest, those
/// are within one unit in the last place; the step allows for three.
struct SteppedRounding {
    using unprotected_rounding = SteppedRounding;  // NOLINT(readability-identifier-naming)

    static double up(double x) {
        constexpr double step = 4 * std::numeric_limits<double>::epsilon();
        return x * (x > 0.0 ? 1 + step : 1 - step) + 1e-150;
    }
    static double down(double x) { return -up(-x); }

    static double conv_down(double x) { return x; }
    static double conv_up(double x) { return x; }
    static double add_down(double x, double y) { return down(x + y); }
    static double add_up(double x, double y) { return up(x + y); }
    static double sub_down(double x, double y) { return down(x - y); }
    static double sub_up(double x, double y) { return up(x - y); }
    static double mul_down(double x, double y) { return down(x * y); }
    static double mul_up(double x, double y) { return up(x * y); }
    static double div_down(double x, double y) { return down(x / y); }
    static double div_up(double x, double y) { return up(x / y); }
    static double exp_down(double x) { return down(std::exp(x)); }
    static double exp_up(double x) { return up(std::exp(x)); }
    static double log_down(double x) { return down(std::log(x)); }
    static double log_up(double x) { return up(std::log(x)); }
};

/// An interval whose value is undefined holds NaN, so every comparison with its ends is false.
using Interval = boost::numeric::interval<
    double, boost::numeric::interval_lib::policies<
                SteppedRounding, boost::numeric::interval_lib::checking_base<double>>>;

/// Encloses a positive function over a box of four positive variables. It holds the logarithm of
/// the function against the logarithms of the variables. A product of powers is then a plane, and
/// is enclosed exactly.
struct Enclosure {
    Interval centre;  ///< This encloses the value at the middle of the box.
    /// These enclose the slopes anywhere in the box, each multiplied by half the box's side.
    std::array<Interval, 4> slopes{0.0, 0.0, 0.0, 0.0};
    Interval range;

    // NOLINTNEXTLINE(google-explicit-constructor): so that equations can be written plainly
    Enclosure(double constant = 1.0) : centre(log(Interval{constant})), range(centre) {}

    /// Makes one of the variables, given its side of the box as a logarithm.
    Enclosure(const Interval& side, std::size_t variable)
        : centre((Interval{side.lower()} + side.upper()) / 2.0), range(side) {
        slopes.at(variable) = (Interval{side.upper()} - side.lower()) / 2.0;
    }

    /// Narrows the range by the mean value theorem. Plain interval arithmetic would overestimate
    /// it, by treating each use of a variable as independent.
    template <class Slope>
    Enclosure(const Interval& at_centre, const Interval& anywhere, const Slope& slope_in)
        : centre(at_centre) {
        Interval reach = centre;
        for (std::size_t i = 0; i < slopes.size(); ++i) {
            slopes[i] = slope_in(i);
            reach += slopes[i] * Interval{-1.0, 1.0};
        }
        range.assign(std::fmax(anywhere.lower(), reach.lower()),
                     std::fmin(anywhere.upper(), reach.upper()));
    }

    friend Enclosure operator*(const Enclosure& x, const Enclosure& y) {
        return {x.centre + y.centre, x.range + y.range,
                [&](std::size_t i) { return x.slopes[i] + y.slopes[i]; }};
    }
    friend Enclosure operator/(const Enclosure& x, const Enclosure& y) {
        return {x.centre - y.centre, x.range - y.range,
                [&](std::size_t i) { return x.slopes[i] - y.slopes[i]; }};
    }
    friend Enclosure pow(const Enclosure& x, double exponent) {
        return {exponent * x.centre, exponent * x.range,
                [&](std::size_t i) { return exponent * x.slopes[i]; }};
    }
    friend Enclosure operator+(const Enclosure& x, const Enclosure& y) {
        const Interval share = 1.0 / (1.0 + exp((y / x).range));
        return {log(exp(x.centre) + exp(y.centre)), log(exp(x.range) + exp(y.range)),
                [&](std::size_t i) { return y.slopes[i] + share * (x.slopes[i] - y.slopes[i]); }};
    }
    /// The slopes are infinite or NaN where this difference, or a logarithm, is not positive.
    friend Enclosure operator-(const Enclosure& x, double constant) {
        const Interval share = 1.0 - constant * exp(-x.range);
        return {log(exp(x.centre) - constant), log(exp(x.range) - constant),
                [&](std::size_t i) { return x.slopes[i] / share; }};
    }
    friend Enclosure log(const Enclosure& x) {
        return {log(x.centre), log(x.range), [&](std::size_t i) { return x.slopes[i] / x.range; }};
    }
};

}  // namespace hxopt::enclosing
