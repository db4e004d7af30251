#include "core/fluids/fluid.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include <boost/math/quadrature/gauss.hpp>

#include "core/base/constants.hpp"
#include "core/base/errors.hpp"
#include "core/base/text.hpp"
#include "core/fluids/substance.hpp"

namespace hxopt {
namespace {

/// Returns true if the colder row is as dense as a liquid, and the hotter row has less than a third
/// of the density that even an ideal gas would keep on being heated so far.
bool boils_between(const PropertyRow& colder, const PropertyRow& hotter) {
    const auto as_pressure = [](const PropertyRow& row) {
        return row.properties.density * (row.temperature + zero_celsius);
    };
    return colder.properties.density > 300.0 && as_pressure(colder) > 3 * as_pressure(hotter);
}

Properties interpolate_rows(const std::vector<PropertyRow>& rows, double temperature) {
    const auto above =
        std::partition_point(rows.begin() + 1, rows.end() - 1,
                             [&](const PropertyRow& row) { return row.temperature < temperature; });
    const auto& [low_temperature, low] = *(above - 1);
    const auto& [high_temperature, high] = *above;
    const double share = (temperature - low_temperature) / (high_temperature - low_temperature);

    return {std::lerp(low.density, high.density, share),
            std::lerp(low.specific_heat, high.specific_heat, share),
            andrade_viscosity({low_temperature, low.viscosity}, {high_temperature, high.viscosity},
                              temperature),
            std::lerp(low.conductivity, high.conductivity, share)};
}

}  // namespace

std::string Fluid::range_end_text(bool hotter, bool is_a_stream) const {
    const bool could_change = is_a_stream && substance != nullptr && molar_mass && !is_typical &&
                              !substance->facts().gas.is_empty() &&
                              (hotter ? temperatures.max == one_phase.max : ends_at_dew_point);
    return text((hotter ? when_hotter : when_colder).in_si(), " at ",
                degrees(hotter ? temperatures.max : temperatures.min),
                could_change ? ". If that is meant, state its pressure, and an "
                               "inlet_vapour_fraction or outlet_vapour_fraction"
                             : "");
}

std::vector<double> Fluid::rows_between(double from, double to) const {
    const auto [low, high] = std::minmax(from, to);
    std::vector<double> steps{low};
    std::ranges::copy_if(rows, std::back_inserter(steps),
                         [low = low, high = high](double row) { return row > low && row < high; });
    steps.push_back(high);
    if (from > to) std::ranges::reverse(steps);
    return steps;
}

double Fluid::mean_specific_heat(double from, double to) const {
    if (!varies || from == to) return at(from).specific_heat;
    if (!rows.empty()) {
        const std::vector<double> steps = rows_between(from, to);
        double enthalpy = 0.0;
        for (std::size_t i = 1; i < steps.size(); ++i)
            enthalpy += at((steps[i - 1] + steps[i]) / 2).specific_heat * (steps[i] - steps[i - 1]);
        return enthalpy / (to - from);
    }
    const auto local = [&](double share) { return at(std::lerp(from, to, share)).specific_heat; };
    return boost::math::quadrature::gauss<double, 15>::integrate(local, 0.0, 1.0);
}

Properties Fluid::mean_between(double from, double to) const {
    Properties mean = at((from + to) / 2);
    mean.specific_heat = mean_specific_heat(from, to);
    return mean;
}

double andrade_viscosity(const ViscosityPoint& first, const ViscosityPoint& second,
                         double temperature) {
    const double share =
        (temperature - first.temperature) / (second.temperature - first.temperature);
    return first.viscosity *
           std::pow(second.viscosity / first.viscosity,
                    share * (second.temperature + zero_celsius) / (temperature + zero_celsius));
}

Fluid constant_fluid(const Properties& properties) {
    return {.at = [properties](double) { return properties; },
            .temperatures = at_least(-zero_celsius),
            .when_colder = Message::of("absolute zero lies"),
            .when_hotter = {},
            .source = "as stated, and constant"};
}

Fluid held_constant(const Fluid& fluid, const Properties& properties) {
    Fluid held = constant_fluid(properties);
    if (fluid.varies) held.source = fluid.source + "; held at the stream's mean";
    held.phase = fluid.phase;
    held.identify_as(fluid);
    return held;
}

Fluid tabulated_fluid(std::vector<PropertyRow> rows, std::optional<double> in_use) {
    if (rows.size() < 2)
        throw InputError{"table", text(rows.size(), " rows"), "needs at least two temperatures"};
    // A table may give the boiling point twice, for the liquid and for its vapour.
    std::ranges::sort(rows, {}, [](const PropertyRow& row) {
        return std::pair{row.temperature, -row.properties.density};
    });
    const auto twice = std::ranges::adjacent_find(rows, [&](const PropertyRow& first,
                                                            const PropertyRow& second) {
        return first.temperature == second.temperature && !(in_use && boils_between(first, second));
    });
    if (twice != rows.end())
        throw InputError{"table", text(twice->temperature, " degC"),
                         "each temperature may appear only once"};
    Fluid fluid;
    fluid.when_colder = Message::of("the property table starts");
    fluid.when_hotter = Message::of("the property table ends");
    fluid.varies = true;
    fluid.source = "the case's table";
    if (const auto liquid = std::ranges::adjacent_find(rows, boils_between);
        liquid != rows.end() && in_use) {
        const Message jump = Message::of(
            "the table jumps from liquid to vapour between ", bare(degrees(liquid->temperature)),
            " and ", degrees((liquid + 1)->temperature),
            " and has no latent heat. A stream that condenses or boils needs the fluid "
            "\"steam\", another named one, or a heat_curve; that phase ends");
        const bool is_liquid = *in_use < (liquid + 1)->temperature;
        (is_liquid ? fluid.when_hotter : fluid.when_colder) = jump;
        if (is_liquid)
            fluid.one_phase.max = (liquid + 1)->temperature;
        else
            fluid.one_phase.min = liquid->temperature;
        const double end = (is_liquid ? liquid : liquid + 1)->temperature;
        rows.erase(is_liquid ? liquid + 1 : rows.begin(), is_liquid ? rows.end() : liquid + 1);
        if (rows.size() < 2)
            throw InputError{"table", "",
                             text(jump.in_si(), " at ", degrees(end),
                                  ", with one row. If the fluid is supercritical, add rows")};
    }
    fluid.temperatures = {rows.front().temperature, rows.back().temperature};
    for (const PropertyRow& row : rows) fluid.rows.push_back(row.temperature);
    if (std::ranges::adjacent_find(fluid.rows) != fluid.rows.end())
        throw InputError{"table", "", "boils more than once"};
    fluid.at = [rows = std::move(rows)](double t) { return interpolate_rows(rows, t); };
    return fluid;
}

}  // namespace hxopt
