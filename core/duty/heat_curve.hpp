#pragma once

#include <algorithm>
#include <vector>

#include "core/base/side.hpp"
#include "core/fluids/fluid.hpp"

namespace hxopt {

/// A HeatCurve gives a stream's temperature and properties against its enthalpy. A place on it is
/// the share of the duty counted from its hotter end, so in counterflow equal places face each
/// other. Temperature is a function of place, never the reverse, since a stretch may be isothermal.
class HeatCurve {
public:
    struct Node {
        double place = 0.0;
        double temperature = 0.0;
        Properties fluid;
    };

    static constexpr double last_share = 0.1;

    HeatCurve() = default;
    /// Puts a node at every row of a table, where the enthalpy is exact, and enough between the
    /// rows that the curve is straight from one node to the next.
    HeatCurve(const Fluid& fluid, double hotter, double colder);
    /// Takes nodes whose places rise from 0, in any one unit. The curve may turn sharply just
    /// before its colder end, so beyond that end it runs on with the slope of its `last_share`.
    explicit HeatCurve(std::vector<Node> nodes);

    [[nodiscard]] const std::vector<Node>& nodes() const { return m_nodes; }
    /// The curve runs straight on beyond each end, since part of a multipass stream may get there
    /// before it mixes.
    [[nodiscard]] double temperature_at(double place) const;
    [[nodiscard]] Properties properties_at(double place) const;

private:
    /// Scales the places to end at 1, and indexes them.
    void finish();

    /// Returns the first node of the stretch that holds this place.
    [[nodiscard]] const Node* stretch_at(double place) const;

    std::vector<Node> m_nodes;
    /// The curve has the slope `m_last_slope` beyond this place.
    double m_runs_on_from = unlimited;
    double m_last_slope = 0.0;
    /// This index holds the first stretch in each of equal cells of place, so that a stretch is
    /// found at once.
    std::vector<unsigned> m_first_stretch;
};

/// Returns the places of both curves' nodes and of `more`, ascending.
std::vector<double> joint_places(const PerSide<HeatCurve>& curves, std::vector<double> more = {});

/// Returns the hot temperature less the cold, in counterflow.
inline double difference_at(const PerSide<HeatCurve>& curves, double place) {
    return curves.hot.temperature_at(place) - curves.cold.temperature_at(place);
}

/// Keeps the difference above 0, because a prediction tries duties at which the curves touch. Those
/// duties then need a vast area.
inline double positive_difference_at(const PerSide<HeatCurve>& curves, double place) {
    return std::max(difference_at(curves, place), 1e-12);
}

/// An approach below this many K makes the area hang on small errors.
constexpr double close_approach = 3.0;

/// The Pinch is where the counterflow curves are closest.
struct Pinch {
    double place = 0.0;
    double approach = 0.0;  ///< The approach is negative where the curves cross.

    [[nodiscard]] bool is_inside() const { return place > 0.0 && place < 1.0; }
};

Pinch pinch_of(const PerSide<HeatCurve>& curves);

}  // namespace hxopt
