#pragma once

#include <array>

#include "core/base/range.hpp"
#include "core/base/real.hpp"
#include "core/shell_and_tube/geometry/geometry.hpp"

// This file holds the correlations of the Bell-Delaware method in Taborek's (1983) form. They were
// taken from open implementations and transcriptions, since the original was not seen. They hold
// for Re from 1 to 1e5, baffle cuts of 15 to 45 % and pitch ratios of 1.25 to 1.5.
// A J factor multiplies the ideal bank's film coefficient, and an R factor its pressure drop. Re
// uses the tube's outside diameter and the crossflow area, and "laminar" means Re < 100.
namespace hxopt::shell_and_tube::bell_delaware {

constexpr double laminar_below = 100.0;
constexpr Range valid_reynolds{1.0, 1e5};
/// The leakage corrections hold up to this ratio of the leak area to the crossflow area.
constexpr double max_leak_ratio = 0.8;
/// The window velocity over the crossflow velocity should lie in this range. Dead zones form
/// outside it, and the method does not model them.
constexpr Range matched_window{1.0 / 3, 3.0};

/// A BankFit gives j or f as factor * (1.33/pitch ratio)^e * Re^exponent, with e = e3/(1 + 0.14
/// Re^e4).
struct BankFit {
    /// The five factors and exponents apply from Re 0, 10, 100, 1e3 and 1e4.
    std::array<double, 5> factors;
    std::array<double, 5> exponents;
    double e3;
    double e4;

