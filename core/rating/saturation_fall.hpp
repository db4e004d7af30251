#pragma once

#include <array>

#include "core/base/per_zone.hpp"
#include "core/base/range.hpp"
#include "core/duty/zone.hpp"

// How a vapour's loss of pressure lowers its saturation temperature, and so lengthens its zones.
namespace hxopt {

/// -ln(pressure left / pressure), up to a loss of 99 %.
double log_fall(double loss, double pressure);

struct SaturationFall {
    std::array<double, 2> kelvins;  ///< at the zone's two ends
    double approach = unlimited;
    double driving_share = 1.0;  ///< what is left of its mean difference
};

/// For a zone with this mean difference at the stated pressure, given `log_fall` at its two ends.
SaturationFall saturation_fall(const PhaseZone& zone, double difference, double before,
                               double after);

/// Follows a vapour from its inlet through zones whose films are known. It serves where the loss
/// is so large that a fixed-point iteration swings, or overshoots until the curves cross.
class PressureMarch {
public:
    /// In K. Any closer counts as a cross.
    static constexpr double least_approach = 1e-4;

    struct Zone {
        const PhaseZone* phases;
        double difference;  ///< these two at the stated pressure
        double area;
        double drop;        ///< were it to fill the exchanger
        double loss = 0.0;  ///< found: from the inlet to its end
    };

    PressureMarch(double pressure, double entry_loss)
        : m_pressure(pressure), m_entry_loss(entry_loss) {}

    /// Finds the least exchanger that completes the duty, and sets each zone's loss in it. If that
    /// is just short of a pinch the zones do not fill it: gives the area that stands idle.
    double settle(PerZone<Zone>& zones);

    /// Returns false if `settle` found no area that suffices, or ran out of steps in some zone.
    [[nodiscard]] bool converged() const { return m_converged; }

private:
    double share_taken(const Zone& zone, double loss_before, double area);
    double share_filled(PerZone<Zone>& zones, double area);

    double m_pressure;
    double m_entry_loss;
    bool m_converged = true;
};

}  // namespace hxopt
