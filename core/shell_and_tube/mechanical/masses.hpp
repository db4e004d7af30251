#pragma once

#include <array>

#include "core/shell_and_tube/mechanical/thicknesses.hpp"

namespace hxopt::shell_and_tube {

// These masses are estimates for comparing designs. Flanges and nozzles follow simple rules.

constexpr double ring_area(double bore, double wall) {
    return pi * wall * (bore + wall);
}

constexpr double dish_area(double bore) {
    return 1.4 * circle_area(bore);
}

/// VesselParts holds every part but the baffles, summed over all shells. Each mass is linear in the
/// tube length. The fittings have no mass unless the model makes the mechanical estimate.
struct VesselParts {
    Part tubes;
    Part shell;
    Part channels;
    Part tubesheets;
    Part shell_nozzles;
    Part tube_nozzles;
    Part fittings;
    double pulled = 0.0;  ///< The pulled mass is what comes out of one shell with its bundle.

    [[nodiscard]] std::array<Part, 7> all() const {
        return {tubes, shell, channels, tubesheets, shell_nozzles, tube_nozzles, fittings};
    }
};

struct Walls {
    Walls(const SolvedCase& solved, const Bundle& bundle);

    double shell;
    double channel;
    double cover;
    double shell_nozzle;
    double tube_nozzle;
    double shell_outlet_bore;  ///< An outlet has its own bore, but the wall of its inlet.
    double tube_outlet_bore;
    bool has_fittings;
    bool counts_welded_channels;
};

VesselParts parts_of(const Walls& walls, const Bundle& bundle, double tube_length);

/// Returns the volume inside one shell and its heads, less the metal of its tubes and tubesheets.
double flooded_volume(const Bundle& bundle, double tube_length);

/// Returns the length of a channel, or of the cover over the U-bends or floating head.
inline double head_length(const Bundle& bundle) {
    return 0.15 + 0.7 * bundle.shell_diameter;
}

}  // namespace hxopt::shell_and_tube
