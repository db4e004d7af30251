#pragma once

#include <cmath>
#include <cstdint>
#include <string>
#include <vector>

#include <nlohmann/json.hpp>

#include "core/base/text.hpp"
#include "core/fluids/named_fluids.hpp"
#include "io/input/case/case_reader.hpp"
#include "optimizers/genetic/random.hpp"
#include "problems/search_space.hpp"

namespace hxopt::benchmarks {

/// A PhaseDuty is a random two-phase duty as an engineer would type it, from 100 kW to 10 MW. It
/// comes with the range of fouled U that handbooks give for its service in a shell-and-tube
/// exchanger.
class PhaseDuty {
public:
    explicit PhaseDuty(std::uint64_t seed) : m_random(hash_of(13, seed)) {
        document = {{"duty", between(1e5, 1e7)}};
        switch (seed % 5) {
            case 0:
                steam_heater();
                break;
            case 1:
                pure_condenser();
                break;
            case 2:
                mixture_condenser();
                break;
            case 3:
                steam_kettle();
                break;
            default:
                m_random.chance(0.5) ? oil_kettle() : pure_condenser();
        }
        for (const char* side : {"hot", "cold"})
            if (const io::Json& pressure = document[side]["pressure"];
                pressure.is_number() && pressure > 9e5)
                document[side]["design_pressure"] = 1.1 * pressure.get<double>() + 2e5;
        document["name"] = text(seed, ": ", m_service);
    }

    [[nodiscard]] Case on_basis(const std::string& basis,
                                const std::string& exchanger = "shell_and_tube") const {
        io::Json whole = document;
        whole.update({{"basis", basis}, {"exchanger", exchanger}});
        return io::read_case(whole);
    }

    io::Json document;
    /// The range is in W/m2K. It combines Sinnott's table 12.1 and Perry's table 11-3, from memory
    /// and not checked.
    Range usual_u;

private:
    double between(double low, double high) {
        return low * std::pow(high / low, m_random.uniform());
    }
    std::string one_of(const std::vector<std::string>& names) {
        return names[m_random.below(names.size())];
    }
    static std::string celsius(double temperature) { return text(temperature, " degC"); }
    static double pressure_of(const std::string& fluid, double boiling) {
        return fluid_named(fluid).substance->vapour_pressure(boiling);
    }

    void use_steam(double temperature) {
        document["hot"] = {
            {"fluid", "steam"}, {"pressure", pressure_of("steam", temperature)}, {"fouling", 9e-5}};
    }

    void use_liquid(const char* side, const std::string& fluid, double inlet, double outlet,
                    double fouling) {
        document[side] = {{"fluid", fluid},
                          {"inlet_temperature", celsius(inlet)},
                          {"outlet_temperature", celsius(outlet)},
                          {"pressure", "8 bar"},
                          {"fouling", fouling},
                          {"max_pressure_drop", "70 kPa"}};
    }

    void steam_heater() {
        const std::string fluid = one_of({"water", "toluene", "ethanol", "ISO VG 68"});
        const double outlet = between(60, 100);
        use_steam(std::max(105.0, outlet + between(20, 50)));
        use_liquid("cold", fluid, between(15, 45), outlet, 1.8e-4);
        m_service = "steam heats " + fluid;
        usual_u = fluid == "water"       ? Range{1500, 4000}
                  : fluid == "ISO VG 68" ? Range{60, 450}
                                         : Range{500, 1150};
    }

