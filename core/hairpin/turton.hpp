#pragma once

#include "core/hairpin/hairpin.hpp"

namespace hxopt::hairpin {

constexpr Range turton_areas{1.0, 100.0};
constexpr double turton_highest_pressure = 300e5 + atmosphere;

/// Returns the price in USD of one carbon steel hairpin at CEPCI 397, by Turton et al., for 1 to
/// 100 m2. Their double-pipe law applies up to 10 m2, where it meets their multiple-pipe law. The
/// constants were seen in open implementations only.
/// Check: 10 and 100 m2 give 7,496 and 68,859 USD when escalated to CEPCI 797.9.
double turton_price(double area);

/// Returns the price of all the hairpins. It uses the case's own law if there is one, or else
/// `turton_price` with Turton's factors for pressure and metal.
double price_of(const SolvedCase& solved, const Hairpin& hairpin);

}  // namespace hxopt::hairpin
