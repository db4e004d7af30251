#pragma once

#include <string>
#include <vector>

#include "core/duty/solved_case.hpp"
#include "core/shell_and_tube/geometry/geometry.hpp"
#include "problems/axis.hpp"
#include "problems/shell_and_tube/choices/tube_metals.hpp"

// These functions find the tubes that a case leaves open: their gauges and tube-count
// tables.
namespace hxopt::shell_and_tube {

struct Gauge {
    int bwg;
    double wall;
};

struct TableOption {
    /// The number is 0 for tubes that are in no table.
    int number;
    tube_counts::TubeField field;
    std::vector<Layout> layouts;
    /// The gauges are listed for each metal, thinnest first.
    std::vector<std::vector<Gauge>> gauges;
    std::string tema_type = {};  ///< The TEMA type is empty for the usual heads.
    /// The finned gauges are those of `gauges` that are made with fins.
    std::vector<std::vector<Gauge>> finned_gauges = {};
    std::vector<double> shells = {};  ///< The shell diameters are in ascending order.
};

/// The smallest shell is 6 in pipe, with this bore in m. No table has it, so it is searched only
/// where tubes are laid out.
constexpr double smallest_pipe_shell = 0.154;

/// Returns the walls that the case lists, or else the gauges that are made in this size or that the
/// pressure needs, and that the case allows. The thinnest comes first.
std::vector<Gauge> gauges_of(const AxisReader& reader, const SolvedCase& solved, double tube_od);

/// Throws InputError if the case's `search` matches no table.
std::vector<TableOption> options_of(const AxisReader& reader, const SolvedCase& solved,
                                    const std::vector<const TubeMaterial*>& metals);

/// Throws InputError for a stated choice that no table has, which would otherwise be dropped
/// without a word.
void require_tabled_choices(const AxisReader& reader, const SolvedCase& solved);

}  // namespace hxopt::shell_and_tube
