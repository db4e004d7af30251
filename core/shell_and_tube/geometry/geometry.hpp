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

/// The tube layout angle.
enum class Layout { triangular = 30, rotated_square = 45, rotated_triangular = 60, square = 90 };

constexpr bool is_triangular(Layout layout) {
    return layout == Layout::triangular || layout == Layout::rotated_triangular;
}

enum class Orientation { horizontal, vertical };

constexpr int max_shells = 20;
constexpr int max_baffles = 600;

/// A longitudinal baffle is as thick as TEMA asks of carbon steel, in m.
constexpr double long_baffle_thickness = 0.0064;

/// What a design may have. With these end ratios, no span is shorter than the central spacing.
constexpr Range possible_cuts{0.05, 0.49};
constexpr Range possible_end_ratios{0.5, 5.0};

/// Between the shell and the nearest tubes, on the axis of each shell nozzle.
struct NozzleClearances {
    double inlet = 0.0;
    double outlet = 0.0;
};

/// A shell and its tubes, apart from their length and baffles. Lengths in m; clearances are
/// diametral.
struct Bundle {
    int table_option = 0;  ///< 0 when in no table
    BundleType type = BundleType::fixed_tubesheet;
    char front_head = 'A';  ///< TEMA's letters
    char rear_head = 0;     ///< 0 for the usual one of its type
    const ShellType* shell_type = default_shell;
    Orientation orientation = Orientation::horizontal;
    Tube tube;
    double tube_pitch = 0.0;
    Layout layout = Layout::triangular;
    double shell_diameter = 0.0;   ///< of a kettle, that of the port that holds its bundle
    double kettle_diameter = 0.0;  ///< 0 for the least that will do
    int passes = 1;
    tube_counts::Count tubes;
    double empty_cut = 0.0;        ///< with no tubes in the windows, the baffle cut; else 0
    tube_counts::PassLanes lanes;  ///< none unless the tubes are laid out

    Side tube_side = Side::cold;
    int series = 1;
    int parallel = 1;
    const TubeMaterial* tube_material = nullptr;
    std::optional<double> wall_conductivity;  ///< in place of the metal's
    const Material* shell_material = nullptr;
    const Material* channel_material = nullptr;
    const Material* tubesheet_material = nullptr;
    double tubesheet_thickness = 0.0;
    double bundle_clearance = 0.0;
    double baffle_clearance = 0.0;
    std::optional<double> tube_clearance;  ///< by TEMA, from the span, when absent
    double shell_nozzle = 0.0;             ///< each inlet's bore
    double tube_nozzle = 0.0;
    double shell_outlet = 0.0;  ///< bores; 0 for the usual ones
    double tube_outlet = 0.0;
    NozzleClearances nozzle_clearances;     ///< where the end losses are itemised
    std::optional<bool> impingement_plate;  ///< by the nozzle's rho v^2 when absent

    [[nodiscard]] Side shell_side() const { return opposite(tube_side); }
    [[nodiscard]] bool has_default_shell() const { return shell_type == default_shell; }
    /// No table covers a bundle with empty windows.
    [[nodiscard]] bool is_in_count_tables() const {
        return shell_type->is_in_count_tables && !has_empty_windows();
    }
    [[nodiscard]] int shells() const { return series * parallel; }
    [[nodiscard]] bool has_empty_windows() const { return empty_cut > 0.0; }
    [[nodiscard]] int shell_passes() const { return shell_type->passes; }
    /// Into which a stream divides in one shell, each with its own inlet.
    [[nodiscard]] int paths(Side side) const {
        return side == tube_side ? 1 : static_cast<int>(shell_type->paths);
    }
    /// Given those along one path. A full plate parts the halves of a J shell.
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

    /// Between the tubesheets, or from the tubesheet to the U-bends.
    [[nodiscard]] double baffled_length(double tube_length) const {
        return tube_length - tubesheets() * tubesheet_thickness;
    }

    /// The part of that which one path of the shell stream has.
    [[nodiscard]] double path_length(double tube_length) const {
        return baffled_length(tube_length) / paths(shell_side());
    }

    /// The length of one tube, or leg, that transfers heat. A U-bend adds 0.3 bundle diameters.
    [[nodiscard]] double heated_length(double tube_length) const {
        return baffled_length(tube_length) +
               (type == BundleType::u_tube ? 0.3 * outer_tube_limit() : 0.0);
    }

    /// Outside, of one shell.
    [[nodiscard]] double area(double tube_length) const {
        return pi * tube.area_diameter() * tubes.tubes * heated_length(tube_length);
    }

    /// What the tube stream travels in one pass.
    [[nodiscard]] double flow_length(double tube_length) const {
        return heated_length(tube_length) + tubesheets() * tubesheet_thickness;
    }
};

/// Single-segmental baffles, or a kettle's support plates.
struct Baffling {
    int count = 1;             ///< along one path
    double cut = 0.25;         ///< of the shell diameter
    double inlet_ratio = 1.0;  ///< end spacing over central spacing
    double outlet_ratio = 1.0;
    double strip_pairs = 0.0;
};

struct Geometry {
    Bundle bundle;
    double tube_length = 0.0;
    Baffling baffling;
};

/// Birmingham wire gauges from 8 to 24, in m.
double wall_of_gauge(int bwg);

/// The even gauges in which a table's tube size is made, thickest first.
std::span<const int> gauges_made_in(double tube_od);

}  // namespace hxopt::shell_and_tube
