#pragma once

#include <cmath>

#include "core/duty/duty.hpp"

namespace hxopt {

/// Returns ln(bulk viscosity / wall viscosity) of both streams in one zone, at the wall temperature
/// that they give each other. `films` are the film coefficients, on one area, before each is
/// multiplied by that ratio to the power `exponent`.
///
/// The three rounds are a fixed part of the model, so that the result is smooth. At Sieder and
/// Tate's exponent each cuts the error about tenfold where a viscosity varies twentyfold between
/// the streams, and by more where it varies less.
inline PerSide<double> wall_log_ratios(const Duty& duty, const PerSide<Exposure>& exposure,
                                       const PerSide<double>& films, double exponent) {
    PerSide<double> log_ratio;
    for (int round = 0; round < 3; ++round) {
        const double hot_gain =
            round == 0 ? 1.0 : std::exp(exponent * (log_ratio.hot - log_ratio.cold));
        const double place = films.hot * hot_gain / (films.hot * hot_gain + films.cold);
        for (const Side side : both_sides)
            log_ratio[side] = exposure[side].log_ratio(duty.flows[side].wall, place);
    }
    return log_ratio;
}

}  // namespace hxopt
