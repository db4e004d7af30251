#include "io/reports/parts/spec_sheet.hpp"

#include "core/base/real.hpp"
#include "core/base/text.hpp"
#include "core/fluids/water.hpp"
#include "core/laws/nozzles.hpp"
#include "core/shell_and_tube/geometry/placement.hpp"
#include "core/shell_and_tube/keys/design_keys.hpp"
#include "core/shell_and_tube/mechanical/entrances.hpp"
#include "core/shell_and_tube/mechanical/tube_count.hpp"
#include "io/embedded.hpp"
#include "io/reports/sheet_form.hpp"
#include "io/strings.hpp"

namespace hxopt::io {
namespace {

namespace tubular = shell_and_tube;

Entry word(std::string label, const std::string& words) {
    return {"", std::move(label), words};
}

Entry figure(std::string label, double value, Dimension dimension) {
    return {"", std::move(label), value, dimension};
}

Entry metal(std::string label, const Material& material) {
    return word(std::move(label), in_words(material.name));
}

void add_surface(SheetForm& form, const Rating& rating, const std::string& noun) {
    const double count =
        rating.design.number(noun + "s_in_series") * rating.design.number(noun + "s_in_parallel");
    form.row({figure("Surface in all", rating.area, Dimension::area),
              figure("Surface a " + noun, rating.area / count, Dimension::area),
              word("Connected in", text(rating.design.number(noun + "s_in_parallel"), " parallel, ",
                                        rating.design.number(noun + "s_in_series"), " series"))});
}

void add_shell_heading(SheetForm& form, const Rating& rating, const Display& display) {
    const auto length = [&](const char* key) {
        return display.number(rating.design.number(key), Dimension::small_length);
    };
    form.row(
        {word(display.heading("Size", Dimension::small_length),
              length("shell_diameter") +
                  (rating.design.find("kettle_diameter") != nullptr
                       ? " / " + length("kettle_diameter")
                       : "") +
                  " x " + length("tube_length")),
         form.entry("tema_type", "Type"),
         word("Orientation", rating.design.optional_word("orientation").value_or("horizontal"))});
    add_surface(form, rating, "shell");
}

void add_unit_heading(SheetForm& form, const Rating& rating) {
    form.row({word("Type", rating.title), rating.design.find("plates") != nullptr
                                              ? form.entry("plates", "Plates a unit")
                                              : word("Size", rating.summary)});
    add_surface(form, rating, "unit");
}

/// A stream's inlet and outlet. One that keeps to its phase has the same properties for both.
std::array<PhaseState, 2> ends_of(const SolvedCase& solved, Side side) {
    const Flow& flow = solved.flow(side);
    if (flow.change) return {flow.change->inlet, flow.change->outlet};
    const auto at = [&](double temperature) {
        const Properties fluid = solved.stream(side).fluid.at(temperature);
        return PhaseState{0.0, temperature, flow.phase == Phase::gas ? 1.0 : 0.0, fluid, fluid};
    };
    return {at(flow.inlet), at(flow.outlet)};
}

void add_phases(SheetForm& form, const SolvedCase& solved) {
    using enum Dimension;
    const PerSide<std::array<PhaseState, 2>> ends{ends_of(solved, Side::hot),
                                                  ends_of(solved, Side::cold)};
    const auto at_ends = [&](const std::string& label, Dimension dimension, const auto& value_at) {
        const auto both = [&](Side side) {
            return std::array{value_at(side, ends[side][0]), value_at(side, ends[side][1])};
        };
        form.in_and_out(label, dimension, {both(Side::hot), both(Side::cold)});
    };
    const auto share_of = [](const PhaseState& state, Phase phase) {
        return phase == Phase::gas ? state.vapour_fraction : 1 - state.vapour_fraction;
    };
    const auto add_flows = [&](Phase phase, const char* label, bool only_water) {
        at_ends(label, mass_flow, [&](Side side, const PhaseState& state) {
            const bool is_water = solved.stream(side).fluid.substance == &water_substance() &&
                                  solved.stream(side).fluid.molar_mass;
            return only_water && !is_water ? unlimited
                                           : solved.flow(side).mass_flow * share_of(state, phase);
        });
    };
    add_flows(Phase::gas, "Vapour or gas", false);
    add_flows(Phase::liquid, "Liquid", false);
    const bool has_both = solved.duty().changes_phase();
    if (has_both) {
        add_flows(Phase::gas, "Steam", true);
        add_flows(Phase::liquid, "Water", true);
    }
    at_ends("Temperature", temperature,
            [](Side, const PhaseState& state) { return state.temperature; });
    const auto property = [&](const char* label, Dimension dimension, double Properties::*member) {
        if (!has_both)
            return at_ends(label, dimension,
                           [&](Side, const PhaseState& state) { return state.liquid.*member; });
        for (const Phase phase : {Phase::gas, Phase::liquid})
            at_ends(text(label, phase == Phase::gas ? ", vapour" : ", liquid"), dimension,
                    [&](Side, const PhaseState& state) {
                        return share_of(state, phase) > 0.0
                                   ? (phase == Phase::gas ? state.vapour : state.liquid).*member
                                   : unlimited;
                    });
    };
    property("Density", density, &Properties::density);
    property("Viscosity", viscosity, &Properties::viscosity);
    property("Specific heat", specific_heat, &Properties::specific_heat);
    property("Thermal conductivity", conductivity, &Properties::conductivity);
    if (!has_both) return;
    const auto each = [&](const char* label, Dimension dimension, const auto& value_of) {
        const auto value = [&](Side side) {
            return solved.flow(side).change ? value_of(side) : unlimited;
        };
        form.by_side(label, dimension, {value(Side::hot), value(Side::cold)});
    };
    each("Molecular weight, vapour", molar_mass,
         [&](Side side) { return solved.stream(side).fluid.molar_mass.value_or(unlimited); });
    each("Latent heat", specific_energy,
         [&](Side side) { return solved.flow(side).change.value().latent_heat; });
}

void add_performance(SheetForm& form, const SolvedCase& solved, const Rating& rating,
                     const PerSide<std::string>& names) {
    using enum Dimension;
    const auto each = [&](const char* label, Dimension dimension, const auto& value_of) {
        form.by_side(label, dimension, {value_of(Side::hot), value_of(Side::cold)});
    };
    const auto& streams = rating.streams;
    form.side_headings("Performance", names);
    each("Fluid name", none, [&](Side side) { return streams[side].name; });
    each("Fluid quantity, total", mass_flow,
         [&](Side side) { return streams[side].flow.mass_flow; });
    add_phases(form, solved);
    each("Inlet pressure", pressure,
         [&](Side side) { return solved.stream(side).pressure.value_or(unlimited); });
    each("Velocity", velocity, [&](Side side) { return streams[side].velocity; });
    each("Pressure drop, allowed", pressure_difference,
         [&](Side side) { return streams[side].max_pressure_drop; });
    each("Pressure drop, calculated", pressure_difference,
         [&](Side side) { return streams[side].pressure_drop; });
    each("Fouling resistance", thermal_resistance,
         [&](Side side) { return streams[side].fouling; });
    form.row({figure("Heat exchanged", rating.duty, Dimension::power),
              figure("MTD, corrected", rating.mean_difference, temperature_difference),
              figure("Overdesign", rating.overdesign, fraction)});
    form.row({figure("U service", rating.u_required(), heat_transfer_coefficient),
              figure("U fouled", rating.u_fouled, heat_transfer_coefficient),
              figure("U clean", rating.u_clean, heat_transfer_coefficient)});
}

/// rho v^2 at the inlet nozzle, and in the free areas round the inlet and the outlet.
void add_entrances(SheetForm& form, const tubular::CaseConstants& constants,
                   tubular::Bundle bundle) {
    if (!constants.solved.spec().model.itemises_end_losses)
        bundle.nozzle_clearances = tubular::clearances_left_by_count(constants.solved, bundle);
    const auto [inlet, outlet] = tubular::entrance_fluxes(constants.solved, bundle);
    constexpr auto flux = Dimension::momentum_flux;
    form.row({figure("rho v2, nozzle", tubular::shell_nozzle_flux(constants.solved, bundle), flux),
              figure("At entrance", inlet, flux), figure("At exit", outlet, flux)});
}

void add_shell_construction(SheetForm& form, const SolvedCase& solved, const Rating& rating) {
    using enum Dimension;
    const tubular::CaseConstants constants{solved};
    const tubular::Bundle bundle = tubular::geometry_from(rating.design, constants).bundle;
    const tubular::BuiltLayout built = tubular::built_layout(constants.solved, bundle);
    const bool has_bends = bundle.type == tubular::BundleType::u_tube;
    const bool floats = bundle.type == tubular::BundleType::floating_head;
    const double wall = std::get<double>(form.entry("shell_thickness").value);
    form.by_side("Passes", count,
                 by_side<Value>(bundle.tube_side, static_cast<double>(bundle.passes),
                                bundle.shell_type->paths > 1
                                    ? Value{"divided; 2 inlets"}
                                    : Value{static_cast<double>(bundle.shell_passes())}));
    const auto bores = [&](Side side) {
        return std::array{tubular::inlet_bore(bundle, side),
                          tubular::outlet_bore(solved, bundle, side)};
    };
    form.in_and_out("Connections, bore", small_length, {bores(Side::hot), bores(Side::cold)});
    form.row({figure(has_bends ? "U-tubes" : "Tubes", bundle.tubes.tubes / (has_bends ? 2.0 : 1.0),
                     count),
              form.entry("tube_od", "Tube OD"),
              figure(bundle.tube.bwg != 0 ? text("Wall (BWG ", bundle.tube.bwg, ")") : "Wall",
                     bundle.tube.wall, small_length)});
    form.row({form.entry("tube_length"), form.entry("tube_pitch", "Pitch"), form.entry("layout")});
    form.row(
        {word("Tube type", bundle.tube.fins != nullptr
                               ? text("low fin, ", tubular::fins_per_metre, " a metre")
                               : "plain"),
         metal("Tube material", bundle.tube_material->metal),
         word("Pass layout",
              bundle.passes == 1 ? "-" : std::string{tube_counts::name_of(built.plan.pattern)})});
    form.row({metal("Shell", *bundle.shell_material), form.entry("shell_diameter", "Shell ID"),
              figure("Shell OD", bundle.shell_diameter + 2 * wall, small_length)});
    form.row({metal("Channel", *bundle.channel_material),
              form.entry("channel_thickness", "Channel wall"),
              form.entry("cover_thickness", "Channel cover")});
    form.row({metal("Tubesheets", *bundle.tubesheet_material),
              form.entry("tubesheet_thickness", "Thickness"),
              floats ? metal("Floating head", *bundle.channel_material)
                     : word("Floating head", "none")});
    if (bundle.shell_type->holds_pool()) {
        form.row({form.entry("kettle_diameter", "Kettle ID"),
                  form.entry("thickness", "Kettle wall"), form.entry("weir_height")});
        form.row({form.entry("baffles", "Support plates"),
                  form.entry("central_spacing", "Spacing c/c"),
                  form.entry("liquid_outlet_bore", "Liquid outlet")});
    } else {
        form.row({word("Baffles",
                       bundle.has_empty_windows() ? "no tubes in window" : "single segmental"),
                  form.entry("baffle_cut", tubular::has_upright_cuts(solved.duty(), bundle)
                                               ? "Cut, vertical"
                                               : "Cut, horizontal"),
                  form.entry("baffles", "Number")});
        form.row({form.entry("central_spacing", "Spacing c/c"),
                  form.entry("inlet_spacing", "Inlet"), form.entry("outlet_spacing", "Outlet")});
    }
    if (bundle.shell_type->has_long_baffle())
        form.row({metal("Long baffle", *bundle.shell_material),
                  figure("Thickness", tubular::long_baffle_thickness, small_length),
                  word("Seal",
                       bundle.type == tubular::BundleType::fixed_tubesheet ? "welded" : "leaves")});
    if (bundle.tube.fins != nullptr)
        form.row({form.entry("fin_root_diameter"), form.entry("tube_bore"),
                  form.entry("finned_area_ratio")});
    form.row({metal("Baffle material", *bundle.shell_material),
              form.entry("baffle_thickness", "Thickness"),
              form.entry("u_bend_support", "U-bend support")});
    form.row(
        {form.entry("impingement_plate"),
         figure("Sealing strip pairs", rating.design.count_or("sealing_strip_pairs", 0), count),
         figure("Tie rods", tube_counts::tie_rods_for(bundle.shell_diameter).count, count)});
    form.row({form.entry("expansion_joint"), word("Tube joint", "by fabricator"),
              word("Gaskets, flanges", "by fabricator")});
    if (bundle.shell_type->nozzles_face_bundle) add_entrances(form, constants, bundle);
    form.row({word("Code", ""),
              word("TEMA class", solved.spec().model.estimates_mechanics ? "R" : ""),
              form.entry("outer_tube_limit", "Outer tube limit")});
    form.row({form.entry("empty_weight", "Weight, empty"), form.entry("flooded_weight", "Flooded"),
              form.entry("bundle_weight", "Bundle")});
}

void add_plate_construction(SheetForm& form, const Rating& rating) {
    const bool is_gasketed = rating.design.find("gasket") != nullptr;
    form.by_side("Passes", "_passes");
    form.by_side("Channels a pass", "_channels");
    if (!is_gasketed) {
        const double hot = rating.design.number("hot_nozzle_bore");
        const double cold = rating.design.number("cold_nozzle_bore");
        form.in_and_out(
            "Connections, bore", Dimension::small_length,
            {{hot, rating.design.optional_number("hot_outlet_bore").value_or(hot)}, {cold, cold}});
    }
    form.row({form.entry("plate_width"),
              form.entry(is_gasketed ? "plate_length" : "plate_width", "Plate length"),
              form.entry("plate_thickness", "Thickness")});
    form.row({form.entry("plate_material"), form.entry("chevron_angle", "Chevron to flow"),
              form.entry("channel_gap")});
    form.row({word("Frame", "carbon steel"), form.entry("stack_height"), word("Code", "")});
    if (is_gasketed) form.row({form.entry("gasket"), form.entry("port_diameter")});
    form.row(
        {form.entry("empty_weight", "Weight, empty"), form.entry("flooded_weight", "Flooded")});
}

/// For a kind that has no customary form: all that its rating says, and the sheet has not yet.
void add_any_construction(SheetForm& form, const Rating& rating) {
    std::vector<Entry> entries = rating.design_entries;
    for (const Section& section : rating.details)
        std::ranges::copy(section.entries, std::back_inserter(entries));
    std::ranges::copy(rating.mechanical.entries, std::back_inserter(entries));
    std::erase_if(entries, [](const Entry& entry) {
        return entry.key.starts_with("hot_") || entry.key.starts_with("cold_") ||
               entry.key.starts_with("units_in_");
    });
    const auto at = [&](std::size_t index) {
        return index < entries.size() ? form.entry(entries[index].key) : word("", "");
    };
    for (std::size_t first = 0; first < entries.size(); first += 3)
        form.row({at(first), at(first + 1), at(first + 2)});
}

}  // namespace

Sheet specification_sheet(const SolvedCase& solved, const Rating& rating, const Display& display) {
    const bool has_tubes = rating.design.find("tube_side") != nullptr;
    const bool is_tema = rating.exchanger == tubular::exchanger_name;
    const bool has_plates = rating.design.find("plates") != nullptr;
    const Side first =
        has_tubes ? opposite(side_named(rating.design.word("tube_side"))) : Side::hot;
    const PerSide<std::string> names = has_tubes
                                           ? by_side<std::string>(first, "Shell side", "Tube side")
                                           : PerSide<std::string>{"Hot side", "Cold side"};
    SheetForm form{
        is_tema ? "Heat exchanger specification sheet (TEMA)"
                : text(has_plates ? "Plate" : rating.title, " heat exchanger specification sheet"),
        rating, first, display};
    form.row({word("Customer", ""), word("Job no.", ""), word("Reference no.", "")});
    form.row({word("Plant location", ""), word("Item no.", ""), word("Date", "")});
    form.row({word("Service of unit", solved.spec().name), word("Basis", rating.basis)});
    if (is_tema)
        add_shell_heading(form, rating, display);
    else
        add_unit_heading(form, rating);
    add_performance(form, solved, rating, names);
    form.side_headings(is_tema ? "Construction of one shell" : "Construction of one unit", names);
    form.by_side("Design pressure", "_design_pressure");
    form.by_side("Test pressure", "_test_pressure");
    form.by_side("Design temperature", "_design_temperature_degC");
    form.by_side("Corrosion allowance", "_corrosion_allowance");
    if (is_tema)
        add_shell_construction(form, solved, rating);
    else if (has_plates)
        add_plate_construction(form, rating);
    else
        add_any_construction(form, rating);
    form.heading("Remarks");
    if (!rating.feasible()) form.remark("NOT FEASIBLE: this design breaks limits; see the report.");
    constexpr std::size_t max_remarks = 4;
    const std::vector<std::string> warnings = display.words(rating.notices);
    for (std::size_t i = 0; i < std::min(warnings.size(), max_remarks); ++i)
        form.remark(warnings[i]);
    if (warnings.size() > max_remarks)
        form.remark(text("The report has ", warnings.size() - max_remarks, " more warnings."));
    form.remark(text("Thermal design by hxopt ", program_version(),
                     ". Thicknesses and weights are estimates; the fabricator is to design to the "
                     "code and guarantee the rating."));
    return form.sheet;
}

}  // namespace hxopt::io
