#include "core/fluids/water.hpp"

#include <array>
#include <cmath>
#include <span>

#include "core/base/constants.hpp"
#include "core/base/errors.hpp"
#include "core/base/real.hpp"
#include "core/base/roots.hpp"
#include "core/base/text.hpp"
#include "core/fluids/substance.hpp"

namespace hxopt {
namespace {

struct GibbsTerm {
    int pressure_power;
    int temperature_power;
    double factor;
};

constexpr std::array<GibbsTerm, 34> region_1_terms{{
    {0, -2, 0.14632971213167},       {0, -1, -0.84548187169114},
    {0, 0, -3.7563603672040},        {0, 1, 3.3855169168385},
    {0, 2, -0.95791963387872},       {0, 3, 0.15772038513228},
    {0, 4, -1.6616417199501e-2},     {0, 5, 8.1214629983568e-4},
    {1, -9, 2.8319080123804e-4},     {1, -7, -6.0706301565874e-4},
    {1, -1, -1.8990068218419e-2},    {1, 0, -3.2529748770505e-2},
    {1, 1, -2.1841717175414e-2},     {1, 3, -5.2838357969930e-5},
    {2, -3, -4.7184321073267e-4},    {2, 0, -3.0001780793026e-4},
    {2, 1, 4.7661393906987e-5},      {2, 3, -4.4141845330846e-6},
    {2, 17, -7.2694996297594e-16},   {3, -4, -3.1679644845054e-5},
    {3, 0, -2.8270797985312e-6},     {3, 6, -8.5205128120103e-10},
    {4, -5, -2.2425281908000e-6},    {4, -2, -6.5171222895601e-7},
    {4, 10, -1.4341729937924e-13},   {5, -8, -4.0516996860117e-7},
    {8, -11, -1.2734301741641e-9},   {8, -6, -1.7424871230634e-10},
    {21, -29, -6.8762131295531e-19}, {23, -31, 1.4478307828521e-20},
    {29, -38, 2.6335781662795e-23},  {30, -39, -1.1947622640071e-23},
    {31, -40, 1.8228094581404e-24},  {32, -41, -9.3537087292458e-26},
}};

constexpr std::array<GibbsTerm, 9> region_2_ideal_terms{{{0, 0, -9.6927686500217},
                                                         {0, 1, 10.086655968018},
                                                         {0, -5, -0.005608791128302},
                                                         {0, -4, 0.071452738081455},
                                                         {0, -3, -0.40710498223928},
                                                         {0, -2, 1.4240819171444},
                                                         {0, -1, -4.383951131945},
                                                         {0, 2, -0.28408632460772},
                                                         {0, 3, 0.021268463753307}}};

constexpr std::array<GibbsTerm, 43> region_2_terms{
    {{1, 0, -0.0017731742473213},    {1, 1, -0.017834862292358},     {1, 2, -0.045996013696365},
     {1, 3, -0.057581259083432},     {1, 6, -0.05032527872793},      {2, 1, -3.3032641670203e-05},
     {2, 2, -0.00018948987516315},   {2, 4, -0.0039392777243355},    {2, 7, -0.043797295650573},
     {2, 36, -2.6674547914087e-05},  {3, 0, 2.0481737692309e-08},    {3, 1, 4.3870667284435e-07},
     {3, 3, -3.227767723857e-05},    {3, 6, -0.0015033924542148},    {3, 35, -0.040668253562649},
     {4, 1, -7.8847309559367e-10},   {4, 2, 1.2790717852285e-08},    {4, 3, 4.8225372718507e-07},
     {5, 7, 2.2922076337661e-06},    {6, 3, -1.6714766451061e-11},   {6, 16, -0.0021171472321355},
     {6, 35, -23.895741934104},      {7, 0, -5.905956432427e-18},    {7, 11, -1.2621808899101e-06},
     {7, 25, -0.038946842435739},    {8, 8, 1.1256211360459e-11},    {8, 36, -8.2311340897998},
     {9, 13, 1.9809712802088e-08},   {10, 4, 1.0406965210174e-19},   {10, 10, -1.0234747095929e-13},
     {10, 14, -1.0018179379511e-09}, {16, 29, -8.0882908646985e-11}, {16, 50, 0.10693031879409},
     {18, 57, -0.33662250574171},    {20, 20, 8.9185845355421e-25},  {20, 35, 3.0629316876232e-13},
     {20, 48, -4.2002467698208e-06}, {21, 21, -5.9056029685639e-26}, {22, 53, 3.7826947613457e-06},
     {23, 39, -1.2768608934681e-15}, {24, 26, 7.3087610595061e-29},  {24, 40, 5.5414715350778e-17},
     {24, 58, -9.436970724121e-07}}};

/// Gives a transport property as a dilute-gas term times a factor for the density.
struct TransportLaw {
    double unit;
    std::array<double, 5> dilute;  ///< These coefficients multiply powers of 1/Tr.
    /// Element [i][j] is the coefficient of (1/Tr - 1)^i (Dr - 1)^j, where Tr and Dr are the
    /// reduced temperature and density.
    std::array<std::array<double, 7>, 6> dense;

