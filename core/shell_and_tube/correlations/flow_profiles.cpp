#include "core/shell_and_tube/correlations/flow_profiles.hpp"

#include "core/laws/effectiveness.hpp"
#include "core/shell_and_tube/correlations/shell_passes.hpp"

namespace hxopt::shell_and_tube {

const Profile& FlowProfiles::multipass(Side tube_side, int shell_passes) const {
    return m_multipass.at(
        2 * static_cast<std::size_t>(shell_passes - 1) + (tube_side == Side::hot ? 1 : 0),
        [&] { return multipass_profile(m_duty, tube_side, shell_passes); });
}

const Profile& undivided_flow_profile(const FlowProfiles& profiles, const Bundle& bundle) {
    if (bundle.passes == bundle.shell_passes()) return profiles.duty().counterflow;
    return profiles.multipass(bundle.tube_side, bundle.series * bundle.shell_passes());
}

double undivided_flow_effectiveness(const Bundle& bundle, int baffles, double /*leak*/,
                                    const Duty& duty, double ntu) {
    const double ratio = duty.capacity_ratio;
    const int shell_passes = bundle.series * bundle.shell_passes();
    if (bundle.passes == bundle.shell_passes())
        return one_pass_effectiveness(ntu, ratio, shell_passes * (baffles + 1));
    return series_effectiveness(multipass_shell_effectiveness(ntu / shell_passes, ratio), ratio,
                                shell_passes);
}

}  // namespace hxopt::shell_and_tube
