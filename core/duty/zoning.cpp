#include "core/duty/zoning.hpp"

#include <algorithm>
#include <cmath>

#include "core/base/per_zone.hpp"
#include "core/base/real.hpp"
#include "core/duty/profile_builder.hpp"
#include "core/duty/steps.hpp"

namespace hxopt {
namespace {

/// A turbulent film's resistance goes with the properties to these powers, in the order of
/// all_properties. They serve only to judge how many zones are needed.
constexpr std::array film_exponents{0.0, -0.4, 0.47, -0.6};

/// A Survey looks at the duty in an exchanger of middling velocities, to see what one zone would
/// get wrong.
class Survey {
public:
    Survey(const Duty& duty, const PerSide<Stream>& streams)
        : m_duty(duty), m_steps(steps_along(duty, {})), m_conductance(conductance_of(m_steps)) {
        constexpr double metal = 4e-5;
        const double scale = streams.cold.scaling ? 3e-4 : 0.0;
        const PerSide<double> film{usual_resistance(duty.flows.hot.fluid),
                                   usual_resistance(duty.flows.cold.fluid)};
        m_wall_place = film.cold / (film.hot + film.cold);
        const double whole =
            film.hot + film.cold + metal + scale + streams.hot.fouling + streams.cold.fouling;
        // Each film resistance counts as if it were twice as large, since a design may slow either
        // stream.
        for (const Side side : both_sides)
            m_film_share[side] = 2 * film[side] / (whole + film[side]);
    }

    [[nodiscard]] double local_weight() const {
        const auto ramp = [](double value, double from, double to) {
            return std::clamp((value - from) / (to - from), 0.0, 1.0);
        };
        // The bend is the error of the LMTD. The curves replace the LMTD in full as soon as there
        // are zones, so the result steps by the bend at that point.
        const double bend = std::abs(m_conductance * m_duty.lmtd - 1);
        double weight = ramp(bend, 0.002, 0.004);
        double film_error = bend;
        for (const Side side : both_sides) {
            film_error += m_film_share[side] * std::abs(mean_film_ratio(side) - 1);
            // A viscous stream may be in transition in a tube, where its film coefficient is far
            // more sensitive.
            weight = std::max(weight, ramp(usual_reynolds(m_duty.flows[side].fluid), 18000, 15000) *
                                          ramp(swing_of(side, &Properties::viscosity), 1.1, 1.15));
            // Viscosity and density bear on friction, however small the film's share of the
            // resistance is. A specific heat that swings bends the curve for other arrangements,
            // even if counterflow's mean is right.
            weight = std::max({weight, ramp(swing_of(side, &Properties::viscosity), 2.0, 2.4),
                               ramp(swing_of(side, &Properties::density), 1.15, 1.2),
                               ramp(swing_of(side, &Properties::specific_heat), 1.15, 1.2)});
        }
        return std::max(weight, ramp(film_error, 0.0085, 0.0105));
    }

    /// Returns the places at which to cut. A zone errs by about its share of the area times the
    /// square of the change in ln(film coefficient) over it, over 24. The sum is smallest when the
    /// zones have equal parts of the cube root of that.
    [[nodiscard]] std::vector<double> cuts() const {
        constexpr double allowed_error = 8e-4;
        std::vector<double> reach{0.0};
        for (const Step& step : m_steps)
            reach.push_back(reach.back() + std::cbrt(step.conductance / m_conductance *
                                                     square(change_over(step))));
        const double total = reach.back();
        const int zones = static_cast<int>(
            std::clamp(std::ceil(std::sqrt(total * total * total / (24 * allowed_error))), 2.0,
                       double{max_zones}));
        std::vector<double> cuts{0.0};
        for (int zone = 1; zone < zones; ++zone) {
            const double wanted = total * zone / zones;
            const auto step =
                static_cast<std::size_t>(std::ranges::upper_bound(reach, wanted) - reach.begin()) -
                1;
            const double cut = std::lerp(m_steps[step].places.min, m_steps[step].places.max,
                                         (wanted - reach[step]) / (reach[step + 1] - reach[step]));
            if (cut > cuts.back() && cut < 1.0) cuts.push_back(cut);
        }
        if (cuts.size() == 1) cuts.push_back(0.5);
        cuts.push_back(1.0);
        return cuts;
    }

private:
    static constexpr double usual_bore = 0.016;

    /// Returns the Reynolds number in a usual tube, at the momentum flux of water at 1.5 m/s.
    static double usual_reynolds(const Properties& fluid) {
        return std::sqrt(2250 * fluid.density) * usual_bore / fluid.viscosity;
    }

