#include "core/shell_and_tube/shells/other_shells.hpp"

#include "core/base/real.hpp"
#include "core/base/roots.hpp"
#include "core/duty/profile_builder.hpp"
#include "core/laws/effectiveness.hpp"
#include "core/shell_and_tube/correlations/shell_passes.hpp"

namespace hxopt::shell_and_tube {
namespace {

/// Of one J shell, for the stream with the smaller capacity rate.
double divided_effectiveness(const Duty& duty, const Bundle& bundle, double ntu) {
    const double ratio = duty.capacity_ratio;
    if (duty.smaller_side == bundle.shell_side() || ratio < 1e-7)
        return divided_flow_effectiveness(ntu, ratio, bundle.passes == 1);
    return divided_flow_effectiveness(ntu * ratio, 1 / ratio, bundle.passes == 1) / ratio;
}

double leaky_f_factor(const Duty& duty, const Bundle& bundle, double effectiveness, double leak) {
    const double ratio = duty.capacity_ratio;
    return hxopt::long_baffle_f_factor(
        unit_effectiveness(effectiveness, ratio, bundle.series), ratio,
        duty.smaller_side == bundle.shell_side() ? leak : leak * square(ratio));
}

}  // namespace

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

double long_baffle_f_factor(const Duty& duty, const Bundle& bundle, double leak) {
    return leaky_f_factor(duty, bundle, duty.effectiveness, leak);
}

double effectiveness_of(const Bundle& bundle, int baffles, double leak, const Duty& duty,
                        double ntu) {
    const double ratio = duty.capacity_ratio;
    if (bundle.shell_type == ShellType::j)
        return series_effectiveness(divided_effectiveness(duty, bundle, ntu / bundle.series), ratio,
                                    bundle.series);
    const int shell_passes = bundle.series * bundle.shell_passes();
    const auto sealed = [&](double units) {
        return bundle.passes == bundle.shell_passes()
                   ? one_pass_effectiveness(units, ratio, shell_passes * (baffles + 1))
                   : series_effectiveness(
                         multipass_shell_effectiveness(units / shell_passes, ratio), ratio,
                         shell_passes);
    };
    const double most = sealed(ntu);
    if (bundle.shell_type != ShellType::f) return most;
    const auto surplus = [&](double trial) {
        return sealed(ntu * leaky_f_factor(duty, bundle, trial, leak)) - trial;
    };
    const double highest = std::min(most, 1 - 1e-12);
    return surplus(highest) >= 0.0 ? most : find_root(surplus, 0.0, highest);
}

}  // namespace hxopt::shell_and_tube
