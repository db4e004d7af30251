#pragma once

#include <array>
#include <optional>
#include <vector>

#include "core/plate/correlation.hpp"

namespace hxopt::plate {

/// Blends a laminar and a turbulent power law of Re. Each of the four terms is a Chebyshev series
/// in the angle, which is scaled to [-1, 1] over `angles`:
///   ln turbulent = log_level + exponent * ln(Re / 1000)
///   ln laminar   = ln turbulent + laminar_exponent * (ln Re - log_transition)
struct FittedLaw {
    enum Term { log_level, exponent, log_transition, laminar_exponent };
    static constexpr std::array term_names{"log_level", "exponent", "log_transition",
                                           "laminar_exponent"};

    Range angles;
    Range reynolds;
    std::array<std::vector<double>, 4> terms;

    [[nodiscard]] double scaled_angle(double angle) const;
    [[nodiscard]] double term_at(Term term, double angle) const;
    [[nodiscard]] double at(double reynolds_number, double angle) const;
};

/// Either law may be absent, but not both.
struct PlateFit {
    std::optional<FittedLaw> friction;
    std::optional<FittedLaw> colburn;
};

/// Returns a correlation that is valid where both laws are. Martin's correlation stands in for an
/// absent law, with a warning. Throws InputError if the two laws share no angle.
std::shared_ptr<const Correlation> fitted_correlation(const PlateFit& fit);

}  // namespace hxopt::plate
