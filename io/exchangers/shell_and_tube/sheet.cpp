#include "core/base/text.hpp"
#include "core/laws/nozzles.hpp"
#include "core/shell_and_tube/geometry/placement.hpp"
#include "core/shell_and_tube/geometry/tema_type.hpp"
#include "core/shell_and_tube/keys/design_keys.hpp"
#include "core/shell_and_tube/mechanical/entrances.hpp"
#include "core/shell_and_tube/mechanical/fit_for_service.hpp"
#include "core/shell_and_tube/mechanical/tube_count.hpp"
#include "io/exchangers/sheet_sections.hpp"
#include "io/exchangers/shell_and_tube/shell_and_tube.hpp"

namespace hxopt::io {
namespace {

namespace tubular = shell_and_tube;

void add_shell_size(SheetForm& form, const Rating& rating, const tubular::Bundle& bundle) {
    const Display& display = form.display();
    const auto length = [&](const char* key) {
        return display.number(rating.design.number(key), Dimension::small_length);
    };
    std::string diameters = length("shell_diameter");
    switch (bundle.shell_type->flow) {
        case tubular::ShellFlow::baffled:
            break;
        case tubular::ShellFlow::pool:
            diameters += " / " + length("kettle_diameter");
            break;
    }
    form.row({word_entry(display.heading("Size", Dimension::small_length),
                         diameters + " x " + length("tube_length")),
              word_entry("Type", tubular::tema_type(bundle)),
              word_entry("Orientation", tubular::name_of(bundle.orientation))});
    add_surface(form, rating, "shell");
}

void add_shell_internals(SheetForm& form, const SolvedCase& solved, const tubular::Bundle& bundle) {
    switch (bundle.shell_type->flow) {
        case tubular::ShellFlow::baffled:
            form.row({word_entry("Baffles", bundle.has_empty_windows() ? "no tubes in window"
                                                                       : "single segmental"),
                      form.entry("baffle_cut", tubular::has_upright_cuts(solved.duty(), bundle)
                                                   ? "Cut, vertical"
                                                   : "Cut, horizontal"),
                      form.entry("baffles", "Number")});
            form.row({form.entry("central_spacing", "Spacing c/c"),
                      form.entry("inlet_spacing", "Inlet"),
                      form.entry("outlet_spacing", "Outlet")});
            break;
        case tubular::ShellFlow::pool:
            form.row({form.entry("kettle_diameter", "Kettle ID"),
                      form.entry("thickness", "Kettle wall"), form.entry("weir_height")});
            form.row({form.entry("baffles", "Support plates"),
                      form.entry("central_spacing", "Spacing c/c")});
            break;
    }
}

/// Adds rho v^2 in the shell's inlet nozzle, and in the free areas round the inlet and the outlet.
void add_entrances(SheetForm& form, const SolvedCase& solved, tubular::Bundle bundle) {
    if (!solved.spec().model.itemises_end_losses)
        bundle.nozzle_clearances = tubular::clearances_left_by_count(solved, bundle);
    const auto [inlet, outlet] = tubular::entrance_fluxes(solved, bundle);
    constexpr auto flux = Dimension::momentum_flux;
    form.row({number_entry("rho v2, nozzle", tubular::shell_nozzle_flux(solved, bundle), flux),
              number_entry("At entrance", inlet, flux), number_entry("At exit", outlet, flux)});
}

void add_shell_construction(SheetForm& form, const SolvedCase& solved, const Rating& rating,
                            const tubular::Bundle& bundle) {
    using enum Dimension;
    const tubular::BuiltLayout built = tubular::built_layout(solved, bundle);
    const bool has_bends = bundle.type == tubular::BundleType::u_tube;
    const bool floats = bundle.type == tubular::BundleType::floating_head;
    const double wall = std::get<double>(form.entry("shell_thickness").value);
    begin_construction(form, "shell");
    form.by_side(
        "Passes", count,
        by_side<Value>(bundle.tube_side, static_cast<double>(bundle.passes),
                       bundle.shell_type->paths > 1
                           ? Value{text("divided; ", int{bundle.shell_type->paths}, " inlets")}
                           : Value{static_cast<double>(bundle.shell_passes())}));
    const auto bores = [&](Side side) {
        return std::array{tubular::inlet_bore(bundle, side),
                          tubular::outlet_bore(solved, bundle, side)};
    };
    // The schedule divides the connections of a kettle among several nozzles.
    if (!bundle.shell_type->holds_pool())
        form.in_and_out("Connections, bore", small_length, {bores(Side::hot), bores(Side::cold)});
    form.row({number_entry(has_bends ? "U-tubes" : "Tubes",
                           bundle.tubes.tubes / (has_bends ? 2.0 : 1.0), count),
              form.entry("tube_od", "Tube OD"),
              number_entry(bundle.tube.bwg != 0 ? text("Wall (BWG ", bundle.tube.bwg, ")") : "Wall",
                           bundle.tube.wall, small_length)});
    form.row({form.entry("tube_length"), form.entry("tube_pitch", "Pitch"), form.entry("layout")});
    form.row({word_entry("Tube type", bundle.tube.fins != nullptr
                                          ? text("low fin, ", tubular::fins_per_metre, " a metre")
                                          : "plain"),
              form.entry("tube_joint"),
              word_entry("Pass layout", bundle.passes == 1 ? "-"
                                                           : std::string{tube_counts::name_of(
                                                                 built.plan.pattern)})});
    add_tubular_metals(form, *bundle.tube_material, *bundle.shell_material);
    form.row({metal_entry("Shell", *bundle.shell_material),
              form.entry("shell_diameter", "Shell ID"),
              number_entry("Shell OD", bundle.shell_diameter + 2 * wall, small_length)});
    form.row({metal_entry("Channel", *bundle.channel_material),
              form.entry("channel_thickness", "Channel wall"),
              bundle.front_head == 'B' ? word_entry("Channel cover", "none")
                                       : form.entry("cover_thickness", "Channel cover")});
    form.row({metal_entry("Tubesheets", *bundle.tubesheet_material),
              form.entry("tubesheet_thickness", "Thickness"),
              floats ? metal_entry("Floating head", tubular::floating_head_metal(solved, bundle))
                     : word_entry("Floating head", "none")});
    add_shell_internals(form, solved, bundle);
    if (bundle.shell_type->has_long_baffle())
        form.row(
            {metal_entry("Long baffle", *bundle.shell_material),
             number_entry("Thickness", tubular::long_baffle_thickness, small_length),
             word_entry("Seal", bundle.type == tubular::BundleType::fixed_tubesheet ? "welded"
                                                                                    : "leaves")});
    if (bundle.tube.fins != nullptr)
        form.row({form.entry("fin_root_diameter"), form.entry("tube_bore"),
                  form.entry("finned_area_ratio")});
    form.row({metal_entry("Baffle material", *bundle.shell_material),
              form.entry("baffle_thickness", "Thickness"),
              form.entry("u_bend_support", "U-bend support")});
    form.row(
        {form.entry("impingement_plate"),
         number_entry("Sealing strip pairs", rating.design.count_or("sealing_strip_pairs", 0),
                      count),
         number_entry("Tie rods", tube_counts::tie_rods_for(bundle.shell_diameter).count, count)});
    form.row({form.entry("expansion_joint"), word_entry("Girth gaskets", "by fabricator")});
    if (bundle.shell_type->nozzles_face_bundle) add_entrances(form, solved, bundle);
    form.row({word_entry("Code", ""),
              word_entry("TEMA class", solved.spec().model.estimates_mechanics ? "R" : ""),
              form.entry("outer_tube_limit", "Outer tube limit")});
    form.row({form.entry("empty_weight", "Weight, empty"), form.entry("flooded_weight", "Flooded"),
              form.entry("bundle_weight", "Bundle")});
}

}  // namespace

SheetHeadings shell_and_tube_sheet_headings(const Rating& rating) {
    return tubular_sheet_headings("Heat exchanger specification sheet (TEMA)", rating.design);
}

void add_shell_and_tube_sheet_rows(SheetForm& form, const SolvedCase& solved,
                                   const Rating& rating) {
    const tubular::CaseConstants constants{solved};
    const tubular::Bundle bundle = tubular::geometry_from(rating.design, constants).bundle;
    add_shell_size(form, rating, bundle);
    add_performance(form, solved, rating);
    add_shell_construction(form, solved, rating, bundle);
}

}  // namespace hxopt::io
