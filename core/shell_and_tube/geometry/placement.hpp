#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/duty/solved_case.hpp"
#include "core/shell_and_tube/geometry/geometry.hpp"

namespace hxopt::shell_and_tube {

// These functions tell which shells, sides, orientations and passes the models cover for a duty.

std::string name_of(Orientation orientation);
std::vector<std::string> orientation_names();

constexpr const char* plain_baffles = "single_segmental";
constexpr const char* empty_windows = "no_tubes_in_window";
constexpr const char* no_fins = "none";
constexpr const char* low_fins = "low";

Orientation orientation_named(const std::string& name);

inline bool condenses_in_tubes(const Duty& duty, const Bundle& bundle) {
    return duty.flows.hot.change && bundle.tube_side == Side::hot;
}

inline bool condenses_in_shell(const Duty& duty, const Bundle& bundle) {
    return duty.flows.hot.change && bundle.tube_side == Side::cold;
}

/// Returns 1 where the baffle cuts are vertical, and 0 where they are horizontal. A horizontal
/// condenser has vertical cuts, so that vapour flows from side to side and condensate drains along
/// the bottom. Its value falls to 0 with the latent heat, so that no result jumps. The cuts of a
/// shell with a longitudinal baffle are always vertical, since the baffles stand on it.
inline double uprightness_of_cuts(const Duty& duty, const Bundle& bundle) {
    if (bundle.shell_type->has_long_baffle()) return 1.0;
    return condenses_in_shell(duty, bundle) && bundle.orientation == Orientation::horizontal
               ? duty.wet_wall_weight * duty.flooding_weight
               : 0.0;
}

inline bool has_upright_cuts(const Duty& duty, const Bundle& bundle) {
    return uprightness_of_cuts(duty, bundle) > 0.5;
}

constexpr const char* scaling_in_tubes_only =
    "the scaling law holds for turbulent tube flow only, so the stream with scaling must be in the "
    "tubes";

/// Returns why the bundle's shell type, baffles, fins, tube side, orientation, passes or shells in
/// series cannot serve the duty, or nothing if they can.
std::optional<PlacementFault> placement_fault(const SolvedCase& solved, const Bundle& bundle);

}  // namespace hxopt::shell_and_tube
