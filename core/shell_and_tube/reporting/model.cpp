#include "core/shell_and_tube/reporting/model.hpp"

#include <algorithm>
#include <cmath>

#include "core/base/text.hpp"
#include "core/laws/effectiveness.hpp"
#include "core/shell_and_tube/geometry/placement.hpp"
#include "core/shell_and_tube/geometry/tema_type.hpp"
#include "core/shell_and_tube/keys/design_keys.hpp"
#include "core/shell_and_tube/mechanical/masses.hpp"
#include "core/shell_and_tube/reporting/notices.hpp"
#include "core/shell_and_tube/reporting/service_details.hpp"
#include "core/shell_and_tube/reporting/two_phase_details.hpp"
#include "core/shell_and_tube/stages/rating_stages.hpp"

namespace hxopt::shell_and_tube {
namespace {

std::string summary_of(const Geometry& geometry, const std::optional<Kettle>& kettle) {
    const Bundle& bundle = geometry.bundle;
    return text(tema_type(bundle), " ", std::lround(bundle.shell_diameter * 1e3),
                kettle ? text("/", std::lround(kettle->diameter * 1e3)) : "", "-",
                std::lround(geometry.tube_length * 1e3),
                bundle.shells() > 1 ? text(" (", bundle.series, "S x ", bundle.parallel, "P)") : "",
                ", ", bundle.tubes.tubes, " x ", bundle.tube.od * 1e3, " mm",
                bundle.tube.bwg != 0 ? text(" BWG ", bundle.tube.bwg) : "", ", ", bundle.passes,
                "-pass, ", hxopt::name_of(bundle.tube_side), " in tubes",
                bundle.orientation == Orientation::vertical ? ", vertical" : "",
                bundle.has_empty_windows() ? ", no tubes in window" : "",
                bundle.tube.fins != nullptr ? ", low fins" : "");
}

std::string shortfall_of(const CaseConstants& constants, Bundle bundle) {
    const std::string one_pass =
        bundle.type == BundleType::u_tube ? "tube_passes = 1 in straight tubes" : "tube_passes = 1";
    if (!bundle.has_default_shell())
        return text("these ", bundle.shell_type->name(),
                    " shells cannot reach these temperatures, whatever their area; use more "
                    "shells_in_series, or an ",
                    default_shell->name(), " shell with ", one_pass);
    if (bundle.passes == 1)
        return "so few baffles cannot reach these temperatures, whatever the area; use more";
    const int series = bundle.series;
    const auto f_factor = [&](int shells) {
        bundle.series = shells;
        return constants.profile(bundle).f_factor;
    };
    const std::string cannot =
        series == 1 ? "one multipass shell cannot reach these temperatures, whatever its area"
                    : text(series, " multipass shells in series cannot reach these temperatures");
    for (int more = series + 1; more <= max_shells; ++more)
        if (f_factor(more) >= std::max(constants.solved.spec().limits.f_factor.min, min_f_factor))
            return text(cannot, "; shells_in_series = ", more, " gives F ",
                        std::round(f_factor(more) * 1e3) / 1e3, ", and ", one_pass, " gives F 1");
    return cannot + "; use " + one_pass;
}

Section construction_section(const RatingStages& stages) {
    using enum Dimension;
    const Bundle& bundle = stages.in_service.bundle;
    const BaffleSpacing<double>& spacing = stages.supports.spacing;
    const PlateNames& names = bundle.shell_type->plates;
    Section section{
        "construction",
        "Construction",
        {{"tema_type", "TEMA type", tema_type(bundle)},
         {"tube_count_source", "Tube count is",
          std::string{tube_counts::name_of(bundle.tubes.source)}},
         {"impingement_plate", "Impingement plate",
          yes_or_no(has_impingement_plate(stages.in_service.constants.solved, bundle))},
         {"expansion_joint", "Expansion joint",
          yes_or_no(stages.performance.needs_expansion_joint(stages.in_service))},
         {"metal_temperature_difference", "Shell to tube metal",
          stages.performance.metal_temperature_difference(stages.in_service),
          temperature_difference},
         {"tube_bore", "Tube bore", bundle.tube.bore(), small_length},
         {"central_spacing", names.central_spacing, spacing.central, small_length},
         {"inlet_spacing", "Inlet spacing", spacing.central * spacing.inlet_ratio, small_length},
         {"outlet_spacing", "Outlet spacing", spacing.central * spacing.outlet_ratio, small_length},
         {"outer_tube_limit", "Outer tube limit", bundle.outer_tube_limit(), small_length},
         {"baffle_clearance", text(names.plate, " clearance"), bundle.baffle_clearance,
          small_length},
         {"tube_clearance", "Tube hole clearance",
          std::sqrt(square(bundle.tube.od) + 4 / pi * stages.supports.sizes.hole_gap(spacing)) -
              bundle.tube.od,
          small_length},
         {"tubesheet_thickness", "Tubesheet allowance", bundle.tubesheet_thickness, small_length},
         {"shell_material", "Shell", std::string{bundle.shell_material->name}},
         {"channel_material", "Channels", std::string{bundle.channel_material->name}},
         {"tubesheet_material", "Tubesheets", std::string{bundle.tubesheet_material->name}}}};
    const Economics& economics = stages.in_service.constants.solved.spec().economics;
    std::vector<Entry>& entries = section.entries;
    if (bundle.shell_type->has_long_baffle())
        entries.push_back({"long_baffle_leak", "Long baffle / tube conductance",
                           stages.performance.leak, fraction});
    if (const LowFins* fins = bundle.tube.fins)
        entries.insert(entries.end(), {{"fin_root_diameter", "Fin root diameter",
                                        fins->root_diameter, small_length},
                                       {"finned_area_ratio", "Finned / plain area",
                                        bundle.tube.area_diameter() / bundle.tube.od}});
    if (is_scaled_down(bundle, economics.purohit) && !economics.purchase_cost)
        entries.push_back({"price_source", "Price is", std::string{"scaled down"}});
    return section;
}

Section mechanical_section(const RatingStages& stages) {
    using enum Dimension;
    const SolvedCase& solved = stages.in_service.constants.solved;
    const Bundle& bundle = stages.in_service.bundle;
    const Walls walls{solved, bundle};
    std::vector<Entry> entries = design_conditions(
        solved, by_side(bundle.tube_side, bundle.channel_material, bundle.shell_material));
    entries.insert(
        entries.end(),
        {{"shell_thickness", "Shell", walls.shell, small_length},
         {"channel_thickness", "Channel", walls.channel, small_length},
         {"cover_thickness", "Channel cover", walls.cover, small_length},
         {"tubesheet_thickness", "Tubesheet", bundle.tubesheet_thickness, small_length},
         {"baffle_thickness", bundle.shell_type->plates.plate,
          stages.supports.sizes.thickness(stages.supports.spacing), small_length},
         {"u_bend_support", "U-bend support plate", yes_or_no(needs_bend_support(stages))},
         {"bundle_weight", "Weight of one bundle",
          stages.unbaffled.pulled_mass + stages.supports.mass, mass}});
    const auto& kettle = stages.unbaffled.kettle;
    const double volume =
        flooded_volume(bundle, stages.unbaffled.tube_length) -
        stages.supports.mass / bundle.shell_material->density +
        (kettle
             ? kettle->length * (circle_area(kettle->diameter) - circle_area(bundle.shell_diameter))
             : 0.0);
    std::ranges::copy(weights(stages.totals().mass / bundle.shells(), volume),
                      std::back_inserter(entries));
    return {"mechanical", "Mechanical estimate", entries};
}

Section vibration_section(const BaffledShellSide& side) {
    using enum Dimension;
    const double natural = natural_frequency(side.in_service.beam, side.spacing);
    return {
        "vibration",
        "Vibration screening",
        {{"natural_frequency", "Natural frequency", natural, frequency},
         {"shedding_frequency", "Vortex shedding",
          shedding_frequency(side.in_service.beam, side.bank, side.spacing), frequency},
         {"pitch_velocity", "Pitch velocity", pitch_velocity(side.bank, side.spacing), velocity},
         {"critical_velocity", "Critical velocity",
          natural * side.in_service.beam.critical_velocity_over_frequency, velocity}}};
}

Section scaling_section(const RatingStages& stages) {
    using enum Dimension;
    const UnbaffledExchanger& unbaffled = stages.unbaffled;
    return {"scaling",
            "CaCO3 scale before cleaning",
            {{"thickness", "Thickness", unbaffled.scale_thickness, small_length},
             {"resistance", "Resistance",
              unbaffled.scale_resistance / stages.in_service.diameter_ratio, thermal_resistance},
             {"surface_temperature_degC", "Surface temperature",
              stages.surface_temperature(unbaffled.scale_resistance), temperature}}};
}

void describe_streams(Rating& rating, const RatingStages& stages) {
    const BundleInService& in_service = stages.in_service;
    StreamRating& tubes = rating.streams[in_service.bundle.tube_side];
    tubes.location = "tubes";
    tubes.velocity = in_service.tube_velocity;
    tubes.reynolds = in_service.tube_reynolds;
    tubes.film_coefficient = in_service.diameter_ratio / stages.performance.tube_resistance;
    tubes.fouling =
        in_service.constants.solved.stream(in_service.bundle.tube_side).fouling_at(tubes.velocity) +
        stages.unbaffled.scale_resistance / in_service.diameter_ratio;
    tubes.nozzle_pressure_drop = in_service.tube_nozzle_loss;
    StreamRating& shell = rating.streams[in_service.bundle.shell_side()];
    shell.location = "shell";
    if (const BaffledShellSide* baffled = stages.baffled()) {
        shell.velocity = baffled->velocity();
        shell.reynolds = baffled->reynolds();
    }
    shell.film_coefficient = 1 / stages.performance.shell_resistance;
    shell.fouling = in_service.shell_fouling;
    shell.nozzle_pressure_drop = in_service.shell_nozzle_loss;
}

class ShellAndTubeModel final : public ExchangerModel {
public:
    [[nodiscard]] std::string_view name() const override { return exchanger_name; }
    [[nodiscard]] std::string_view title() const override { return "Shell-and-tube"; }
    [[nodiscard]] const std::vector<Field>& fields() const override { return design_fields(); }

