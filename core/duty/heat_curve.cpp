#include "core/duty/heat_curve.hpp"

#include <algorithm>
#include <cmath>

namespace hxopt {
namespace {

/// Returns the number of steps from a node down to `to`. It aims at 32 or more over the whole
/// range, and at about 1 % of specific heat or 5 % of viscosity in a step.
int steps_between(const Fluid& fluid, const HeatCurve::Node& from, double to, double whole_range) {
    if (!fluid.varies || !(whole_range > 0.0)) return 1;
    const Properties end = fluid.at(to);
    const double steps =
        std::max({32 * (from.temperature - to) / whole_range,
                  100 * std::abs(std::log(end.specific_heat / from.fluid.specific_heat)),
                  20 * std::abs(std::log(end.viscosity / from.fluid.viscosity))});
    const double most = fluid.rows.size() > 100 ? 8.0 : 64.0;
    return static_cast<int>(std::clamp(std::ceil(steps), 1.0, most));
}

}  // namespace

HeatCurve::HeatCurve(const Fluid& fluid, double hotter, double colder) {
    m_nodes.push_back({0.0, hotter, fluid.at(hotter)});
    const std::vector<double> rows = fluid.rows_between(hotter, colder);
    for (std::size_t row = 1; row < rows.size(); ++row) {
        const int steps = steps_between(fluid, m_nodes.back(), rows[row], hotter - colder);
        for (int step = 1; step <= steps; ++step) {
            const Node& last = m_nodes.back();
            const double temperature = std::lerp(rows[row - 1], rows[row], 1.0 * step / steps);
            const Properties local = fluid.at(temperature);
            const double enthalpy =
                last.place + (last.temperature - temperature) *
                                 (last.fluid.specific_heat + local.specific_heat) / 2;
            // Rounding may leave two nodes at one place, with nothing to interpolate between.
            if (enthalpy > last.place * (1 + 1e-14))
                m_nodes.push_back({enthalpy, temperature, local});
        }
    }
    if (m_nodes.size() == 1) m_nodes.push_back({1.0, colder, fluid.at(colder)});
    m_nodes.back().temperature = colder;
    finish();
}

HeatCurve::HeatCurve(std::vector<Node> nodes) : m_nodes(std::move(nodes)) {
    finish();
    m_last_slope = (temperature_at(1.0) - temperature_at(1 - last_share)) / last_share;
    m_runs_on_from = 1.0;
}

void HeatCurve::finish() {
    const double whole = m_nodes.back().place;
    for (Node& node : m_nodes) node.place /= whole;

    m_first_stretch.resize(2 * m_nodes.size());
    unsigned stretch = 0;
    for (std::size_t cell = 0; cell < m_first_stretch.size(); ++cell) {
        while (m_nodes[stretch + 1].place * static_cast<double>(m_first_stretch.size()) <=
               static_cast<double>(cell))
            ++stretch;
        m_first_stretch[cell] = stretch;
    }
}

const HeatCurve::Node* HeatCurve::stretch_at(double place) const {
    if (!(place > 0.0)) return m_nodes.data();
    if (place >= 1.0) return &m_nodes[m_nodes.size() - 2];
    const Node* node = &m_nodes[m_first_stretch[static_cast<std::size_t>(
        place * static_cast<double>(m_first_stretch.size()))]];
    while (node[1].place < place) ++node;
    return node;
}

double HeatCurve::temperature_at(double place) const {
    if (place > m_runs_on_from) return m_nodes.back().temperature + (place - 1) * m_last_slope;
    const Node* node = stretch_at(place);
    return node->temperature + (node[1].temperature - node->temperature) * (place - node->place) /
                                   (node[1].place - node->place);
}

Properties HeatCurve::properties_at(double place) const {
    const Node* node = stretch_at(place);
    const double share =
        std::clamp((place - node->place) / (node[1].place - node->place), 0.0, 1.0);
    Properties between;
    for (const auto property : all_properties)
        between.*property = std::lerp(node->fluid.*property, node[1].fluid.*property, share);
    return between;
}

std::vector<double> joint_places(const PerSide<HeatCurve>& curves, std::vector<double> more) {
    for (const Side side : both_sides)
        for (const HeatCurve::Node& node : curves[side].nodes()) more.push_back(node.place);
    std::ranges::sort(more);
    more.erase(std::unique(more.begin(), more.end()), more.end());
    return more;
}

Pinch pinch_of(const PerSide<HeatCurve>& curves) {
    Pinch pinch{0.0, unlimited};
    for (const double place : joint_places(curves))
        if (const double approach = difference_at(curves, place); approach < pinch.approach)
            pinch = {place, approach};
    return pinch;
}

}  // namespace hxopt
