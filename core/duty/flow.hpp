#pragma once

#include <algorithm>
#include <array>

#include "core/case/case.hpp"
#include "core/laws/tube_flow.hpp"

namespace hxopt {

/// WallViscosity tabulates ln(viscosity at the stream's mean temperature / viscosity at the wall)
/// against the wall's place in the duty's `wall_temperatures`: 0 at the colder end and 1 at the
/// hotter.
struct WallViscosity {
    static constexpr int intervals = 32;

    std::array<double, intervals + 1> log_ratios{};
    bool varies = false;

    [[nodiscard]] double log_ratio(double place) const {
        // The test is written so that NaN, from an idle SIMD lane, also stays inside the table.
        const double position = place > 0.0 ? std::min(place, 1.0) * intervals : 0.0;
        const auto cell = static_cast<std::size_t>(std::min(position, intervals - 1.0));
        return log_ratios[cell] +
               (position - static_cast<double>(cell)) * (log_ratios[cell + 1] - log_ratios[cell]);
    }
};

/// A PhaseChange holds the ends of a stream that condenses or boils, at its stated pressure.
struct PhaseChange {
    PhaseState inlet;
    PhaseState outlet;
    double pressure = 0.0;
    double latent_heat = 0.0;  ///< The latent heat is in J for each kg that changes phase.

    /// Returns the slope of the saturation temperature against ln(pressure), by Clapeyron's
    /// equation. The slope is capped at a fifth of the absolute temperature, which no fluid
    /// exceeds.
    [[nodiscard]] double kelvins_per_log_pressure(const PhaseState& state) const {
        const double work = pressure * (1 / state.vapour.density - 1 / state.liquid.density);
        return (state.temperature + zero_celsius) *
               (5 * work < latent_heat ? work / latent_heat : 0.2);
    }
};

/// A Flow is a stream once the heat balance is closed.
struct Flow {
    double mass_flow = 0.0;
    double inlet = 0.0;
    double outlet = 0.0;
    /// The properties are at the mean temperature, but the specific heat is averaged over the
    /// range. A stream that condenses has those of its inlet, where it is fastest, and one that
    /// boils has those of its pool.
    Properties fluid;
    Phase phase = Phase::liquid;
    WallViscosity wall;
    std::optional<PhaseChange> change = std::nullopt;

    [[nodiscard]] double mean() const { return (inlet + outlet) / 2; }
    [[nodiscard]] double volume_flow() const { return mass_flow / fluid.density; }
    /// A stream that changes phase is pumped where it is densest.
    [[nodiscard]] double pumped_volume() const {
        return change ? mass_flow / std::max(change->inlet.density(), change->outlet.density())
                      : volume_flow();
    }
};

}  // namespace hxopt
