#include "core/network/simulation.hpp"

#include <algorithm>
#include <cmath>
#include <set>

#include "core/base/errors.hpp"
#include "core/base/text.hpp"
#include "core/laws/effectiveness.hpp"
#include "core/materials/fouling.hpp"
#include "core/rating/stream_notices.hpp"

namespace hxopt::network {
namespace {

double pattern_effectiveness(FlowPattern pattern, double ntu, double capacity_ratio) {
    switch (pattern) {
        case FlowPattern::parallel_flow:
            return parallel_flow_effectiveness(ntu, capacity_ratio);
        case FlowPattern::crossflow:
            return crossflow_effectiveness(ntu, capacity_ratio);
        case FlowPattern::multipass_shell:
            return multipass_shell_effectiveness(ntu, capacity_ratio);
        default:
            return counterflow_effectiveness(ntu, capacity_ratio);
    }
}

double u_from_films(const Network& network, const Match& match, const std::string& name) {
    double resistance = 0.0;
    for (const Side side : both_sides) {
        const ProcessStream& process = network.streams[match.sides[side].stream];
        if (!process.film_coefficient)
            throw InputError{"u", "",
                             text("is required for \"", name, "\", as \"", process.stream.name,
                                  "\" has no film_coefficient")};
        resistance += 1 / (process.stream.film_factor * *process.film_coefficient);
    }
    return 1 / resistance;
}

Capability capability_of(const Network& network, const Flowsheet& sheet, std::size_t index) {
    const Exchanger& exchanger = network.exchangers[index];
    const Match& match = sheet.matches()[index];
    if (exchanger.model != nullptr) {
        const SolvedCase solved = at_token_duty(unit_case(network, sheet, match));
        const Rating rating = exchanger.model->rate(solved, exchanger.design);
        const double ntu =
            credited_share(network) * rating.u_fouled * rating.area / match.smaller_rate();
        return {rating.area, rating.u_fouled,
                exchanger.model->effectiveness(rating, solved.duty(), ntu)};
    }
    const double u = exchanger.u ? *exchanger.u : u_from_films(network, match, exchanger.name);
    const double ratio = match.capacity_ratio();
    const double unit_ntu =
        u * exchanger.area / (match.smaller_rate() * exchanger.shells_in_series);
    return {exchanger.area, u,
            series_effectiveness(pattern_effectiveness(exchanger.pattern, unit_ntu, ratio), ratio,
                                 exchanger.shells_in_series)};
}

/// Rates a unit at its temperatures in the network. Heat that flows backwards, or none, cannot be
/// rated, so the limits are then checked at a token duty, between inlets just apart at the colder
/// of the two.
Rating rating_in_place(const Network& network, const Flowsheet& sheet, std::size_t index,
                       const ExchangerState& state) {
    Case unit = unit_case(network, sheet, sheet.matches()[index]);
    unit.notices.clear();
    unit.streams.hot.inlet_temperature = std::max(state.inlet.hot, state.inlet.cold + 1e-3);
    unit.streams.cold.inlet_temperature = std::min(state.inlet.hot, state.inlet.cold);
    const double ceiling = heat_ceiling(unit.streams).heat;
    const Exchanger& exchanger = network.exchangers[index];
    Rating rating = exchanger.model->rate(
        SolvedCase{unit, duty_for_heat(unit.streams, std::clamp(state.duty, 1e-3 * ceiling,
                                                                HeatCeiling::max_share * ceiling))},
        exchanger.design);
    // The unit's duty follows from its area, so the limit on overdesign does not apply.
    std::erase_if(rating.constraints,
                  [](const Constraint& c) { return c.limit == Limit::overdesign; });
    return rating;
}

/// Returns the maximum by which a stream's temperature leaves the straight line from its inlet to
/// its target.
double bend_of(const Fluid& fluid, const Line& line) {
    const double hotter = std::max(line.inlet, line.target);
    const double colder = std::min(line.inlet, line.target);
    const HeatCurve curve{fluid, hotter, colder};
    double most = 0.0;
    for (const HeatCurve::Node& node : curve.nodes())
        most = std::max(most, std::abs(node.temperature - std::lerp(hotter, colder, node.place)));
    return most;
}

Notices network_notices(const Network& network, const Simulation& simulation) {
    Notices out = network.shared.notices;
    for (std::size_t i = 0; i < network.streams.size(); ++i) {
        const Line& line = simulation.sheet.lines()[i];
        const Stream& stream = network.streams[i].stream;
        const double outlet = simulation.temperatures[line.outlet_node];
        const bool is_hot = line.side == Side::hot;
        const double past = is_hot ? line.target - outlet : outlet - line.target;
        if (past > 0.05)
            out.add("past_target", text("streams[", i, "].target_temperature"), "\"", stream.name,
                    "\" is driven ", kelvins(past), " past its target, and is charged ",
                    is_hot ? "heating" : "cooling", " to bring it back.");
        if (const double off = bend_of(stream.fluid, line);
            off > std::max(1.0, 0.02 * std::abs(line.target - line.inlet)))
            out.add("curve_bent", text("streams[", i, "].fluid"), "\"", stream.name,
                    "\" has a heat curve too bent for one heat capacity: its temperatures may be ",
                    kelvins(std::round(10 * off) / 10),
                    " off. Split it into streams over shorter ranges.");
        for (Notice notice : source_notices(
                 "", stream.fluid,
                 {std::min(line.inlet, line.target), std::max(line.inlet, line.target)})) {
            notice.field = text("streams[", i, "].fluid");
            out.push_back(notice.about(stream.name));
        }
        if (!stream.fluid.temperatures.contains(outlet))
            out.add("outside_fluid_range", text("streams[", i, "].fluid"), "\"", stream.name,
                    "\" reaches ", degrees(outlet), ", outside its fluid's range.");
    }
    for (std::size_t i = 0; i < network.exchangers.size(); ++i)
        if (simulation.exchangers[i].duty < 0.0)
            out.add("heat_flows_backwards", text("exchangers[", i, "]"),
                    "Heat flows backwards in \"", network.exchangers[i].name,
                    "\": its hot stream arrives colder than its cold one.");
    for (std::size_t i = 0; i < network.exchangers.size(); ++i)
        if (const double approach = simulation.exchangers[i].approach();
            network.exchangers[i].model != nullptr && Range{0.0, 2.0}.contains(approach))
            out.add("close_approach", "minimum_approach", "\"", network.exchangers[i].name,
                    "\" approaches to ", kelvins(std::round(10 * approach) / 10),
                    ", which needs a more even flow than a real unit may have; "
                    "minimum_approach holds a retrofit back.");
    if (!simulation.paths.complete)
        out.add("too_many_paths", "",
                "The network has too many utility paths to list; these are the shortest ",
                simulation.paths.paths.size(), ".");
    return out;
}

/// Solves the network, and returns the highest temperature of each stream in each exchanger.
std::vector<PerSide<double>> hottest_temperatures(const Network& network, const Flowsheet& sheet) {
    std::vector<double> effectiveness;
    for (const Capability& capability : capabilities(network, sheet))
        effectiveness.push_back(capability.effectiveness);
    const std::vector<double> temperatures = sheet.temperatures(effectiveness);
    std::vector<PerSide<double>> all;
    for (const Match& match : sheet.matches()) {
        PerSide<double>& hottest = all.emplace_back();
        for (const Side side : both_sides)
            hottest[side] = std::max(temperatures[match.sides[side].inlet_node],
                                     temperatures[match.sides[side].outlet_node]);
    }
    return all;
}

void warn_of_unsettled_fouling(Network& network) {
    const Flowsheet sheet{network};
    const std::vector<PerSide<double>> reached = hottest_temperatures(network, sheet);
    for (std::size_t i = 0; i < network.exchangers.size(); ++i) {
        const Exchanger& exchanger = network.exchangers[i];
        if (exchanger.model == nullptr) continue;
        for (const Side side : both_sides) {
            const std::size_t index = sheet.matches()[i].sides[side].stream;
            const Stream& stream = network.streams[index].stream;
            if (stream.service == nullptr) continue;
            const auto fouling_at = [&](const PerSide<double>& hottest) {
                return fouling_of(stream.service->service, hottest[side], hottest.hot).resistance;
            };
            if (fouling_at(reached[i]) > fouling_at(exchanger.hottest))
                network.shared.notices.add(
                    "not_converged", text("streams[", index, "].fouling"), "The fouling of \"",
                    stream.name, "\" in \"", exchanger.name,
                    "\" did not converge: it is too low for the temperature reached, so that "
                    "exchanger's duty is overstated. State the fouling as a number.");
        }
    }
}

}  // namespace

Case unit_case(const Network& network, const Flowsheet& sheet, const Match& match) {
    Case unit = network.shared;
    for (const Side side : both_sides) {
        const Passage& passage = match.sides[side];
        Stream& stream = unit.streams[side];
        stream = network.streams[passage.stream].stream;
        if (!network.streams[passage.stream].has_properties)
            throw InputError{"capacity_rate", "",
                             text("is not enough to rate or design a unit on \"", stream.name,
                                  "\"; give its flow and fluid")};
        stream.settle_service(match.hottest[side], match.hottest.hot);
        stream.fluid = held_constant(stream.fluid, sheet.lines()[passage.stream].fluid);
        stream.mass_flow = passage.mass_flow;
        stream.volume_flow = stream.inlet_temperature = stream.outlet_temperature = std::nullopt;
    }
    return unit;
}

SolvedCase at_token_duty(Case unit) {
    unit.streams.hot.inlet_temperature = 60.0;
    unit.streams.cold.inlet_temperature = 20.0;
    const Duty duty = duty_for_heat(unit.streams, 0.1 * heat_ceiling(unit.streams).heat);
    unit.streams.hot.outlet_temperature = duty.flows.hot.outlet;
    return {unit, duty};
}

// The 1e-6 keeps rounding from rating a unit short of the duty that it was credited with.
double credited_share(const Network& network) {
    return 1 / (1 + 1e-6 + std::max(0.0, network.shared.limits.overdesign.min));
}

std::vector<Capability> capabilities(const Network& network, const Flowsheet& sheet) {
    std::vector<Capability> all;
    for (std::size_t i = 0; i < network.exchangers.size(); ++i)
        all.push_back(naming_parent(text("exchangers[", i, "]"),
                                    [&] { return capability_of(network, sheet, i); }));
    return all;
}

void settle_services(Network& network, int rounds) {
    if (std::ranges::none_of(network.streams, [](const ProcessStream& each) {
            return each.stream.service != nullptr;
        }))
        return;
    // The first round takes each service's minimum fouling. From the third round on a unit's
    // fouling may only rise, so that it cannot swing between two rows of the table.
    for (int round = 0; round < rounds; ++round) {
        const std::vector<PerSide<double>> reached =
            hottest_temperatures(network, Flowsheet{network});
        for (std::size_t i = 0; i < network.exchangers.size(); ++i) {
            for (const Side side : both_sides) {
                double& hottest = network.exchangers[i].hottest[side];
                hottest = std::max(round < 2 ? -unlimited : hottest, reached[i][side]);
            }
        }
    }
    warn_of_unsettled_fouling(network);
}

Simulation simulate(const Network& network) {
    Simulation result{Flowsheet{network}};
    const Flowsheet& sheet = result.sheet;
    std::vector<double> effectiveness;
    for (const Capability& capability : capabilities(network, sheet)) {
        effectiveness.push_back(capability.effectiveness);
        result.exchangers.push_back({capability, 0.0, {}, {}});
    }
    result.temperatures = sheet.temperatures(effectiveness);
    for (std::size_t i = 0; i < result.exchangers.size(); ++i) {
        ExchangerState& state = result.exchangers[i];
        const Match& match = sheet.matches()[i];
        for (const Side side : both_sides) {
            state.inlet[side] = result.temperatures[match.sides[side].inlet_node];
            state.outlet[side] = result.temperatures[match.sides[side].outlet_node];
        }
        state.duty = effectiveness[i] * match.smaller_rate() * (state.inlet.hot - state.inlet.cold);
        if (network.exchangers[i].model != nullptr)
            state.rating = naming_parent(text("exchangers[", i, "]"),
                                         [&] { return rating_in_place(network, sheet, i, state); });
    }
    result.utilities = sheet.utilities(result.temperatures);
    for (const double approach : std::set{0.0, 10.0, 20.0, network.minimum_approach.value_or(0.0)})
        result.targets.push_back(pinch_target(sheet.lines(), approach));
    result.composites = composite_curves(sheet.lines(), network.minimum_approach.value_or(10.0));
    result.paths = utility_paths(sheet, result.temperatures);
    result.sensitivities = sheet.sensitivities(effectiveness);
    result.notices = network_notices(network, result);
    return result;
}

}  // namespace hxopt::network
