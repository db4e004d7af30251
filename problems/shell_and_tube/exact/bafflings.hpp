#pragma once

#include <vector>

#include "problems/shell_and_tube/choices/choices.hpp"
#include "problems/shell_and_tube/exact/batch.hpp"

// These types lay out the bafflings of a standard catalogue for the batch kernel.
namespace hxopt::shell_and_tube {

/// The lanes combine each baffle count with each pair of end ratios, in ascending order of count.
struct BaffleLanes {
    BaffleLanes(const Choices& choices, const ShellType& type);

    std::size_t size = 0;  ///< The size does not count the padding at the end of each array.
    std::vector<double> counts;
    std::vector<double> inlet_ratios;
    std::vector<double> outlet_ratios;
};

/// The openings of one tube bank combine each baffle cut with each number of sealing strips.
struct Openings {
    Openings(const Choices& choices, const Bundle& bundle, const ShellSideBank& bank);

    [[nodiscard]] const BaffleWindow& window_of(std::size_t bypass) const {
        return windows[bypass / (bypasses.size() / windows.size())];
    }

    std::vector<BaffleWindow> windows;
    std::vector<BundleBypass> bypasses;
};

/// Returns a request for `count` lanes, starting at `first`, with no screen.
inline BatchRequest request_for(const UnbaffledExchanger& unbaffled, const ShellSideBank& bank,
                                const Openings& openings, const BaffleLanes& lanes,
                                std::size_t first, std::size_t count) {
    return {unbaffled,
            bank,
            openings.windows,
            openings.bypasses,
            &lanes.counts[first],
            &lanes.inlet_ratios[first],
            &lanes.outlet_ratios[first],
            count,
            {}};
}

inline Baffling baffling_of(const BatchRequest& request, const Openings& openings,
                            const BatchRating& rating) {
    return {static_cast<int>(request.counts[rating.lane]), openings.window_of(rating.bypass).cut,
            request.inlet_ratios[rating.lane], request.outlet_ratios[rating.lane],
            openings.bypasses[rating.bypass].strip_pairs};
}

}  // namespace hxopt::shell_and_tube
