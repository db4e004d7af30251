#include "io/drawings/grid_diagram.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

#include "core/base/text.hpp"
#include "io/strings.hpp"

namespace hxopt::io {
namespace {

using namespace network;

constexpr double lane_pitch = 46.0;
constexpr double column_pitch = 58.0;

/// The layout gives each exchanger a column, and a lane for each of its sides. A lane is the
/// horizontal line of a stream or a branch. The columns keep the order along every stream where
/// that is possible.
class GridLayout {
public:
    GridLayout(const Network& network, const Flowsheet& sheet)
        : lanes(network.exchangers.size()),
          first_lane(network.streams.size()),
          m_right_of(network.exchangers.size()) {
        for (const Exchanger& exchanger : network.exchangers)
            m_index.emplace(exchanger.name, m_index.size());
        for (const Side side : both_sides) {
            for (std::size_t stream = 0; stream < network.streams.size(); ++stream) {
                if (sheet.lines()[stream].side != side) continue;
                first_lane[stream] = lane_count++;
                walk(network.streams[stream].path, side, first_lane[stream], {});
            }
        }
        order_columns();
    }

    /// A side lane carries a branch that leaves the lane `parent`.
    struct SideLane {
        int parent;
        int lane;
        Side side;
        std::vector<std::size_t> spanned;  ///< These are the exchangers of the whole split.
    };

    std::vector<PerSide<int>> lanes;
    std::vector<int> first_lane;
    std::vector<int> columns;
    std::vector<SideLane> branches;
    int lane_count = 0;

private:
    /// Gives a lane to each exchanger on a path. `last` holds the exchangers that the stream leaves
    /// just before the path. Returns those that it has just left at the end of the path.
    std::vector<std::size_t> walk(const std::vector<Step>& path, Side side, int lane,
                                  std::vector<std::size_t> last) {
        for (const Step& step : path) {
            if (!step.branches.empty()) {
                last = walk_split(step, side, lane, last);
                continue;
            }
            const std::size_t exchanger = m_index.at(step.exchanger);
            lanes[exchanger][side] = lane;
            m_met.push_back(exchanger);
            for (const std::size_t before : last)
                m_right_of[side == Side::hot ? before : exchanger].push_back(
                    side == Side::hot ? exchanger : before);
            last = {exchanger};
        }
        return last;
    }

    std::vector<std::size_t> walk_split(const Step& step, Side side, int lane,
                                        const std::vector<std::size_t>& last) {
        const auto first_met = std::ssize(m_met);
        std::set<std::size_t> ends;
        std::vector<int> own_lanes;
        for (const Branch& branch : step.branches) {
            own_lanes.push_back(own_lanes.empty() ? lane : lane_count++);
            for (const std::size_t end : walk(branch.path, side, own_lanes.back(), last))
                ends.insert(end);
        }
        for (const int own : own_lanes)
            if (own != lane && first_met < std::ssize(m_met))
                branches.push_back({lane, own, side, {m_met.begin() + first_met, m_met.end()}});
        return {ends.begin(), ends.end()};
    }

    /// Puts the exchangers in a topological order. Where streams disagree on the order, the
    /// exchanger with the fewest unplaced predecessors goes next.
    void order_columns() {
        std::vector<int> waiting(m_right_of.size());
        for (const auto& successors : m_right_of)
            for (const std::size_t exchanger : successors) ++waiting[exchanger];
        columns.resize(waiting.size());
        for (int column = 0; column < std::ssize(columns); ++column) {
            const auto next =
                static_cast<std::size_t>(std::ranges::min_element(waiting) - waiting.begin());
            columns[next] = column;
            waiting[next] = 1 << 30;
            for (const std::size_t exchanger : m_right_of[next]) --waiting[exchanger];
        }
    }

