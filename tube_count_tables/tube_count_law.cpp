#include "tube_count_tables/tube_count_law.hpp"

#include <array>
#include <cmath>
#include <numbers>

namespace hxopt::tube_counts {
namespace {

struct LawConstants {
    double clearance;
    double clearance_per_tube_od;
    double large_shell_clearance;
    double nozzle_area;
    double nozzle_offset;
    std::array<std::optional<double>, 4> lane_width;  ///< The widths are for 1, 2, 4 and 6 passes.
};

/// The rows are in the order of BundleType.
constexpr std::array<LawConstants, 3> law_constants{{
    {0.0127, 0.512, 0.0, 0.0778, 0.0082, {0.0, 0.0238, 0.0631, 0.0843}},
    {0.0160, 1.676, 0.0, 0.0700, 0.0029, {std::nullopt, 0.0, 0.0261, std::nullopt}},
    {0.0358, 0.527, 0.0047, 0.0679, 0.0167, {0.0, 0.0252, 0.0666, 0.0886}},
}};

}  // namespace

std::optional<double> fitted_count(const TubeField& field, double shell_diameter, int passes,
                                   Fill fill) {
    if (passes != 1 && passes != 2 && passes != 4 && passes != 6) return std::nullopt;
    const LawConstants& law = law_constants[static_cast<std::size_t>(field.bundle)];
    const auto lane = law.lane_width[static_cast<std::size_t>(passes / 2)];
    const double circle = shell_diameter - law.clearance -
                          law.clearance_per_tube_od * field.tube_od -
                          (shell_diameter > 0.6 ? law.large_shell_clearance : 0.0);
    if (!lane || circle <= 0.0) return std::nullopt;
    const double under_nozzles =
        fill == Fill::reduced
            ? shell_diameter * (law.nozzle_area * shell_diameter - law.nozzle_offset)
            : 0.0;
    return std::numbers::pi / 4 * (circle * (circle - *lane) - under_nozzles) /
           area_per_tube(field);
}

std::optional<int> estimated_count(const TubeField& field, double shell_diameter, int passes,
                                   Fill fill) {
    const auto count = fitted_count(field, shell_diameter, passes, fill);
    if (!count || *count < 10.0) return std::nullopt;
    const int step = field.bundle == BundleType::u_tube ? 2 : 1;
    return step * static_cast<int>(std::lround(*count / step));
}

}  // namespace hxopt::tube_counts
