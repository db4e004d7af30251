#include <algorithm>

#include <Eigen/SparseLU>

#include "core/network/flowsheet.hpp"

namespace hxopt::network {

/// Every node is a given inlet or a weighted mean of the nodes that feed it.
class Flowsheet::System {
public:
    System(const Flowsheet& sheet, std::span<const double> effectiveness) {
        std::vector<Eigen::Triplet<double>> entries;
        const auto add = [&](std::size_t row, std::size_t column, double value) {
            entries.emplace_back(static_cast<int>(row), static_cast<int>(column), value);
        };
        for (std::size_t node = 0; node < sheet.m_nodes; ++node) add(node, node, 1.0);
        for (const Inflow& inflow : sheet.m_inflows)
            add(inflow.mixer, inflow.from, -inflow.fraction);
        for (std::size_t i = 0; i < sheet.m_matches.size(); ++i) {
            const Match& match = sheet.m_matches[i];
            // Perfect exchangers of equal capacity rates in a loop would leave its temperature
            // undetermined.
            const double transfer = std::min(effectiveness[i], 1 - 1e-12) * match.smaller_rate();
            for (const Side side : both_sides) {
                const Passage& own = match.sides[side];
                add(own.outlet_node, own.inlet_node, transfer / own.capacity_rate - 1);
                add(own.outlet_node, match.sides[opposite(side)].inlet_node,
                    -transfer / own.capacity_rate);
            }
        }
        const auto size = static_cast<Eigen::Index>(sheet.m_nodes);
        Eigen::SparseMatrix<double> matrix{size, size};
        matrix.setFromTriplets(entries.begin(), entries.end());
        m_factors.compute(matrix);
    }

    /// `sources` holds the inlet temperatures at their nodes, and zeros elsewhere.
    [[nodiscard]] std::vector<double> solve(const std::vector<double>& sources) const {
        const Eigen::VectorXd solution =
            m_factors.solve(Eigen::Map<const Eigen::VectorXd>{sources.data(), std::ssize(sources)});
        return {solution.begin(), solution.end()};
    }

private:
    Eigen::SparseLU<Eigen::SparseMatrix<double>> m_factors;
};

std::vector<double> Flowsheet::temperatures(std::span<const double> effectiveness) const {
    std::vector<double> sources(m_nodes);
    for (const Line& line : m_lines) sources[line.inlet_node] = line.inlet;
    return System{*this, effectiveness}.solve(sources);
}

std::vector<std::vector<double>> Flowsheet::sensitivities(
    std::span<const double> effectiveness) const {
    const System system{*this, effectiveness};
    std::vector<std::vector<double>> by_inlet;
    for (const Line& disturbed : m_lines) {
        std::vector<double> sources(m_nodes);
        sources[disturbed.inlet_node] = 1.0;
        const std::vector<double> changes = system.solve(sources);
        std::vector<double>& at_outlets = by_inlet.emplace_back();
        for (const Line& line : m_lines) at_outlets.push_back(changes[line.outlet_node]);
    }
    return by_inlet;
}

}  // namespace hxopt::network
