#pragma once

#include <cstdint>

#include "core/base/text.hpp"
#include "core/network/network.hpp"
#include "optimizers/genetic/random.hpp"

namespace hxopt::benchmarks {

/// Returns a network in which each exchanger joins a hot and a cold stream with nearby numbers,
/// since a plant matches streams that are near each other. An exchanger takes a random place on
/// each path, which makes loops, and some neighbours become the branches of a split.
inline network::Network random_network(std::size_t exchangers, std::size_t stream_pairs,
                                       std::uint64_t seed) {
    genetic::Random random{seed};
    const auto between = [&](double low, double high) {
        return low + (high - low) * random.uniform();
    };
    network::Network made;
    made.heating_price = 0.03;
    for (std::size_t i = 0; i < 2 * stream_pairs; ++i) {
        const bool is_hot = i % 2 == 0;
        network::ProcessStream& process = made.streams.emplace_back();
        process.stream.name = text(is_hot ? "H" : "C", i / 2);
        process.stream.fluid = constant_fluid({800, between(2000, 4200), 1e-3, 0.15});
        process.stream.mass_flow = between(5, 60);
        process.stream.inlet_temperature = is_hot ? between(170, 350) : between(10, 100);
        process.stream.outlet_temperature = is_hot ? between(40, 160) : between(110, 330);
        process.film_coefficient = between(300, 1500);
    }
    for (std::size_t i = 0; i < exchangers; ++i) {
        made.exchangers.push_back({.name = text("E", i),
                                   .area = between(10, 400),
                                   .pattern = static_cast<network::FlowPattern>(random.below(4))});
        const std::size_t pair = random.below(stream_pairs);
        for (const std::size_t stream :
             {2 * pair, 2 * ((pair + random.below(3)) % stream_pairs) + 1}) {
            auto& path = made.streams[stream].path;
            const network::Step step{made.exchangers.back().name};
            const auto place =
                path.begin() + static_cast<std::ptrdiff_t>(random.below(path.size() + 1));
            const double share = between(0.2, 0.8);
            if (place != path.end() && place->branches.empty() && random.chance(0.25))
                *place = {"", {{share, {step}}, {1 - share, {*place}}}};
            else
                path.insert(place, step);
        }
    }
    return made;
}

}  // namespace hxopt::benchmarks
