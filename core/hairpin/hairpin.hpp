#pragma once

#include <array>
#include <span>
#include <vector>

#include "core/materials/metal.hpp"
#include "core/shell_and_tube/stages/case_constants.hpp"

namespace hxopt::hairpin {

using shell_and_tube::Bundle;
using shell_and_tube::CaseConstants;

constexpr std::string_view exchanger_name = "hairpin";
constexpr int max_units = 20;
constexpr double multitube_pitch_ratio = 1.25;

/// Equal hairpins: two legs of pipe, joined by a bonnet, with one bent pipe or a bundle of U-tubes
/// through both. The streams run against each other all the way. Lengths in m.
struct Hairpin {
    /// One leg, which is a one-pass shell with no baffles. So the limits on tubes, metals and
    /// nozzles are those of a shell.
    Bundle leg;
    double length = 0.0;

    [[nodiscard]] bool is_double_pipe() const { return leg.tubes.tubes == 1; }
    /// Of one hairpin. The bend does not count.
    [[nodiscard]] double unit_area() const { return 2 * length * outer_perimeter(); }
    [[nodiscard]] double outer_perimeter() const { return pi * leg.tube.od * leg.tubes.tubes; }
    [[nodiscard]] double outer_flow_area() const {
        return circle_area(leg.shell_diameter) - leg.tubes.tubes * circle_area(leg.tube.od);
    }
    [[nodiscard]] double hydraulic_diameter() const {
        return 4 * outer_flow_area() / (outer_perimeter() + pi * leg.shell_diameter);
    }
    /// Half the distance between the legs, which leaves room for their flanges.
    [[nodiscard]] double bend_radius() const { return 0.04 + 0.75 * leg.shell_diameter; }
    /// Of one tube, with its bend.
    [[nodiscard]] double tube_run() const { return 2 * length + pi * bend_radius(); }
};

/// A cross-section that makers stock.
struct Size {
    double outer_bore;
    double tube_od;
    double pipe_wall;  ///< of a double pipe's inner one; tubes come in several gauges
    int tubes;
};

/// Double pipes of schedule 40 by rising bore, and then multitubes in pipe of 4 to 16 in.
std::span<const Size> standard_sizes();

/// A full lattice in an outer pipe, on a triangular pitch of 1.25 diameters. Check: 19.05 mm tubes
/// in 102.3, 154.1, 202.7 and 304.8 mm are 8, 25, 48 and 121.
tube_counts::LayoutSpec lattice_in(double outer_bore, double tube_od);

/// Sets both nozzles, each no faster than the passage that it feeds if the outer pipe allows. A
/// double pipe's inner one is its own nozzle.
void size_nozzles(const SolvedCase& solved, Hairpin& hairpin);

/// About schedule 40, or what the pressure needs.
double outer_wall(const SolvedCase& solved, const Hairpin& hairpin);

/// Over all hairpins.
std::array<Part, 3> parts_of(const SolvedCase& solved, const Hairpin& hairpin);

}  // namespace hxopt::hairpin
