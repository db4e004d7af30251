#include "core/shell_and_tube/stages/practice_checks.hpp"

#include <array>

#include "core/rating/metal_choice.hpp"

namespace hxopt::shell_and_tube {

bool metals_suit(const SolvedCase& solved, const Bundle& bundle) {
    return suits(solved, bundle.tube_material->metal) &&
           suits(solved, *bundle.shell_material, bundle.shell_side());
}

double fastest_shell_nozzle_flux(const SolvedCase& solved, const Bundle& bundle) {
    const Side side = bundle.shell_side();
    const double inlet = shell_nozzle_flux(solved, bundle);
    if (bundle.paths(side) == 1) return inlet;
    return std::max(inlet, shell_outflow(solved, bundle).flux(outlet_bore(solved, bundle, side)));
}

HottestPart hottest_part(const SolvedCase& solved, const Bundle& bundle) {
    const auto part = [](double temperature, const Material* metal) {
        return HottestPart{temperature, as_tube_material(*metal).temperatures.max};
    };
    const double either = std::max(solved.hottest(Side::hot), solved.hottest(Side::cold));
    const std::array parts{part(either, &bundle.tube_material->metal),
                           part(either, bundle.tubesheet_material),
                           part(solved.hottest(bundle.shell_side()), bundle.shell_material),
                           part(solved.hottest(bundle.tube_side), bundle.channel_material)};
    return *std::ranges::min_element(
        parts, {}, [](const HottestPart& each) { return each.allowed - each.temperature; });
}

}  // namespace hxopt::shell_and_tube
