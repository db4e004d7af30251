#include "core/plate/correlation.hpp"
#include "io/exchangers/plate/plate.hpp"

namespace hxopt::io {

std::optional<Scatter> gasketed_scatter(const Rating& /*rating*/, Side /*side*/,
                                        const ModelOptions& options) {
    // Only the default correlation was compared with real units.
    if (options.plate && options.plate != plate::built_in_correlations().front())
        return std::nullopt;
    return Scatter{"a plate U 0.53 to 0.99", "0.97"};
}

}  // namespace hxopt::io
