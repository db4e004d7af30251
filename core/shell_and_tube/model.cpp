#include "core/shell_and_tube/model.hpp"

#include <cmath>

#include "core/shell_and_tube/design_keys.hpp"
#include "core/shell_and_tube/masses.hpp"
#include "core/shell_and_tube/solution.hpp"
#include "core/shell_and_tube/views.hpp"
#include "core/shell_and_tube/warnings.hpp"
#include "core/text.hpp"
#include "core/thermal.hpp"

namespace hxopt::shell_and_tube {
namespace {

std::string yes_or_no(bool answer) {
    return answer ? "yes" : "no";
}

std::string tema_type(BundleType type) {
    return type == BundleType::fixed_tubesheet ? "AEL" : type == BundleType::u_tube ? "AEU" : "AES";
}

std::string summary_of(const Geometry& geometry) {
    const Bundle& bundle = geometry.bundle;
    return text(tema_type(bundle.type), " ", std::lround(bundle.shell_diameter * 1e3), "-",
                std::lround(geometry.tube_length * 1e3),
                bundle.shells() > 1 ? text(" (", bundle.series, "S x ", bundle.parallel, "P)") : "",
                ", ", bundle.tubes.tubes, " x ", bundle.tube_od * 1e3, " mm",
                bundle.bwg != 0 ? text(" BWG ", bundle.bwg) : "", ", ", bundle.passes, "-pass, ",
                hxopt::name_of(bundle.tube_side), " in tubes");
}

std::string shortfall_of(const Conditions& conditions, int series) {
    const std::string cannot =
        series == 1 ? "one multipass shell cannot reach these temperatures, whatever its area"
                    : text(series, " multipass shells in series cannot reach these temperatures");
    for (int more = series + 1; more <= most_shells; ++more)
        if (conditions.f_factor(2, more) >= 0.75)
            return text(cannot, "; shells_in_series = ", more, " gives F ",
                        std::round(conditions.f_factor(2, more) * 1e3) / 1e3,
                        ", and tube_passes = 1 gives F 1");
    return cannot + "; use tube_passes = 1";
}

Section construction_section(const Solution& solution) {
    using enum Dimension;
    const Bundle& bundle = solution.state.bundle;
    const Spacing<double>& spacing = solution.spacing;
    return {
        "construction",
        "Construction",
        {{"tema_type", "TEMA type", tema_type(bundle.type)},
         {"tube_count_source", "Tube count is",
          std::string{tube_counts::name_of(bundle.tubes.source)}},
         {"impingement_plate", "Impingement plate",
          yes_or_no(solution.state.conditions.needs_impingement_plate(bundle))},
         {"expansion_joint", "Expansion joint",
          yes_or_no(solution.performance.needs_expansion_joint(solution.state))},
         {"metal_temperature_difference", "Shell to tube metal",
          solution.performance.metal_temperature_difference(solution.state),
          temperature_difference},
         {"tube_bore", "Tube bore", bundle.tube_bore(), small_length},
         {"central_spacing", "Central baffle spacing", spacing.central, small_length},
         {"inlet_spacing", "Inlet spacing", spacing.central * spacing.inlet_ratio, small_length},
         {"outlet_spacing", "Outlet spacing", spacing.central * spacing.outlet_ratio, small_length},
         {"outer_tube_limit", "Outer tube limit", bundle.outer_tube_limit(), small_length},
         {"baffle_clearance", "Baffle clearance", bundle.baffle_clearance, small_length},
         {"tube_clearance", "Tube hole clearance",
          std::sqrt(square(bundle.tube_od) + 4 / pi * solution.compartments.hole_gap) -
              bundle.tube_od,
          small_length},
         {"tubesheet_thickness", "Tubesheet allowance", bundle.tubesheet_thickness, small_length},
         {"shell_material", "Shell", std::string{bundle.shell_material->name}},
         {"channel_material", "Channels", std::string{bundle.channel_material->name}},
         {"tubesheet_material", "Tubesheets", std::string{bundle.tubesheet_material->name}}}};
}

Section bell_delaware_section(const Solution& solution) {
    using enum Dimension;
    const BaffledFlow<double>& flow = solution.baffled;
    const int series = solution.state.bundle.series;
    const double friction =
        series * flow.rb(solution.bypass) * solution.performance.shell_viscosity_factor;
    return {"bell_delaware",
            "Bell-Delaware",
            {{"jc", "Jc, baffle cut", solution.window.jc},
             {"jl", "Jl, leakage", flow.jl},
             {"jb", "Jb, bypass", flow.jb(solution.bypass)},
             {"js", "Js, end spacings", solution.compartments.js},
             {"jr", "Jr, laminar gradient", flow.jr},
             {"rl", "Rl, leakage", flow.rl},
             {"rb", "Rb, bypass", flow.rb(solution.bypass)},
             {"crossflow_area", "Crossflow area", solution.compartments.area, area},
             {"crossflow_pressure_drop", "Drop in crossflow", friction * flow.crossflow_drop,
              pressure_difference},
             {"window_pressure_drop", "Drop in windows", series * flow.window_drop,
              pressure_difference},
             {"end_pressure_drop", "Drop in end zones", friction * flow.end_drop,
              pressure_difference}}};
}

Section vibration_section(const Solution& solution) {
    using enum Dimension;
    const double natural = natural_frequency(solution.state.beam, solution.spacing);
    return {"vibration",
            "Vibration screening",
            {{"natural_frequency", "Natural frequency", natural, frequency},
             {"shedding_frequency", "Vortex shedding", shedding_frequency(solution), frequency},
             {"pitch_velocity", "Pitch velocity", pitch_velocity(solution.bank, solution.spacing),
              velocity},
             {"critical_velocity", "Critical velocity",
              natural * solution.state.beam.critical_velocity_over_frequency, velocity}}};
}

Section scaling_section(const Solution& solution) {
    using enum Dimension;
    const Frame& frame = solution.frame;
    return {"scaling",
            "CaCO3 scale before cleaning",
            {{"thickness", "Thickness", frame.scale_thickness, small_length},
             {"resistance", "Resistance", frame.scale_resistance / solution.state.diameter_ratio,
              thermal_resistance},
             {"surface_temperature_degC", "Surface temperature",
              solution.surface_temperature(frame.scale_resistance), temperature}}};
}

void describe_streams(Rating& rating, const Solution& solution) {
    const BundleState& state = solution.state;
    StreamRating& tubes = rating.streams[state.bundle.tube_side];
    tubes.location = "tubes";
    tubes.velocity = state.tube_flow.velocity();
    tubes.reynolds = state.tube_flow.reynolds();
    tubes.film_coefficient = state.diameter_ratio / solution.performance.tube_resistance;
    tubes.fouling = state.conditions.service.stream(state.bundle.tube_side).fouling +
                    solution.frame.scale_resistance / state.diameter_ratio;
    tubes.nozzle_pressure_drop = state.tube_nozzle_drop;
    StreamRating& shell = rating.streams[state.bundle.shell_side()];
    shell.location = "shell";
    shell.velocity = solution.crossflow.mass_flux / solution.bank.fluid.density;
    shell.reynolds = solution.crossflow.reynolds;
    shell.film_coefficient = 1 / solution.performance.shell_resistance;
    shell.fouling = state.shell_fouling;
    shell.nozzle_pressure_drop = state.shell_nozzle_drop;
}

class ShellAndTubeModel final : public ExchangerModel {
public:
    [[nodiscard]] std::string_view name() const override { return "shell_and_tube"; }
    [[nodiscard]] std::string_view title() const override { return "Shell-and-tube"; }
    [[nodiscard]] const std::vector<Field>& fields() const override { return design_fields(); }

