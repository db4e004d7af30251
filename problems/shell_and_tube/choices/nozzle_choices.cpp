#include "problems/shell_and_tube/choices/nozzle_choices.hpp"

#include <algorithm>

#include "core/base/text.hpp"
#include "core/laws/nozzles.hpp"

namespace hxopt::shell_and_tube {

NozzleChoices::Bores NozzleChoices::bores_for(const AxisReader& reader, const char* key) {
    const auto pipe = standard_pipe_bores();
    return {reader.listed(key, {pipe.front(), pipe.back()}, {pipe.begin(), pipe.end()}),
            !reader.stated_choices(key).empty()};
}

NozzleChoices::NozzleChoices(const SolvedCase& solved, const AxisReader& reader)
    : m_solved(solved),
      m_shell(bores_for(reader, "shell_nozzle_bore")),
      m_tube(bores_for(reader, "tube_nozzle_bore")),
      m_lists_shells(!reader.stated_choices("shell_diameter").empty()) {
    constexpr std::size_t max_pairs = 64;
    if (!are_searched() && m_shell.is_listed && m_tube.is_listed &&
        m_shell.axis.values.size() * m_tube.axis.values.size() > max_pairs)
        reader.refuse({"shell_nozzle_bore", "tube_nozzle_bore"},
                      text("may make at most ", max_pairs, " pairs"));
}

// A case that lists both the shell and the bore may have a nozzle as wide as that shell.
std::span<const double> NozzleChoices::offered(const Bundle& bundle, Side side) const {
    const Bores& bores = side == bundle.tube_side ? m_tube : m_shell;
    const double widest =
        bores.is_listed && m_lists_shells ? bundle.shell_diameter : widest_nozzle(bundle, side);
    return {bores.axis.values.begin(), std::ranges::upper_bound(bores.axis.values, widest)};
}

NozzleChoices::Pairs NozzleChoices::of(const Bundle& bundle) const {
    const std::span<const double> shells =
        are_searched() ? offered(bundle, bundle.shell_side()) : m_shell.axis.values;
    const std::span<const double> tubes =
        are_searched() ? offered(bundle, bundle.tube_side) : m_tube.axis.values;
    Pairs pairs;
    if (shells.empty() || tubes.empty()) return pairs;
    const double for_shell = size_shell_nozzle(m_solved, bundle, shells);
    const double for_tubes = size_tube_nozzle(m_solved, bundle, tubes);
    if (are_searched()) {
        pairs.reserve(1 + shells.size());
        pairs.emplace_back(for_shell, for_tubes);
        for (const double shell : shells) pairs.emplace_back(shell, for_tubes);
        return pairs;
    }
    for (const double shell : m_shell.is_listed ? shells : std::span{&for_shell, 1})
        for (const double tube : m_tube.is_listed ? tubes : std::span{&for_tubes, 1})
            pairs.emplace_back(shell, tube);
    return pairs;
}

void NozzleChoices::add_extent(Restrictions& extent) const {
    for (const Bores* bores : {&m_shell, &m_tube})
        if (are_searched() || bores->is_listed) hxopt::add_extent(extent, bores->axis);
}

}  // namespace hxopt::shell_and_tube