    template <class Real>
    [[nodiscard]] Real at(const Real& reynolds, const Real& log_reynolds,
                          double log_pitch_term) const {
        Real factor(factors[0]);
        Real exponent(exponents[0]);
        double start = 10.0;
        for (std::size_t range = 1; range < factors.size(); ++range) {
            const auto reached = reynolds >= Real(start);
            factor = choose<Real>(reached, factors[range], factor);
            exponent = choose<Real>(reached, exponents[range], exponent);
            start *= 10.0;
        }
        return factor * exp(exponent * log_reynolds +
                            log_pitch_term * e3 / (1.0 + 0.14 * exp(e4 * log_reynolds)));
    }
};

/// An IdealBank gives the Colburn j and the friction factor f of an ideal tube bank, for Re up to
/// 1e5. Each row of tubes loses 2 f G^2/rho at the mass flux G. The published fit steps j by +4 %
/// (45 degrees, Re 1e3) and +5 % (90 degrees, Re 1e4), and by under 0.9 % elsewhere.
/// Check: 30 degrees, a pitch ratio of 1.3 and Re 20672 give j 0.00680 and f 0.1104.
struct IdealBank {
    BankFit j;
    BankFit f;
};

constexpr IdealBank bank_30{
    {{1.400, 1.360, 0.593, 0.321, 0.321}, {-0.667, -0.657, -0.477, -0.388, -0.388}, 1.450, 0.519},
    {{48.0, 45.1, 4.570, 0.486, 0.372}, {-1.000, -0.973, -0.476, -0.152, -0.123}, 7.00, 0.500}};
constexpr IdealBank bank_45{
    {{1.550, 1.498, 0.730, 0.370, 0.370}, {-0.667, -0.656, -0.500, -0.396, -0.396}, 1.930, 0.500},
    {{32.0, 26.2, 3.500, 0.333, 0.303}, {-1.000, -0.913, -0.476, -0.136, -0.126}, 6.59, 0.520}};
constexpr IdealBank bank_90{
    {{0.970, 0.900, 0.408, 0.107, 0.370}, {-0.667, -0.631, -0.460, -0.266, -0.395}, 1.187, 0.370},
    {{35.0, 32.1, 6.090, 0.0815, 0.391}, {-1.000, -0.963, -0.602, 0.022, -0.148}, 6.30, 0.378}};

/// The 60 degree layout has no fit of its own, so it takes that for 30 degrees.
constexpr IdealBank ideal_bank(Layout layout) {
    return is_triangular(layout) ? bank_30 : layout == Layout::square ? bank_90 : bank_45;
}

/// Returns the last argument of BankFit::at.
inline double log_pitch_term(double pitch_ratio) {
    return std::log(1.33 / pitch_ratio);
}

/// Returns Jc, the correction for the baffle cut, from the fraction of the tubes that lie between
/// the baffle tips.
/// Check: a fraction of 0.8 gives 1.126.
constexpr double cut_correction(double crossflow_fraction) {
    return 0.55 + 0.72 * crossflow_fraction;
}

/// Returns Jl, the correction for leakage through and around the baffles. `rim_share` is the baffle
/// rim's part of the leak area. `leak_ratio` is the leak area over the crossflow area, and should
/// not exceed `max_leak_ratio`.
/// Check: a share of 0.333 and a ratio of 0.2945 give 0.663.
template <class Real>
Real leakage_correction(const Real& rim_share, const Real& leak_ratio) {
    const Real floor = 0.44 * (1.0 - rim_share);
    return floor + (1.0 - floor) * exp(-2.2 * leak_ratio);
}

/// Returns Rl, the leakage correction to the pressure drop. The arguments and their range are those
/// of `leakage_correction`.
/// Check: a share of 0.333 and a ratio of 0.2945 give 0.427.
template <class Real>
Real leakage_drop_correction(const Real& rim_share, const Real& leak_ratio) {
    const Real weight = 1.0 + rim_share;
    return exp(-1.33 * weight * power(leak_ratio, 0.8 - 0.15 * weight));
}

/// Returns the part of `bypass_fraction`, the bypass area over the crossflow area, that sealing
/// strips leave open. One pair of strips to every two rows closes the bypass.
/// Check: a fraction of 0.5 and 0.2 pairs to a row give 0.1316.
inline double open_bypass(double bypass_fraction, double strip_pairs_per_row) {
    return bypass_fraction * std::max(0.0, 1 - std::cbrt(2 * strip_pairs_per_row));
}

/// Returns Jb, the correction for flow that bypasses the bundle, from the result of `open_bypass`.
/// Check: 0.1165 gives 0.864, or 0.854 in laminar flow.
inline double bypass_correction(double open_fraction, bool laminar) {
    return std::exp(-(laminar ? 1.35 : 1.25) * open_fraction);
}

/// Returns Rb, the bypass correction to the pressure drop, from the result of `open_bypass`.
/// Check: 0.1165 gives 0.650, or 0.592 in laminar flow.
inline double bypass_drop_correction(double open_fraction, bool laminar) {
    return std::exp(-(laminar ? 4.5 : 3.7) * open_fraction);
}

/// The method covers these baffle cuts, as fractions of the shell diameter.
constexpr Range valid_cuts{0.15, 0.45};

/// Js raises each end ratio to this power in turbulent flow. The laminar exponent is closer to 1.
constexpr double end_spacing_exponent = 0.4;

constexpr double min_gradient_correction = 0.4;

/// Returns Js, the correction for unequal end spacings. Each ratio is an end spacing over the
/// central spacing.
/// Check: 16 baffles and ratios of 1.5 give 0.9640, or 0.9789 in laminar flow.
template <class Real>
Real end_spacing_correction(const Real& baffles, const Real& inlet_ratio, const Real& outlet_ratio,
                            const Mask<Real>& laminar) {
    const Real exponent = choose<Real>(laminar, 2.0 / 3, end_spacing_exponent);
    return (baffles - 1.0 + power(inlet_ratio, exponent) + power(outlet_ratio, exponent)) /
           (baffles - 1.0 + inlet_ratio + outlet_ratio);
}

/// Returns Rs, the end-spacing correction to the pressure drop. It covers both ends together, so it
/// is 2 for equal spacings.
/// Check: ratios of 1.5 give 0.9640, or 1.333 in laminar flow.
template <class Real>
Real end_spacing_drop_correction(const Real& inlet_ratio, const Real& outlet_ratio,
                                 const Mask<Real>& laminar) {
    const Real exponent = choose<Real>(laminar, -1.0, -1.8);
    return power(inlet_ratio, exponent) + power(outlet_ratio, exponent);
}

/// Returns Jr in creeping flow, before its floor. `rows_crossed` counts the rows along the whole
/// shell.
template <class Real>
Real creeping_correction(const Real& rows_crossed) {
    return power(10.0 / rows_crossed, 0.18);
}

/// Returns Jr, the correction for the adverse temperature gradient that builds up in laminar flow.
/// The result of `creeping_correction` applies in full up to Re 20, and Jr rises linearly to 1 at
/// Re 100. Check: Re 30 and 80 rows give 0.7268.
template <class Real>
Real gradient_correction(const Real& reynolds, const Real& creeping) {
    if (!any(reynolds < Real(laminar_below))) return Real(1.0);
    const Real share = min(max((reynolds - 20.0) / 80.0, Real(0.0)), Real(1.0));
    return max(creeping + (1.0 - creeping) * share, Real(min_gradient_correction));
}

}  // namespace hxopt::shell_and_tube::bell_delaware
