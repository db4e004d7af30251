#pragma once

#include <utility>
#include <vector>

#include "core/shell_and_tube/stages/case_constants.hpp"
#include "problems/axis.hpp"

namespace hxopt::shell_and_tube {

/// Returns whether the stream is a gas at low pressure, or has a tight limit on its pressure drop.
bool has_little_pressure(const SolvedCase& solved, Side side);

/// NozzleChoices holds the inlet bores that a search tries. Each bore that the case lists is
/// searched. Otherwise a rule picks the bores, by the flow through each nozzle and the shell
/// diameter.
class NozzleChoices {
public:
    /// Each pair holds the bore of the shell inlet, and then that of the tube-side inlet.
    using Pairs = std::vector<std::pair<double, double>>;

    /// Throws InputError if the case lists too many pairs of bores. The constants must outlive the
    /// object.
    NozzleChoices(const CaseConstants& constants, const AxisReader& reader);

    /// Returns the pairs to try on this bundle, in ascending order.
    [[nodiscard]] Pairs of(const Bundle& bundle) const;

private:
    struct Bores {
        std::vector<double> values;
        bool is_listed;
    };

    static Bores bores_for(const AxisReader& reader, const char* key);

    const CaseConstants& m_constants;
    Bores m_shell;
    Bores m_tube;
    PerSide<bool> m_may_want_wide;
};

}  // namespace hxopt::shell_and_tube
