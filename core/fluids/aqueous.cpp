#include "core/fluids/aqueous.hpp"

#include <array>
#include <cmath>
#include <utility>

#include "core/base/constants.hpp"
#include "core/base/errors.hpp"
#include "core/base/real.hpp"
#include "core/base/text.hpp"
#include "core/fluids/water.hpp"

namespace hxopt {
namespace {

Properties seawater_properties(double t, double salinity) {
    const double kelvin = t + zero_celsius;
    const double grams = 1000 * salinity;
    const double density =
        polynomial<5>({999.9, 2.034e-2, -6.162e-3, 2.261e-5, -4.657e-8}, t) +
        salinity * polynomial<4>({802.0, -2.001, 1.677e-2 - 1.613e-5 * salinity, -3.06e-5}, t);
    const double specific_heat =
        1000 * polynomial<4>({polynomial<3>({5.328, -9.76e-2, 4.04e-4}, grams),
                              polynomial<3>({-6.913e-3, 7.351e-4, -3.15e-6}, grams),
                              polynomial<3>({9.6e-6, -1.927e-6, 8.23e-9}, grams),
                              polynomial<3>({2.5e-9, 1.666e-9, -7.125e-12}, grams)},
                             kelvin);
    const double viscosity = (4.2844e-5 + 1 / (0.157 * square(t + 64.993) - 91.296)) *
                             polynomial<3>({1.0, polynomial<3>({1.541, 1.998e-2, -9.52e-5}, t),
                                            polynomial<3>({7.974, -7.561e-2, 4.724e-4}, t)},
                                           salinity);
    const double conductivity =
        (0.240 + 2e-7 * grams) * std::pow(10.0, 0.434 * (2.3 - (343.5 + 0.037 * grams) / kelvin) *
                                                    std::cbrt(1 - kelvin / (647.3 + 0.03 * grams)));
    return {density, specific_heat, viscosity, conductivity};
}

/// Element [i][j] is the coefficient of (t - base_temperature)^i (w - base_fraction)^j, where w is
/// the mass fraction.
using MelinderFit = std::array<std::array<double, 6>, 4>;

struct MelinderSolution {
    const char* name;
    double base_temperature;
    double base_fraction;
    double max_fraction;
    double hottest;
    std::array<double, 6> freezing_point;
    MelinderFit density;
    MelinderFit specific_heat;
    MelinderFit log_centipoise;
    MelinderFit conductivity;

