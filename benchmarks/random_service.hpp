#pragma once

#include "core/case/case.hpp"
#include "optimizers/genetic/random.hpp"
#include "problems/search_space.hpp"

namespace hxopt::benchmarks {

/// Gives two in five of the cases whose service is screened a hazardous stream. Some of those also
/// get a high pressure, a cold site or a heavy fouling, so that the metals, heads and walls vary.
inline void add_random_service(Case& spec, std::uint64_t seed) {
    genetic::Random random{hash_of(23, seed)};
    if (!spec.practice.screens_service || random.chance(0.6)) return;
    Stream& stream = spec.streams[random.chance(0.5) ? Side::hot : Side::cold];
    stream.safety.services.emplace().add(static_cast<Service>(random.below(service_names.size())));
    if (random.chance(0.3)) stream.design_pressure += 60e5 + 160e5 * random.uniform();
    if (random.chance(0.2)) spec.practice.site_minimum_temperature = -60 + 30 * random.uniform();
    if (random.chance(0.3)) stream.fouling = 5e-4 + 5e-4 * random.uniform();
}

}  // namespace hxopt::benchmarks
