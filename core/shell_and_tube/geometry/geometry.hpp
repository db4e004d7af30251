#pragma once

#include <array>
#include <optional>
#include <span>

#include "core/base/range.hpp"
#include "core/base/side.hpp"
#include "core/materials/materials.hpp"
#include "core/shell_and_tube/geometry/shell_type.hpp"
#include "core/shell_and_tube/geometry/tube.hpp"
#include "tube_count_tables/tube_count_tables.hpp"
#include "tube_count_tables/tube_layout.hpp"

namespace hxopt::shell_and_tube {

using tube_counts::BundleType;

/// Each layout's value is its angle to the shell flow, in degrees.
enum class Layout { triangular = 30, rotated_square = 45, rotated_triangular = 60, square = 90 };

constexpr bool is_triangular(Layout layout) {
    return layout == Layout::triangular || layout == Layout::rotated_triangular;
}

/// Returns the spacing of the tube rows along the flow, over the tube pitch.
constexpr double row_pitch_ratio(Layout layout) {
    return layout == Layout::triangular       ? 0.866
           : layout == Layout::square         ? 1.0
           : layout == Layout::rotated_square ? 0.707
                                              : 0.5;
}

enum class Orientation { horizontal, vertical };

constexpr int max_shells = 20;
constexpr int max_baffles = 600;

/// A longitudinal baffle is as thick as TEMA asks of carbon steel, in m.
constexpr double long_baffle_thickness = 0.0064;

/// No design may have a baffle cut or an end ratio outside these ranges. The end ratios are bounded
/// so that no unsupported span is shorter than the central spacing.
constexpr Range possible_cuts{0.05, 0.49};
constexpr Range possible_end_ratios{0.5, 5.0};

/// A nozzle clearance is the distance from the shell to the nearest tubes, on the axis of that
/// shell nozzle.
struct NozzleClearances {
    double inlet = 0.0;
    double outlet = 0.0;
};

/// A Bundle is a shell and its tubes, without their length and baffles. Lengths are in m. The
/// bundle, baffle and tube clearances are diametral.
struct Bundle {
    int table_option = 0;  ///< The option is 0 for a bundle that is in no tube-count table.
    BundleType type = BundleType::fixed_tubesheet;
    char front_head = 'A';  ///< The heads are named by TEMA's letters.
    char rear_head = 0;     ///< A rear head of 0 means the usual one for the bundle type.
    const ShellType* shell_type = default_shell;
    Orientation orientation = Orientation::horizontal;
    Tube tube;
    double tube_pitch = 0.0;
    Layout layout = Layout::triangular;
    /// The shell diameter of a kettle is that of the port that holds its bundle.
    double shell_diameter = 0.0;
    double kettle_diameter = 0.0;  ///< A kettle diameter of 0 asks for the minimum that will do.
    int passes = 1;
    tube_counts::Count tubes;
    /// The empty cut is the baffle cut if the windows have no tubes, and 0 otherwise.
    double empty_cut = 0.0;
    tube_counts::PassLanes lanes;  ///< The pass lanes are all zero unless the tubes are laid out.

    Side tube_side = Side::cold;
    int series = 1;
    int parallel = 1;
    const TubeMaterial* tube_material = nullptr;
    std::optional<double> wall_conductivity;  ///< A stated conductivity replaces that of the metal.
    const Material* shell_material = nullptr;
    const Material* channel_material = nullptr;
    const Material* tubesheet_material = nullptr;
    double tubesheet_thickness = 0.0;
    double bundle_clearance = 0.0;
    double baffle_clearance = 0.0;
    /// An absent tube-hole clearance follows from the unsupported span, by TEMA's rule.
    std::optional<double> tube_clearance;
    double shell_nozzle = 0.0;  ///< The two nozzle sizes are the bores of each side's inlets.
    double tube_nozzle = 0.0;
    /// The two outlet sizes are bores. A bore of 0 asks for the usual one.
    double shell_outlet = 0.0;
    double tube_outlet = 0.0;
    /// The rating uses the nozzle clearances only if it itemises the end losses.
    NozzleClearances nozzle_clearances;
    /// The inlet nozzle decides on an impingement plate if this is absent: see
    /// needs_impingement_plate.
    std::optional<bool> impingement_plate;

