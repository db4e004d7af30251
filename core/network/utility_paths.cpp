#include "core/network/utility_paths.hpp"

#include <algorithm>
#include <limits>

namespace hxopt::network {
namespace {

constexpr std::size_t no_parent = std::numeric_limits<std::size_t>::max();

/// A Reach is the end of a partial path, with the step that led there.
struct Reach {
    std::size_t stream;
    std::size_t parent = no_parent;
    std::size_t exchanger = 0;
};

bool has_met(const std::vector<Reach>& reaches, std::size_t end, std::size_t stream) {
    for (; end != no_parent; end = reaches[end].parent)
        if (reaches[end].stream == stream) return true;
    return false;
}

UtilityPath path_to(const std::vector<Reach>& reaches, std::size_t end) {
    UtilityPath path{0, reaches[end].stream, {}};
    for (; reaches[end].parent != no_parent; end = reaches[end].parent)
        path.exchangers.push_back(reaches[end].exchanger);
    path.heated_stream = reaches[end].stream;
    std::ranges::reverse(path.exchangers);
    return path;
}

}  // namespace

UtilityPaths utility_paths(const Flowsheet& sheet, std::span<const double> temperatures) {
    const std::vector<Line>& lines = sheet.lines();
    const auto has_utility = [&](std::size_t stream, Side side) {
        const Utilities load = Flowsheet::utilities_of(lines[stream], temperatures);
        return lines[stream].side == side && (side == Side::hot ? load.cooling : load.heating) >
                                                 1e-6 * lines[stream].capacity_rate();
    };
    std::vector<std::vector<std::size_t>> exchangers_on(lines.size());
    for (std::size_t i = 0; i < sheet.matches().size(); ++i)
        for (const Side side : both_sides)
            exchangers_on[sheet.matches()[i].sides[side].stream].push_back(i);

    std::vector<Reach> reaches;
    for (std::size_t stream = 0; stream < lines.size(); ++stream)
        if (has_utility(stream, Side::cold)) reaches.push_back({stream});
    UtilityPaths found;
    for (std::size_t end = 0; end < reaches.size(); ++end) {
        const std::size_t stream = reaches[end].stream;
        if (has_utility(stream, Side::hot)) {
            if (found.paths.size() == max_utility_paths) return {found.paths, false};
            found.paths.push_back(path_to(reaches, end));
        }
        found.complete = found.complete && reaches.size() < 20 * max_utility_paths;
        if (!found.complete) continue;
        for (const std::size_t exchanger : exchangers_on[stream]) {
            const std::size_t next =
                sheet.matches()[exchanger].sides[opposite(lines[stream].side)].stream;
            if (!has_met(reaches, end, next)) reaches.push_back({next, end, exchanger});
        }
    }
    return found;
}

}  // namespace hxopt::network