    [[nodiscard]] double at(double kelvin, double density) const {
        const double inverse_temperature = 647.096 / kelvin;
        const double reduced_density = density / 322.0;
        std::array<double, 6> by_temperature{};
        for (std::size_t i = 0; i < dense.size(); ++i)
            by_temperature[i] = polynomial(dense[i], reduced_density - 1);
        return unit / (std::sqrt(inverse_temperature) * polynomial(dilute, inverse_temperature)) *
               std::exp(reduced_density * polynomial(by_temperature, inverse_temperature - 1));
    }
};

constexpr TransportLaw water_viscosity{
    1e-4,
    {1.67752, 2.20462, 0.6366564, -0.241605, 0},
    {{{0.520094, 0.222531, -0.281378, 0.161913, -0.0325372, 0, 0},
      {0.0850895, 0.999115, -0.906851, 0.257399, 0, 0, 0},
      {-1.08374, 1.88797, -0.772479, 0, 0, 0, 0},
      {-0.289555, 1.26613, -0.489837, 0, 0.0698452, 0, -0.00435673},
      {0, 0, -0.257040, 0, 0, 0.00872102, 0},
      {0, 0.120573, 0, 0, 0, 0, -0.000593264}}}};

constexpr TransportLaw water_conductivity{
    1e-3,
    {2.443221e-3, 1.323095e-2, 6.770357e-3, -3.454586e-3, 4.096266e-4},
    {{{1.60397357, -0.646013523, 0.111443906, 0.102997357, -0.0504123634, 0.00609859258, 0},
      {2.33771842, -2.78843778, 1.53616167, -0.463045512, 0.0832827019, -0.00719201245, 0},
      {2.19650529, -4.54580785, 3.55777244, -1.40944978, 0.275418278, -0.0205938816, 0},
      {-1.21051378, 1.60812989, -0.621178141, 0.0716373224, 0, 0, 0},
      {-2.7203370, 4.57586331, -3.18369245, 1.1168348, -0.19268305, 0.012913842, 0},
      {0, 0, 0, 0, 0, 0, 0}}}};

std::array<double, 59> powers_of(double base) {
    std::array<double, 59> powers{1.0};
    for (std::size_t i = 1; i < powers.size(); ++i)
        powers[i] = powers[i / 2] * (i % 2 == 0 ? powers[i / 2] : powers[i / 2] * base);
    return powers;
}

/// Holds the derivatives of a sum of terms of the form factor * p^i * t^j.
struct GibbsSlopes {
    GibbsSlopes(std::span<const GibbsTerm> terms, double p, double t) {
        const auto p_to = powers_of(p);
        const auto t_to = powers_of(t);
        for (const auto& [i, j, factor] : terms) {
            const double term = factor * p_to[i] * (j < 0 ? 1 / t_to[-j] : t_to[j]);
            by_p += term * i / p;
            by_t += term * j / t;
            by_t_twice += term * j * (j - 1) / (t * t);
        }
    }

