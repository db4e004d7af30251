#pragma once

#include <algorithm>
#include <vector>

#include "core/base/side.hpp"
#include "core/fluids/fluid.hpp"

namespace hxopt {

/// A stream's temperature and properties against its enthalpy. A place on it is the share of the
/// duty counted from its hotter end, so in counterflow equal places face each other. Temperature is
/// a function of place, never the reverse: a stretch may be isothermal.
class HeatCurve {
public:
    struct Node {
        double place = 0.0;
        double temperature = 0.0;
        Properties fluid;
    };

    static constexpr double last_share = 0.1;

    HeatCurve() = default;
    /// With nodes at every row of a table, where the enthalpy is exact, and close enough between
    /// them that the curve is straight from one to the next.
    HeatCurve(const Fluid& fluid, double hotter, double colder);
    /// From nodes whose places rise from 0, in any one unit. It may turn sharply just before its
    /// colder end, so beyond that it runs on with the slope of its `last_share`.
    explicit HeatCurve(std::vector<Node> nodes);

    [[nodiscard]] const std::vector<Node>& nodes() const { return m_nodes; }
    /// Beyond an end, which part of a multipass stream may reach before it mixes, the curve runs
    /// straight on.
    [[nodiscard]] double temperature_at(double place) const;
    [[nodiscard]] Properties properties_at(double place) const;

private:
    /// Scales the places to end at 1, and indexes them.
    void finish();

    /// The node at which the stretch that holds this place begins.
    [[nodiscard]] const Node* stretch_at(double place) const;

    std::vector<Node> m_nodes;
    double m_runs_on_from = unlimited;  ///< the place beyond which it has the next slope
    double m_last_slope = 0.0;
    std::vector<unsigned>
        m_first_stretch;  ///< for each of equal cells of place, to find one at once
};

/// The places of both curves' nodes and of `more`, ascending.
std::vector<double> joint_places(const PerSide<HeatCurve>& curves, std::vector<double> more = {});

/// Hot less cold, in counterflow.
inline double difference_at(const PerSide<HeatCurve>& curves, double place) {
    return curves.hot.temperature_at(place) - curves.cold.temperature_at(place);
}

/// A prediction tries duties at which the curves touch; those then need a vast area.
inline double positive_difference_at(const PerSide<HeatCurve>& curves, double place) {
    return std::max(difference_at(curves, place), 1e-12);
}

/// In K. Any closer, and the area hangs on small errors.
constexpr double close_approach = 3.0;

/// Where the counterflow curves are closest.
struct Pinch {
    double place = 0.0;
    double approach = 0.0;  ///< below 0 where they cross

    [[nodiscard]] bool is_inside() const { return place > 0.0 && place < 1.0; }
};

Pinch pinch_of(const PerSide<HeatCurve>& curves);

}  // namespace hxopt
