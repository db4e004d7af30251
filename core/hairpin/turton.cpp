#include "core/hairpin/turton.hpp"

#include <cmath>

#include "core/base/real.hpp"

namespace hxopt::hairpin {
namespace {

/// Holds Turton's material factors, relative to carbon steel. `tubes` applies if only the tubes are
/// of this metal, and `shell` is added if the outer pipe is too.
struct MetalFactors {
    double tubes;
    double shell;
};

/// Turton lists no aluminium, duplex or Cr-Mo steel. They take the factors of the copper alloys,
/// the nickel alloys and stainless steel.
MetalFactors factors_for(const Material& metal) {
    switch (metal.alloy) {
        case Alloy::carbon_steel:
            return {1.0, 0.0};
        case Alloy::titanium:
            return {4.63, 11.38 - 4.63};
        case Alloy::duplex:
        case Alloy::nickel:
            return {2.68, 3.73 - 2.68};
        case Alloy::chrome_moly:
        case Alloy::austenitic:
            return {1.81, 2.73 - 1.81};
        default:
            return {1.35, 1.69 - 1.35};
    }
}

/// Returns Turton's pressure factor, which is 1 up to 40 barg and holds up to 300 barg.
/// Check: 50 and 200 barg give 1.0425 and 1.9017.
double pressure_factor(double design_pressure) {
    const double bars = (design_pressure - atmosphere) / 1e5;
    if (bars <= 40.0) return 1.0;
    const std::array<double, 3> terms =
        bars < 100.0 ? std::array{0.6072, -0.9120, 0.3327} : std::array{13.1467, -12.6574, 3.0705};
    return std::max(1.0, std::pow(10.0, polynomial(terms, std::log10(bars))));
}

}  // namespace

double turton_price(double area) {
    const std::array<double, 3> terms =
        area < 10.0 ? std::array{3.3444, 0.2745, -0.0472} : std::array{2.7652, 0.7282, 0.0783};
    return std::pow(10.0, polynomial(terms, std::log10(area)));
}

double price_of(const SolvedCase& solved, const Hairpin& hairpin) {
    constexpr double base_cepci = 397.0;
    const Economics& economics = solved.spec().economics;
    const double each = economics.purchase_cost
                            ? economics.purchase_cost->price(hairpin.unit_area())
                            : turton_price(hairpin.unit_area()) * economics.cepci / base_cepci *
                                  pressure_factor(solved.design_pressure()) *
                                  (economics.material_factor.value_or(
                                       factors_for(hairpin.leg.tube_material->metal).tubes) +
                                   factors_for(*hairpin.leg.shell_material).shell);
    return hairpin.leg.shells() * each * economics.price_scale_of(exchanger_name);
}

}  // namespace hxopt::hairpin