    [[nodiscard]] Side shell_side() const { return opposite(tube_side); }
    [[nodiscard]] bool has_default_shell() const { return shell_type == default_shell; }
    /// No table covers a bundle with empty windows.
    [[nodiscard]] bool is_in_count_tables() const {
        return shell_type->is_in_count_tables && !has_empty_windows();
    }
    [[nodiscard]] int shells() const { return series * parallel; }
    [[nodiscard]] bool has_empty_windows() const { return empty_cut > 0.0; }
    [[nodiscard]] int shell_passes() const { return shell_type->passes; }
    /// Returns the number of paths into which a stream divides in one shell. Each has its own
    /// inlet.
    [[nodiscard]] int paths(Side side) const {
        return side == tube_side ? 1 : static_cast<int>(shell_type->paths);
    }
    /// Returns the number of baffles in one shell, given the number along one path. A full plate
    /// separates the paths of a divided-flow shell, and counts as a baffle.
    [[nodiscard]] int baffles_in_all(int along_a_path) const {
        return paths(shell_side()) * (along_a_path + 1) - 1;
    }

    /// Returns the stated bore of the shell outlet if it must fit within the shell diameter, or
    /// else 0.
    [[nodiscard]] double outlet_within_shell() const {
        return shell_type->nozzles_face_bundle ? shell_outlet : 0.0;
    }

    [[nodiscard]] double outer_tube_limit() const { return shell_diameter - bundle_clearance; }
    [[nodiscard]] double centre_circle() const { return outer_tube_limit() - tube.od; }
    [[nodiscard]] int tubesheets() const { return type == BundleType::u_tube ? 1 : 2; }

    [[nodiscard]] tube_counts::TubeField field() const {
        using enum tube_counts::Pattern;
        return {type, tube.od, tube_pitch, is_triangular(layout) ? triangular : square};
    }

    /// Returns the length between the tubesheets, or from the tubesheet to the U-bends.
    [[nodiscard]] double baffled_length(double tube_length) const {
        return tube_length - tubesheets() * tubesheet_thickness;
    }

    /// Returns the part of the baffled length that one path of the shell stream covers.
    [[nodiscard]] double path_length(double tube_length) const {
        return baffled_length(tube_length) / paths(shell_side());
    }

    /// Returns the length of one tube, or one leg of a U-tube, that transfers heat. A U-bend adds
    /// 0.3 bundle diameters.
    [[nodiscard]] double heated_length(double tube_length) const {
        return baffled_length(tube_length) +
               (type == BundleType::u_tube ? 0.3 * outer_tube_limit() : 0.0);
    }

    /// Returns the outside area of the tubes in one shell.
    [[nodiscard]] double area(double tube_length) const {
        return pi * tube.area_diameter() * tubes.tubes * heated_length(tube_length);
    }

    /// Returns the distance that the tube stream travels in one pass.
    [[nodiscard]] double flow_length(double tube_length) const {
        return heated_length(tube_length) + tubesheets() * tubesheet_thickness;
    }
};

/// Baffling describes single-segmental baffles, or a kettle's support plates.
struct Baffling {
    int count = 1;             ///< The count is of the baffles along one path.
    double cut = 0.25;         ///< The cut is a fraction of the shell diameter.
    double inlet_ratio = 1.0;  ///< Each end ratio is an end spacing over the central spacing.
    double outlet_ratio = 1.0;
    double strip_pairs = 0.0;
};

struct Geometry {
    Bundle bundle;
    double tube_length = 0.0;
    Baffling baffling;
};

/// Returns the wall thickness, in m, of a Birmingham wire gauge from 8 to 24.
double wall_of_gauge(int bwg);

/// Returns the even gauges in which a tube size of the tube-count tables is made, thickest first.
std::span<const int> gauges_made_in(double tube_od);

}  // namespace hxopt::shell_and_tube