    /// Returns the film resistance in a usual tube, by Dittus and Boelter's equation with Pr to the
    /// power 1/3. It only weighs the two sides for zoning, so it is used even in laminar flow.
    static double usual_resistance(const Properties& fluid) {
        return usual_bore / (0.023 * fluid.conductivity * std::pow(usual_reynolds(fluid), 0.8) *
                             std::cbrt(fluid.prandtl()));
    }

    /// Returns ln(mean viscosity / wall viscosity), between streams at these temperatures.
    [[nodiscard]] double at_wall(Side side, double hot, double cold) const {
        const Range& table = m_duty.wall_temperatures;
        return m_duty.flows[side].wall.log_ratio((std::lerp(cold, hot, m_wall_place) - table.min) /
                                                 (table.max - table.min));
    }

    [[nodiscard]] double at_wall(Side side, double place) const {
        return at_wall(side, m_duty.curves.hot.temperature_at(place),
                       m_duty.curves.cold.temperature_at(place));
    }

    /// Returns the mean film resistance along the curve, over that at the mean temperatures.
    [[nodiscard]] double mean_film_ratio(Side side) const {
        const Flow& flow = m_duty.flows[side];
        const double at_mean = at_wall(side, m_duty.flows.hot.mean(), m_duty.flows.cold.mean());
        double sum = 0.0;
        for (const Step& step : m_steps) {
            const Properties local = m_duty.curves[side].properties_at(step.middle());
            double log_ratio = sieder_tate * (at_mean - at_wall(side, step.middle()));
            if (flow.wall.varies)
                log_ratio -= sieder_tate * std::log(local.viscosity / flow.fluid.viscosity);
            for (std::size_t i = 1; i < all_properties.size(); ++i)
                log_ratio += film_exponents[i] *
                             std::log(local.*all_properties[i] / flow.fluid.*all_properties[i]);
            sum += step.conductance * std::exp(log_ratio);
        }
        return sum / m_conductance;
    }

    [[nodiscard]] double swing_of(Side side, double Properties::*property) const {
        const auto [least, most] =
            std::ranges::minmax(m_duty.curves[side].nodes(), {},
                                [&](const HeatCurve::Node& node) { return node.fluid.*property; });
        return most.fluid.*property / least.fluid.*property;
    }

    /// Returns the change in ln(film coefficient), on the side where it is greater. It is never 0,
    /// so that every step has some reach.
    [[nodiscard]] double change_over(const Step& step) const {
        constexpr double density_exponent = 0.3;  // Density counts for its effect on friction.
        double most = 0.05 * (step.places.max - step.places.min);
        for (const Side side : both_sides) {
            const Properties from = m_duty.curves[side].properties_at(step.places.min);
            const Properties to = m_duty.curves[side].properties_at(step.places.max);
            double change = sieder_tate * std::abs(at_wall(side, step.places.max) -
                                                   at_wall(side, step.places.min));
            for (std::size_t i = 0; i < all_properties.size(); ++i)
                change += std::abs((i == 0 ? density_exponent : film_exponents[i]) *
                                   std::log(to.*all_properties[i] / from.*all_properties[i]));
            most = std::max(most, change);
        }
        return most;
    }

    const Duty& m_duty;
    std::vector<Step> m_steps;
    double m_conductance;
    double m_wall_place = 0.0;
    PerSide<double> m_film_share;
};

}  // namespace

void cut_into_zones(Duty& duty, const PerSide<Stream>& streams) {
    const auto& [hot, cold] = duty.flows;
    duty.curves = {{streams.hot.fluid, hot.inlet, hot.outlet},
                   {streams.cold.fluid, cold.outlet, cold.inlet}};
    duty.pinch = pinch_of(duty.curves);
    duty.counterflow_difference = duty.lmtd;
    duty.zones = {
        {{0.0, 1.0},
         {local_fluid(hot.fluid, hot.mean(), 0.0), local_fluid(cold.fluid, cold.mean(), 0.0)}}};
    if (streams.hot.fluid.varies || streams.cold.fluid.varies) {
        tabulate_walls(duty, streams, {cold.inlet, hot.inlet});
        const Survey survey{duty, streams};
        duty.local_weight = survey.local_weight();
        if (duty.local_weight > 0.0) {
            make_zones(duty, survey.cuts());
            return;
        }
    }
    tabulate_walls(duty, streams, {cold.mean(), hot.mean()});
    ProfileBuilder profile{duty};
    profile.add({Range{0.0, 1.0}, Range{0.0, 1.0}}, 1.0);
    duty.counterflow = profile.finish(1.0);
}

}  // namespace hxopt
