#pragma once

#include <cmath>

#include "core/fluids/fluid.hpp"
#include "optimizers/genetic/random.hpp"

namespace hxopt::benchmarks {

/// Returns a liquid tabulated from 0 to 400 degC in uneven rows. Its viscosity falls up to two
/// hundredfold. Its specific heat wanders and, half the time, has a peak of up to about tenfold at
/// a temperature within `peak_within`.
inline Fluid random_table(genetic::Random& random, const Properties& middle, Range peak_within) {
    const double thinning = 5.3 * random.uniform();
    const double peak =
        random.chance(0.5) ? std::lerp(peak_within.min, peak_within.max, random.uniform()) : -1e3;
    const double width = 2 + 15 * random.uniform();
    const double height = 1 + 9 * random.uniform();
    std::vector<double> temperatures{0.0, 400.0};
    for (std::size_t row = random.below(8); row > 0; --row)
        temperatures.push_back(400 * random.uniform());
    for (const double row : {peak - width, peak, peak + width})
        if (row > 0.0) temperatures.push_back(row);
    std::vector<PropertyRow> rows;
    for (const double temperature : temperatures) {
        const double along = temperature / 400 - 0.25;
        const double bump = 1 + height * std::max(0.0, 1 - std::abs(temperature - peak) / width);
        rows.push_back({temperature,
                        {middle.density * (1 - 0.25 * along),
                         middle.specific_heat * bump * (0.85 + 0.3 * random.uniform()),
                         middle.viscosity * std::exp(-thinning * along),
                         middle.conductivity * (1 - 0.3 * along)}});
    }
    return tabulated_fluid(rows);
}

}  // namespace hxopt::benchmarks
