#pragma once

#include <cmath>
#include <map>
#include <optional>
#include <string>

#include "core/base/constants.hpp"

namespace hxopt {

/// Prices one shell or unit as fixed + factor * area^exponent, in USD for an area in m2.
struct AreaLaw {
    double fixed = 0.0;
    double factor = 0.0;
    double exponent = 1.0;

    [[nodiscard]] double price(double area) const {
        return fixed + factor * std::pow(area, exponent);
    }
};

/// Holds the factors of Purohit's (1983) price that a case may override, because no source that was
/// seen confirms them.
struct PurohitFactors {
    double front_head = 1.02;       ///< The factor is for a TEMA A head.
    double fixed_tubesheet = 0.83;  ///< The factor is for a TEMA L head.
    double u_tube = 0.90;
    double floating_head = 1.00;  ///< The factor is for a TEMA S head.
    double base_cepci = 314.0;    ///< The index is for 1982.
    /// If this is true, a longer bundle never costs less. Otherwise Purohit's printed surcharge on
    /// short tubes applies.
    bool rises_with_length = false;
    double per_extra_pass = 0.01;
    double tube_pressure = 0.035;
    double tube_pressure_per_inch = 0.00056;
    double expansion_joint_curvature = 2.733e-5;
    /// This surcharge applies for each port diameter by which a kettle is wider than its port.
    double kettle = 0.5;
    double two_pass_shell = 0.175;
    /// This surcharge is our estimate for the third nozzle of a J shell. Purohit adds nothing.
    double divided_flow = 0.03;
    /// Fins add this many times the price of a plain steel tube to each tube. It is our estimate.
    double low_fins = 1.5;
    bool scales_small_shells = false;
    /// A kilogram of steel nozzle costs this many USD at `base_cepci`. If it is above 0, the tubes
    /// that a nozzle displaces are no saving either.
    double nozzles = 0.0;
};

struct Economics {
    double electricity_price = 0.10;  ///< The price is in USD/kWh.
    double hours_per_year = 8000.0;
    double pump_efficiency = 0.7;
    double interest_rate = 0.10;
    double years = 10.0;
    double cepci = 797.9;  ///< The default is the cost index for 2023.
    double installation_factor = 1.0;
    /// A stated law replaces the exchanger type's own price, and is not escalated by the cost
    /// index.
    std::optional<AreaLaw> purchase_cost;
    /// A stated factor replaces the price factor of the tube or plate metal.
    std::optional<double> material_factor;
    /// Each scale multiplies the price of one exchanger type, for example to match a quotation.
    std::map<std::string, double, std::less<>> price_scales;
    PurohitFactors purohit;
    /// The default is the Eco-indicator 99 value of European medium-voltage electricity, in Pt/kWh.
    double electricity_impact = 0.022;
    double recycled_fraction = 1.0;

    [[nodiscard]] double price_scale_of(std::string_view kind) const {
        const auto found = price_scales.find(kind);
        return found == price_scales.end() ? 1.0 : found->second;
    }

    /// Returns the yearly charge for each USD of purchase price.
    [[nodiscard]] double capital_charge() const {
        const double recovery =
            interest_rate == 0.0 ? 1 / years
                                 : -interest_rate / std::expm1(-years * std::log1p(interest_rate));
        return installation_factor * recovery;
    }

    /// Returns the kWh used in a year for each W drawn.
    [[nodiscard]] double energy_per_watt() const { return hours_per_year / 1000; }
};

}  // namespace hxopt
