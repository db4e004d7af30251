#include "core/rating/stream_notices.hpp"

#include <algorithm>
#include <cmath>

#include "core/base/text.hpp"
#include "core/fluids/substance.hpp"
#include "core/fluids/water.hpp"

namespace hxopt {
namespace {

void warn_of_slips(Notices& out, const std::string& side, const Stream& stream, const Flow& flow) {
    if (stream.fouling > 0.002)
        out.add(
            "unusual_fouling", side + ".fouling", side, ".fouling of ",
            Amount{stream.fouling, Dimension::thermal_resistance, text(stream.fouling, " m2K/W")},
            " is above the values for the dirtiest streams; check its unit.");
    if (stream.max_pressure_drop < 200.0)
        out.add("tiny_pressure_drop_limit", side + ".max_pressure_drop", side,
                ".max_pressure_drop is only ", pascals(stream.max_pressure_drop),
                "; a bare number is in Pa, not kPa or bar.");
    const auto check_prandtl = [&](const Properties& fluid, Phase phase) {
        if (!(phase == Phase::gas ? Range{0.4, 3.0} : Range{0.7, 2e4}).contains(fluid.prandtl()))
            out.add("unusual_prandtl", side + ".fluid", "The ", side,
                    " stream's Prandtl number of ", fluid.prandtl(), " is unusual for a ",
                    phase == Phase::gas ? "gas" : "liquid",
                    "; check the units of its density, viscosity, specific_heat and "
                    "conductivity.");
    };
    if (!flow.change) return check_prandtl(flow.fluid, flow.phase);
    check_prandtl(flow.change->outlet.liquid, Phase::liquid);
    check_prandtl(flow.change->inlet.vapour, Phase::gas);
}

void warn_of_expansion(Notices& out, const std::string& side, const Fluid& fluid,
                       const Flow& flow) {
    const double ratio = fluid.at(std::min(flow.inlet, flow.outlet)).density /
                         fluid.at(std::max(flow.inlet, flow.outlet)).density;
    if (ratio > 1.5)
        out.add("properties_vary", side + ".fluid", "The ", side,
                " stream's density varies by a factor of ", ratio,
                "; its velocity limits, nozzles and vibration are checked at the mean, and its "
                "acceleration is left out.");
}

void warn_of_pinch(Notices& out, const Duty& duty) {
    if (duty.pinch.is_inside() && duty.pinch.approach < close_approach && duty.is_zoned())
        out.add("internal_pinch", "cold.outlet_temperature", "The streams come within ",
                kelvins(std::round(100 * duty.pinch.approach) / 100),
                " inside, with the hot one at ",
                degrees(std::round(duty.curves.hot.temperature_at(duty.pinch.place))),
                "; a small error in a property or a flow changes the area much.");
}

void warn_of_imbalance(Notices& out, const SolvedCase& solved, const Rating& rating) {
    if (const double error = solved.duty().error_of_stated_duty;
        std::abs(error) > Balance{}.tolerance)
        out.add("heat_imbalance", "duty", "A stream's flow and temperatures give ",
                std::round(1e3 * std::abs(error)) / 10, error > 0.0 ? " % more" : " % less",
                " heat than the stated duty, which is used; leave it out to rate the readings.");
    const double imbalance = rating.imbalance().value_or(0.0);
    if (std::abs(imbalance) <= Balance{}.tolerance) return;
    out.add("heat_imbalance", "duty_from", "The cold side takes ",
            std::round(1e3 * std::abs(imbalance)) / 10, imbalance > 0.0 ? " % more" : " % less",
            " heat than the hot side gives. The ",
            Balance::source_names[static_cast<std::size_t>(solved.spec().balance.duty_from)],
            " duty is used; the required U is uncertain by as much.");
}

void warn_of_phase_change(Notices& out, Side side, const Stream& stream, const Flow& flow,
                          Range wall) {
    const Fluid& fluid = stream.fluid;
    const bool heated = side == Side::cold;
    const double furthest = heated ? wall.max : wall.min;
    if (fluid.ends_at_dew_point && furthest < fluid.temperatures.min)
        out.add("condenses_on_wall", name_of(side) + ".fluid", "The wall falls to ",
                degrees(std::round(furthest)), ", below the ", name_of(side),
                " gas's dew point of ", degrees(std::round(fluid.temperatures.min)),
                ", so some of it will condense. It is rated dry, as stated: the real duty will be "
                "higher, and the condensate must drain.");
    else if (fluid.varies && !fluid.temperatures.contains(furthest))

        out.add("wall_outside_fluid_range", name_of(side) + ".fluid", "The wall reaches ",
                degrees(furthest), ", outside the ", name_of(side),
                " fluid's range: ", heated ? fluid.when_hotter : fluid.when_colder, " at ",
                degrees(heated ? fluid.temperatures.max : fluid.temperatures.min),
                ". Wall viscosity is not extrapolated.");
    const double hottest = std::max({flow.inlet, flow.outlet, heated ? wall.max : flow.inlet});
    if (hottest > fluid.light_ends_boil.value_or(unlimited))
        out.add("may_boil", name_of(side) + ".pressure", "The ", name_of(side),
                " oil's light ends may boil from about ",
                degrees(std::round(fluid.light_ends_boil.value_or(0.0))), " at its ",
                stream.pressure ? "" : "design ", "pressure, and it reaches ",
                degrees(std::round(hottest)), "; check its bubble point.");
    if (fluid.substance != nullptr && flow.phase == Phase::liquid && !stream.pressure &&
        fluid.temperatures.contains(hottest) &&
        fluid.substance->vapour_pressure(hottest) >
            (fluid.is_aqueous ? water_vapour_pressure(100.0) : atmosphere))
        out.add("may_boil", name_of(side) + ".pressure", "The ", name_of(side),
                " stream boils below ", bar_absolute(fluid.substance->vapour_pressure(hottest)),
                ". It is taken to be at its design pressure; set ", name_of(side),
                ".pressure to have that checked.");
}

void warn_of_pressure(Notices& out, const SolvedCase& solved, Side side, double pressure_drop) {
    const Stream& stream = solved.stream(side);
    const bool is_gas = solved.flow(side).phase == Phase::gas;
    const double pressure = solved.pressure(side);
    const bool estimated = !stream.pressure && pressure < stream.design_pressure;
    if (pressure_drop > (is_gas ? 0.1 : 0.5) * pressure)
        out.add(
            "large_pressure_drop", name_of(side) + ".max_pressure_drop", "The ", name_of(side),
            " pressure drop is ", std::round(100 * pressure_drop / pressure),
            " % of the stream's absolute pressure",
            estimated ? text(" (estimated from its density as if it were air; set ", name_of(side),
                             ".pressure)")
                      : "",
            is_gas ? "; above 10 % a gas expands too much for a constant-density method." : ".");
    constexpr double thin_below = 2e5;
    constexpr double duct_flow = 30.0;  // The flow is in m3/s.
    if (is_gas && !solved.flow(side).change && pressure < thin_below &&
        solved.flow(side).volume_flow() > duct_flow)
        out.add("gas_needs_a_duct", "exchanger", "So much thin gas, on the ", name_of(side),
                " side, is usually led through a duct over finned tubes, which is not modelled and "
                "would cost far less.");
}

/// A vapour's heat capacity counts only where it is superheated.
void warn_of_both_phases(Notices& out, Side side, const PhaseCurve& curve, Range temperatures) {
    if (curve.liquid() == nullptr) return;
    const double boiling = curve.liquid()->temperatures.max;
    Notices found = source_notices(name_of(side), *curve.liquid(), {temperatures.min, boiling});
    if (found.empty() && temperatures.max > boiling + 5)
        found = source_notices(name_of(side), *curve.vapour(), {boiling, temperatures.max});
    out.append(found);
}

/// A viscous liquid thickens much against a cold wall, which constant properties cannot show.
void warn_of_constant_viscosity(Notices& out, const Stream& hot, const Flow& flow, double wall) {
    if (!hot.fluid.varies && !flow.change && flow.fluid.viscosity > 5e-3 &&
        flow.mean() - wall > 15.0)
        out.add("no_wall_correction", "hot.fluid", "The wall is ",
                kelvins(std::round(flow.mean() - wall)),
                " colder than the viscous hot stream, but a constant viscosity gets "
                "no wall correction: the area and pressure drop may be a quarter too "
                "low. Give hot.fluid as a table.");
}

}  // namespace

Notices source_notices(const std::string& side, const Fluid& fluid, Range temperatures) {
    Notices out;
    const std::string field = side.empty() ? "" : side + ".fluid";
    const std::string subject = side.empty() ? "This fluid" : "The " + side + " fluid";
    if (fluid.is_typical)
        out.add("typical_fluid", field, subject,
                " is a typical one of its kind; give your own one's data before you order.");
    if (const auto outside = fluid.trusted.end_outside(temperatures)) {
        const bool is_hotter = *outside > fluid.trusted.max;
        out.add("fluid_estimate_range", field, subject, " is only a rough estimate ",
                is_hotter ? "above " : "below ",
                degrees(std::round(is_hotter ? fluid.trusted.max : fluid.trusted.min)),
                ", and reaches ",
                degrees(std::round(10 * (is_hotter ? temperatures.max : temperatures.min)) / 10),
                "; a table would be better.");
    }
    return out;
}

Notices stream_notices(const SolvedCase& solved, const Rating& rating) {
    Notices out = solved.spec().notices;
    warn_of_pinch(out, solved.duty());
    warn_of_imbalance(out, solved, rating);
    for (const Side side : both_sides) {
        const Stream& stream = solved.stream(side);
        const Flow& flow = solved.flow(side);
        warn_of_slips(out, name_of(side), stream, flow);
        if (stream.phases) {
            warn_of_both_phases(out, side, *stream.phases->curve, solved.temperatures(side));
        } else {
            out.append(source_notices(name_of(side), stream.fluid, solved.temperatures(side)));
            warn_of_expansion(out, name_of(side), stream.fluid, flow);
            warn_of_phase_change(out, side, stream, flow, rating.wall_temperatures);
        }
        warn_of_pressure(out, solved, side, rating.streams[side].pressure_drop);
    }
    warn_of_constant_viscosity(out, solved.stream(Side::hot), solved.flow(Side::hot),
                               rating.wall_temperature);
    return out;
}

}  // namespace hxopt