    [[nodiscard]] Properties at(double temperature, double mass_fraction) const {
        const auto value_of = [&](const MelinderFit& fit) {
            std::array<double, 4> by_temperature{};
            for (std::size_t i = 0; i < fit.size(); ++i)
                by_temperature[i] = polynomial(fit[i], mass_fraction - base_fraction);
            return polynomial(by_temperature, temperature - base_temperature);
        };
        return {value_of(density), value_of(specific_heat),
                1e-3 * std::exp(value_of(log_centipoise)), value_of(conductivity)};
    }
};

/// The solutions are in the order of Solute.
constexpr std::array<MelinderSolution, 4> melinder_solutions{
    {{"ethylene glycol",
      31.728,
      0.308462,
      0.6,
      100.0,
      {-15.25, -80.8, -133.4, -72.93, 100.6, 11.4},
      {{{1034.0, 131.1, 0.749, -106.2, -96.23, 489.1},
        {-0.4781, -0.6876, 0.7855, 1.229, -7.211, 0},
        {-2.692e-3, 4.805e-3, -3.995e-3, -1.153e-2, 0, 0},
        {4.725e-6, 1.69e-6, 4.982e-5, 0, 0, 0}}},
      {{{3737.0, -1799.0, -993.3, 2610.0, 1537.0, -16180.0},
        {2.93, 10.46, 3.516, -1.189, -42.72, 0},
        {-4.675e-3, -4.147e-2, 5.109e-2, -0.1643, 0, 0},
        {-1.389e-5, 1.847e-5, -7.138e-4, 0, 0, 0}}},
      {{{0.4705, 2.471, 0.03328, 1.659, 3.089, -18.65},
        {-0.0255, -0.01171, 0.01086, 3.157e-3, 0.01831, 0},
        {1.782e-4, 1.052e-4, 1.051e-4, 4.063e-4, 0, 0},
        {-7.669e-7, -1.634e-6, -6.475e-6, 0, 0, 0}}},
      {{{0.472, -0.4286, 0.1747, 0.03017, -0.1322, 0.2678},
        {8.903e-4, -1.473e-3, 6.814e-4, -2.412e-3, 2.555e-3, 0},
        {-1.058e-6, 1.059e-5, -3.612e-5, 4.004e-5, 0, 0},
        {-2.789e-9, -1.142e-8, 2.365e-8, 0, 0, 0}}}},
     {"propylene glycol",
      32.7083,
      0.307031,
      0.6,
      100.0,
      {-13.25, -66.31, -109.4, -228.3, -340.9, 146.5},
      {{{1018.0, 76.04, -24.98, -155.0, -113.1, 234.2},
        {-0.5406, -0.945, 0.27, 2.829, -2.221},
        {-2.666e-3, 5.541e-3, -4.018e-3, -7.175e-3},
        {1.347e-5, -1.343e-5, 3.376e-5}}},
      {{{3882.0, -1304.0, -1598.0, 353.9, 5000.0, -4959.0},
        {2.699, 5.07, 0.9534, 31.02, -71.35},
        {-1.659e-3, -4.752e-3, 0.1167, -0.295},
        {-1.032e-5, 1.522e-4, -4.87e-4}}},
      {{{0.6837, 3.328, 0.5453, -3.9, -1.587, 35.64},
        {-0.03045, -0.03984, -8.6e-4, 0.1054, 0.04475},
        {2.525e-4, 4.332e-4, -1.593e-4, -1.589e-3},
        {-1.399e-6, -1.86e-6, -4.465e-7}}},
      {{{0.4513, -0.4795, 0.2076, -0.09083, -0.05952, 0.2104},
        {7.955e-4, -1.678e-3, 1.563e-3, -2.518e-3, -3.605e-3},
        {3.482e-8, 8.941e-6, -4.615e-5, 6.543e-5},
        {-5.966e-9, 1.493e-8, 9.897e-8}}}},
     {"sodium chloride brine",
      12.6179,
      0.133897,
      0.23,
      40.0,
      {-9.383, -90.39, -220.4, -482.7, 224.7},
      {{{1099.0, 772.3, 256.7, 110.8, -1686.0},
        {-0.3758, -1.426, 3.994, 0.3522},
        {-2.023e-3, 0.01535, -0.07281}}},
      {{{3593.0, -3248.0, 6453.0, -16290.0, 23310.0},
        {1.669, -3.331, -93.14, 792.7},
        {-0.02019, -0.1164, 2.236}}},
      {{{0.4369, 2.346, 4.276, 7.386, 46.88},
        {-0.02666, -5.368e-3, -0.04526, 0.5437},
        {2.035e-4, 2.871e-4, 1.838e-3}}},
      {{{0.5736, -0.09383, -0.1057, -0.4853, -0.4654},
        {1.595e-3, -1.248e-3, 4.158e-3, -0.01587},
        {-4.003e-7, 3.353e-5, -2.032e-4}}}},
     {"calcium chloride brine",
      7.5257,
      0.187414,
      0.3,
      40.0,
      {-16.21, -155.5, -549.6, -2624.0, -17260.0, -44940.0},
      {{{1171.0, 984.7, 338.9, 1062.0, 2785.0, -18110.0},
        {-0.1463, -2.488, -23.02, 62.91, 642.3},
        {-1.302e-3, -0.0553, 0.3526, 1.806},
        {-1.871e-4, 1.665e-3, 2.788e-3}}},
      {{{3133.0, -4480.0, 9511.0, 14720.0, -1.346e5, -6.674e5},
        {2.81, 3.271, -51.91, 161.5, -975.4},
        {-0.01563, -0.1205, 2.282, 5.073},
        {-1.233e-5, 9.346e-4, -9.29e-3}}},
      {{{0.8939, 4.389, 9.121, 1.963, 29.97, 343.5},
        {-0.02647, 0.02102, 0.03993, -0.4892, -3.631},
        {1.718e-4, -8.688e-5, 3.785e-3, 1.526e-5},
        {-7.918e-7, -4.353e-6, -9.979e-5}}},
      {{{0.558, -0.115, -0.1784, -0.4415, 4.699, 29.29},
        {1.46e-3, -1.008e-3, 3.496e-3, -3.462e-3, 0.06179},
        {3.861e-7, -6.54e-6, -4.84e-5, 3.922e-4},
        {1.307e-8, 4.728e-8, -2.011e-6}}}}}};

/// Returns water at this pressure, with its range cut off where the solution's correlations end.
Fluid solution(const std::string& name, double pressure, double hottest) {
    Fluid fluid = water(pressure);
    fluid.molar_mass.reset();
    if (fluid.temperatures.max > hottest) {
        fluid.temperatures.max = hottest;
        fluid.when_hotter = Message::of("built-in ", name, " ends");
    }
    return fluid;
}

void require_fraction(double fraction, double most) {
    if (!Range{0.0, most}.contains(fraction))
        throw InputError{"", text(100 * fraction, " %"),
                         text("the mass fraction must be from 0 to ", 100 * most, " %")};
}

}  // namespace

Fluid seawater(double salinity, double pressure) {
    require_fraction(salinity, 0.12);
    Fluid fluid = solution("seawater", pressure, 120.0);
    fluid.at = [salinity](double t) { return seawater_properties(t, salinity); };
    fluid.is_salty = salinity > 0.005;
    fluid.source = text(100 * salinity,
                        " % salt, by Sharqawy, Lienhard and Zubair (2010); checked at one point");
    fluid.one_phase.min = -54 * salinity;
    fluid.when_colder = Message::of("seawater is about to freeze");
    return fluid;
}

Fluid aqueous_solution(Solute solute, double mass_fraction, double pressure) {
    const MelinderSolution& fit = melinder_solutions[static_cast<std::size_t>(solute)];
    require_fraction(mass_fraction, fit.max_fraction);
    Fluid fluid = solution(fit.name, pressure, fit.hottest);
    fluid.at = [&fit, mass_fraction](double t) { return fit.at(t, mass_fraction); };
    fluid.temperatures.min = polynomial(fit.freezing_point, mass_fraction - fit.base_fraction);
    fluid.one_phase.min = fluid.temperatures.min;
    fluid.is_salty = solute >= Solute::sodium_chloride && mass_fraction > 0.005;
    fluid.when_colder = Message::of("this ", fit.name, " freezes");
    fluid.source =
        text(std::round(1e3 * mass_fraction) / 10, " % ", fit.name,
             " by mass, by Melinder (2010); checked at one point, to 6 %, and 14 % in viscosity");
    return fluid;
}

}  // namespace hxopt
