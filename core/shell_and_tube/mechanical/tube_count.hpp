#pragma once

#include <optional>

#include "core/shell_and_tube/geometry/shell_nozzles.hpp"

namespace hxopt::shell_and_tube {

/// With no room kept under the nozzles.
tube_counts::LayoutSpec full_layout_spec(const Bundle& bundle);

/// With the room that the bundle's shell nozzles need.
tube_counts::LayoutSpec layout_spec(const SolvedCase& solved, const Bundle& bundle);

/// The count for a bundle whose shell, tubes, passes, clearance and shell nozzle are set.
struct CountedTubes {
    tube_counts::Count tubes;
    tube_counts::PassLanes lanes = {};
    NozzleClearances nozzle_clearances = {};
};

/// The table's count, or its law's, in proportion to the room that a changed clearance leaves.
/// Where tubes are laid out, or the clearance is wider than the table's, and in J shells and those
/// with empty windows, which no table has, no more than fit. Empty if there is no such count.
std::optional<CountedTubes> standard_count(const SolvedCase& solved, const Bundle& bundle);

/// The tubes that its shell would hold with no room under the nozzles, and the usual rear head.
int full_count(const SolvedCase& solved, const Bundle& bundle);

/// For a bundle with its count: the plan that holds so many, or else the fullest.
tube_counts::LayoutPlan plan_for(const SolvedCase& solved, const Bundle& bundle);

/// Whether its count fits between the rooms that it has under the nozzles.
bool fits_between_its_clearances(const SolvedCase& solved, const Bundle& bundle);

/// The most room that a stated count leaves under both nozzles alike. An impingement plate gets its
/// least room even so, as a shop would then set it in a dome.
NozzleClearances clearances_left_by_count(const SolvedCase& solved, const Bundle& bundle);

/// A bundle as it would be built. If its count does not fit, the tie rods and the room under the
/// nozzles are given up; if it still does not, only the tubes that fit are placed.
struct BuiltLayout {
    tube_counts::LayoutSpec spec;
    tube_counts::LayoutPlan plan;
    tube_counts::TubeLayout layout;
};

BuiltLayout built_layout(const SolvedCase& solved, const Bundle& bundle);

}  // namespace hxopt::shell_and_tube
