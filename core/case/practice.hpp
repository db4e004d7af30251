#pragma once

#include <array>
#include <map>
#include <string>
#include <vector>

#include "core/base/range.hpp"

namespace hxopt {

/// A design may depart from a rule of thumb, and is then ranked as if it were more expensive.
enum class Rule {
    suitable_metal,
    water_velocity,
    tube_wall,
    cleanable,
    spare_area,
    vortex_shedding,
    nozzle_room,
    tube_size,
    water_in_tubes,
    bundle_weight,
    boiling_flux,
    even_plate_flow,
    within_correlations,
    few_plate_units,
    baffle_cut,
    tube_length,
    settled_tube_flow,
    least_velocities,
    fouling_velocity,
    plate_shear,
    vapour_space,
    high_pressure_in_tubes,

    piping,  ///< This entry is no limit: it charges for the piping of many shells or units.
    end,     ///< This entry counts the rules, and must stay last.
};

constexpr std::size_t rule_count = static_cast<std::size_t>(Rule::end);

template <class T>
struct PerRule {
    std::array<T, rule_count> values{};

    T& operator[](Rule rule) { return values[static_cast<std::size_t>(rule)]; }
    const T& operator[](Rule rule) const { return values[static_cast<std::size_t>(rule)]; }
};

/// This holds what shops usually do, as a case's `practice` states it. Its defaults ask for
/// nothing.
struct Practice {
    struct Metal {
        double least_wall = 0.0;  ///< This is the usual minimum wall of a tube.
        double most_water_velocity = unlimited;
    };

    bool standard_sizes = false;
    /// The catalogue then reaches the large counts of shells and units.
    bool many_units = false;
    double spare_area = 0.0;
    double least_tube_od = 0.0;
    double heavy_fouling_above = unlimited;
    double heavy_fouling_tube_od = 0.0;
    std::vector<double> tube_lengths;
    Range baffle_cut;
    double cleanable_above = unlimited;
    double heaviest_bundle = unlimited;  ///< Only a bundle that can be pulled is weighed.
    double most_organic_boiling_flux = unlimited;
    /// Faster water in the ports would not share itself evenly among the plates.
    double most_port_velocity = 6.0;
    /// With a gas in the tubes, their length may be as little as this many shell diameters.
    double least_gas_slenderness = unlimited;
    /// These two add divided-flow shells and empty windows to the default catalogue.
    bool divided_flow = false;
    bool no_tubes_in_window = false;
    bool cooling_water_in_tubes = false;
    bool room_for_nozzles = false;
    bool clear_of_vortex_shedding = false;
    bool within_correlations = false;
    bool avoids_transition = false;  ///< The transition is between laminar and turbulent flow.
    bool even_plate_flow = false;
    bool few_plate_units = false;  ///< Plate units then pay for their piping, as shells do.
    bool least_velocities_give_way = false;
    /// The metal's temperature is then a limit, and so is a wall that freezes or boils its stream.
    bool checks_temperatures = false;
    /// Metals, gaskets, heads and design conditions are then chosen and checked for the service.
    bool screens_service = false;
    double site_minimum_temperature = -10.0;
    /// The crossflow may reach this share of the critical velocity, where the service is screened.
    double vibration_margin = 0.8;
    /// A liquid that fouls this much or more should reach the next two velocities.
    double fast_flow_from = unlimited;
    double fouling_tube_velocity = 0.0;
    double fouling_shell_velocity = 0.0;
    double min_plate_shear = 0.0;
    /// A stream with this absolute design pressure, and twice the other's, belongs in the tubes.
    double high_pressure_from = unlimited;
    /// A search chooses among these metals where carbon steel does not suit.
    std::vector<std::string> tube_metals;
    std::vector<std::string> seawater_metals;
    std::map<std::string, Metal, std::less<>> metals;
    /// Each is the fraction that a full departure from its rule adds to the objective. A study
    /// makes a rule into a limit by giving it an unlimited surcharge.
    PerRule<double> surcharges;

    [[nodiscard]] Metal of_metal(std::string_view name) const {
        const auto found = metals.find(name);
        return found == metals.end() ? Metal{} : found->second;
    }
};

}  // namespace hxopt
