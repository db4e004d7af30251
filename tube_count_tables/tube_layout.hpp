#pragma once

#include <array>
#include <string_view>
#include <vector>

namespace hxopt::tube_counts {

// Tubes on a lattice, as a shop would lay them out. Rows are level and the shell stream crosses
// them from top to bottom. Lengths in m, from the shell's axis.

constexpr int max_passes = 16;
constexpr double impingement_plate_thickness = 0.006;

/// How level lanes cut the tubes into bands, and which bands an upright lane halves.
enum class PassPattern {
    ribbon,    ///< none
    quadrant,  ///< all
    mixed,     ///< all but the top and the bottom one
};

std::string_view name_of(PassPattern pattern);

/// The clear width that holds a partition plate of 9.5, 12.7 or 15.9 mm.
constexpr double partition_lane(double shell_diameter) {
    return shell_diameter < 0.61 ? 0.016 : shell_diameter <= 1.524 ? 0.019 : 0.022;
}

/// The pitch across the flow through which the stream passes, over the tube pitch.
constexpr double pitch_across_flow(int angle) {
    return angle == 45 ? 0.707 : angle == 60 ? 0.866 : 1.0;
}

struct LayoutSpec {
    double shell_diameter = 0.0;
    double outer_tube_limit = 0.0;
    double tube_od = 0.0;
    double pitch = 0.0;
    int angle = 30;  ///< 30, 45, 60 or 90 degrees
    int passes = 1;
    bool has_bends = false;
    double top_clearance = 0.0;  ///< kept clear between the shell and the tubes, under the nozzle
    double bottom_clearance = 0.0;
    bool has_tie_rods = true;

    bool operator==(const LayoutSpec&) const = default;
};

/// The clear width of each pass lane. Along one, the shell stream bypasses the tubes.
struct PassLanes {
    double upright = 0.0;
    double level = 0.0;
    int level_count = 0;
};

/// A layout, before its tubes are listed.
struct LayoutPlan {
    PassPattern pattern = PassPattern::ribbon;
    int tubes = 0;  ///< legs, for U-tubes; 0 if some pass would have too few
    PassLanes lanes = {};
    int rows = 0;
    std::array<unsigned short, max_passes> band_ends{};  ///< rows, from the bottom
    double top_clearance = 0.0;  ///< what its rows leave between the shell and the tubes
    double bottom_clearance = 0.0;
};

/// The plans with the most tubes, without and with an upright lane. No pass has over a tenth more
/// tubes than another, or one more. Check: 0.5906 m, 19.05 mm on 25.4 square, 4 passes gives 360.
struct LayoutPlans {
    LayoutPlan ribbon;
    LayoutPlan halved;
};

LayoutPlans plan_layouts(const LayoutSpec& spec);

struct PlacedTube {
    double x = 0.0;
    double y = 0.0;
    int pass = 1;
};

struct TubeLayout {
    std::vector<PlacedTube> tubes;
    std::vector<PlacedTube> tie_rods;
    std::vector<double> level_lanes;  ///< their heights
};

/// With `tubes` tubes, if the plan has so many: the outermost of the fullest passes are left out.
TubeLayout lay_out(const LayoutSpec& spec, const LayoutPlan& plan, int tubes);

struct TieRods {
    int count;
    double diameter;
};

/// TEMA class R, as recalled. Each takes the place of a tube.
TieRods tie_rods_for(double shell_diameter);

/// The free area round a nozzle of this bore, with this much room on its axis. TEMA RGP-RCB-4.62.
/// Check: shell 0.75, bore 0.1464, room 0.03 over a plate gives 0.012137 m2.
double entrance_area(const LayoutSpec& spec, double bore, double room, bool has_plate);

/// The room between shell and tubes that gives that area; over an impingement plate, also a mean
/// height of a quarter of the bore, and the plate's own 6 mm.
double clearance_for_nozzle(const LayoutSpec& spec, double bore, double area, bool has_plate);

}  // namespace hxopt::tube_counts
