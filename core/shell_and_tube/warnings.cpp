#include "core/shell_and_tube/warnings.hpp"

#include <cmath>

#include "core/nozzles.hpp"
#include "core/text.hpp"
#include "tube_count_tables/tube_count_law.hpp"

namespace hxopt::shell_and_tube {
namespace {

using Warnings = std::vector<std::string>;

/// From this fouling resistance on, a stream is commonly given mechanical cleaning.
constexpr double dirty_from = 0.00035;

void warn_of_shell_ranges(Warnings& out, const Solution& solution) {
    const Bundle& bundle = solution.state.bundle;
    const double reynolds = solution.crossflow.reynolds;
    const double cut = solution.window.cut;
    if (solution.bank.uses_kern) {
        if (!kern::valid_reynolds.contains(reynolds))
            out.push_back(text("Shell-side Re of ", std::round(reynolds),
                               " is outside the range of Kern's method, 2,000 to 1,000,000."));
        if (std::abs(cut - kern::baffle_cut) > 1e-9)
            out.emplace_back("Kern's method holds for a 25 % baffle cut, and ignores any other.");
        return;
    }
    if (!Range{1.0, bell_delaware::highest_reynolds}.contains(reynolds))
        out.push_back(text("Shell-side Re of ", reynolds,
                           " is outside the range of the ideal-bank fit, 1 to 100,000."));
    if (!Range{0.15, 0.45}.contains(cut))
        out.push_back(text("A baffle cut of ", 100 * cut,
                           " % is outside the range of Bell-Delaware, 15 to 45 %."));
    if (!Range{1.245, 1.505}.contains(bundle.tube_pitch / bundle.tube_od))
        out.push_back(text("A pitch ratio of ", bundle.tube_pitch / bundle.tube_od,
                           " is outside the range of the ideal-bank fit, 1.25 to 1.5."));
    const double leak =
        solution.window.rim_leak + solution.window.holes * solution.compartments.hole_gap;
    if (leak > 0.8 * solution.compartments.area)
        out.emplace_back(
            "The leak area exceeds 80 % of the crossflow area, outside the range of "
            "the leakage correction.");
}

void warn_of_tube_ranges(Warnings& out, const Solution& solution) {
    const double reynolds = solution.state.tube_flow.reynolds();
    const double prandtl =
        solution.state.conditions.service.flow(solution.state.bundle.tube_side).fluid.prandtl();
    if (reynolds <= laminar_tube_reynolds) return;
    if (reynolds < turbulent_tube_reynolds)
        out.push_back(
            text("Tube-side Re of ", std::round(reynolds),
                 " is transitional: its film coefficient is interpolated, and uncertain."));
    if (reynolds > highest_tube_reynolds || !gnielinski_prandtl.contains(prandtl))
        out.push_back(text("Tube-side Re of ", reynolds, " or Pr of ", prandtl,
                           " is outside Gnielinski's range, Re up to 5e6 and Pr 0.5 to 2,000."));
}

void warn_of_price(Warnings& out, const Solution& solution) {
    const Service& service = solution.state.conditions.service;
    if (service.spec().economics.purchase_cost) {
        if (solution.performance.needs_expansion_joint(solution.state))
            out.emplace_back(
                "The shell needs an expansion joint, which economics.purchase_cost "
                "does not price.");
        return;
    }
    if (!purohit_shells.contains(solution.state.bundle.shell_diameter))
        out.emplace_back("The shell is outside the range of Purohit's price, 305 to 3,759 mm.");
    if (service.design_pressure() > purohit_highest_pressure)
        out.emplace_back(
            "The design pressure is outside the range of Purohit's price, up to "
            "138 barg; the price is too low.");
}

void warn_of_nozzles(Warnings& out, const Solution& solution) {
    const Bundle& bundle = solution.state.bundle;
    const double flux =
        momentum_flux(solution.bank.mass_flow, solution.bank.fluid.density, bundle.shell_nozzle);
    if (flux > most_entrance_flux)
        out.push_back(text("The shell nozzle's rho*v^2 of ", std::round(flux),
                           " Pa is above TEMA's entrance limit of 5,953 Pa."));
    const Spacing<double>& spacing = solution.spacing;
    if (spacing.central * std::min(spacing.inlet_ratio, spacing.outlet_ratio) < bundle.shell_nozzle)
        out.emplace_back(
            "An end spacing is narrower than the shell nozzle; widen it, or have a distributor "
            "belt fitted.");
    if (!solution.state.conditions.needs_impingement_plate(bundle)) return;
    const auto room = tube_counts::fitted_count(bundle.field(), bundle.shell_diameter,
                                                bundle.passes, tube_counts::Fill::reduced);
    if (bundle.tubes.source == tube_counts::Source::given && room &&
        bundle.tubes.tubes > 1.02 * *room)
        out.push_back(
            text("The shell inlet needs an impingement plate, which leaves room for about ",
                 std::round(*room), " tubes."));
    else if (bundle.shell_nozzle > 0.35 * bundle.shell_diameter)
        out.emplace_back(
            "The shell nozzle is wider than the third of the shell that the tube "
            "counts allow for; its impingement plate may cost more tubes.");
}

void warn_of_construction(Warnings& out, const Solution& solution) {
    const Bundle& bundle = solution.state.bundle;
    const Service& service = solution.state.conditions.service;
    const TubeMaterial& material = *bundle.tube_material;
    const double usual_wall = usual_steel_wall(bundle.tube_od);
    if (&material.metal == &carbon_steel() && bundle.tube_wall < usual_wall - 1e-5)
        out.push_back(text("A carbon steel tube wall of ", bundle.tube_wall * 1e3,
                           " mm is thinner than the ", usual_wall * 1e3,
                           " mm that shops usually use; search.tube_bwg narrows the gauges."));
    if (service.flow(Side::hot).inlet > material.hottest)
        out.push_back(text("The hot inlet is above the ", material.hottest, " degC up to which ",
                           material.metal.name, " tubes are checked for pressure."));
    if (bundle.type == BundleType::floating_head && bundle.passes == 1)
        out.emplace_back(
            "A one-pass floating head needs an internal bellows, which is not priced.");
    for (const Side side : both_sides) {
        const bool in_tubes = side == bundle.tube_side;
        const Stream& stream = service.stream(side);
        if ((stream.fouling >= dirty_from || stream.scaling) &&
            !(in_tubes ? tubes_can_be_cleaned(bundle) : shell_can_be_cleaned(bundle)))
            out.push_back(text("The ", hxopt::name_of(side), " stream is dirty, but the ",
                               in_tubes ? "tube" : "shell",
                               " side cannot be cleaned mechanically; set ", hxopt::name_of(side),
                               ".cleanable if it must be."));
    }
    const double natural = natural_frequency(solution.state.beam, solution.spacing);
    if (shedding_frequency(solution) > 0.8 * natural)
        out.push_back(text("Vortex shedding at ", std::round(shedding_frequency(solution)),
                           " Hz reaches the tubes' natural frequency of ", std::round(natural),
                           " Hz, within 20 %; have the vibration amplitude checked."));
}

}  // namespace

double shedding_frequency(const Solution& solution) {
    return solution.state.beam.strouhal * pitch_velocity(solution.bank, solution.spacing) /
           solution.state.bundle.tube_od;
}

std::vector<std::string> warnings_for(const Solution& solution) {
    Warnings out;
    warn_of_shell_ranges(out, solution);
    warn_of_tube_ranges(out, solution);
    warn_of_price(out, solution);
    warn_of_nozzles(out, solution);
    warn_of_construction(out, solution);
    if (const auto& scaling =
            solution.state.conditions.service.stream(solution.state.bundle.tube_side).scaling)
        for (std::string& warning :
             scaling_warnings(*scaling, solution.scaling_flow(),
                              solution.surface_temperature(solution.frame.scale_resistance),
                              solution.frame.scale_thickness))
            out.push_back(std::move(warning));
    return out;
}

}  // namespace hxopt::shell_and_tube
