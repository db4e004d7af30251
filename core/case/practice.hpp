#pragma once

#include <bitset>
#include <map>
#include <string>
#include <vector>

#include "core/base/range.hpp"

namespace hxopt {

/// What shops usually do, as a case's `practice` states it. As it stands here it asks for nothing.
struct Practice {
    struct Metal {
        double least_wall = 0.0;  ///< of a tube
        double most_water_velocity = unlimited;
    };

    bool standard_sizes = false;
    double spare_area = 0.0;
    double least_tube_od = 0.0;
    double heavy_fouling_above = unlimited;
    double heavy_fouling_tube_od = 0.0;
    std::vector<double> tube_lengths;
    Range baffle_cut;
    double cleanable_above = unlimited;
    double heaviest_bundle = unlimited;  ///< of one that can be pulled
    double most_organic_boiling_flux = unlimited;
    double most_port_velocity = 6.0;           ///< of water, for an even flow among plates
    double least_gas_slenderness = unlimited;  ///< length over diameter, with a gas in the tubes
    bool divided_flow = false;                 ///< J shells are searched unasked, like the next
    bool no_tubes_in_window = false;
    bool cooling_water_in_tubes = false;
    bool room_for_nozzles = false;
    bool clear_of_vortex_shedding = false;
    bool within_correlations = false;
    bool avoids_transition = false;  ///< between laminar and turbulent tube flow
    bool even_plate_flow = false;
    bool few_plate_units = false;
    bool least_velocities_give_way = false;
    bool checks_temperatures = false;  ///< of the metal, and of the wall for freezing and boiling
    std::vector<std::string> tube_metals;  ///< to choose from where carbon steel does not suit
    std::vector<std::string> seawater_metals;
    std::map<std::string, Metal, std::less<>> metals;

    [[nodiscard]] Metal of_metal(std::string_view name) const {
        const auto found = metals.find(name);
        return found == metals.end() ? Metal{} : found->second;
    }
};

/// The rules that a search can give way on, the most important first.
enum class Rule {
    standard_sizes,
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
};

constexpr std::size_t rule_count = static_cast<std::size_t>(Rule::settled_tube_flow) + 1;

/// The shares of the usual least velocities, where those may give way.
struct Pace {
    double tube = 0.0;
    double shell = 0.0;
    double max_shells = unlimited;  ///< so that those velocities add none

    bool operator==(const Pace&) const = default;
};

/// How much of its practice a case is held to.
struct Held {
    std::bitset<rule_count> rules;
    Pace pace = {};
    /// By kind, where that cannot keep up the pace. A kind's own space has its own as `pace`.
    std::map<std::string, Pace, std::less<>> slower = {};
    bool takes_more_units = false;  ///< than a search does by default, for a duty that needs them

    [[nodiscard]] const Pace& pace_of(std::string_view kind) const {
        const auto own = slower.find(kind);
        return own == slower.end() ? pace : own->second;
    }
    [[nodiscard]] bool has(Rule rule) const { return rules[static_cast<std::size_t>(rule)]; }
    [[nodiscard]] Held with(Rule rule, bool is_held = true) const {
        Held changed = *this;
        changed.rules[static_cast<std::size_t>(rule)] = is_held;
        return changed;
    }

    bool operator==(const Held&) const = default;
};

}  // namespace hxopt
