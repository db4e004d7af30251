#include "core/shell_and_tube/correlations/flow_profiles.hpp"

namespace hxopt::shell_and_tube {
namespace {
namespace k_shell_model {

constexpr PlateNames support_plate_names{"Support plate", "Central support spacing"};

bool is_searched_by_default(const SolvedCase& solved) {
    return solved.duty().pool.has_value();
}

std::optional<PlacementFault> fault(const SolvedCase& solved, const Bundle& bundle) {
    if (!solved.duty().pool)
        return PlacementFault{"shell_type",
                              "a kettle is for a cold stream that boils; state its pressure and "
                              "outlet_vapour_fraction"};
    if (bundle.series > 1)
        return PlacementFault{"shells_in_series", "kettles work in parallel only"};
    return std::nullopt;
}

/// A pool is at one temperature, so the tube passes make no difference.
const Profile& profile(const FlowProfiles& profiles, const Bundle& /*bundle*/) {
    return profiles.duty().counterflow;
}

/// The price of the wide part depends on its diameter, so PurohitPrice::kettle adds it.
double price_correction(const PurohitFactors& /*factors*/) {
    return 0.0;
}

}  // namespace k_shell_model
}  // namespace

/// The K shell is the kettle. Its bundle lies in a boiling pool, and its nozzles are on the wide
/// part of the shell. A split ring cannot be undone inside it, so its floating head is pulled
/// through.
extern constinit const ShellType k_shell{
    .letter = 'K',
    .flow = ShellFlow::pool,
    .passes = 1,
    .paths = 1,
    .can_be_counterflow = false,
    .nozzles_face_bundle = false,
    .is_in_count_tables = true,
    .allows_empty_windows = false,
    .floating_head = 'T',
    .plates = k_shell_model::support_plate_names,
    .long_baffle_f_factor = nullptr,
    .suggestion = nullptr,
    .is_searched_by_default = k_shell_model::is_searched_by_default,
    .fault = k_shell_model::fault,
    .profile = k_shell_model::profile,
    .effectiveness = undivided_flow_effectiveness,
    .price_correction = k_shell_model::price_correction,
};

}  // namespace hxopt::shell_and_tube
