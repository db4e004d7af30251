#include "core/shell_and_tube/mechanical/shell_price.hpp"

#include "core/shell_and_tube/mechanical/tube_count.hpp"

namespace hxopt::shell_and_tube {

namespace {

/// Returns the tubes of a full shell for its price, or 0 if it is priced by its own area.
int tubes_priced(const SolvedCase& solved, const Bundle& bundle) {
    if (solved.flow(bundle.shell_side()).change || !bundle.is_in_count_tables())
        return full_count(solved, bundle);
    if (solved.spec().economics.purohit.nozzles == 0.0) return 0;
    // No plain shell has more tubes than its table, so one that has as many is full.
    const int laid_out = full_count(solved, bundle);
    const auto tabled = tabled_count(bundle, tube_counts::Fill::full);
    return tabled ? std::min(laid_out, tabled->tubes) : laid_out;
}

}  // namespace

PurohitPrice price_of(const SolvedCase& solved, const Bundle& bundle) {
    const PerSide<double> design_pressure{solved.stream(Side::hot).design_pressure,
                                          solved.stream(Side::cold).design_pressure};
    const Economics& economics = solved.spec().economics;
    const auto filling = [&](double priced_tubes) {
        return bundle.tubes.tubes / std::max<double>(bundle.tubes.tubes, priced_tubes);
    };
    if (!is_scaled_down(bundle, economics.purohit))
        return {bundle, design_pressure, economics, filling(tubes_priced(solved, bundle))};
    Bundle smallest = bundle;
    smallest.shell_diameter = purohit_shells.min;
    return {smallest, design_pressure, economics,
            filling(full_count(solved, smallest) *
                    std::pow(bundle.shell_diameter / purohit_shells.min, small_shell_exponent))};
}

double price_of_nozzles(const SolvedCase& solved, std::span<const Part> nozzles) {
    const Economics& economics = solved.spec().economics;
    if (economics.purchase_cost) return 0.0;
    double as_steel = 0.0;
    for (const Part& part : nozzles) as_steel += part.mass * part.material->price_factor;
    return as_steel * economics.purohit.nozzles * economics.cepci / economics.purohit.base_cepci;
}

}  // namespace hxopt::shell_and_tube
