#include "core/shell_and_tube/reporting/service_details.hpp"

#include <algorithm>
#include <cmath>

#include "core/base/text.hpp"
#include "core/materials/service_limits.hpp"
#include "core/shell_and_tube/mechanical/acoustics.hpp"
#include "core/shell_and_tube/mechanical/fit_for_service.hpp"
#include "core/shell_and_tube/mechanical/masses.hpp"
#include "core/shell_and_tube/reporting/tube_notices.hpp"

namespace hxopt::shell_and_tube {
namespace {

std::vector<Entry>& entries_of(Rating& rating, const char* section) {
    return std::ranges::find(rating.details, section, &Section::key)->entries;
}

/// A kettle's several feeds or vapour outlets together have the area of the one that was rated.
std::vector<Connection> shell_connections(Rating& rating, const RatingStages& stages) {
    const Bundle& bundle = stages.in_service.bundle;
    const double outlet =
        outlet_bore(stages.in_service.constants.solved, bundle, bundle.shell_side());
    if (stages.pool() == nullptr)
        return {{"inlet", bundle.shell_nozzle, bundle.paths(bundle.shell_side())},
                {"outlet", outlet}};
    const int count = kettle_nozzles_for(stages.unbaffled.tube_length, bundle.outer_tube_limit());
    const Value& liquid =
        std::ranges::find(entries_of(rating, "kettle"), "liquid_outlet_bore", &Entry::key)->value;
    return {{"feed", bundle.shell_nozzle / std::sqrt(count), count},
            {"vapour outlet", outlet / std::sqrt(count), count},
            {"liquid outlet or blowdown", std::max(std::get<double>(liquid), 0.025)},
            {"level instrument", 0.05, 2}};
}

void list_nozzles(Rating& rating, const RatingStages& stages) {
    const SolvedCase& solved = stages.in_service.constants.solved;
    const Bundle& bundle = stages.in_service.bundle;
    add_nozzles(rating.nozzles, solved, bundle.shell_side(), 'S', *bundle.shell_material,
                shell_connections(rating, stages));
    add_nozzles(
        rating.nozzles, solved, bundle.tube_side, 'T', *bundle.channel_material,
        {{"inlet", bundle.tube_nozzle}, {"outlet", outlet_bore(solved, bundle, bundle.tube_side)}});
}

void describe_expansion(Rating& rating, const RatingStages& stages) {
    const auto [clean, fouled] =
        stages.performance.metal_temperature_differences(stages.in_service);
    const double strain = differential_strain(stages.in_service.constants.solved,
                                              stages.in_service.bundle, {clean, fouled});
    std::vector<Entry>& entries = entries_of(rating, "construction");
    entries.insert(std::ranges::find(entries, "tube_bore", &Entry::key),
                   {{"differential_strain", "Shell to tube strain", strain},
                    {"equivalent_temperature_difference", "The same, in one steel",
                     strain / steel_expansion, Dimension::temperature_difference}});
}

void screen_front_head(Rating& rating, const SolvedCase& solved, const Bundle& bundle) {
    const char usual = front_head_for(solved, bundle);
    if (usual == bundle.front_head || usual == 'A' || usual == 'B' ||
        (usual != 'D' && bundle.front_head != 'A' && bundle.front_head != 'B'))
        return;
    const Message words =
        Message::of("The tube side's ", usual == 'D' ? "pressure" : "pressure or service",
                    " calls for a front head of type ", std::string{usual}, ", and not ",
                    std::string{bundle.front_head}, ".");
    if (usual == 'D' && bundle.front_head == 'A')
        rating.hazards.add("head_unsuited", "design.tema_type", words);
    else
        rating.add_remark("head_unsuited", "design.tema_type", words);
}

void screen_plates(Rating& rating, const RatingStages& stages) {
    const SolvedCase& solved = stages.in_service.constants.solved;
    const Bundle& bundle = stages.in_service.bundle;
    const Walls walls{solved, bundle};
    const auto& kettle = stages.unbaffled.kettle;
    // A flat cover counts with a quarter of its thickness.
    const PerSide<double> thickest = by_side(
        bundle.tube_side, std::max(walls.channel, walls.cover / 4),
        kettle ? wall_thickness(solved, Side::cold, *bundle.shell_material, kettle->diameter)
               : walls.shell);
    const PerSide<const Material*> metals =
        by_side(bundle.tube_side, bundle.channel_material, bundle.shell_material);
    for (const Side side : both_sides) {
        const char* part = side == bundle.tube_side ? "channel" : "shell";
        const double coldest = solved.conditions(side).min_design_temperature;
        const double thickness = std::max(thickest[side], bundle.tubesheet_thickness / 4);
        const Material& metal = *metals[side];
        if (!metal.is_ferritic()) continue;
        if (&metal != &carbon_steel() || coldest < coldest_without_impact_tests(thickness))
            rating.requirements.push_back(Message::of(
                "Impact test the ", part, " at ",
                degrees(
                    std::round(10 * std::max(coldest, as_tube_material(metal).temperatures.min)) /
                    10),
                metal.alloy == Alloy::chrome_moly ? ", and heat treat it after welding." : "."));
        else if (thickness > 0.025 || solved.design_temperature(side) > 343.0)
            rating.requirements.push_back(Message::of("Use normalized plate for the ", part, "."));
    }
    if (solved.holds_vacuum(bundle.shell_side()) &&
        (kettle ? kettle->length : stages.unbaffled.tube_length) > unstiffened_length)
        rating.requirements.push_back(Message::of("Stiffen the shell for vacuum at least every ",
                                                  millimetres(unstiffened_length), "."));
}

void screen_acoustics(Rating& rating, const BaffledShellSide& side) {
    const SolvedCase& solved = side.in_service.constants.solved;
    const Flow& flow = solved.flow(side.bank.side);
    if (!flow.change && flow.phase != Phase::gas) return;
    const auto at = [&](double temperature) {
        const Properties gas = flow.change ? flow.change->inlet.vapour
                                           : solved.stream(side.bank.side).fluid.at(temperature);
        return Acoustics{side.in_service.bundle,
                         speed_of_sound(gas, solved.pressure(side.bank.side), temperature),
                         pitch_velocity(side.bank, side.spacing) * flow.fluid.density / gas.density,
                         side.in_service.beam.strouhal};
    };
    const Acoustics inlet = at(flow.inlet);
    entries_of(rating, "vibration")
        .push_back(
            {"acoustic_frequency", "First acoustic mode", inlet.first_mode, Dimension::frequency});
    if (inlet.may_resonate(flow.change.has_value()) ||
        (!flow.change && at(flow.outlet).may_resonate(false)))
        rating.add_remark("acoustic_resonance", "design.baffles",
                          "The gas may resonate across the shell, whose modes are multiples of ",
                          std::round(inlet.first_mode), " Hz. It sheds vortices at up to ",
                          std::round(inlet.shedding),
                          " Hz. Have that checked, and fit a deresonating baffle if need be.");
}

void screen_vibration(Rating& rating, const BaffledShellSide& side) {
    const CaseConstants& constants = side.in_service.constants;
    const double margin = constants.solved.spec().practice.vibration_margin;
    if (const double ratio = constants.thinning[side.bank.side] *
                             fluid_elastic_ratio(side.in_service.beam, side.bank, side.spacing);
        ratio > margin * (1 + 1e-9))
        rating.add_remark("vibration_margin", "design.baffles", "The crossflow reaches ",
                          std::ceil(100 * ratio), " % of the tubes' critical velocity, where ",
                          100 * margin, " % is the usual maximum. Have the vibration analysed.");
}

void screen_kettle(Rating& rating, const SolvedCase& solved, const Kettle& kettle) {
    // The rule for the vapour space is too rough to ask for a demister over a few percent.
    if (kettle.dome_share < 0.95)
        rating.add_remark("kettle_entrainment", "design.kettle_diameter", "The kettle has only ",
                          std::floor(100 * kettle.dome_share),
                          " % of the vapour space in which drops settle. Fit a demister.");
    rating.requirements.push_back(
        Message::of("Add a nozzle for a relief valve, to be sized by the plant's designer."));
    if (solved.flow(Side::cold).change.value().inlet.vapour_fraction > 0.0)
        rating.requirements.push_back(
            Message::of("Fit a distributor for the two-phase feed, and a demister if the vapour "
                        "goes to a compressor."));
}

}  // namespace

void describe_service(Rating& rating, const RatingStages& stages) {
    const SolvedCase& solved = stages.in_service.constants.solved;
    const Bundle& bundle = stages.in_service.bundle;
    list_nozzles(rating, stages);
    entries_of(rating, "construction")
        .push_back({"tube_joint", "Tube joint", std::string{tube_joint_for(solved, bundle)}});
    if (solved.screens_service()) {
        describe_expansion(rating, stages);
        screen_front_head(rating, solved, bundle);
        screen_plates(rating, stages);
        if (const BaffledShellSide* baffled = stages.baffled()) {
            screen_vibration(rating, *baffled);
            screen_acoustics(rating, *baffled);
        } else {
            screen_kettle(rating, solved, stages.pool()->kettle);
        }
    }
    screen_tubular_service(rating, solved, bundle);
}

}  // namespace hxopt::shell_and_tube
