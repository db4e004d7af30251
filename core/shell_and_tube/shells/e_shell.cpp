#include "core/shell_and_tube/correlations/flow_profiles.hpp"

namespace hxopt::shell_and_tube {
namespace {
namespace e_shell_model {

bool is_searched_by_default(const SolvedCase& solved) {
    return !solved.duty().pool;
}

std::optional<PlacementFault> fault(const SolvedCase& /*solved*/, const Bundle& /*bundle*/) {
    return std::nullopt;
}

/// Purohit's base price is that of an E shell.
double price_correction(const PurohitFactors& /*factors*/) {
    return 0.0;
}

}  // namespace e_shell_model
}  // namespace

/// The E shell has one pass, from a nozzle at one end to a nozzle at the other.
extern constinit const ShellType e_shell{
    .letter = 'E',
    .flow = ShellFlow::baffled,
    .passes = 1,
    .paths = 1,
    .can_be_counterflow = true,
    .nozzles_face_bundle = true,
    .is_in_count_tables = true,
    .allows_empty_windows = true,
    .floating_head = 'S',
    .plates = baffle_names,
    .long_baffle_f_factor = nullptr,
    .suggestion = nullptr,
    .is_searched_by_default = e_shell_model::is_searched_by_default,
    .fault = e_shell_model::fault,
    .profile = undivided_flow_profile,
    .effectiveness = undivided_flow_effectiveness,
    .price_correction = e_shell_model::price_correction,
};

}  // namespace hxopt::shell_and_tube
