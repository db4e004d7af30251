#pragma once

#include <optional>

#include "core/base/lazy_table.hpp"
#include "core/shell_and_tube/geometry/geometry.hpp"

namespace hxopt::shell_and_tube {

/// FlowProfiles remembers the temperature profiles of one duty, since profiles along curved heat
/// curves are expensive and a search asks for each many times. The duty must outlive it.
class FlowProfiles {
public:
    explicit FlowProfiles(const Duty& duty) : m_duty(duty) {}

    [[nodiscard]] const Duty& duty() const { return m_duty; }

    /// Returns the profile of this many shell passes in series, each with even tube passes.
    [[nodiscard]] const Profile& multipass(Side tube_side, int shell_passes) const;

    /// Returns a shell type's own profile, which `make` works out when it is first asked for. It
    /// may depend on the tube side, the shells in series, and whether the tubes make a single pass.
    template <class Make>
    [[nodiscard]] const Profile& remembered(const Bundle& bundle, const Make& make) const {
        const auto type =
            std::ranges::find(shell_types(), bundle.shell_type) - shell_types().begin();
        const auto& of_type = m_own.at(static_cast<std::size_t>(type),
                                       [] { return LazyTable<Profile>{4 * max_shells}; });
        return of_type.value().at(4 * static_cast<std::size_t>(bundle.series - 1) +
                                      (bundle.passes == 1 ? 2 : 0) +
                                      (bundle.tube_side == Side::hot ? 1 : 0),
                                  make);
    }

private:
    const Duty& m_duty;
    LazyTable<Profile> m_multipass{4 * max_shells};
    LazyTable<std::optional<LazyTable<Profile>>> m_own{shell_types().size()};
};

/// Returns the profile of shells whose whole stream runs along the tubes in each shell pass.
const Profile& undivided_flow_profile(const FlowProfiles& profiles, const Bundle& bundle);

/// Returns the effectiveness of shells with undivided flow, if no heat leaks between their passes.
double undivided_flow_effectiveness(const Bundle& bundle, int baffles, double leak,
                                    const Duty& duty, double ntu);

}  // namespace hxopt::shell_and_tube
