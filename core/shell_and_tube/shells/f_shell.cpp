#include "core/base/real.hpp"
#include "core/base/roots.hpp"
#include "core/laws/effectiveness.hpp"
#include "core/shell_and_tube/correlations/flow_profiles.hpp"

namespace hxopt::shell_and_tube {
namespace {
namespace f_shell_model {

constexpr ShellSuggestion suggestion{"f_shell", "an F shell, on a weaker model"};

/// The flow that leaks past the longitudinal baffle is not modelled, so a search tries this shell
/// only if the case asks for it.
bool is_searched_by_default(const SolvedCase& /*solved*/) {
    return false;
}

std::optional<PlacementFault> fault(const SolvedCase& solved, const Bundle& bundle) {
    if (solved.duty().changes_phase())
        return PlacementFault{
            "shell_type", "an F shell is modelled for streams that keep their phase; use E or J"};
    if (bundle.passes != 2 && bundle.passes != 4)
        return PlacementFault{"tube_passes", "an F shell has 2 or 4 tube passes"};
    return std::nullopt;
}

/// Returns the factor on F for the heat that leaks through the longitudinal baffle. The equation is
/// derived for two tube passes, and equals their exact solution to 1e-6. Four tube passes are taken
/// to lose as much as two.
/// Check: a shell stream with NTU 2, a capacity ratio of 0.8 and a leak of 0.05 reaches an
/// effectiveness of 0.6947, against 0.7109 in counterflow.
double f_factor_at(double effectiveness, const Duty& duty, const Bundle& bundle, double leak) {
    const double ratio = duty.capacity_ratio;
    return long_baffle_f_factor(
        unit_effectiveness(effectiveness, ratio, bundle.series), ratio,
        duty.smaller_side == bundle.shell_side() ? leak : leak * square(ratio));
}

double leak_f_factor(const Duty& duty, const Bundle& bundle, double leak) {
    return f_factor_at(duty.effectiveness, duty, bundle, leak);
}

double effectiveness(const Bundle& bundle, int baffles, double leak, const Duty& duty, double ntu) {
    const auto without_leak = [&](double units) {
        return undivided_flow_effectiveness(bundle, baffles, 0.0, duty, units);
    };
    const auto surplus = [&](double trial) {
        return without_leak(ntu * f_factor_at(trial, duty, bundle, leak)) - trial;
    };
    const double best = without_leak(ntu);
    const double highest = std::min(best, 1 - 1e-12);
    return surplus(highest) >= 0.0 ? best : find_root(surplus, 0.0, highest);
}

double price_correction(const PurohitFactors& factors) {
    return factors.two_pass_shell;
}

}  // namespace f_shell_model
}  // namespace

/// The F shell has two passes, one on each side of a longitudinal baffle.
extern constinit const ShellType f_shell{
    .letter = 'F',
    .flow = ShellFlow::baffled,
    .passes = 2,
    .paths = 1,
    .can_be_counterflow = true,
    .nozzles_face_bundle = true,
    .is_in_count_tables = true,
    .allows_empty_windows = false,
    .floating_head = 'S',
    .plates = baffle_names,
    .long_baffle_f_factor = f_shell_model::leak_f_factor,
    .suggestion = &f_shell_model::suggestion,
    .is_searched_by_default = f_shell_model::is_searched_by_default,
    .fault = f_shell_model::fault,
    .profile = undivided_flow_profile,
    .effectiveness = f_shell_model::effectiveness,
    .price_correction = f_shell_model::price_correction,
};

}  // namespace hxopt::shell_and_tube
