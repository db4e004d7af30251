#include "tube_count_tables/tube_count_tables.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "tube_count_tables/saunders_counts.hpp"
#include "tube_count_tables/tube_count_law.hpp"

namespace hxopt::tube_counts {
namespace {

using enum BundleType;
using enum Pattern;

// Options 6 to 8 and 18 to 20 have no reliable printed cells. The order of 18 and 19 was not
// confirmed in a source.
constexpr std::array<TubeField, option_count> option_fields{{
    {fixed_tubesheet, 0.01588, 0.01984, triangular},
    {fixed_tubesheet, 0.01905, 0.02381, triangular},
    {fixed_tubesheet, 0.01905, 0.0254, triangular},
    {u_tube, 0.01588, 0.01984, triangular},
    {u_tube, 0.01588, 0.02223, square},
    {u_tube, 0.01905, 0.0254, square},
    {u_tube, 0.01905, 0.02381, triangular},
    {u_tube, 0.01905, 0.0254, triangular},
    {fixed_tubesheet, 0.0254, 0.03175, triangular},
    {fixed_tubesheet, 0.03175, 0.03969, triangular},
    {u_tube, 0.0254, 0.03175, triangular},
    {u_tube, 0.0254, 0.03175, square},
    {u_tube, 0.03175, 0.03969, triangular},
    {u_tube, 0.03175, 0.03969, square},
    {floating_head, 0.01588, 0.01984, triangular},
    {floating_head, 0.01588, 0.02223, square},
    {floating_head, 0.01905, 0.02381, triangular},
    {floating_head, 0.01905, 0.0254, triangular},
    {floating_head, 0.01905, 0.0254, square},
    {floating_head, 0.0254, 0.03175, triangular},
    {floating_head, 0.0254, 0.03175, square},
    {floating_head, 0.03175, 0.03969, triangular},
    {floating_head, 0.03175, 0.03969, square},
}};

constexpr std::array<double, 36> all_shells{
    0.203, 0.254, 0.305, 0.337, 0.387, 0.438, 0.489, 0.540, 0.591, 0.635, 0.686, 0.737,
    0.787, 0.838, 0.889, 0.940, 0.991, 1.067, 1.143, 1.219, 1.295, 1.372, 1.448, 1.524,
    1.600, 1.676, 1.753, 1.829, 1.981, 2.134, 2.286, 2.438, 2.591, 2.743, 2.896, 3.048};

std::optional<Count> printed_count(int option, int shell_mm, int column) {
    const auto rows = printed_rows();
    const auto place = [](const PrintedRow& row) { return std::pair{row.option, row.shell_mm}; };
    const std::pair wanted{option, shell_mm};
    const auto row = std::partition_point(rows.begin(), rows.end(),
                                          [&](const PrintedRow& r) { return place(r) < wanted; });
    if (row == rows.end() || place(*row) != wanted) return std::nullopt;
    const int tubes = row->tubes[static_cast<std::size_t>(column)];
    if (tubes == 0) return std::nullopt;
    const bool corrected = std::ranges::any_of(misprints(), [&](const Misprint& cell) {
        return cell.option == option && cell.shell_mm == shell_mm && cell.column == column;
    });
    return Count{tubes, corrected ? Source::corrected : Source::printed};
}

}  // namespace

std::string_view name_of(Source source) {
    constexpr std::array names{"printed", "corrected", "estimated", "given", "laid_out"};
    return names[static_cast<std::size_t>(source)];
}

const TubeField& option_field(int option) {
    return option_fields.at(static_cast<std::size_t>(option - 1));
}

std::span<const double> shell_diameters(int option) {
    const bool has_large_shells = option == 2 || option == 3 || option == 9 || option == 10;
    return {all_shells.data(), has_large_shells ? all_shells.size() : 24};
}

std::optional<double> find_shell(int option, double shell_diameter) {
    for (const double shell : shell_diameters(option))
        if (std::abs(shell - shell_diameter) <= same_shell) return shell;
    return std::nullopt;
}

std::optional<Count> look_up(int option, double shell_diameter, int passes, Fill fill) {
    const TubeField& field = option_field(option);
    const auto shell = find_shell(option, shell_diameter);
    if (!shell || !fitted_count(field, *shell, passes, fill)) return std::nullopt;
    const int column = passes / 2 + (fill == Fill::reduced ? 4 : 0);
    if (const auto printed =
            printed_count(option, static_cast<int>(std::lround(*shell * 1000)), column))
        return printed;
    if (const auto tubes = estimated_count(field, *shell, passes, fill))
        return Count{*tubes, Source::estimated};
    return std::nullopt;
}

}  // namespace hxopt::tube_counts