    void pure_condenser() {
        const std::string fluid =
            one_of({"propane", "n-butane", "hexane", "toluene", "methanol", "ammonia", "water"});
        const double boiling =
            fluid == "propane" || fluid == "ammonia" ? between(44, 52) : between(52, 110);
        const double pressure = pressure_of(fluid, boiling);
        io::Json& hot =
            document["hot"] = {{"fluid", fluid}, {"pressure", pressure}, {"fouling", 1.8e-4}};
        const bool is_superheated = m_random.chance(0.4);
        const bool subcools = m_random.chance(0.3);
        hot[is_superheated ? "inlet_temperature" : "inlet_vapour_fraction"] =
            is_superheated ? io::Json(celsius(boiling + between(5, 50))) : io::Json(1);
        hot[subcools ? "outlet_temperature" : "outlet_vapour_fraction"] =
            subcools ? io::Json(celsius(boiling - between(2, 8))) : io::Json(0);
        use_liquid("cold", "water", 25, 35, 1.8e-4);
        m_service = text(fluid, " at ", std::round(pressure / 1e3), " kPa",
                         is_superheated ? ", superheated" : "", subcools ? ", subcooled" : "");
        usual_u = fluid == "water"     ? Range{1000, 4000}
                  : fluid == "ammonia" ? Range{850, 1700}
                  : pressure < 1e5     ? Range{280, 1000}
                                       : Range{450, 1150};
    }

    /// If the mixture has inert gas, its temperature falls steeply towards the end, and some vapour
    /// is left.
    void mixture_condenser() {
        const bool has_inerts = m_random.chance(0.5);
        const double dew = between(80, 130);
        const double range = has_inerts ? dew - 45 : between(5, 28);
        const double left = has_inerts ? between(0.02, 0.2) : 0.0;
        const double pressure = between(1.2e5, 8e5);
        io::Json rows = io::Json::array();
        for (int row = 0; row <= 8; ++row) {
            const double fallen = row / 8.0;
            const double condensed =
                (1 - left) * (has_inerts ? -std::expm1(-4 * fallen) / -std::expm1(-4.0) : fallen);
            rows.push_back({{"temperature", celsius(dew - range * fallen)},
                            {"enthalpy", -3.3e5 * condensed - 2300 * range * fallen},
                            {"vapour_fraction", 1 - condensed}});
        }
        document["hot"] = {{"pressure", pressure},
                           {"fouling", 1.8e-4},
                           {"fluid",
                            {{"heat_curve", rows},
                             {"liquid",
                              {{"density", 620},
                               {"specific_heat", 2400},
                               {"viscosity", 2e-4},
                               {"conductivity", 0.105}}},
                             {"vapour",
                              {{"density", 2.6e-5 * pressure},
                               {"specific_heat", 1950},
                               {"viscosity", 9e-6},
                               {"conductivity", 0.022}}}}}};
        use_liquid("cold", "water", 25, 35, 1.8e-4);
        m_service = text("hydrocarbons over ", std::round(range), " K",
                         has_inerts ? text(", ", std::round(100 * left), " % left") : "");
        usual_u = has_inerts ? Range{110, 700} : Range{450, 1150};
    }

    /// Makes the cold stream a boiling pool of this fluid, and returns its boiling temperature.
    double use_pool(const std::string& fluid) {
        const double boiling = fluid == "n-butane" ? between(70, 100) : between(100, 135);
        document["cold"] = {{"fluid", fluid},
                            {"pressure", pressure_of(fluid, boiling)},
                            {"fouling", 1.8e-4},
                            {"inlet_temperature", celsius(boiling - between(1, 20))},
                            {"outlet_vapour_fraction", between(0.2, 0.8)}};
        return boiling;
    }

    void steam_kettle() {
        const std::string fluid = one_of({"n-butane", "hexane", "toluene", "ethanol", "water"});
        use_steam(std::max(105.0, use_pool(fluid) + between(15, 45)));
        m_service = "steam boils " + fluid;
        usual_u = fluid == "water" ? Range{1000, 2300} : Range{600, 1700};
    }

    void oil_kettle() {
        const std::string fluid = one_of({"n-butane", "hexane", "toluene"});
        const double outlet = use_pool(fluid) + between(30, 70);
        use_liquid("hot", "Therminol 66", outlet + between(30, 60), outlet, 1.8e-4);
        m_service = "hot oil boils " + fluid;
        usual_u = {250, 900};
    }

    genetic::Random m_random;
    std::string m_service;
};

}  // namespace hxopt::benchmarks
