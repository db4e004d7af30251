#include "core/shell_and_tube/stages/tube_bank.hpp"

#include <algorithm>
#include <cmath>

#include "core/shell_and_tube/geometry/placement.hpp"

namespace hxopt::shell_and_tube {
namespace {

/// Returns the bundle as the shell stream crosses it. A stream that flows from side to side can
/// bypass the tubes through the clearances under the nozzles, and along the horizontal pass lanes
/// in place of a vertical one.
Bundle as_crossed(const CaseConstants& constants, Bundle bundle) {
    const double uprightness = uprightness_of_cuts(constants.solved.duty(), bundle);
    if (uprightness == 0.0) return bundle;
    const ModelOptions& model = constants.solved.spec().model;
    const double nozzle_clearances =
        std::min(bundle.nozzle_clearances.inlet + bundle.nozzle_clearances.outlet,
                 bundle.shell_diameter - 2 * bundle.tube_pitch);
    if (model.itemises_end_losses && nozzle_clearances > bundle.bundle_clearance)
        bundle.bundle_clearance =
            std::lerp(bundle.bundle_clearance, nozzle_clearances, uprightness);
    // A longitudinal baffle fills the middle lane.
    const int open_lanes = std::max(0, bundle.lanes.level_count - (bundle.shell_passes() - 1));
    bundle.lanes.upright =
        std::lerp(bundle.lanes.upright, open_lanes * bundle.lanes.level, uprightness);
    return bundle;
}

}  // namespace

double open_width(const Bundle& bundle, double pitch_across_flow) {
    return bundle.bundle_clearance + bundle.centre_circle() / pitch_across_flow *
                                         (bundle.tube_pitch - bundle.tube.flow_diameter());
}

ShellSideBank::ShellSideBank(const CaseConstants& constants, const Bundle& bundle)
    : ShellSideBank(constants, bundle, as_crossed(constants, bundle)) {}

// A pass lane along the flow counts as a bypass of half its width (Taborek, from memory and not
// checked). Sealing strips may close the clearances under the nozzles, so those do not lower the
// pitch velocity that shakes the tubes.
ShellSideBank::ShellSideBank(const CaseConstants& constants, const Bundle& bundle,
                             const Bundle& crossed)
    : side(bundle.shell_side()),
      zones(condenses_in_shell(constants.solved.duty(), bundle) ? constants.condensation.rated
                                                                : constants.solved.duty().zones),
      fluid(constants.solved.flow(bundle.shell_side()).fluid),
      mass_flow(inlet_flow(constants.solved, bundle, side)),
      shell_diameter(bundle.shell_diameter),
      film_factor(constants.solved.stream(side).film_factor),
      friction_factor(bundle.tube.fins != nullptr ? finned_friction_ratio : 1.0),
      length_scale(constants.method.length_scale(bundle)),
      min_viscosity(fluid.viscosity / constants.solved.duty().reynolds_range(side, 1.0).max),
      tube_diameter(bundle.tube.flow_diameter()),
      tube_gap(bundle.tube_pitch - bundle.tube.flow_diameter()),
      crossflow_width(constants.method.crossflow_width(crossed) / bundle.shell_passes()),
      pitch_width((open_width(crossed, bundle.tube_pitch) -
                   (crossed.bundle_clearance - bundle.bundle_clearance)) /
                  bundle.shell_passes()),
      bypass_fraction((crossed.bundle_clearance + crossed.lanes.upright / 2) /
                      (crossflow_width * bundle.shell_passes())),
      row_pitch(row_pitch_ratio(bundle.layout) * bundle.tube_pitch),
      log_pitch_term(
          bell_delaware::log_pitch_term(bundle.tube_pitch / bundle.tube.flow_diameter())),
      fits(bell_delaware::ideal_bank(bundle.layout)),
      plates(constants.solved, bundle) {}

BaffleWindow::BaffleWindow(const Bundle& bundle, const ShellSideBank& bank,
                           const PlateOutline& outline)
    : cut(outline.cut),
      holes(outline.holes),
      baffle_mass(outline.mass(bundle, bank.plates.thicknesses.front())) {
    const double shell = bundle.shell_diameter;
    jc = bundle.has_empty_windows()
             ? 1.0
             : bell_delaware::cut_correction(1 - 2 * outline.of_bundle.area_fraction);
    // The gaps between low fins pass no flow along the tubes, so the diameter over the fins counts.
    flow_area = circle_area(shell) * outline.of_shell.area_fraction -
                outline.window_tubes * circle_area(bundle.tube.od);
    hydraulic_diameter =
        4 * flow_area /
        (pi * bundle.tube.od * outline.window_tubes + shell * outline.of_shell.angle / 2);
    crossflow_rows = outline.between_tips / bank.row_pitch;
    window_rows =
        std::max(0.0, 0.4 * (outline.tubed_width - outline.between_tips) / bank.row_pitch);

    rim_leak = shell * bundle.baffle_clearance * (2 * pi - outline.of_shell.angle) / 4;
    // The passes of a shell with a longitudinal baffle share every opening equally.
    for (double* opening : {&flow_area, &holes, &rim_leak}) *opening /= bundle.shell_passes();
    velocity = bank.mass_flow / (bank.fluid.density * flow_area);
}

BundleBypass::BundleBypass(const ShellSideBank& bank, const BaffleWindow& window, double pairs)
    : strip_pairs(pairs) {
    const double open =
        bell_delaware::open_bypass(bank.bypass_fraction, pairs / window.crossflow_rows);
    jb = bell_delaware::bypass_correction(open, false);
    rb = bell_delaware::bypass_drop_correction(open, false);
    laminar_jb = bell_delaware::bypass_correction(open, true);
    laminar_rb = bell_delaware::bypass_drop_correction(open, true);
}

}  // namespace hxopt::shell_and_tube
