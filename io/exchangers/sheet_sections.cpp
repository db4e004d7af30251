#include "io/exchangers/sheet_sections.hpp"

#include "core/base/real.hpp"
#include "core/base/text.hpp"
#include "core/fluids/water.hpp"
#include "io/strings.hpp"

namespace hxopt::io {
namespace {

/// Returns a stream's states at its inlet and outlet. A single-phase stream's properties are given
/// as both the liquid's and the vapour's.
std::array<PhaseState, 2> ends_of(const SolvedCase& solved, Side side) {
    const Flow& flow = solved.flow(side);
    if (flow.change) return {flow.change->inlet, flow.change->outlet};
    const auto at = [&](double temperature) {
        const Properties fluid = solved.stream(side).fluid.at(temperature);
        return PhaseState{0.0, temperature, flow.phase == Phase::gas ? 1.0 : 0.0, fluid, fluid};
    };
    return {at(flow.inlet), at(flow.outlet)};
}

/// Returns the stream's own name, with its fluid wherever the name does not say what that is.
std::string fluid_title(const Stream& stream) {
    const std::string& fluid = stream.fluid.name;
    if (stream.name.empty()) return fluid.empty() ? "not named; see its properties" : fluid;
    if (lower(stream.name) == lower(fluid)) return fluid;
    const bool says_it = lower(stream.name).find(lower(fluid)) != std::string::npos ||
                         (fluid == "steam" && lower(stream.name) == "water");
    return says_it ? stream.name : text(stream.name, " (", fluid, ")");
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
    const bool changes_phase = solved.duty().changes_phase();
    if (changes_phase) {
        add_flows(Phase::gas, "Steam", true);
        add_flows(Phase::liquid, "Water", true);
    }
    at_ends("Temperature", temperature,
            [](Side, const PhaseState& state) { return state.temperature; });
    const auto property = [&](const char* label, Dimension dimension, double Properties::*member) {
        if (!changes_phase)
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
    if (!changes_phase) return;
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

}  // namespace

SheetHeadings tubular_sheet_headings(std::string title, const Design& design) {
    const Side shell_side = opposite(side_named(design.word("tube_side")));
    return {std::move(title), shell_side,
            by_side<std::string>(shell_side, "Shell side", "Tube side")};
}

void add_surface(SheetForm& form, const Rating& rating, const std::string& noun) {
    const double count =
        rating.design.number(noun + "s_in_series") * rating.design.number(noun + "s_in_parallel");
    form.row({number_entry("Surface in all", rating.area, Dimension::area),
              number_entry("Surface a " + noun, rating.area / count, Dimension::area),
              word_entry("Connected in",
                         text(rating.design.number(noun + "s_in_parallel"), " parallel, ",
                              rating.design.number(noun + "s_in_series"), " series"))});
}

void add_performance(SheetForm& form, const SolvedCase& solved, const Rating& rating) {
    using enum Dimension;
    const auto each = [&](const char* label, Dimension dimension, const auto& value_of) {
        form.by_side(label, dimension, {value_of(Side::hot), value_of(Side::cold)});
    };
    const auto& streams = rating.streams;
    form.side_headings("Performance");
    each("Fluid name", none, [&](Side side) { return fluid_title(solved.stream(side)); });
    each("Fluid quantity, total", mass_flow,
         [&](Side side) { return streams[side].flow.mass_flow; });
    add_phases(form, solved);
    each("Inlet pressure", pressure,
         [&](Side side) { return solved.stream(side).pressure.value_or(unlimited); });
    each("Velocity", velocity, [&](Side side) {
        return streams[side].velocity > 0.0 ? streams[side].velocity : unlimited;
    });
    each("Pressure drop, allowed", pressure_difference,
         [&](Side side) { return streams[side].max_pressure_drop; });
    each("Pressure drop, calculated", pressure_difference,
         [&](Side side) { return streams[side].pressure_drop; });
    each("Fouling resistance", thermal_resistance,
         [&](Side side) { return streams[side].fouling; });
    form.row({number_entry("Heat exchanged", rating.duty, Dimension::power),
              number_entry("MTD, corrected", rating.mean_difference, temperature_difference),
              number_entry("Overdesign", rating.overdesign, fraction)});
    form.row({number_entry("U service", rating.u_required(), heat_transfer_coefficient),
              number_entry("U fouled", rating.u_fouled, heat_transfer_coefficient),
              number_entry("U clean", rating.u_clean, heat_transfer_coefficient)});
}

void begin_construction(SheetForm& form, const std::string& noun) {
    form.side_headings("Construction of one " + noun);
    form.by_side("Design pressure", "_design_pressure");
    form.by_side("Test pressure", "_test_pressure");
    const auto both_ends = [&](const char* side) {
        const auto number = [&](const char* key) {
            return std::get<double>(form.entry(text(side, key)).value);
        };
        return std::array{number("_design_temperature_degC"),
                          number("_min_design_temperature_degC")};
    };
    form.by_side("Full vacuum", "_full_vacuum");
    form.in_pairs("Design temperature, max / min", Dimension::temperature,
                  {both_ends("hot"), both_ends("cold")});
    form.by_side("Corrosion allowance", "_corrosion_allowance");
}

void add_tubular_metals(SheetForm& form, const TubeMaterial& tubes, const Material& shell,
                        bool is_pipe) {
    form.row({word_entry("Tube material", title_of(tubes.metal)),
              word_entry("Tube specification",
                         std::string{is_pipe ? "seamless pipe" : tubes.tube_specification}),
              word_entry("Shell material", title_of(shell))});
}

// The connections that every side has share one line, so that the sheet keeps to one page.
void add_nozzle_schedule(SheetForm& form, const Rating& rating) {
    form.cells({{"Nozzle", 2}, {"Service", 4}, {"Number", 2}, {"Size", 2}, {"Class, facing", 2}},
               true);
    for (std::size_t index = 0; index < rating.nozzles.size(); ++index) {
        Nozzle line = rating.nozzles[index];
        if (line.service.ends_with(" vent")) {
            const Nozzle& drain = rating.nozzles.at(++index);
            line.mark += ", " + drain.mark;
            line.service += " and drain";
            line.number += drain.number;
        }
        form.cells({{line.mark, 2},
                    {line.service, 4},
                    {text(line.number), 2},
                    {text("DN ", line.nominal_size), 2},
                    {line.is_hygienic    ? line.facing()
                     : line.flange_class ? text(line.class_name(), ", ", line.facing())
                                         : line.class_name(),
                     2}});
    }
}

}  // namespace hxopt::io
