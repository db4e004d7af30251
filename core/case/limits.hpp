#pragma once

#include <algorithm>
#include <array>
#include <string>
#include <string_view>

#include "core/base/quantity.hpp"
#include "core/case/enum_table.hpp"

namespace hxopt {

/// Lists every constraint of every exchanger type. A model reports each one that applies to a
/// `check` callable as (limit, value, min, max), so that scoring, screening and the datasheet share
/// one list.
/// A rule of thumb reaches the same callable through its `prefer`: see Preference.
enum class Limit {
    overdesign,
    hot_pressure_drop,
    cold_pressure_drop,
    hot_pressure_available,
    cold_pressure_available,
    f_factor,
    tube_velocity,
    shell_velocity,
    window_velocity,
    hot_channel_velocity,
    cold_channel_velocity,
    baffle_spacing_ratio,
    baffle_spacing,
    length_to_diameter,
    unsupported_span,
    fluid_elastic_ratio,
    tube_wall,
    tube_cleaning,
    shell_cleaning,
    scaling_reynolds,
    plates,
    unit_area,
    highest_temperature,
    lowest_temperature,
    design_pressure,
    driving_force,
    investment,
    payback,
    metal_temperature,
    wall_boiling,
    wall_freezing,
    suitable_metal,
    water_velocity,
    usual_tube_wall,
    vortex_shedding,
    end_spacing,
    entrance_flux,
    tube_size,
    water_in_tubes,
    bundle_weight,
    channels_a_pass,
    connection_flux,
    shell_reynolds,
    leakage,
    window_to_crossflow,
    least_channel_reynolds,
    most_channel_reynolds,
    baffle_cut,
    usual_length,
    settled_tube_flow,
    hot_connection_flux,
    cold_connection_flux,
    critical_flux_ratio,
    kettle_diameter,
    boiling_flux,
    fin_reynolds,
    long_baffle_drop,
    long_baffle_difference,
    frame_plates,
    settled_shell_flow,
    units_in_parallel,
    tube_nozzle_flux,
    vibration_margin,
    hot_oxygen_velocity,
    cold_oxygen_velocity,
    free_of_bellows,
    plate_margin,
    hot_wall_shear,
    cold_wall_shear,
    vapour_space,
    high_pressure_in_tubes,
    end,  ///< This entry counts the limits, and must stay last.
};

struct LimitInfo {
    Limit id;
    std::string_view name;
    std::string_view label;
    Dimension dimension;
    /// A case relaxes the limit with this key. It is empty if the limit cannot be relaxed.
    std::string_view case_key;
    double scale;  ///< A violation is divided by this scale, or by the bound if the scale is 0.

    /// Returns the divisor that makes a distance from this bound dimensionless.
    [[nodiscard]] constexpr double scale_at(double bound) const {
        if (scale > 0.0) return scale;
        return bound == 0.0 ? 1.0 : std::max(bound, -bound);
    }

    [[nodiscard]] std::string key_of_bound(bool is_max) const {
        return std::string{case_key} + (!case_key.starts_with("limits.") ? ""
                                        : is_max                         ? ".max"
                                                                         : ".min");
    }

