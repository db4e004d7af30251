#include "core/materials/service_limits.hpp"

#include "core/base/constants.hpp"
#include "core/base/interpolate.hpp"

namespace hxopt {

double hottest_in_hydrogen(const Material& metal, double partial_pressure) {
    constexpr double never_attacked = 177.0;
    if (partial_pressure <= 3.45e5 || metal.alloy == Alloy::austenitic ||
        metal.name == "incoloy_825")
        return unlimited;
    if (!metal.is_ferritic()) return never_attacked;
    using Curve = std::array<double, 7>;
    const Curve curve = metal.alloy == Alloy::carbon_steel
                            ? Curve{249, 232, 204, 193, 188, 182, 177}
                        : metal.name == "cr_mo_1_25" ? Curve{443, 427, 404, 393, 345, 325, 315}
                                                     : Curve{527, 510, 482, 471, 466, 454, 454};
    return std::max(never_attacked, interpolate(Curve{3.5, 7, 35, 70, 100, 140, 210}, curve,
                                                partial_pressure / 1e5 + 3.5) -
                                        28);
}

double hottest_in_sulfur(const Material& metal, bool has_hydrogen) {
    if (metal.name == "stainless_321" || metal.name == "incoloy_825") return unlimited;
    if (has_hydrogen) return hottest_steel_in_sulfur;
    if (metal.name == "stainless_316") return unlimited;
    if (metal.name == "cr_mo_5") return 316.0;
    return metal.alloy == Alloy::chrome_moly ? 288.0 : hottest_steel_in_sulfur;
}

double hottest_as_welded_in_caustic(double strength) {
    return interpolate<4>({0.0, 0.2, 0.3, 0.5}, {82, 71, 60, 46}, strength);
}

double hottest_in_caustic(const Material& metal, double strength) {
    if (metal.alloy == Alloy::aluminium || metal.name == "brass") return -unlimited;
    if (strength <= 0.05 && metal.alloy == Alloy::austenitic) return 140.0;
    return metal.name == "nickel_200" || metal.name == "monel_400" || metal.name == "inconel_600"
               ? unlimited
           : strength < 0.4 ? 90.0
                            : 80.0;
}

double hottest_in_chloride(const Material& metal) {
    return metal.alloy == Alloy::austenitic ? 50.0
           : metal.alloy == Alloy::duplex   ? 120.0
                                            : unlimited;
}

double hottest_in_oxygen(const Material& metal) {
    const bool resists_ignition = metal.alloy == Alloy::copper ||
                                  metal.alloy == Alloy::austenitic || metal.name == "nickel_200" ||
                                  metal.name == "monel_400";
    return resists_ignition ? 200.0 : -unlimited;
}

double max_oxygen_velocity(double pressure) {
    return std::clamp(450e5 / pressure, 4.5, 30.0);
}

double coldest_without_impact_tests(double thickness) {
    return thickness > 0.102 ? unlimited
                             : interpolate<5>({0.025, 0.038, 0.051, 0.076, 0.102},
                                              {-29, -24, -16, -2, 7}, thickness);
}

std::optional<int> flange_class(const Material& metal, double design_pressure, double temperature) {
    using Row = std::array<double, 6>;
    constexpr Row temperatures{38, 100, 200, 300, 400, 450};
    if (temperature > temperatures.back()) return std::nullopt;
    const bool is_steel = metal.is_ferritic();
    const double share = 0.98 * (is_steel || &metal == &stainless_316() ? 1.0 : 0.95);
    const auto holds = [&](const Row& bars, double multiple) {
        return 1e5 * share * multiple * interpolate(temperatures, bars, temperature) >=
               design_pressure - atmosphere;
    };
    if (holds(is_steel ? Row{19.6, 17.7, 13.8, 10.2, 6.5, 4.6}
                       : Row{19.0, 16.2, 13.7, 10.2, 6.5, 4.6},
              1.0))
        return 150;
    const Row of_300 = is_steel ? Row{51.1, 46.6, 43.8, 39.8, 34.7, 23.0}
                                : Row{49.6, 42.2, 35.7, 31.6, 29.4, 28.8};
    for (const int rating : {300, 600, 900, 1500, 2500})
        if (holds(of_300, rating / 300.0)) return rating;
    return std::nullopt;
}

}  // namespace hxopt
