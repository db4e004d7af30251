#pragma once

#include <utility>
#include <vector>

#include "core/shell_and_tube/stages/case_constants.hpp"
#include "problems/axis.hpp"

namespace hxopt::shell_and_tube {

/// A thin gas, or a stream with a tight limit on its drop.
bool has_little_pressure(const SolvedCase& solved, Side side);

/// The inlet bores that a search tries. Listed ones are each searched; otherwise a rule picks them,
/// by the flow through each and the shell's diameter.
class NozzleChoices {
public:
    /// The shell's bore, then the tubes'.
    using Pairs = std::vector<std::pair<double, double>>;

    /// Throws InputError if the case lists too many. The constants must outlive it.
    NozzleChoices(const CaseConstants& constants, const AxisReader& reader);

    /// Ascending.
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