    /// A yes-or-no limit has the value 1 if it is met, and 0 if it is not.
    [[nodiscard]] constexpr bool is_yes_or_no() const {
        return dimension == Dimension::count && scale == 1.0;
    }
};

constexpr auto limit_table = std::to_array<LimitInfo>({
    {Limit::overdesign, "overdesign", "Overdesign", Dimension::fraction, "limits.overdesign", 1.0},
    {Limit::hot_pressure_drop, "hot_pressure_drop", "Hot pressure drop",
     Dimension::pressure_difference, "hot.max_pressure_drop", 0.0},
    {Limit::cold_pressure_drop, "cold_pressure_drop", "Cold pressure drop",
     Dimension::pressure_difference, "cold.max_pressure_drop", 0.0},
    {Limit::hot_pressure_available, "hot_pressure_available", "Hot drop, within its pressure",
     Dimension::pressure_difference, "", 0.0},
    {Limit::cold_pressure_available, "cold_pressure_available", "Cold drop, within its pressure",
     Dimension::pressure_difference, "", 0.0},
    {Limit::f_factor, "f_factor", "F of the passes alone", Dimension::none, "limits.f_factor", 0.0},
    {Limit::tube_velocity, "tube_velocity", "Tube velocity", Dimension::velocity,
     "limits.tube_velocity", 0.0},
    {Limit::shell_velocity, "shell_velocity", "Shell velocity", Dimension::velocity,
     "limits.shell_velocity", 0.0},
    {Limit::window_velocity, "window_velocity", "Baffle window velocity", Dimension::velocity,
     "limits.window_velocity", 0.0},
    {Limit::hot_channel_velocity, "hot_channel_velocity", "Hot channel velocity",
     Dimension::velocity, "limits.channel_velocity", 0.0},
    {Limit::cold_channel_velocity, "cold_channel_velocity", "Cold channel velocity",
     Dimension::velocity, "limits.channel_velocity", 0.0},
    {Limit::baffle_spacing_ratio, "baffle_spacing_ratio", "Baffle spacing / shell", Dimension::none,
     "limits.baffle_spacing_ratio", 0.0},
    {Limit::baffle_spacing, "baffle_spacing", "Baffle spacing", Dimension::small_length,
     "limits.baffle_spacing", 0.0},
    {Limit::length_to_diameter, "length_to_diameter", "Length / diameter", Dimension::none,
     "limits.length_to_diameter", 0.0},
    {Limit::unsupported_span, "unsupported_span", "Unsupported span", Dimension::length, "", 0.0},
    {Limit::fluid_elastic_ratio, "fluid_elastic_ratio", "Crossflow / critical velocity",
     Dimension::none, "limits.fluid_elastic_ratio", 0.0},
    {Limit::tube_wall, "tube_wall", "Tube wall for pressure", Dimension::small_length, "", 0.0},
    {Limit::tube_cleaning, "tube_cleaning", "Tube side cleanable", Dimension::count, "", 1.0},
    {Limit::shell_cleaning, "shell_cleaning", "Shell side cleanable", Dimension::count, "", 1.0},
    {Limit::scaling_reynolds, "scaling_reynolds", "Reynolds for the scaling law", Dimension::none,
     "", 0.0},
    {Limit::plates, "plates", "Plates in a unit", Dimension::count, "", 0.0},
    {Limit::unit_area, "unit_area", "Area of a unit", Dimension::area, "", 0.0},
    {Limit::highest_temperature, "highest_temperature", "Highest temperature",
     Dimension::temperature, "", 100.0},
    {Limit::lowest_temperature, "lowest_temperature", "Lowest temperature", Dimension::temperature,
     "", 100.0},
    {Limit::design_pressure, "design_pressure", "Design pressure", Dimension::pressure, "", 0.0},
    {Limit::driving_force, "driving_force", "Approach", Dimension::temperature_difference, "",
     100.0},
    {Limit::investment, "investment", "Investment", Dimension::money, "retrofit.budget", 0.0},
    {Limit::payback, "payback", "Payback", Dimension::time, "retrofit.max_payback", 0.0},
    {Limit::metal_temperature, "metal_temperature", "Temperature of the metal",
     Dimension::temperature, "", 100.0},
    {Limit::wall_boiling, "wall_boiling", "Wall, below boiling", Dimension::temperature, "", 100.0},
    {Limit::wall_freezing, "wall_freezing", "Wall, above freezing", Dimension::temperature, "",
     100.0},
    {Limit::suitable_metal, "suitable_metal", "Metal suits the streams", Dimension::count, "", 1.0},
    {Limit::water_velocity, "water_velocity", "Water velocity for the metal", Dimension::velocity,
     "", 0.0},
    {Limit::usual_tube_wall, "usual_tube_wall", "Tube wall, as usual", Dimension::small_length, "",
     0.0},
    {Limit::vortex_shedding, "vortex_shedding", "Shedding / natural frequency", Dimension::none, "",
     0.0},
    {Limit::end_spacing, "end_spacing", "End spacing, for the nozzle", Dimension::small_length, "",
     0.0},
    {Limit::entrance_flux, "entrance_flux", "Shell nozzle rho v2", Dimension::momentum_flux, "",
     0.0},
    {Limit::tube_size, "tube_size", "Tube size", Dimension::small_length, "", 0.0},
    {Limit::water_in_tubes, "water_in_tubes", "Cooling water in the tubes", Dimension::count, "",
     1.0},
    {Limit::bundle_weight, "bundle_weight", "Bundle weight", Dimension::mass, "", 0.0},
    {Limit::channels_a_pass, "channels_a_pass", "Channels in a pass", Dimension::count, "", 0.0},
    {Limit::connection_flux, "connection_flux", "Connection rho v2", Dimension::momentum_flux, "",
     0.0},
    {Limit::shell_reynolds, "shell_reynolds", "Shell Reynolds number", Dimension::none, "", 0.0},
    {Limit::leakage, "leakage", "Leak / crossflow area", Dimension::none, "", 0.0},
    {Limit::window_to_crossflow, "window_to_crossflow", "Window / crossflow velocity",
     Dimension::none, "", 0.0},
    {Limit::least_channel_reynolds, "least_channel_reynolds", "Least channel Reynolds number",
     Dimension::none, "", 0.0},
    {Limit::most_channel_reynolds, "most_channel_reynolds", "Greatest channel Reynolds number",
     Dimension::none, "", 0.0},
    {Limit::baffle_cut, "baffle_cut", "Baffle cut", Dimension::fraction, "", 0.0},
    {Limit::usual_length, "usual_length", "Tube length is a usual one", Dimension::count, "", 1.0},
    {Limit::settled_tube_flow, "settled_tube_flow", "Tube Reynolds number", Dimension::none, "",
     0.0},
    {Limit::hot_connection_flux, "hot_connection_flux", "Hot connections, rho v2",
     Dimension::momentum_flux, "", 0.0},
    {Limit::cold_connection_flux, "cold_connection_flux", "Cold connections, rho v2",
     Dimension::momentum_flux, "", 0.0},
    {Limit::critical_flux_ratio, "critical_flux_ratio", "Highest flux / Palen's limit",
     Dimension::none, "limits.critical_flux_ratio", 0.0},
    {Limit::kettle_diameter, "kettle_diameter", "Kettle, for the vapour to part",
     Dimension::small_length, "", 0.0},
    {Limit::boiling_flux, "boiling_flux", "Mean boiling flux", Dimension::heat_flux, "", 0.0},
    {Limit::fin_reynolds, "fin_reynolds", "Reynolds for the fins' law", Dimension::none, "", 0.0},
    {Limit::long_baffle_drop, "long_baffle_drop", "Drop across the long baffle",
     Dimension::pressure_difference, "", 0.0},
    {Limit::long_baffle_difference, "long_baffle_difference", "Difference across the long baffle",
     Dimension::temperature_difference, "", 0.0},
    {Limit::frame_plates, "frame_plates", "Plates, for the frame", Dimension::count, "", 0.0},
    {Limit::settled_shell_flow, "settled_shell_flow", "Outer Reynolds number", Dimension::none, "",
     0.0},
    {Limit::units_in_parallel, "units_in_parallel", "Units in parallel, as need be",
     Dimension::count, "", 0.0},
    {Limit::tube_nozzle_flux, "tube_nozzle_flux", "Channel nozzle rho v2", Dimension::momentum_flux,
     "", 0.0},
    {Limit::vibration_margin, "vibration_margin", "Crossflow / critical, at the lowest density",
     Dimension::none, "limits.fluid_elastic_ratio", 0.0},
    {Limit::hot_oxygen_velocity, "hot_oxygen_velocity", "Hot velocity, for oxygen",
     Dimension::velocity, "", 0.0},
    {Limit::cold_oxygen_velocity, "cold_oxygen_velocity", "Cold velocity, for oxygen",
     Dimension::velocity, "", 0.0},
    {Limit::free_of_bellows, "free_of_bellows", "Expansion that would need bellows",
     Dimension::temperature_difference, "", 50.0},
    {Limit::plate_margin, "plate_margin", "Fouling margin", Dimension::fraction, "", 1.0},
    {Limit::hot_wall_shear, "hot_wall_shear", "Hot wall shear", Dimension::momentum_flux, "", 0.0},
    {Limit::cold_wall_shear, "cold_wall_shear", "Cold wall shear", Dimension::momentum_flux, "",
     0.0},
    {Limit::vapour_space, "vapour_space", "Vapour space / that needed", Dimension::fraction, "",
     0.0},
    {Limit::high_pressure_in_tubes, "high_pressure_in_tubes", "High pressure in the tubes",
     Dimension::count, "", 1.0},
});

static_assert(limit_table.size() == static_cast<std::size_t>(Limit::end),
              "Each Limit needs one row.");
static_assert(is_in_enum_order(limit_table), "The rows must be in the order of Limit.");

constexpr const LimitInfo& info_of(Limit limit) {
    return limit_table[static_cast<std::size_t>(limit)];
}

}  // namespace hxopt
