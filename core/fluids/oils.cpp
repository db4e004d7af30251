#include "core/fluids/oils.hpp"

#include <algorithm>
#include <cmath>

#include "core/base/constants.hpp"
#include "core/base/errors.hpp"
#include "core/base/real.hpp"

namespace hxopt {
namespace {

double rankine(double temperature) {
    return 1.8 * (temperature + zero_celsius);
}

double watson_of(const Petroleum& oil) {
    return oil.watson_k.value_or(11.8);
}

double boiling_rankine(const Petroleum& oil) {
    return std::pow(watson_of(oil) * oil.specific_gravity, 3);
}

/// Returns the kinematic viscosities at 100 and 210 degF, by the API Technical Data Book. The
/// estimate may be 50 % off for an aromatic cut.
std::vector<ViscosityPoint> estimated_viscosities(const Petroleum& oil) {
    const double boiling = boiling_rankine(oil);
    const double at_100 =
        std::pow(10.0, polynomial<3>({-1.35579, 8.16059e-4, 8.38505e-7}, boiling)) +
        std::pow(10.0,
                 polynomial<4>({34.931, -8.84387e-2, 6.73513e-5, -1.01394e-8}, boiling) +
                     watson_of(oil) *
                         polynomial<4>({-2.92649, 6.98405e-3, -5.09947e-6, 7.49378e-10}, boiling));
    const double at_210 =
        std::pow(10.0, -1.92353 + 2.41071e-4 * boiling + 0.5113 * std::log10(boiling * at_100));
    return {{68 / 1.8, 1e-6 * at_100}, {178 / 1.8, 1e-6 * at_210}};
}

/// Returns the kinematic viscosity by ASTM D341: ln(ln(Z)) is linear in ln(T), where Z is about the
/// viscosity in cSt plus 0.7. Each pair of neighbouring points has its own line.
double walther_viscosity(const std::vector<ViscosityPoint>& points, double temperature) {
    const auto high = std::partition_point(
        points.begin() + 1, points.end() - 1,
        [&](const ViscosityPoint& point) { return point.temperature < temperature; });
    const auto log_log = [](const ViscosityPoint& point) {
        const double centistokes = 1e6 * point.viscosity;
        return std::log(std::log(centistokes + 0.7 +
                                 std::exp(polynomial<3>({-1.47, -1.84, -0.51}, centistokes))));
    };
    const double low = rankine((high - 1)->temperature);
    const double share =
        std::log(rankine(temperature) / low) / std::log(rankine(high->temperature) / low);
    const double z =
        std::exp(std::exp(std::min(std::lerp(log_log(*(high - 1)), log_log(*high), share), 4.0))) -
        0.7;
    return 1e-6 * (z - std::exp(polynomial<4>({-0.7487, -3.295, 0.6119, -0.3191}, z)));
}

/// Returns the boiling point in degC, by the Clausius-Clapeyron equation with Trouton's rule. It is
/// within 3 K for hexane and octane at 10 bar.
double boiling_at(double pressure, double normal_kelvin) {
    return normal_kelvin / (1 - std::log(pressure / atmosphere) / 10.6) - zero_celsius;
}

/// Ends the fluid's range at its mean boiling point, and estimates where its light ends boil. The
/// distillation curve is not known, so a cut is taken to start boiling 50 K below its mean boiling
/// point. An oil with no Watson K may be a crude, and is taken to start by 100 degC.
void end_where_it_boils(Fluid& fluid, const Petroleum& oil, double pressure) {
    const double mean = boiling_rankine(oil) / 1.8;
    fluid.one_phase.max = boiling_at(pressure, mean);
    fluid.light_ends_boil =
        boiling_at(pressure, std::min(mean - 50, oil.watson_k ? unlimited : zero_celsius + 100));
    if (fluid.one_phase.max >= fluid.temperatures.max) return;
    if (fluid.one_phase.max <= fluid.temperatures.min)
        throw InputError{"", "", text("is no liquid at ", bar_absolute(pressure))};
    fluid.temperatures.max = fluid.one_phase.max;
    fluid.when_hotter =
        Message::of("without a heat_curve an oil is single-phase, and about half of this oil at ",
                    bar_absolute(pressure), " has boiled");
}

}  // namespace

double petroleum_density(const Petroleum& oil, double temperature) {
    const double boiling = boiling_rankine(oil);
    const double gravity_squared = square(oil.specific_gravity) -
                                   (1.2655 * oil.specific_gravity - 0.5098 + 8.011e-5 * boiling) *
                                       (rankine(temperature) - 519.67) / boiling;
    return 999 * std::sqrt(std::max(gravity_squared, 0.01));
}

Fluid petroleum(Petroleum oil, double pressure) {
    const bool is_measured = !oil.kinematic_viscosities.empty();
    std::vector<ViscosityPoint>& points = oil.kinematic_viscosities;
    if (!is_measured) points = estimated_viscosities(oil);
    std::ranges::sort(points, {}, &ViscosityPoint::temperature);
    const auto does_not_fall = [](const ViscosityPoint& colder, const ViscosityPoint& hotter) {
        return !(hotter.temperature > colder.temperature && hotter.viscosity < colder.viscosity);
    };
    if (points.size() < 2 || std::ranges::adjacent_find(points, does_not_fall) != points.end() ||
        !(points.back().viscosity > 1.5e-7 && points.front().viscosity <= 10.0))
        throw InputError{
            "viscosities", "",
            is_measured ? "must be two or more, from 0.15 cSt up, and fall as the temperature rises"
                        : "are required: the estimate fails for this gravity and watson_k"};
    const double boiling = boiling_rankine(oil);
    const double critical =
        24.2787 * std::pow(boiling, 0.58848) * std::pow(oil.specific_gravity, 0.3596) / 1.8;
    Fluid fluid;
    fluid.varies = true;
    fluid.temperatures = {-20.0, 0.85 * critical - zero_celsius};
    // A heavy oil sets well above -20 degC, so its range starts where it flows at 1 m2/s.
    while (walther_viscosity(points, fluid.temperatures.min) > 1.0) {
        fluid.temperatures.min += 1.0;
        if (fluid.temperatures.min >= fluid.temperatures.max)
            throw InputError{"viscosities", "",
                             "stay above a million cSt at every temperature; check their unit"};
    }
    fluid.when_colder = Message::of("the petroleum correlations start");
    fluid.when_hotter = Message::of("the petroleum correlations end");
    end_where_it_boils(fluid, oil, pressure);

    fluid.source = text(
        "petroleum correlations for ", std::round(10 * (141.5 / oil.specific_gravity - 131.5)) / 10,
        " API and Watson K ", watson_of(oil), oil.watson_k ? "" : " (assumed)",
        "; good to about 2 % in density, 5 % in heat capacity and 13 % in conductivity",
        is_measured ? "" : ", but the viscosity may be 50 % off");
    fluid.at = [oil = std::move(oil), boiling](double t) {
        const double density = petroleum_density(oil, t);
        const double gravity_60 = oil.specific_gravity;
        return Properties{
            density,
            1000 * (1.4651 + 0.2302 * watson_of(oil)) *
                (0.306469 - 0.16734 * gravity_60 +
                 (0.001467 - 0.000551 * gravity_60) * (t + zero_celsius)),
            density * walther_viscosity(oil.kinematic_viscosities, t),
            1.730735 * std::pow(boiling, 0.2904) * (9.961e-3 - 5.364e-6 * (rankine(t) - 459.67))};
    };
    return fluid;
}

Fluid therminol_66() {
    const auto at = [](double t) {
        const double density = polynomial<3>({1020.62, -0.614254, -0.000321}, t);
        return Properties{density, polynomial<3>({1496.005, 3.313, 8.970785e-4}, t),
                          1e-6 * density * std::exp(586.375 / (t + 62.5) - 2.2809),
                          polynomial<3>({0.118294, -3.3e-5, -1.5e-7}, t)};
    };
    return {.at = at,
            .temperatures = {0.0, 345.0},
            .when_colder = Message::of("the built-in heat-transfer oil starts"),
            .when_hotter = Message::of("the built-in heat-transfer oil ends"),
            .varies = true,
            .source =
                "Therminol 66, by its maker's equations; checked at a few points, to 2 % in "
                "density, 6 % in heat capacity and 12 % in viscosity and conductivity",
            .trusted = {20.0, 345.0}};
}

}  // namespace hxopt
