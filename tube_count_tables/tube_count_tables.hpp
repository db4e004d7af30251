#pragma once

#include <optional>
#include <span>
#include <string_view>

#include "tube_count_tables/tube_field.hpp"

namespace hxopt::tube_counts {

constexpr int option_count = 23;

/// Lengths closer than this are the same table entry: 3/4 in is 19.05 mm, 5/8 in is 15.88 mm.
constexpr double match_tolerance = 1.000001e-4;

/// The tables give inch sizes of shell to the millimetre.
constexpr double same_shell = 5.00001e-4;

/// Where a count comes from. `given` is the user's own.
enum class Source { printed, corrected, estimated, given, laid_out };

std::string_view name_of(Source source);

struct Count {
    int tubes = 0;  ///< legs, for U-tubes
    Source source = Source::given;
};

/// Saunders's option, from 1 to option_count.
const TubeField& option_field(int option);

/// The option's shell inside diameters in m, ascending.
std::span<const double> shell_diameters(int option);

/// The row for a shell. The tables give inch sizes to the millimetre, so this matches to 0.5 mm.
std::optional<double> find_shell(int option, double shell_diameter);

/// Empty when the option has no such shell or pass count, or too few tubes to estimate.
std::optional<Count> look_up(int option, double shell_diameter, int passes, Fill fill);

}  // namespace hxopt::tube_counts
