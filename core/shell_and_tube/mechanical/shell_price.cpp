#include "core/shell_and_tube/mechanical/shell_price.hpp"

#include "core/shell_and_tube/mechanical/tube_count.hpp"

namespace hxopt::shell_and_tube {

bool is_priced_as_full(const SolvedCase& solved, const Bundle& bundle) {
    return solved.flow(bundle.shell_side()).change || !bundle.is_in_count_tables();
}

PurohitPrice price_of(const SolvedCase& solved, const Bundle& bundle) {
    const PerSide<double> design_pressure{solved.stream(Side::hot).design_pressure,
                                          solved.stream(Side::cold).design_pressure};
    const Economics& economics = solved.spec().economics;
    const auto filling = [&](double priced_tubes) {
        return bundle.tubes.tubes / std::max<double>(bundle.tubes.tubes, priced_tubes);
    };
    if (!is_scaled_down(bundle, economics.purohit))
        return {bundle, design_pressure, economics,
                is_priced_as_full(solved, bundle) ? filling(full_count(solved, bundle)) : 1.0};
    Bundle smallest = bundle;
    smallest.shell_diameter = purohit_shells.min;
    return {smallest, design_pressure, economics,
            filling(full_count(solved, smallest) *
                    std::pow(bundle.shell_diameter / purohit_shells.min, small_shell_exponent))};
}

}  // namespace hxopt::shell_and_tube
