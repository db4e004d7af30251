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

/// Describes one or more identical hairpins. Each has two legs of pipe, joined by a bonnet, with
/// one bent pipe or a bundle of U-tubes through both. The streams are in counterflow all the way.
/// Lengths are in m.
struct Hairpin {
    /// A leg is described as a one-pass shell with no baffles, so the limits on tubes, metals and
    /// nozzles are those of a shell.
    Bundle leg;
    double length = 0.0;

    [[nodiscard]] bool is_double_pipe() const { return leg.tubes.tubes == 1; }
    /// Returns the heat transfer area of one hairpin. The bend does not count.
    [[nodiscard]] double unit_area() const { return 2 * length * outer_perimeter(); }
    [[nodiscard]] double outer_perimeter() const { return pi * leg.tube.od * leg.tubes.tubes; }
    [[nodiscard]] double outer_flow_area() const {
        return circle_area(leg.shell_diameter) - leg.tubes.tubes * circle_area(leg.tube.od);
    }
    [[nodiscard]] double hydraulic_diameter() const {
        return 4 * outer_flow_area() / (outer_perimeter() + pi * leg.shell_diameter);
    }
    /// Returns half the distance between the legs' axes, which leaves clearance for their flanges.
    [[nodiscard]] double bend_radius() const { return 0.04 + 0.75 * leg.shell_diameter; }
    /// Returns the length of one tube, with its bend.
    [[nodiscard]] double tube_run() const { return 2 * length + pi * bend_radius(); }
};

/// Describes a cross-section that makers stock.
struct Size {
    double outer_bore;
    double tube_od;
    /// This is the wall of a double pipe's inner pipe. It is 0 for a multitube, whose tubes come in
    /// several gauges.
    double pipe_wall;
    int tubes;
};

/// Returns the double pipes of schedule 40 by rising bore, and then the multitubes in pipe of 4 to
/// 16 in.
std::span<const Size> standard_sizes();

/// Returns the specification of a full lattice in an outer pipe, on a triangular pitch of 1.25 tube
/// diameters.
/// Check: bores of 102.3, 154.1, 202.7 and 304.8 mm hold 8, 25, 48 and 121 tubes of 19.05 mm.
tube_counts::LayoutSpec lattice_in(double outer_bore, double tube_od);

/// Sizes both nozzles. The flow in each is no faster than in the passage that it feeds, if the
/// outer pipe allows so large a nozzle. The inner pipe of a double pipe is its own nozzle.
void size_nozzles(const SolvedCase& solved, Hairpin& hairpin);

/// Returns the wall of the outer pipe: about schedule 40, or more if the pressure needs it.
double outer_wall(const SolvedCase& solved, const Hairpin& hairpin);

/// Returns the masses of the parts, summed over all hairpins.
std::array<Part, 3> parts_of(const SolvedCase& solved, const Hairpin& hairpin);

}  // namespace hxopt::hairpin