    [[nodiscard]] Rating rate(const SolvedCase& solved, const Design& design) const override {
        return rate_geometry(solved, geometry_from(design, CaseConstants{solved}));
    }

    [[nodiscard]] double effectiveness(const Rating& rating, const Duty& duty,
                                       double ntu) const override {
        const Design& design = rating.design;
        Bundle bundle;
        if (const auto type = design.optional_word("shell_type"))
            bundle.shell_type = &shell_type_named(*type);
        bundle.tube_side = side_named(design.word("tube_side"));
        bundle.passes = design.count("tube_passes");
        bundle.series = design.count("shells_in_series");
        return bundle.shell_type->effectiveness(bundle,
                                                design.count("baffles") / bundle.shell_type->paths,
                                                rating.thermal_leak, duty, ntu);
    }
};

}  // namespace

const ExchangerModel& model() {
    static const ShellAndTubeModel instance;
    return instance;
}

Rating rate_geometry(const SolvedCase& solved, const Geometry& geometry,
                     std::optional<double> scale_thickness) {
    const CaseConstants constants{solved};
    const RatingStages stages{constants, geometry, scale_thickness};
    const BundleInService& in_service = stages.in_service;
    const Bundle& bundle = in_service.bundle;
    const OverallPerformance<double>& performance = stages.performance;

    Rating rating;
    rating.exchanger = model().name();
    rating.title = model().title();
    rating.summary = summary_of(geometry, stages.unbaffled.kettle);
    rating.design = design_from(solved, geometry);
    rating.design_entries = rating.design.entries(design_fields(*bundle.shell_type));
    if (performance.f_factor == 0.0 && !solved.duty().is_predicted)
        rating.shortfall = shortfall_of(constants, bundle);
    rating.thermal_leak = performance.leak;
    describe_streams(rating, stages);
    stages.check_limits(rating);
    rating.details = {construction_section(stages)};
    if (const BaffledShellSide* baffled = stages.baffled()) {
        std::ranges::copy(constants.method.details(stages), std::back_inserter(rating.details));
        rating.details.push_back(vibration_section(*baffled));
    }
    if (solved.stream(bundle.tube_side).scaling) rating.details.push_back(scaling_section(stages));
    rating.notices = notices_for(stages);

    const auto vessel = parts_of({solved, bundle}, bundle, geometry.tube_length).all();
    std::vector<Part> parts{vessel.begin(), vessel.end()};
    std::erase_if(parts,
                  [](const Part& part) { return part.key == "fittings" && part.mass == 0.0; });
    const std::string plates = text(bundle.shell_type->plates.plate, "s");
    parts.push_back(
        {"baffles", plates, bundle.shells() * stages.supports.mass, bundle.shell_material});
    if (const auto& kettle = stages.unbaffled.kettle)
        parts.push_back(kettle->extra_metal(solved, bundle, geometry.tube_length));
    rating.mechanical = mechanical_section(stages);
    const Resistances resistances{
        by_side(bundle.tube_side, performance.tube_resistance, performance.shell_resistance),
        by_side(bundle.tube_side, in_service.tube_fouling + stages.unbaffled.scale_resistance,
                in_service.shell_fouling),
        in_service.wall_resistance};
    if (const auto& solution = stages.solution) {
        complete_rating(rating, solved,
                        {resistances, solution->as_profile(), solution->zone_films(),
                         performance.f_factor * solution->driving_share, performance.overdesign,
                         stages.totals(), parts});
        describe_two_phase(rating, stages);
        describe_service(rating, stages);

        return rating;
    }
    PerZone<PerSide<double>> films;
    for (std::size_t zone = 0; zone < solved.duty().zones.size(); ++zone) {
        const ZoneFilms<double> local = stages.films_in(zone);
        films.emplace_back(
            by_side(bundle.tube_side, local.tube_resistance, local.shell_resistance));
    }
    complete_rating(rating, solved,
                    {resistances, in_service.profile, films, performance.f_factor,
                     performance.overdesign, stages.totals(), parts});
    describe_service(rating, stages);
    return rating;
}

}  // namespace hxopt::shell_and_tube
