#include "core/base/roots.hpp"
#include "core/duty/profile_builder.hpp"
#include "core/laws/effectiveness.hpp"
#include "core/shell_and_tube/correlations/flow_profiles.hpp"

namespace hxopt::shell_and_tube {
namespace {
namespace j_shell_model {

bool is_searched_by_default(const SolvedCase& solved) {
    return solved.spec().practice.divided_flow && !solved.duty().pool;
}

std::optional<PlacementFault> fault(const SolvedCase& /*solved*/, const Bundle& bundle) {
    if (bundle.orientation == Orientation::vertical)
        return PlacementFault{"orientation", "a J shell lies level, so that both halves drain"};
    return std::nullopt;
}

/// Returns the effectiveness of one shell, for the stream with the smaller capacity rate. Shah and
/// Sekulic's equations cover one and two tube passes, and more passes are taken as two.
/// Check: a shell stream with NTU 2 and a capacity ratio of 0.8 gives 0.6261 for one tube pass, and
/// 0.6033 for two.
double divided_effectiveness(const Duty& duty, const Bundle& bundle, double ntu) {
    const double ratio = duty.capacity_ratio;
    if (duty.smaller_side == bundle.shell_side() || ratio < 1e-7)
        return divided_flow_effectiveness(ntu, ratio, bundle.passes == 1);
    return divided_flow_effectiveness(ntu * ratio, 1 / ratio, bundle.passes == 1) / ratio;
}

/// The two halves of the shell stream leave at different temperatures, beyond the ends of its heat
/// curve. A duty of several zones therefore takes its shares from as many two-pass E shells. It
/// takes its F from J shells on straight curves, chosen to give those E shells the same F.
Profile divided_flow_profile(const Duty& duty, const Bundle& bundle, const Profile& as_e_shells) {
    const double ratio = duty.capacity_ratio;
    const auto f_factor_at = [&](double effectiveness) {
        return f_factor_of([&](double ntu) { return divided_effectiveness(duty, bundle, ntu); },
                           effectiveness, ratio)
            .value_or(0.0);
    };
    if (!duty.is_zoned())
        return counterflow_times(
            duty, f_factor_at(unit_effectiveness(duty.effectiveness, ratio, bundle.series)));
    const auto shortage = [&](double effectiveness) {
        return as_e_shells.f_factor - multipass_f_factor(effectiveness, ratio, 1).value_or(0.0);
    };
    constexpr Range sought{1e-6, 1 - 1e-6};
    Profile profile = as_e_shells;
    if (profile.f_factor > 0.0 && shortage(sought.min) < 0.0 && shortage(sought.max) > 0.0)
        profile.f_factor = f_factor_at(find_root(shortage, sought.min, sought.max));
    return profile.f_factor > 0.0 ? profile : counterflow_times(duty, 0.0);
}

const Profile& profile(const FlowProfiles& profiles, const Bundle& bundle) {
    return profiles.remembered(bundle, [&] {
        return divided_flow_profile(profiles.duty(), bundle,
                                    profiles.multipass(bundle.tube_side, bundle.series));
    });
}

double effectiveness(const Bundle& bundle, int /*baffles*/, double /*leak*/, const Duty& duty,
                     double ntu) {
    return series_effectiveness(divided_effectiveness(duty, bundle, ntu / bundle.series),
                                duty.capacity_ratio, bundle.series);
}

double price_correction(const PurohitFactors& factors) {
    return factors.divided_flow;
}

}  // namespace j_shell_model
}  // namespace

/// The J shell divides its flow. It has an inlet at each end, and its outlet in the middle.
extern constinit const ShellType j_shell{
    .letter = 'J',
    .flow = ShellFlow::baffled,
    .passes = 1,
    .paths = 2,
    .can_be_counterflow = false,
    .nozzles_face_bundle = true,
    .is_in_count_tables = false,
    .allows_empty_windows = true,
    .floating_head = 'S',
    .plates = baffle_names,
    .long_baffle_f_factor = nullptr,
    .suggestion = nullptr,
    .is_searched_by_default = j_shell_model::is_searched_by_default,
    .fault = j_shell_model::fault,
    .profile = j_shell_model::profile,
    .effectiveness = j_shell_model::effectiveness,
    .price_correction = j_shell_model::price_correction,
};

}  // namespace hxopt::shell_and_tube
