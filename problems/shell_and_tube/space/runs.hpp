#pragma once

#include <algorithm>
#include <array>

#include "core/base/range.hpp"

namespace hxopt::shell_and_tube {

/// A run is a range of consecutive indices, from which a real gene picks one.
struct Run {
    std::size_t first = 0;
    std::size_t size = 1;

    [[nodiscard]] std::size_t pick(double gene) const {
        return first +
               std::min(size - 1, static_cast<std::size_t>(gene * static_cast<double>(size)));
    }
    [[nodiscard]] double gene_for(std::size_t index) const {
        return (static_cast<double>(std::clamp(index, first, first + size - 1) - first) + 0.5) /
               static_cast<double>(size);
    }
};

/// Returns the run of sorted items whose values lie in `allowed`. If none does, it returns the one
/// or two items next to the gap, so that the search learns how far off it is.
template <class Items, class ValueOf>
Run run_within(const Items& items, Range allowed, const ValueOf& value_of) {
    const auto count_while = [&](const auto& holds) {
        return static_cast<std::size_t>(std::ranges::partition_point(items, holds, value_of) -
                                        items.begin());
    };
    const std::size_t first = count_while([&](double value) { return value < allowed.min; });
    const std::size_t end = count_while([&](double value) { return value <= allowed.max; });
    if (first < end) return {first, end - first};
    const std::size_t low = std::max<std::size_t>(end, 1) - 1;
    return {low, std::min(first, items.size() - 1) - low + 1};
}

/// A real gene picks mostly among the indices that keep the rules. Its two ends reach the others
/// that meet the limits.
class WeightedRun {
public:
    WeightedRun(Run allowed, Run usual) {
        const std::size_t end = allowed.first + allowed.size;
        const std::size_t first = std::clamp(usual.first, allowed.first, end - 1);
        const std::size_t after = std::clamp(usual.first + usual.size, first + 1, end);
        m_parts = {Run{allowed.first, first - allowed.first}, Run{first, after - first},
                   Run{after, end - after}};
        constexpr double end_share = 0.15;
        m_starts = {0.0, m_parts[0].size > 0 ? end_share : 0.0,
                    m_parts[2].size > 0 ? 1 - end_share : 1.0, 1.0};
    }

    [[nodiscard]] std::size_t pick(double gene) const {
        const std::size_t part = gene < m_starts[1] ? 0 : gene > m_starts[2] ? 2 : 1;
        return m_parts[part].pick((gene - m_starts[part]) / (m_starts[part + 1] - m_starts[part]));
    }

    [[nodiscard]] double gene_for(std::size_t index) const {
        const std::size_t part = index < m_parts[1].first && m_parts[0].size > 0    ? 0
                                 : index >= m_parts[2].first && m_parts[2].size > 0 ? 2
                                                                                    : 1;
        return m_starts[part] +
               (m_starts[part + 1] - m_starts[part]) * m_parts[part].gene_for(index);
    }

private:
    std::array<Run, 3> m_parts;
    std::array<double, 4> m_starts;
};

/// Returns the items within `allowed`, weighted towards those that are also within `usual`.
template <class Items, class ValueOf>
WeightedRun weighted_run(const Items& items, Range allowed, Range usual, const ValueOf& value_of) {
    return {run_within(items, allowed, value_of),
            run_within(items, usual.is_empty() ? Range{} : usual, value_of)};
}

}  // namespace hxopt::shell_and_tube
