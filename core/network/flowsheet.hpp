#pragma once

#include <span>
#include <vector>

#include "core/network/network.hpp"

namespace hxopt::network {

/// A Line is a stream whose properties are fixed at the mean of its inlet and its target.
struct Line {
    Side side = Side::hot;
    double mass_flow = 0.0;
    Properties fluid;
    double inlet = 0.0;
    double target = 0.0;
    std::size_t inlet_node = 0;
    std::size_t outlet_node = 0;  ///< The outlet node lies before the heater or cooler.

    [[nodiscard]] double capacity_rate() const { return mass_flow * fluid.specific_heat; }
};

/// A Passage is one side of an exchanger.
struct Passage {
    std::size_t stream = 0;
    double mass_flow = 0.0;  ///< A passage in a branch carries only part of the stream's flow.
    double capacity_rate = 0.0;
    std::size_t inlet_node = 0;
    std::size_t outlet_node = 0;
};

struct Match {
    PerSide<Passage> sides;
    PerSide<double> hottest;  ///< These temperatures are a copy of Exchanger::hottest.

    [[nodiscard]] Side smaller_side() const {
        return sides.hot.capacity_rate <= sides.cold.capacity_rate ? Side::hot : Side::cold;
    }
    [[nodiscard]] double smaller_rate() const { return sides[smaller_side()].capacity_rate; }
    [[nodiscard]] double capacity_ratio() const {
        return smaller_rate() / sides[opposite(smaller_side())].capacity_rate;
    }
};

struct Utilities {
    double heating = 0.0;
    double cooling = 0.0;
};

/// A Flowsheet holds the network's connections as numbered nodes, each with a temperature. Constant
/// properties make an exchanger linear in its inlets, so the whole network, loops and splits
/// included, is one sparse linear system, which is solved directly.
class Flowsheet {
public:
    /// Throws InputError, with the name, for a stream or exchanger that is wrongly connected.
    explicit Flowsheet(const Network& network);

    [[nodiscard]] const std::vector<Line>& lines() const { return m_lines; }
    [[nodiscard]] const std::vector<Match>& matches() const { return m_matches; }

    /// Returns the temperature at every node, given each exchanger's effectiveness.
    [[nodiscard]] std::vector<double> temperatures(std::span<const double> effectiveness) const;

    /// Returns, for each stream, the change at every stream's outlet for one kelvin more at its
    /// inlet.
    [[nodiscard]] std::vector<std::vector<double>> sensitivities(
        std::span<const double> effectiveness) const;

    /// A stream driven past its target is charged the opposite utility.
    [[nodiscard]] static Utilities utilities_of(const Line& line,
                                                std::span<const double> temperatures);
    [[nodiscard]] Utilities utilities(std::span<const double> temperatures) const;

private:
    struct Inflow {
        std::size_t mixer;
        std::size_t from;
        double fraction;
    };
    struct Walk;
    class System;

    /// Returns the node at the end of the path.
    std::size_t connect(Walk& walk, const std::vector<Step>& path, std::size_t node, double share);

    std::vector<Line> m_lines;
    std::vector<Match> m_matches;
    std::vector<Inflow> m_inflows;
    std::size_t m_nodes = 0;
};

}  // namespace hxopt::network
