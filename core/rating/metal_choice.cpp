#include "core/rating/metal_choice.hpp"

#include <algorithm>
#include <cmath>

#include "core/base/text.hpp"
#include "core/case/corrosion.hpp"
#include "core/materials/service_limits.hpp"

namespace hxopt {
namespace {

/// A demand is one thing that a stream asks of a metal. It gives the highest temperature at which
/// the metal meets it.
struct Demand {
    const char* code;
    const char* danger;
    double (*hottest)(const SolvedCase& solved, Side side, const Material& metal);
};

constexpr double if_not(bool is_refused) {
    return is_refused ? -unlimited : unlimited;
}

constexpr std::array<Demand, 9> demands{{
    {"metal_for_seawater", "is corroded by the salt in",
     [](const SolvedCase& solved, Side side, const Material& metal) {
         const std::vector<std::string>& resisting = solved.spec().practice.seawater_metals;
         return if_not(solved.conditions(side).is_brine && !resisting.empty() &&
                       std::ranges::count(resisting, metal.name) == 0);
     }},
    {"metal_corrodes", "is corroded by",
     [](const SolvedCase& solved, Side side, const Material& metal) {
         return if_not(!resists(solved.spec().practice, solved.stream(side), metal) ||
                       (solved.conditions(side).has(Service::sour) &&
                        (metal.alloy == Alloy::copper || metal.alloy == Alloy::aluminium)));
     }},
    {"metal_corrodes", "is corroded by the water in",
     [](const SolvedCase& solved, Side side, const Material& metal) {
         const bool is_passive = !metal.is_ferritic() && metal.alloy != Alloy::copper &&
                                 metal.alloy != Alloy::aluminium;
         return if_not(!is_passive && (solved.conditions(side).is_wet_carbon_dioxide ||
                                       solved.stream(side).fluid.chemistry.is_demineralised));
     }},
    {"hydrogen_attack", "is attacked by the hydrogen in",
     [](const SolvedCase& solved, Side side, const Material& metal) {
         const Conditions& own = solved.conditions(side);
         return std::min(hottest_in_hydrogen(metal, own.hydrogen_pressure),
                         if_not(own.has(Service::hydrogen) && metal.alloy == Alloy::titanium));
     }},
    {"sulfidation", "is corroded by the sulfur in",
     [](const SolvedCase& solved, Side side, const Material& metal) {
         const Conditions& own = solved.conditions(side);
         return own.bears_sulfur ? hottest_in_sulfur(metal, own.has(Service::hydrogen)) : unlimited;
     }},
    {"oxygen_fire", "can burn in the oxygen of",
     [](const SolvedCase& solved, Side side, const Material& metal) {
         return solved.conditions(side).has(Service::oxygen) ? hottest_in_oxygen(metal) : unlimited;
     }},
    {"caustic_attack", "is attacked by the caustic in",
     [](const SolvedCase& solved, Side side, const Material& metal) {
         return solved.conditions(side).has(Service::caustic)
                    ? hottest_in_caustic(metal,
                                         solved.stream(side).safety.caustic_strength.value_or(0.3))
                    : unlimited;
     }},
    {"chloride_cracking", "is cracked by the chloride in",
     [](const SolvedCase& solved, Side side, const Material& metal) {
         const Conditions& own = solved.conditions(side);
         return own.has(Service::chloride) && !own.is_brine ? hottest_in_chloride(metal)
                                                            : unlimited;
     }},
    {"not_hygienic", "is not hygienic enough for",
     [](const SolvedCase& solved, Side side, const Material& metal) {
         // Titanium serves where the other stream would corrode stainless steel.
         return if_not(solved.conditions(side).has(Service::hygienic) &&
                       &metal != &stainless_316() && metal.alloy != Alloy::titanium);
     }},
}};

/// Calls `report(code, describe)` for each reason why the metal does not suit. A search never calls
/// `describe`, and so makes no message.
template <class Report>
void screen_metal(const SolvedCase& solved, const Material& metal, std::optional<Side> only,
                  const Report& report) {
    const Range& range = as_tube_material(metal).temperatures;
    Range needed{unlimited, -unlimited};
    for (const Side side : both_sides) {
        if (only && side != only) continue;
        needed = {std::min(needed.min, solved.conditions(side).toughness_temperature),
                  std::max(needed.max, solved.design_temperature(side))};
        const double reached = only ? solved.temperatures(side).max : hottest_wall(solved, side);
        for (const Demand& demand : demands)
            if (const double hottest = demand.hottest(solved, side, metal); reached > hottest)
                report(demand.code, [&] {
                    return Message::of(demand.danger, " the ", name_of(side), " stream",
                                       hottest > -unlimited
                                           ? Message::of(" above ", degrees(std::round(hottest)))
                                           : Message{});
                });
    }
    if (needed.max > range.max)
        report("metal_too_hot", [&] {
            return Message::of("cannot be designed for more than ", degrees(range.max));
        });
    if (needed.min < range.min)
        report("metal_too_cold",
               [&] { return Message::of("is brittle below ", degrees(range.min)); });
}

}  // namespace

double hottest_wall(const SolvedCase& solved, Side side) {
    const double hot = solved.temperatures(Side::hot).max;
    return side == Side::cold && solved.flow(side).phase == Phase::liquid
               ? (hot + solved.temperatures(side).max) / 2
               : hot;
}

bool suits(const SolvedCase& solved, const Material& metal, std::optional<Side> side) {
    if (!solved.screens_service())
        return std::ranges::all_of(both_sides, [&](Side each) {
            return side == opposite(each) ||
                   metal_suits(solved.spec().practice, solved.stream(each),
                               solved.temperatures(each), as_tube_material(metal));
        });
    bool has_fault = false;
    screen_metal(solved, metal, side,
                 [&](const char* /*code*/, const auto& /*describe*/) { has_fault = true; });
    return !has_fault;
}

Notices metal_hazards(const SolvedCase& solved, const std::vector<WettedPart>& parts) {
    Notices out;
    for (const WettedPart& part : parts)
        screen_metal(solved, *part.metal, part.side, [&](const char* code, const auto& describe) {
            if (std::ranges::count(out, code, &Notice::code) == 0)
                out.add(code, "design." + part.key, "The ", title_of(*part.metal), " of the ",
                        part.name, " ", describe(), ".");
        });
    return out;
}

std::vector<const TubeMaterial*> stocked_metals(const Practice& practice) {
    std::vector<const TubeMaterial*> metals{&as_tube_material(carbon_steel())};
    for (const std::string& name : practice.tube_metals)
        if (const TubeMaterial* metal = find_tube_material(name);
            std::ranges::count(metals, metal) == 0)
            metals.push_back(metal);
    std::ranges::stable_sort(metals, {}, [](const TubeMaterial* each) {
        return std::pair{!each->metal.is_ferritic(), each->price_factor};
    });
    return metals;
}

const Material* cheapest_plate(const SolvedCase& solved, std::optional<Side> side) {
    const Material* cheapest = nullptr;
    for (const TubeMaterial* stocked : stocked_metals(solved.spec().practice))
        if (const Material& metal = as_plate(stocked->metal);
            suits(solved, metal, side) &&
            (cheapest == nullptr || (metal.is_ferritic() == cheapest->is_ferritic() &&
                                     metal.price_factor < cheapest->price_factor)))
            cheapest = &metal;
    return cheapest;
}

bool cracks_as_welded(const SolvedCase& solved, Side side) {
    return solved.is_in(side, {Service::caustic}) &&
           hottest_wall(solved, side) >
               hottest_as_welded_in_caustic(
                   solved.stream(side).safety.caustic_strength.value_or(0.5));
}

}  // namespace hxopt
