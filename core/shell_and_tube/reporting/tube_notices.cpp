#include "core/shell_and_tube/reporting/tube_notices.hpp"

#include <cmath>

#include "core/base/text.hpp"
#include "core/case/corrosion.hpp"
#include "core/rating/service_screen.hpp"
#include "core/shell_and_tube/mechanical/fit_for_service.hpp"
#include "core/shell_and_tube/mechanical/tube_checks.hpp"
#include "core/shell_and_tube/stages/practice_checks.hpp"

namespace hxopt::shell_and_tube {
namespace {

/// A stream is commonly given mechanical cleaning from this fouling resistance up, in m2 K/W.
constexpr double dirty_from = 0.00035;

void warn_of_corrosion(Notices& out, const SolvedCase& solved, const Bundle& bundle, Side side) {
    const TubeMaterial& material = *bundle.tube_material;
    const bool in_tubes = side == bundle.tube_side;
    const Stream& stream = solved.stream(side);
    if (!suits_salt(solved.spec().practice, stream, material.metal) ||
        (!in_tubes && !suits_salt(solved.spec().practice, stream, *bundle.shell_material)))
        out.add("metal_for_seawater", in_tubes ? "design.tube_material" : "design.shell_material",
                "Salt water will corrode these metals; shops use ",
                join(solved.spec().practice.seawater_metals, " or "), ".");
    if (!resists(solved.spec().practice, stream, material.metal))
        out.push_back(corrosion_notice("design.tube_material", side, material.metal));
    else if (!in_tubes && !resists(solved.spec().practice, stream, *bundle.shell_material))
        out.push_back(corrosion_notice("design.shell_material", side, *bundle.shell_material));
}

}  // namespace

Notices duct_notices(const Duty& duty, Side side, double mean_reynolds, const char* duct,
                     const char* field) {
    const Range reynolds = duty.reynolds_range(side, mean_reynolds);
    const double prandtl = duty.flows[side].fluid.prandtl();
    Notices out;
    if (reynolds.max <= laminar_tube_reynolds) return out;
    if (reynolds.min < turbulent_tube_reynolds)
        out.add("tube_flow_transitional", field, duct, " Re of ",
                std::round(std::max(reynolds.min, laminar_tube_reynolds)),
                " is transitional: its film coefficient is interpolated, and uncertain.");
    if (reynolds.max > highest_tube_reynolds || !gnielinski_prandtl.contains(prandtl))
        out.add("tube_flow_range", field, duct, " Re of ", reynolds.max, " or Pr of ", prandtl,
                " is outside Gnielinski's range, Re up to 5e6 and Pr 0.5 to 2,000.");
    return out;
}

Notices entrance_notices(const SolvedCase& solved, const Bundle& bundle) {
    Notices out;
    if (const double fastest = fastest_shell_nozzle_flux(solved, bundle);
        fastest > max_entrance_flux)
        out.add("shell_entrance_flux", "design.shell_nozzle_bore", "The shell nozzle's rho*v^2 of ",
                Amount{fastest, Dimension::momentum_flux, text(std::round(fastest), " Pa")},
                " is above TEMA's entrance limit of ",
                Amount{max_entrance_flux, Dimension::momentum_flux, "5,953 Pa"}, ".");
    return out;
}

Notices metal_notices(const SolvedCase& solved, const Bundle& bundle) {
    Notices out;
    const TubeMaterial& material = *bundle.tube_material;
    const double usual_wall = usual_steel_wall(bundle.tube.od);
    if (material.metal.alloy == Alloy::carbon_steel && bundle.tube.wall < usual_wall - same_wall)
        out.add("thin_tube_wall", "design.tube_bwg", "A carbon steel tube wall of ",
                millimetres(bundle.tube.wall), " is thinner than the ", millimetres(usual_wall),
                " that shops take as the least; a lower tube_bwg is thicker.");
    if (solved.screens_service()) return out;
    if (solved.flow(Side::hot).inlet > material.temperatures.max)
        out.add("metal_too_hot", "design.tube_material", "The hot inlet is above the ",
                degrees(material.temperatures.max), " up to which ", material.metal.name,
                " tubes can be checked for pressure; choose search.tube_material to suit.");
    const double steel_embrittles_below = as_tube_material(carbon_steel()).temperatures.min;
    if (solved.flow(Side::cold).inlet < steel_embrittles_below &&
        (&material.metal == &carbon_steel() ||
         (bundle.shell_material == &carbon_steel() &&
          solved.temperatures(bundle.shell_side()).min < steel_embrittles_below)))
        out.add("metal_too_cold", "design.tube_material", "Ordinary carbon steel is brittle below ",
                degrees(steel_embrittles_below),
                "; choose search.tube_material and "
                "search.shell_material to suit.");
    return out;
}

Notices stream_and_metal_notices(const SolvedCase& solved, const Bundle& bundle,
                                 const PerSide<bool>& can_be_cleaned) {
    Notices out;
    for (const Side side : both_sides) {
        const bool in_tubes = side == bundle.tube_side;
        const Stream& stream = solved.stream(side);
        const double cleanable_above = solved.spec().practice.cleanable_above;
        const bool is_dirty = cleanable_above < unlimited
                                  ? needs_cleaning(solved.spec(), side, !in_tubes)
                                  : stream.fouling >= dirty_from;
        if (!solved.screens_service()) warn_of_corrosion(out, solved, bundle, side);
        if ((is_dirty || stream.scaling) &&
            !(stream.states_cleanable && cleanable_above < unlimited) && !can_be_cleaned[side])
            out.add("not_cleanable", hxopt::name_of(side) + ".cleanable", "The ",
                    hxopt::name_of(side), " stream is dirty, but the ", in_tubes ? "tube" : "shell",
                    " side cannot be cleaned mechanically; set ", hxopt::name_of(side),
                    ".cleanable if it must be.");
    }
    return out;
}

void screen_tubular_service(Rating& rating, const SolvedCase& solved, const Bundle& bundle) {
    rating.hazards.append(construction_hazards(solved, bundle));

    if (solved.is_in(bundle.tube_side, {Service::hygienic}))
        rating.requirements.push_back(
            Message::of("Fit double tubesheets, and slope the tubes to drain."));
    if (needs_seamless_tubes(solved) &&
        bundle.tube_material->tube_specification.starts_with("SA-249"))
        rating.requirements.push_back(
            Message::of("Use seamless tubes to SA-213 in place of welded ones."));
    screen_service(rating, solved, wetted_parts(bundle));
}

}  // namespace hxopt::shell_and_tube