    std::map<std::string, std::size_t> m_index;
    std::vector<std::vector<std::size_t>> m_right_of;
    std::vector<std::size_t> m_met;
};

Point grid_point(double column, int lane) {
    return {(column + 1.5) * column_pitch, -lane * lane_pitch};
}

std::string whole_degrees(double temperature, const Display& display) {
    return format_number(std::round(display.convert(temperature, Dimension::temperature)));
}

const char* large_power_unit(const Display& display) {
    return display.unit(Dimension::power) == "kW" ? "MW" : "MMBtu/h";
}

std::string short_power(double power, const Display& display) {
    return format_number(power / parse_unit(large_power_unit(display), Dimension::power).factor, 3);
}

void draw_stream(Sketch& sketch, const std::string& name, const Line& line, int lane,
                 const Simulation& simulation, const Display& display) {
    const bool is_hot = line.side == Side::hot;
    const auto last = static_cast<double>(simulation.exchangers.size());
    const Point left = grid_point(-1.6, lane);
    const Point right = grid_point(last + 0.6, lane);
    sketch.arrow(is_hot ? left : right, is_hot ? right : left, ink_of(line.side));
    sketch.labels.push_back({{left.x - 85, left.y}, abridged(name, 15), ink_of(line.side)});
    sketch.labels.push_back(
        {{left.x - 16, left.y}, whole_degrees(is_hot ? line.inlet : line.target, display)});
    sketch.labels.push_back(
        {{right.x + 16, right.y}, whole_degrees(is_hot ? line.target : line.inlet, display)});
    const Utilities load = Flowsheet::utilities_of(line, simulation.temperatures);
    if (load.heating + load.cooling < 1e-3 * line.capacity_rate()) return;
    const Point utility = grid_point(is_hot ? last : -1, lane);
    sketch.circles.push_back({{utility}, 18, load.heating > 0.0 ? Ink::hot : Ink::cold});
    sketch.labels.push_back({utility, load.heating > 0.0 ? "H" : "C"});
    sketch.labels.push_back(
        {{utility.x, utility.y - 18}, short_power(load.heating + load.cooling, display)});
}

void draw_exchanger(Sketch& sketch, const Exchanger& exchanger, const ExchangerState& state,
                    int column, const PerSide<int>& lanes, const Display& display) {
    const Ink ink = exchanger.model != nullptr ? Ink::added : Ink::outline;
    const PerSide<Point> ends{grid_point(column, lanes.hot), grid_point(column, lanes.cold)};
    sketch.line(ends.hot, ends.cold, ink);
    sketch.circles.push_back({{ends.hot, ends.cold}, 13, ink});
    sketch.labels.push_back({{ends.hot.x, ends.hot.y + 17}, abridged(exchanger.name, 8), ink});
    sketch.labels.push_back({{ends.cold.x, ends.cold.y - 18}, short_power(state.duty, display)});
    for (const Side side : both_sides)
        sketch.labels.push_back({{ends[side].x + (side == Side::hot ? 23 : -23), ends[side].y + 8},
                                 whole_degrees(state.outlet[side], display),
                                 ink_of(side)});
}

}  // namespace

Figure grid_diagram(const std::string& title, const Network& network, const Simulation& simulation,
                    const Display& display) {
    const GridLayout layout{network, simulation.sheet};
    Sketch sketch{title,
                  text("Temperatures in ", display.unit(Dimension::temperature),
                       " after each exchanger; duties in ", large_power_unit(display),
                       ". H is a heater, C a cooler; units rated from a design are drawn bold.")};
    for (std::size_t stream = 0; stream < network.streams.size(); ++stream)
        draw_stream(sketch, network.streams[stream].stream.name, simulation.sheet.lines()[stream],
                    layout.first_lane[stream], simulation, display);
    for (const GridLayout::SideLane& branch : layout.branches) {
        const auto [first, last] = std::ranges::minmax(
            branch.spanned, {}, [&](std::size_t i) { return layout.columns[i]; });
        const double from = layout.columns[first];
        const double to = layout.columns[last];
        sketch.lines.push_back(
            {{grid_point(from - 0.65, branch.parent), grid_point(from - 0.4, branch.lane),
              grid_point(to + 0.4, branch.lane), grid_point(to + 0.65, branch.parent)},
             ink_of(branch.side)});
    }
    for (std::size_t i = 0; i < network.exchangers.size(); ++i)
        draw_exchanger(sketch, network.exchangers[i], simulation.exchangers[i], layout.columns[i],
                       layout.lanes[i], display);
    return {std::move(sketch)};
}

}  // namespace hxopt::io