    double by_p = 0.0;
    double by_t = 0.0;
    double by_t_twice = 0.0;
};

struct WaterState {
    Properties properties;
    double enthalpy;
};

constexpr double water_gas_constant = 461.526;

WaterState state_of(double kelvin, double tau, double volume_over_rt, double by_tau,
                    double by_tau_twice) {
    const double density = 1 / (water_gas_constant * kelvin * volume_over_rt);
    return {{density, -water_gas_constant * tau * tau * by_tau_twice,
             water_viscosity.at(kelvin, density), water_conductivity.at(kelvin, density)},
            water_gas_constant * kelvin * tau * by_tau};
}

WaterState liquid_water(double temperature, double pressure) {
    constexpr double reference_pressure = 16.53e6;
    const double kelvin = temperature + zero_celsius;
    const double tau = 1386.0 / kelvin;
    const GibbsSlopes slopes{region_1_terms, 7.1 - pressure / reference_pressure, tau - 1.222};
    return state_of(kelvin, tau, -slopes.by_p / reference_pressure, slopes.by_t, slopes.by_t_twice);
}

WaterState steam(double temperature, double pressure) {
    const double kelvin = temperature + zero_celsius;
    const double tau = 540.0 / kelvin;
    const GibbsSlopes ideal{region_2_ideal_terms, 1.0, tau};
    const GibbsSlopes real{region_2_terms, pressure / 1e6, tau - 0.5};
    return state_of(kelvin, tau, 1 / pressure + real.by_p / 1e6, ideal.by_t + real.by_t,
                    ideal.by_t_twice + real.by_t_twice);
}

constexpr const char* iapws_source =
    "IAPWS-IF97 and IAPWS's transport laws; within 0.5 % of IAPWS-95 up to 200 degC";

class Water final : public Substance {
public:
    Water()
        : Substance(
              {"water",
               0.018015,
               373.946,
               22.064e6,
               {0.0, 350.0},
               {0.0, 800.0},
               iapws_source,
               "IAPWS-IF97 and IAPWS's transport laws; within 2 % of IAPWS-95 where compared"}) {}

    [[nodiscard]] double vapour_pressure(double temperature) const override {
        return water_vapour_pressure(temperature);
    }

    [[nodiscard]] double latent_heat(double temperature) const override {
        const double pressure = vapour_pressure(temperature);
        return steam(temperature, pressure).enthalpy - liquid_water(temperature, pressure).enthalpy;
    }

    [[nodiscard]] Properties liquid(double temperature) const override {
        return liquid_water(temperature, vapour_pressure(temperature)).properties;
    }

    [[nodiscard]] Properties gas(double temperature, double pressure) const override {
        return steam(temperature, pressure).properties;
    }

    [[nodiscard]] double coldest_gas(double pressure) const override {
        return boiling_point(pressure).value_or(pressure < 1e3 ? 0.0 : unlimited);
    }
};

}  // namespace

double water_vapour_pressure(double temperature) {
    const double kelvin = temperature + zero_celsius;
    const double theta = kelvin - 0.23855557567849 / (kelvin - 650.17534844798);
    const double a = polynomial<3>({-724213.16703206, 1167.0521452767, 1.0}, theta);
    const double b = polynomial<3>({-3232555.0322333, 12020.824702470, -17.073846940092}, theta);
    const double c = polynomial<3>({405113.40542057, -4823.2657361591, 14.915108613530}, theta);
    return 1e6 * square(square(2 * c / (std::sqrt(b * b - 4 * a * c) - b)));
}

const Substance& water_substance() {
    static const Water instance;
    return instance;
}

Fluid water(double pressure) {
    if (!Range{1e3, 1e8}.contains(pressure))
        throw InputError{"", text(pressure, " Pa"),
                         "built-in water needs an absolute pressure of 1 kPa to 100 MPa"};
    Fluid fluid{.at = [pressure](double t) { return liquid_water(t, pressure).properties; },
                .temperatures = {0.0, 300.0},
                .when_colder = Message::of("water freezes"),
                .when_hotter = Message::of("built-in water ends"),
                .varies = true,
                .is_aqueous = true};
    fluid.source = iapws_source;
    fluid.molar_mass = water_substance().facts().molar_mass;
    fluid.substance = &water_substance();
    fluid.one_phase.min = 0.0;
    if (water_vapour_pressure(fluid.temperatures.max) > pressure) {
        fluid.temperatures.max =
            find_root([&](double t) { return water_vapour_pressure(t) - pressure; }, 0.0, 300.0);
        fluid.one_phase.max = fluid.temperatures.max;
        fluid.when_hotter = Message::of("as stated the stream is single-phase, and water at ",
                                        bar_absolute(pressure), " boils");
    }
    return fluid;
}

}  // namespace hxopt
