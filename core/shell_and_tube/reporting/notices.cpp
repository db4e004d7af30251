#include "core/shell_and_tube/reporting/notices.hpp"

#include <cmath>

#include "core/laws/nozzles.hpp"
#include "core/shell_and_tube/geometry/placement.hpp"
#include "core/shell_and_tube/mechanical/entrances.hpp"
#include "core/shell_and_tube/mechanical/tube_count.hpp"
#include "core/shell_and_tube/reporting/tube_notices.hpp"
#include "tube_count_tables/tube_count_law.hpp"

namespace hxopt::shell_and_tube {
namespace {

void warn_of_price(Notices& out, const RatingStages& stages) {
    const SolvedCase& solved = stages.in_service.constants.solved;
    if (solved.spec().economics.purchase_cost) {
        if (stages.performance.needs_expansion_joint(stages.in_service))
            out.add("expansion_joint_unpriced", "economics.purchase_cost",
                    "The shell needs an expansion joint, which economics.purchase_cost "
                    "does not price.");
        return;
    }
    if (!purohit_shells.contains(stages.in_service.bundle.shell_diameter) &&
        !is_scaled_down(stages.in_service.bundle, solved.spec().economics.purohit))
        out.add("price_shell_range", "economics.purchase_cost",
                "The shell is outside the range of Purohit's price, ", bare(millimetres(0.305)),
                " to ", Amount{purohit_shells.max, Dimension::small_length, "3,759 mm"}, ".");
    if (solved.design_pressure() > purohit_highest_pressure)
        out.add("price_pressure_range", "economics.purchase_cost",
                "The design pressure is outside the range of Purohit's price, up to ",
                Amount{purohit_highest_pressure, Dimension::pressure, "138 barg"},
                "; the price is too low.");
}

/// A layout that was made for another flow also serves this one, if its entrances are not too fast.
bool has_enough_clearance(const CaseConstants& constants, const Bundle& bundle) {
    if (!constants.solved.spec().model.itemises_end_losses ||
        !bundle.shell_type->nozzles_face_bundle)
        return false;
    const EntranceFluxes fluxes = entrance_fluxes(constants.solved, bundle);
    return std::max(fluxes.inlet, fluxes.outlet) <= max_entrance_flux &&
           std::min(bundle.nozzle_clearances.inlet, bundle.nozzle_clearances.outlet) >=
               bundle.empty_cut * bundle.shell_diameter &&
           fits_between_its_clearances(constants.solved, bundle);
}

void warn_of_nozzles(Notices& out, const RatingStages& stages) {
    const Bundle& bundle = stages.in_service.bundle;
    const SolvedCase& solved = stages.in_service.constants.solved;
    out.append(entrance_notices(solved, bundle));
    if (bundle.impingement_plate == false && needs_impingement_plate(solved, bundle))
        out.add("no_impingement_plate", "design.impingement_plate",
                condenses_in_shell(solved.duty(), bundle)
                    ? "A vapour that condenses always needs an impingement plate."
                    : "At this flow the shell inlet is fast enough to need an impingement plate.");
    const BaffleSpacing<double>& spacing = stages.supports.spacing;
    if (stages.baffled() != nullptr &&
        spacing.central * std::min(spacing.inlet_ratio, spacing.outlet_ratio) < bundle.shell_nozzle)
        out.add("end_spacing_narrow", "design.inlet_spacing_ratio",
                "An end spacing is narrower than the shell nozzle; widen it, or have a distributor "
                "belt fitted.");
    if (solved.spec().model.lays_out_tubes || bundle.has_empty_windows()) {
        if (const int room = plan_for(stages.in_service.constants.solved, bundle).tubes;
            room < bundle.tubes.tubes && !has_enough_clearance(stages.in_service.constants, bundle))
            out.add("tubes_do_not_fit", "design.tube_count",
                    "A layout with pass lanes, tie rods and room under the nozzles holds ", room,
                    " tubes, not ", bundle.tubes.tubes, ".");
        return;
    }
    if (!has_impingement_plate(stages.in_service.constants.solved, bundle)) return;
    const auto room = tube_counts::fitted_count(bundle.field(), bundle.shell_diameter,
                                                bundle.passes, tube_counts::Fill::reduced);
    if (bundle.tubes.source == tube_counts::Source::given && room &&
        bundle.tubes.tubes > 1.02 * *room)
        out.add("impingement_takes_tubes", "design.tube_count",
                "The shell inlet needs an impingement plate, which leaves room for about ",
                std::round(*room), " tubes.");
    else if (bundle.shell_nozzle > tabled_nozzle_share * bundle.shell_diameter)
        out.add("shell_nozzle_wide", "design.shell_nozzle_bore",
                "The shell nozzle is wider than the third of the shell that the tube "
                "counts allow for; its impingement plate may cost more tubes.");
}

void warn_of_construction(Notices& out, const RatingStages& stages) {
    const Bundle& bundle = stages.in_service.bundle;
    const SolvedCase& solved = stages.in_service.constants.solved;
    out.append(metal_notices(solved, bundle));
    // The mechanical estimate lists the support plate itself, so it needs no warning.
    if (needs_bend_support(stages) && !solved.spec().model.estimates_mechanics)
        out.add(
            "u_bend_support", "design.baffles",
            "The U-bends need a full support plate at their start; the span and vibration checks "
            "cover the straight legs only.");
    out.append(stream_and_metal_notices(
        solved, bundle,
        by_side(bundle.tube_side, tubes_can_be_cleaned(bundle), shell_can_be_cleaned(bundle))));
}

void warn_of_shedding(Notices& out, const BaffledShellSide& side) {
    const TubeBeam& beam = side.in_service.beam;
    const double natural = natural_frequency(beam, side.spacing);
    const double shedding = shedding_frequency(beam, side.bank, side.spacing);
    if (beam.minds_shedding && shedding / natural > max_shedding_ratio)
        out.add("vortex_shedding", "design.baffles", "Vortex shedding at ", std::round(shedding),
                " Hz is above 80 % of the tubes' natural frequency of ", std::round(natural),
                " Hz; have the vibration amplitude checked.");
}

}  // namespace

bool needs_bend_support(const RatingStages& stages) {
    const Bundle& bundle = stages.in_service.bundle;
    const double bend_span =
        2 * stages.supports.spacing.central * (1 + stages.supports.spacing.outlet_ratio) +
        pi / 2 * bundle.centre_circle();
    return bundle.type == BundleType::u_tube &&
           (stages.in_service.beam.bend_radius > 0.0 || bend_span > stages.in_service.longest_span);
}

Notices notices_for(const RatingStages& stages) {
    const BaffledShellSide* baffled = stages.baffled();
    Notices out =
        baffled != nullptr ? stages.in_service.constants.method.notices(*baffled) : Notices{};
    const BundleInService& in_service = stages.in_service;
    if (const Duty& duty = in_service.constants.solved.duty();
        !condenses_in_tubes(duty, in_service.bundle))
        out.append(duct_notices(duty, in_service.bundle.tube_side, in_service.tube_reynolds,
                                "Tube-side", "design.tube_passes"));
    warn_of_price(out, stages);
    warn_of_nozzles(out, stages);
    warn_of_construction(out, stages);
    if (baffled != nullptr) warn_of_shedding(out, *baffled);
    if (const auto& scaling =
            stages.in_service.constants.solved.stream(stages.in_service.bundle.tube_side).scaling)
        out.append(scaling_notices(*scaling, stages.in_service.scaling_flow(),
                                   stages.surface_temperature(stages.unbaffled.scale_resistance),
                                   stages.unbaffled.scale_thickness));
    return out;
}

}  // namespace hxopt::shell_and_tube
