#include "core/rating/saturation_fall.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "core/laws/effectiveness.hpp"

namespace hxopt {

double log_fall(double loss, double pressure) {
    return -std::log(std::max(1 - loss / pressure, 0.01));
}

SaturationFall saturation_fall(const PhaseZone& zone, double difference, double before,
                               double after) {
    // Subcooled liquid is colder only if it would otherwise boil.
    SaturationFall fall{
        {std::max(0.0, zone.kelvins_per_log_pressure * before - zone.subcooling[0]),
         std::max(0.0, zone.kelvins_per_log_pressure * after - zone.subcooling[1])}};
    if (zone.regime == Regime::desuperheating) return fall;
    fall.approach =
        std::min(zone.differences[0] - fall.kelvins[0], zone.differences[1] - fall.kelvins[1]);
    // The zone's end differences are taken to be those of counterflow, scaled to its own mean
    // difference.
    const double scale = zone.log_mean_difference / difference;
    const auto left = [&](std::size_t end) {
        return std::max(zone.differences[end] - scale * fall.kelvins[end],
                        1e-6 * zone.differences[end]);
    };
    fall.driving_share = log_mean(left(0), left(1)) / zone.log_mean_difference;
    return fall;
}

// Returns the minimum share of this area that does a zone's duty, or infinity if none does. The
// lack is the share needed less the share taken. A longer zone loses more pressure, and so needs
// more again. That makes the lack convex, so secant steps from 0 reach its first root, or see it
// turn upwards.
double PressureMarch::share_taken(const Zone& zone, double loss_before, double area) {
    const double before = log_fall(loss_before, m_pressure);
    const auto lack_at = [&](double share) {
        const SaturationFall fall =
            saturation_fall(*zone.phases, zone.difference, before,
                            log_fall(loss_before + share * zone.drop, m_pressure));
        return fall.approach < least_approach ? unlimited
                                              : zone.area / (area * fall.driving_share) - share;
    };
    double share = 0.0;
    double lack = lack_at(share);
    double slope = -1.0;
    for (int step = 0; step < 60 && std::abs(lack) > 1e-13; ++step) {
        if (std::isinf(lack) || !(slope < 0.0)) return unlimited;
        const double move = -lack / slope;
        share += move;
        const double next = lack_at(share);
        slope = (next - std::exchange(lack, next)) / move;
    }
    // Rounding alone may keep the lack above the loop's tolerance next to a pinch.
    if (!(std::abs(lack) < 1e-9)) m_converged = false;
    return share;
}

// Returns the share of this area that the zones fill, which is over 1 if the area does not suffice.
double PressureMarch::share_filled(PerZone<Zone>& zones, double area) {
    double loss = m_entry_loss;
    double filled = 0.0;
    for (Zone& zone : zones) {
        const double share = share_taken(zone, loss, area);
        filled += share;
        if (filled > 1.0) break;
        loss += share * zone.drop;
        zone.loss = loss;
    }
    return filled;
}

// The bisection takes so many digits because, next to a pinch, the losses move with the square root
// of the area's error.
double PressureMarch::settle(PerZone<Zone>& zones) {
    Range areas{0.0, 0.0};
    for (const Zone& zone : zones) areas.min += zone.area;
    areas.max = 2 * areas.min;
    for (int doubling = 0; doubling < 60 && share_filled(zones, areas.max) > 1.0; ++doubling)
        areas = {areas.max, 2 * areas.max};
    while (areas.max > (1 + 1e-11) * areas.min) {
        const double middle = (areas.min + areas.max) / 2;
        (share_filled(zones, middle) > 1.0 ? areas.min : areas.max) = middle;
    }
    const double filled = share_filled(zones, areas.max);
    if (filled > 1.0) m_converged = false;
    return areas.max * std::max(0.0, 1 - filled);
}

}  // namespace hxopt
