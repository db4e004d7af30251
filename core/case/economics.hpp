#pragma once

#include <cmath>
#include <map>
#include <optional>
#include <string>

#include "core/base/constants.hpp"

namespace hxopt {

/// Price of one shell or unit: fixed + factor * area^exponent, in USD for an area in m2.
struct AreaLaw {
    double fixed = 0.0;
    double factor = 0.0;
    double exponent = 1.0;

    [[nodiscard]] double price(double area) const {
        return fixed + factor * std::pow(area, exponent);
    }
};

/// Purohit's factors that no opened source confirms, so that a case may override them.
struct PurohitFactors {
    double front_head = 1.02;       ///< TEMA A
    double fixed_tubesheet = 0.83;  ///< TEMA L
    double u_tube = 0.90;
    double floating_head = 1.00;     ///< TEMA S
    double base_cepci = 314.0;       ///< 1982
    bool rises_with_length = false;  ///< or has the printed surcharge on short tubes
    double per_extra_pass = 0.01;
    double tube_pressure = 0.035;
    double tube_pressure_per_inch = 0.00056;
    double expansion_joint_curvature = 2.733e-5;
    double kettle = 0.5;  ///< for each port diameter by which the kettle is wider
    double two_pass_shell = 0.175;
    double divided_flow = 0.03;  ///< our estimate, for the third nozzle; Purohit adds nothing
    double low_fins = 1.5;       ///< our estimate, in the price of as many plain steel tubes
    bool scales_small_shells = false;
};

struct Economics {
    double electricity_price = 0.10;  ///< USD/kWh
    double hours_per_year = 8000.0;
    double pump_efficiency = 0.7;
    double interest_rate = 0.10;
    double years = 10.0;
    double cepci = 797.9;  ///< 2023
    double installation_factor = 1.0;
    std::optional<AreaLaw> purchase_cost;   ///< replaces the kind's own method; not escalated
    std::optional<double> material_factor;  ///< replaces the tube or plate metal's price factor
    std::map<std::string, double, std::less<>> price_scales;  ///< by kind, as from a quotation
    PurohitFactors purohit;
    double electricity_impact = 0.022;  ///< Eco-indicator 99, Pt/kWh: European, medium voltage
    double recycled_fraction = 1.0;

    [[nodiscard]] double price_scale_of(std::string_view kind) const {
        const auto found = price_scales.find(kind);
        return found == price_scales.end() ? 1.0 : found->second;
    }

    /// Yearly charge for each USD of purchase price.
    [[nodiscard]] double capital_charge() const {
        const double recovery =
            interest_rate == 0.0 ? 1 / years
                                 : -interest_rate / std::expm1(-years * std::log1p(interest_rate));
        return installation_factor * recovery;
    }

    /// kWh a year for each W drawn.
    [[nodiscard]] double energy_per_watt() const { return hours_per_year / 1000; }
};

}  // namespace hxopt
