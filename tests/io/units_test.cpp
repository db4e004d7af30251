#include "io/units/units.hpp"

#include "tests/support/checks.hpp"

namespace hxopt::test {
namespace {

TEST_CASE("Units are read as people type them") {
    using enum Dimension;
    struct Typed {
        const char* text;
        Dimension dimension;
        double value;
    };
    // The factors are those of NIST Special Publication 811.
    for (const auto& [typed, dimension, value] :
         std::vector<Typed>{{"95 °C", temperature, 95},
                            {"95C", temperature, 95},
                            {"203 degF", temperature, 95},
                            {"203 deg F", temperature, 95},
                            {"368.15 K", temperature, 95},
                            {"−40 °F", temperature, -40},
                            {"18 degF", temperature_difference, 10},
                            {"3600 kg/h", mass_flow, 1},
                            {"3,6 t/h", mass_flow, 1},
                            {"3600 KG/HR", mass_flow, 1},
                            {"1 lb/hr", mass_flow, 1.259979e-4},
                            {"100 000 kg/h", mass_flow, 27.77778},
                            {"1,000,000 kg/d", mass_flow, 11.57407},
                            {"1.234,5 kg/s", mass_flow, 1234.5},
                            {"36 m3/h", volume_flow, 0.01},
                            {"36 m³/h", volume_flow, 0.01},
                            {"1 gpm", volume_flow, 6.309020e-5},
                            {"60 l/min", volume_flow, 1e-3},
                            {"0.34 cP", viscosity, 3.4e-4},
                            {"0,340 mPa·s", viscosity, 3.4e-4},
                            {"1 MPA.S", viscosity, 1e-3},
                            {"1 lb/ft-hr", viscosity, 4.133789e-4},
                            {"10 bar", pressure, 1e6},
                            {"10 barg", pressure, 1101325},
                            {"10 bar(g)", pressure, 1101325},
                            {"10 bara", pressure, 1e6},
                            {"150 psig", pressure, 1135538.6},
                            {"1 mpa", pressure, 1e6},
                            {"1 kg/cm2", pressure_difference, 98066.5},
                            {"10 psi", pressure_difference, 68947.57},
                            {"7e4", pressure_difference, 7e4},
                            {"100 mbar", pressure_difference, 1e4},
                            {"1 W/m2K", heat_transfer_coefficient, 1},
                            {"1 W/(m²·K)", heat_transfer_coefficient, 1},
                            {"1 W m-2 K-1", heat_transfer_coefficient, 1},
                            {"1 kW/m^2/degC", heat_transfer_coefficient, 1000},
                            {"1 Btu/hr-ft2-F", heat_transfer_coefficient, 5.678263},
                            {"1 hr·ft²·°F/Btu", thermal_resistance, 0.1761102},
                            {"0.18 m2K/kW", thermal_resistance, 1.8e-4},
                            {"1 W/mK", conductivity, 1},
                            {"1 w/mk", conductivity, 1},
                            {"1 Btu/hr-ft-F", conductivity, 1.730735},
                            {"1 Btu/lb-F", specific_heat, 4186.8},
                            {"1 kcal/kg°C", specific_heat, 4186.8},
                            {"1 lb/ft3", density, 16.01846},
                            {"0.75 g/cm3", density, 750},
                            {"3/4 in", small_length, 0.01905},
                            {"1 1/4\"", small_length, 0.03175},
                            {"1-1/4 in", small_length, 0.03175},
                            {"¾ in", small_length, 0.01905},
                            {"20 ft", length, 6.096},
                            {"25 %", fraction, 0.25},
                            {"45°", angle, 45},
                            {"250 mg/L", concentration, 0.25},
                            {"250 ppm", concentration, 0.25},
                            {"6 months", time, 15768000},
                            {"100 USD/MWh", energy_price, 0.1},
                            {"$0.1/kWh", energy_price, 0.1},
                            {"3.8 MW", power, 3.8e6},
                            {"32 cSt", kinematic_viscosity, 32e-6},
                            {"5 mm2/s", kinematic_viscosity, 5e-6},
                            {"2 cPoise", viscosity, 2e-3},
                            {"30 wt%", fraction, 0.3},
                            {"30 % w/w", fraction, 0.3},
                            {"36 kL/h", volume_flow, 0.01},
                            {"360 hl/h", volume_flow, 0.01},
                            {"86400 bbl/d", volume_flow, 0.1589873},
                            {"3.6 kmol/h", molar_flow, 1},
                            {"1 MMBtu/hr", power, 293071.1},
                            {"1 tons of refrigeration", power, 3516.853},
                            {"2 TR", power, 7033.706},
                            {"95 oC", temperature, 95},
                            {"1 W/m2oC", heat_transfer_coefficient, 1},
                            {"16'0\"", length, 4.8768},
                            {"16'-6 1/2\"", length, 5.0419},
                            {"16 ft 6 in", length, 5.0292},
                            {"43,800 lb/hr", mass_flow, 5.518707},
                            {"1 MMBtu/h", power, 293071.1}}) {
        CAPTURE(typed);
        CHECK(io::parse_quantity(typed, dimension) == near(value, 1e-6));
    }
}

TEST_CASE("A standard volume is an amount of gas") {
    CHECK(io::parse_quantity("22.414 Nm3/h", Dimension::molar_flow) == near(1 / 3.6, 1e-4));
    CHECK(io::parse_quantity("1 MMSCFD", Dimension::molar_flow) == near(49.803 / 3.6, 1e-4));
    CHECK_THROWS_AS(io::parse_quantity("30 vol%", Dimension::fraction), InputError);
}

TEST_CASE("A quantity that could mean two things, or nothing, is refused") {
    CHECK_THROWS_WITH(io::parse_quantity("1,500 kg/h", Dimension::mass_flow),
                      Contains("ambiguous"));
    CHECK_THROWS_WITH(io::parse_quantity("1.500", Dimension::none, io::DecimalMark::comma),
                      Contains("ambiguous"));
    CHECK(io::parse_quantity("1,500", Dimension::none, io::DecimalMark::comma) == 1.5);
    CHECK_THROWS_WITH(io::parse_quantity("300", Dimension::temperature),
                      Contains("needs its unit"));
    CHECK_THROWS_WITH(io::parse_quantity("5 m", Dimension::mass_flow),
                      Contains("not a known unit of mass flow"));
    CHECK_THROWS_WITH(io::parse_quantity("1 barg", Dimension::pressure_difference),
                      Contains("not gauge"));
    for (const char* typed :
         {"", "nan", "inf", "1e999", "1/0", "1.2.3", "12,34,5", "5 ton/h", "--1", "1 2"})
        CHECK_THROWS_AS(io::parse_quantity(typed, Dimension::mass_flow), InputError);
}

TEST_CASE("Whatever a report shows can be typed back, in either system") {
    for (int index = 0; index < dimension_count; ++index) {
        for (const io::UnitSystem system : {io::UnitSystem::si, io::UnitSystem::us}) {
            const auto dimension = static_cast<Dimension>(index);
            const io::ShownUnit shown = io::shown_unit(dimension, system);
            CHECK(io::parse_quantity(text(shown.convert(2.5e3), " ", shown.label), dimension) ==
                  near(2.5e3, 3e-3));
        }
    }
}

}  // namespace
}  // namespace hxopt::test
