#include "problems/shell_and_tube/choices/nozzle_choices.hpp"

#include <algorithm>

#include "core/base/text.hpp"
#include "core/laws/nozzles.hpp"

namespace hxopt::shell_and_tube {
namespace {

/// These limits on rho v^2, in Pa, give the usual nozzles and two wider sizes.
constexpr std::array nozzle_fluxes{unlimited, 500.0, 100.0};

/// The usual nozzles and entrances may lose 8 kPa, which a stream with little pressure cannot
/// spare. A duty that needs many shells may not spare it either, unless its other side is the
/// cause. The price does not see a nozzle's width, so no other stream is offered wide ones.
bool may_want_wide_nozzles(const SolvedCase& solved, Side side) {
    return solved.spec().model.itemises_end_losses &&
           (has_little_pressure(solved, side) ||
            (solved.spec().held.takes_more_units && !has_little_pressure(solved, opposite(side))));
}

}  // namespace

bool has_little_pressure(const SolvedCase& solved, Side side) {
    // A vapour's usual nozzles already suit its pressure.
    if (solved.flow(side).change)
        return solved.allowed_pressure_drop(side) < std::min(8e3, 0.08 * solved.pressure(side));
    return (solved.flow(side).phase == Phase::gas && solved.pressure(side) < 8e5) ||
           solved.allowed_pressure_drop(side) < 3e4;
}

NozzleChoices::Bores NozzleChoices::bores_for(const AxisReader& reader, const char* key) {
    const auto pipe = standard_pipe_bores();
    return {reader.listed(key, {pipe.front(), pipe.back()}, {pipe.begin(), pipe.end()}).values,
            !reader.stated_choices(key).empty()};
}

NozzleChoices::NozzleChoices(const CaseConstants& constants, const AxisReader& reader)
    : m_constants(constants),
      m_shell(bores_for(reader, "shell_nozzle_bore")),
      m_tube(bores_for(reader, "tube_nozzle_bore")),
      m_may_want_wide{may_want_wide_nozzles(constants.solved, Side::hot),
                      may_want_wide_nozzles(constants.solved, Side::cold)} {
    constexpr std::size_t max_pairs = 64;
    if (m_shell.is_listed && m_tube.is_listed &&
        m_shell.values.size() * m_tube.values.size() > max_pairs)
        reader.refuse({"shell_nozzle_bore", "tube_nozzle_bore"},
                      text("may make at most ", max_pairs, " pairs"));
}

NozzleChoices::Pairs NozzleChoices::of(const Bundle& bundle) const {
    Pairs pairs;
    for (const double flux : nozzle_fluxes) {
        const auto wanted = [&](Side side) { return m_may_want_wide[side] ? flux : unlimited; };
        const double for_shell = size_shell_nozzle(m_constants.solved, bundle, m_shell.values,
                                                   wanted(bundle.shell_side()));
        const double for_tubes =
            size_tube_nozzle(m_constants.solved, bundle, m_tube.values, wanted(bundle.tube_side));
        for (const double shell :
             m_shell.is_listed ? std::span{m_shell.values} : std::span{&for_shell, 1})
            for (const double tube :
                 m_tube.is_listed ? std::span{m_tube.values} : std::span{&for_tubes, 1})
                pairs.emplace_back(shell, tube);
        if (!m_may_want_wide.hot && !m_may_want_wide.cold) break;
    }
    std::sort(pairs.begin(), pairs.end());
    pairs.erase(std::unique(pairs.begin(), pairs.end()), pairs.end());
    return pairs;
}

}  // namespace hxopt::shell_and_tube
