#pragma once

#include <array>

#include "core/base/per_zone.hpp"
#include "core/base/range.hpp"
#include "core/duty/zone.hpp"

// A vapour's loss of pressure lowers its saturation temperature, and so lengthens its zones.
namespace hxopt {

/// Returns -ln(pressure left / pressure). A loss counts up to 99 % of the pressure.
double log_fall(double loss, double pressure);

struct SaturationFall {
    std::array<double, 2> kelvins;  ///< The fall is given at each of the zone's two ends.
    double approach = unlimited;
    double driving_share = 1.0;  ///< This share of the zone's mean difference is left.
};

/// Returns the fall in a zone that has this mean difference at the stated pressure. `before` and
/// `after` are the `log_fall` at its two ends.
SaturationFall saturation_fall(const PhaseZone& zone, double difference, double before,
                               double after);

/// A PressureMarch follows a vapour from its inlet through zones whose film coefficients are known.
/// It serves where the loss is so large that a fixed-point iteration swings, or overshoots until
/// the curves cross.
class PressureMarch {
public:
    /// An approach below this many K counts as a cross.
    static constexpr double least_approach = 1e-4;

    struct Zone {
        const PhaseZone* phases;
        double difference;  ///< The difference and the area are those at the stated pressure.
        double area;
        double drop;        ///< The zone would have this pressure drop if it filled the exchanger.
        double loss = 0.0;  ///< The march finds this loss, from the inlet to the zone's end.
    };

    PressureMarch(double pressure, double entry_loss)
        : m_pressure(pressure), m_entry_loss(entry_loss) {}

    /// Finds the smallest exchanger that completes the duty, and sets each zone's loss in it. If
    /// that is just short of a pinch, the zones do not fill it. Returns the area that stands idle.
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
