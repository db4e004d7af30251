#include "problems/shell_and_tube/choices/tube_metals.hpp"

#include <algorithm>

#include "core/base/text.hpp"
#include "core/rating/metal_choice.hpp"
#include "core/shell_and_tube/mechanical/fit_for_service.hpp"
#include "core/shell_and_tube/stages/case_constants.hpp"

namespace hxopt::shell_and_tube {
namespace {

double wall_needed(const SolvedCase& solved, const TubeMaterial& metal, double tube_od) {
    return std::max(min_tube_wall(solved, Side::hot, metal, tube_od),
                    min_tube_wall(solved, Side::cold, metal, tube_od));
}

/// No metal beats the cheapest steel unless it saves wall. An alloy may also lose to one of the
/// next two, which may be thinner, conduct better or stand faster water.
std::vector<const TubeMaterial*> screened_metals(const SolvedCase& solved) {
    constexpr std::size_t most = 3;
    constexpr double usual_tube = 0.0254;
    const Practice& practice = solved.spec().practice;
    std::vector<const TubeMaterial*> metals;
    std::vector<const TubeMaterial*> stocked = stocked_metals(practice);
    if (needs_seamless_tubes(solved))
        narrow(stocked, [](const TubeMaterial* metal) { return &metal->metal != &carbon_steel(); });
    for (const TubeMaterial* metal : stocked) {
        if (metals.size() == most || !suits(solved, metal->metal)) continue;
        if (metals.empty() || !metals.front()->metal.is_ferritic()) {
            metals.push_back(metal);
            continue;
        }
        const double to_save = wall_needed(solved, *metals.back(), usual_tube);
        if (to_save > practice.of_metal(metals.back()->metal.name).least_wall &&
            wall_needed(solved, *metal, usual_tube) < 0.9 * to_save)
            metals.push_back(metal);
    }
    return metals;
}

std::vector<const TubeMaterial*> usual_tube_metals(const SolvedCase& solved) {
    std::vector<const TubeMaterial*> metals =
        solved.screens_service() ? screened_metals(solved) : std::vector<const TubeMaterial*>{};
    if (!metals.empty()) return metals;
    metals = stocked_metals(solved.spec().practice);
    if (suits(solved, carbon_steel())) metals.resize(1);
    if (solved.rule(Rule::suitable_metal).is_priced())
        narrow(metals, [&](const TubeMaterial* metal) { return suits(solved, metal->metal); });
    return metals;
}

}  // namespace

std::vector<const TubeMaterial*> metals_of(const AxisReader& reader, const SolvedCase& solved) {
    if (!reader.restricts("tube_material")) return usual_tube_metals(solved);
    std::vector<const TubeMaterial*> metals;
    for (const std::string& name : reader.words("tube_material", {}))
        metals.push_back(find_tube_material(name));
    return metals;
}

std::vector<int> heavier_gauges(const SolvedCase& solved, double tube_od) {
    if (!solved.screens_service()) return {};
    double needed = wall_needed(solved, as_tube_material(carbon_steel()), tube_od);
    for (const TubeMaterial* metal : screened_metals(solved))
        needed = std::max(needed, wall_needed(solved, *metal, tube_od));
    std::vector<int> gauges;
    for (int bwg = gauges_made_in(tube_od).front();
         bwg > heaviest_gauge && wall_of_gauge(bwg) < needed;)
        gauges.push_back(bwg -= 2);
    return gauges;
}

Message objection(const SolvedCase& solved) {
    if (!solved.spec().practice.checks_temperatures) return {};
    const double hottest = std::max(solved.hottest(Side::hot), solved.hottest(Side::cold));
    const double allowed =
        std::ranges::max_element(tube_materials(), {}, [](const TubeMaterial& each) {
            return each.temperatures.max;
        })->temperatures.max;
    if (hottest > allowed)
        return Message::of("no tube metal can be checked for ", degrees(hottest),
                           ", as the data end at ", degrees(allowed));
    const Restrictions& search = solved.spec().search;
    if (!solved.screens_service() || search.contains("tube_material") ||
        search.contains("plate_material") || !screened_metals(solved).empty())
        return {};
    return Message::of(
        "none of the metals of practice.tube_metals suits both streams; name a metal in search to "
        "see why, and to have it designed with a warning");
}

}  // namespace hxopt::shell_and_tube
