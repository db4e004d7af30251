#include "io/exchangers/shell_and_tube/shell_and_tube.hpp"

namespace hxopt::io {

std::optional<Scatter> shell_and_tube_scatter(const Rating& rating, Side side,
                                              const ModelOptions& options) {
    if (side == side_named(rating.design.word("tube_side")))
        return Scatter{"tube films 0.88 to 1.09",
                       options.itemises_end_losses ? "0.60 to 1.14" : "0.67 to 1.38"};
    // Only the default shell-side method was compared with real units.
    if (options.shell_side != ModelOptions{}.shell_side) return std::nullopt;
    return Scatter{"shell films 0.65 to 0.68",
                   options.itemises_end_losses ? "0.85 to 3.61" : "0.55 to 1.90"};
}

}  // namespace hxopt::io
