#include "core/duty/steps.hpp"

#include <algorithm>
#include <cmath>

#include "core/base/real.hpp"
#include "core/duty/profile_builder.hpp"
#include "core/laws/effectiveness.hpp"

namespace hxopt {
namespace {

/// Takes geometric means, since film coefficients and friction are nearly powers of the properties.
LocalFluid mean_over(const Duty& duty, Side side, const std::vector<Step>& steps) {
    const Flow& flow = duty.flows[side];
    const double conductance = conductance_of(steps);
    Properties logs;  // These logarithms are of each property over the stream's mean.
    double viscosity_squares = 0.0;
    double temperature = 0.0;
    for (const Step& step : steps) {
        const double weight = step.conductance / conductance;
        const Properties local = duty.curves[side].properties_at(step.middle());
        for (const auto property : all_properties)
            logs.*property += weight * std::log(local.*property / flow.fluid.*property);
        viscosity_squares += weight * square(std::log(local.viscosity / flow.fluid.viscosity));
        temperature += weight * duty.curves[side].temperature_at(step.middle());
    }
    Properties fluid = flow.fluid;
    for (const auto property : all_properties)
        fluid.*property *= std::exp(duty.local_weight * logs.*property);
    return local_fluid(
        fluid, std::lerp(flow.mean(), temperature, duty.local_weight),
        duty.local_weight *
            std::sqrt(3 * std::max(0.0, viscosity_squares - square(logs.viscosity))));
}

}  // namespace

std::vector<Step> steps_along(const Duty& duty, const std::vector<double>& cuts) {
    const auto difference = [&](double place) {
        return positive_difference_at(duty.curves, place);
    };
    const std::vector<double> places = joint_places(duty.curves, cuts);
    std::vector<Step> steps;
    for (std::size_t i = 1; i < places.size(); ++i)
        steps.push_back({{places[i - 1], places[i]},
                         (places[i] - places[i - 1]) /
                             log_mean(difference(places[i - 1]), difference(places[i]))});
    return steps;
}

double conductance_of(const std::vector<Step>& steps) {
    double sum = 0.0;
    for (const Step& step : steps) sum += step.conductance;
    return sum;
}

std::vector<Step> steps_within(const std::vector<Step>& steps, Range places) {
    std::vector<Step> within;
    std::ranges::copy_if(steps, std::back_inserter(within), [&](const Step& step) {
        return step.places.min >= places.min && step.places.max <= places.max;
    });
    return within;
}

LocalFluid local_fluid(const Properties& fluid, double temperature, double viscosity_spread) {
    return {fluid, temperature, fluid.specific_heat * std::pow(fluid.prandtl(), -2.0 / 3),
            viscosity_spread};
}

/// Sieder and Tate's correction is for liquids, so a gas keeps a ratio of 1. Beyond the fluid's
/// range the viscosity stays level; the rating then warns.
void tabulate_walls(Duty& duty, const PerSide<Stream>& streams, Range temperatures) {
    duty.wall_temperatures = temperatures;
    duty.viscosity_varies = false;
    for (const Side side : both_sides) {
        const Fluid& fluid = streams[side].fluid;
        Flow& flow = duty.flows[side];
        if (!fluid.varies || flow.phase == Phase::gas || flow.change) continue;
        auto& ratios = flow.wall.log_ratios;
        for (std::size_t i = 0; i < ratios.size(); ++i) {
            const double temperature = temperatures.min + static_cast<double>(i) /
                                                              WallViscosity::intervals *
                                                              (temperatures.max - temperatures.min);
            ratios[i] = std::log(
                flow.fluid.viscosity /
                fluid.at(std::clamp(temperature, fluid.temperatures.min, fluid.temperatures.max))
                    .viscosity);
        }
        flow.wall.varies = std::ranges::count(ratios, ratios.front()) < std::ssize(ratios);
        duty.viscosity_varies = duty.viscosity_varies || flow.wall.varies;
    }
}

std::vector<Step> make_zones(Duty& duty, const std::vector<double>& cuts) {
    std::vector<Step> steps = steps_along(duty, cuts);
    duty.counterflow_difference = 1 / conductance_of(steps);
    duty.zones.clear();
    for (std::size_t cut = 1; cut < cuts.size(); ++cut) {
        const Range places{cuts[cut - 1], cuts[cut]};
        const std::vector<Step> own = steps_within(steps, places);
        duty.zones.push_back(
            {places, {mean_over(duty, Side::hot, own), mean_over(duty, Side::cold, own)}});
    }
    ProfileBuilder profile{duty};
    for (const Step& step : steps) profile.add({step.places, step.places}, step.conductance);
    duty.counterflow = profile.finish(1.0);
    duty.counterflow.pairs_zones = true;
    return steps;
}

}  // namespace hxopt