    [[nodiscard]] Rating rate(const Service& service, const Design& design) const override {
        return rate_geometry(service, geometry_from(design, Conditions{service}));
    }

    [[nodiscard]] double effectiveness(const Design& design, const Duty& duty,
                                       double ntu) const override {
        const double ratio = duty.capacity_ratio;
        if (design.count("tube_passes") == 1) return counterflow_effectiveness(ntu, ratio);
        const int series = design.count_or("shells_in_series", 1);
        return series_effectiveness(multipass_shell_effectiveness(ntu / series, ratio), ratio,
                                    series);
    }

    [[nodiscard]] std::vector<Sketch> sketch(const Service& service,
                                             const Design& design) const override {
        const Geometry geometry = geometry_from(design, Conditions{service});
        return {side_view(geometry), tube_layout_view(geometry)};
    }
};

}  // namespace

const ExchangerModel& model() {
    static const ShellAndTubeModel instance;
    return instance;
}

Rating rate_geometry(const Service& service, const Geometry& geometry,
                     std::optional<double> scale_thickness) {
    const Conditions conditions{service};
    const Solution solution{conditions, geometry, scale_thickness};
    const BundleState& state = solution.state;
    const Bundle& bundle = state.bundle;
    const Performance<double>& performance = solution.performance;

    Rating rating;
    rating.exchanger = model().name();
    rating.title = model().title();
    rating.summary = summary_of(geometry);
    rating.design = design_from(geometry);
    rating.design_entries = rating.design.entries(design_fields());
    if (state.f_factor == 0.0) rating.shortfall = shortfall_of(conditions, bundle.series);
    describe_streams(rating, solution);
    solution.check_limits(rating);
    rating.details = {construction_section(solution)};
    if (!conditions.uses_kern) rating.details.push_back(bell_delaware_section(solution));
    rating.details.push_back(vibration_section(solution));
    if (service.stream(bundle.tube_side).scaling)
        rating.details.push_back(scaling_section(solution));
    rating.warnings = warnings_for(solution);

    const auto vessel = parts_of(bundle, geometry.tube_length, conditions.design_pressure);
    std::vector<Part> parts{vessel.begin(), vessel.end()};
    parts.push_back({"baffles", "Baffles",
                     bundle.shells() * geometry.baffling.count * solution.window.baffle_mass,
                     bundle.shell_material});
    const Resistances resistances{
        by_side(bundle.tube_side, performance.tube_resistance, performance.shell_resistance),
        by_side(bundle.tube_side, state.tube_fouling + solution.frame.scale_resistance,
                state.shell_fouling),
        state.wall_resistance};
    complete_rating(rating, service,
                    {resistances, state.f_factor, performance.overdesign,
                     performance.wall_place(bundle), solution.totals(), parts});
    return rating;
}

}  // namespace hxopt::shell_and_tube
