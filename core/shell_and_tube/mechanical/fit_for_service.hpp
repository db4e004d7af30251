#pragma once

#include <vector>

#include "core/rating/metal_choice.hpp"
#include "core/shell_and_tube/geometry/geometry.hpp"

namespace hxopt::shell_and_tube {

// These functions choose and check what the service asks of a tubular exchanger's construction.

/// These are the metals of the parts other than the tubes.
struct PartMetals {
    const Material* shell;
    const Material* channel;
    const Material* tubesheet;
};

/// Returns the cheapest metals that suit each part's own streams. The channel has the tube metal
/// wherever that may have been chosen for a danger that is not known here.
PartMetals usual_metals(const SolvedCase& solved, Side tube_side, const TubeMaterial& tubes);

/// Both streams wet a floating head, so it has the metal of the tubesheets unless the channel's
/// suits.
const Material& floating_head_metal(const SolvedCase& solved, const Bundle& bundle);

std::vector<WettedPart> wetted_parts(const Bundle& bundle);

/// Returns the front head that suits the tube stream and its design pressure. The rule is our own.
/// Check: clean hydrogen at 102 barg in fixed tubes gets D.
char front_head_for(const SolvedCase& solved, const Bundle& bundle);

/// Gives the bundle the heads that a search takes where the case names none.
void choose_heads(const SolvedCase& solved, Bundle& bundle);

/// Returns a notice for each way in which the bundle type, its heads or its sides are unsafe.
Notices construction_hazards(const SolvedCase& solved, const Bundle& bundle);

/// Buyers take no welded tube where a leak through its seam would be this dangerous.
bool needs_seamless_tubes(const SolvedCase& solved);

/// Returns how the tubes are to be joined to the tubesheet.
const char* tube_joint_for(const SolvedCase& solved, const Bundle& bundle);

}  // namespace hxopt::shell_and_tube
