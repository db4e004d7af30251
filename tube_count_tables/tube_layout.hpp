#pragma once

#include <array>
#include <string_view>
#include <vector>

namespace hxopt::tube_counts {

// This file lays tubes out on a lattice, as a shop would. The rows are level, and the shell stream
// crosses them from top to bottom. Lengths are in m, and positions are measured from the shell's
// axis.

constexpr int max_passes = 16;
constexpr double impingement_plate_thickness = 0.006;

/// Level pass lanes cut the tubes into bands. The pattern says which bands an upright lane halves.
enum class PassPattern {
    ribbon,    ///< No band is halved.
    quadrant,  ///< Every band is halved.
    mixed,     ///< Every band but the top and the bottom one is halved.
};

std::string_view name_of(PassPattern pattern);

/// Returns the clear width of a lane that holds a partition plate of 9.5, 12.7 or 15.9 mm.
constexpr double partition_lane(double shell_diameter) {
    return shell_diameter < 0.61 ? 0.016 : shell_diameter <= 1.524 ? 0.019 : 0.022;
}

/// Returns the pitch of the gaps through which the stream crosses the rows, divided by the tube
/// pitch.
constexpr double pitch_across_flow(int angle) {
    return angle == 45 ? 0.707 : angle == 60 ? 0.866 : 1.0;
}

struct LayoutSpec {
    double shell_diameter = 0.0;
    double outer_tube_limit = 0.0;
    double tube_od = 0.0;
    double pitch = 0.0;
    int angle = 30;  ///< The angle is 30, 45, 60 or 90 degrees.
    int passes = 1;
    bool has_bends = false;
    /// These two clearances are kept between the shell and the tubes, at the nozzles.
    double top_clearance = 0.0;
    double bottom_clearance = 0.0;
    bool has_tie_rods = true;

    bool operator==(const LayoutSpec&) const = default;
};

/// Holds the clear width of each pass lane. The shell stream bypasses the tubes through a lane that
/// runs along its flow.
struct PassLanes {
    double upright = 0.0;
    double level = 0.0;
    int level_count = 0;
};

/// Describes a layout before its tubes are listed.
struct LayoutPlan {
    PassPattern pattern = PassPattern::ribbon;
    /// Each U-tube counts as two legs. The count is 0 if some pass would have too few tubes.
    int tubes = 0;
    PassLanes lanes = {};
    int rows = 0;
    /// Each band ends before this row, counted from the bottom.
    std::array<unsigned short, max_passes> band_ends{};
    /// The rows leave these two clearances between the shell and the tubes.
    double top_clearance = 0.0;
    double bottom_clearance = 0.0;
};

/// Holds the plans with the most tubes, without and with an upright lane. No pass has more tubes
/// than another by over a tenth or by over one tube, whichever is more.
/// Check: a fixed tubesheet in 0.5906 m, with 4 passes of 19.05 mm tubes on a 25.4 mm square pitch,
/// holds 360.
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
    std::vector<double> level_lanes;  ///< Each level lane is given by its height.
};

/// Lays out `tubes` tubes, or as many as the plan holds if that is fewer. The outermost tubes of
/// the fullest passes are left out.
TubeLayout lay_out(const LayoutSpec& spec, const LayoutPlan& plan, int tubes);

struct TieRods {
    int count;
    double diameter;
};

/// Returns the tie rods of TEMA class R, from memory and not checked. Each takes the place of a
/// tube.
TieRods tie_rods_for(double shell_diameter);

/// Returns the free area round a nozzle of this bore, by TEMA RGP-RCB-4.62. `room` is the free
/// height on the nozzle's axis.
/// Check: a shell of 0.75 m, a bore of 0.1464 m and 0.03 m over a plate give 0.012137 m2.
double entrance_area(const LayoutSpec& spec, double bore, double room, bool has_plate);

/// Returns the clearance between the shell and the tubes that gives this entrance area. An
/// impingement plate also needs a mean free height of a quarter of the bore, and adds its own 6 mm.
double clearance_for_nozzle(const LayoutSpec& spec, double bore, double area, bool has_plate);

}  // namespace hxopt::tube_counts
