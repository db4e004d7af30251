#pragma once

#include <string>
#include <vector>

#include "core/duty/solved_case.hpp"
#include "core/shell_and_tube/geometry/geometry.hpp"
#include "problems/axis.hpp"

// The tubes that a case leaves open: their metals, gauges, and tube-count tables.
namespace hxopt::shell_and_tube {

struct Gauge {
    int bwg;
    double wall;
};

struct TableOption {
    int number;
    std::vector<Layout> layouts;
    std::vector<std::vector<Gauge>> gauges;              ///< by metal, thinnest first
    std::string tema_type = {};                          ///< empty for the usual heads
    std::vector<std::vector<Gauge>> finned_gauges = {};  ///< those of them that are made with fins
    std::vector<double> shells = {};                     ///< diameters, ascending
};

/// Of 6 in pipe. No table has it, so it is searched only where tubes are laid out.
constexpr double smallest_pipe_shell = 0.154;

/// Carbon steel where it suits, since no other tube is cheaper; else each of the practice's that
/// does.
std::vector<const TubeMaterial*> metals_of(const AxisReader& reader, const SolvedCase& solved);

/// Carbon steel where it suits the shell's stream, or else the tubes' metal.
const Material& usual_shell_metal(const SolvedCase& solved, const Bundle& bundle);

/// The walls that the case lists, or the gauges that it allows of those made; thinnest first.
std::vector<Gauge> gauges_of(const AxisReader& reader, double tube_od);

/// Throws InputError if the case's `search` matches no table.
std::vector<TableOption> options_of(const AxisReader& reader, const SolvedCase& solved,
                                    const std::vector<const TubeMaterial*>& metals);

/// A stated choice that no table has would otherwise be dropped without a word.
void require_tabled_choices(const AxisReader& reader, const SolvedCase& solved);

}  // namespace hxopt::shell_and_tube
