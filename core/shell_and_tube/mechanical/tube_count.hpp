#pragma once

#include <optional>

#include "core/shell_and_tube/geometry/shell_nozzles.hpp"

namespace hxopt::shell_and_tube {

/// Returns the layout's specification with no clearance under the nozzles.
tube_counts::LayoutSpec full_layout_spec(const Bundle& bundle);

/// Returns the layout's specification with the clearances that the shell nozzles and any empty
/// windows need.
tube_counts::LayoutSpec layout_spec(const SolvedCase& solved, const Bundle& bundle);

struct CountedTubes {
    tube_counts::Count tubes;
    tube_counts::PassLanes lanes = {};
    NozzleClearances nozzle_clearances = {};
};

/// Returns the tube count of a bundle whose shell, tubes, passes, bundle clearance and shell nozzle
/// are set, or nothing if it has none. The count comes from the tables or their fitted law, scaled
/// by the space that a changed bundle clearance leaves. It is capped at what a layout holds if the
/// model lays tubes out, if the clearance is wider than the tables', or if no table covers the
/// shell type or its empty windows.
std::optional<CountedTubes> standard_count(const SolvedCase& solved, const Bundle& bundle);

/// Returns the number of tubes that the bundle's shell would hold with the usual rear head and no
/// clearance under the nozzles.
int full_count(const SolvedCase& solved, const Bundle& bundle);

/// Returns a plan that holds the bundle's tube count, or else the fullest plan.
tube_counts::LayoutPlan plan_for(const SolvedCase& solved, const Bundle& bundle);

/// Returns whether the bundle's tube count fits between its clearances under the nozzles.
bool fits_between_its_clearances(const SolvedCase& solved, const Bundle& bundle);

/// Returns the maximum clearance that a stated tube count leaves under both nozzles alike. An
/// impingement plate gets its minimum clearance regardless, since a shop would then set it in a
/// dome.
NozzleClearances clearances_left_by_count(const SolvedCase& solved, const Bundle& bundle);

/// A BuiltLayout shows a bundle as it would be built. The tie rods, and then the clearances under
/// the nozzles, are given up if its count does not fit. Tubes that still do not fit are left out.
struct BuiltLayout {
    tube_counts::LayoutSpec spec;
    tube_counts::LayoutPlan plan;
    tube_counts::TubeLayout layout;
};

BuiltLayout built_layout(const SolvedCase& solved, const Bundle& bundle);

/// Returns the count of the bundle's table or, if it is in none, of the law that fits the tables.
std::optional<tube_counts::Count> tabled_count(const Bundle& bundle, tube_counts::Fill fill);

/// Returns a count that no layout of this bundle exceeds.
double max_tubes_in(const Bundle& bundle);

}  // namespace hxopt::shell_and_tube
