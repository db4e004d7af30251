#pragma once

#include <optional>
#include <span>
#include <string_view>

#include "tube_count_tables/tube_field.hpp"

namespace hxopt::tube_counts {

constexpr int option_count = 23;

/// Lengths closer than this are the same table entry: 3/4 in is 19.05 mm, 5/8 in is 15.88 mm.
constexpr double match_tolerance = 1.000001e-4;

/// Two shells are the same within this tolerance, since the tables round inch sizes to the
/// millimetre.
constexpr double same_shell = 5.00001e-4;

/// Says where a count comes from. A `given` count is the user's own.
enum class Source { printed, corrected, estimated, given, laid_out };

std::string_view name_of(Source source);

struct Count {
    int tubes = 0;  ///< Each U-tube counts as two legs.
    Source source = Source::given;
};

/// Returns the tube field of one of Saunders's options, which run from 1 to option_count.
const TubeField& option_field(int option);

/// Returns the option's shell inside diameters in m, in ascending order.
std::span<const double> shell_diameters(int option);

/// Returns the option's tabulated shell diameter that is within 0.5 mm of this one, if any is.
std::optional<double> find_shell(int option, double shell_diameter);

/// Returns nothing if the option has no such shell or pass count, or too few tubes to estimate.
std::optional<Count> look_up(int option, double shell_diameter, int passes, Fill fill);

}  // namespace hxopt::tube_counts
