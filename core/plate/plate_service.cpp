#include "core/plate/plate_service.hpp"

#include <cmath>

#include "core/base/text.hpp"
#include "core/plate/pack_practice.hpp"
#include "core/rating/service_screen.hpp"
#include "core/rating/unchecked.hpp"

namespace hxopt::plate {
namespace {

Message service_fault(const SolvedCase& solved, bool has_gaskets) {
    using enum Service;
    for (const Service service : {lethal, hydrogen, sour, toxic, oxygen})
        if (solved.either_is_in({service}) && (has_gaskets || service == lethal))
            return Message::of(has_gaskets ? "gaskets" : "plates", " are not allowed in ",
                               service_names[static_cast<std::size_t>(service)], " service");
    if (!has_gaskets && solved.either_is_in({hygienic}))
        return Message::of("a welded pack cannot be opened for hygienic cleaning");
    return {};
}

void screen_gasket(Rating& rating, const SolvedCase& solved, const Gasket& gasket) {
    if (const Message fault = gasket_fault(solved, gasket); !fault.empty())
        rating.hazards.add("gasket_unsuited", "design.gasket", "The gaskets will not last: ", fault,
                           ".");
    else if (swells_every_gasket(solved))
        rating.add_remark(
            "gasket_by_maker", "design.gasket",
            "This solvent shortens the life of any gasket, so the maker must confirm it.");
    else if (const std::string sides = sides_where([&](Side side) {
                 return solved.stream(side).fluid.chemistry.kind == FluidClass::unknown;
             });
             !sides.empty())
        rating.add_remark("gasket_by_maker", "design.gasket",
                          "The gasket is chosen for its temperature alone. The maker must confirm "
                          "that it resists ",
                          sides, ".");
}

void screen_fouling(Rating& rating, const SolvedCase& solved) {
    if (const double margin = min_fouling_margin(solved); margin > 0.0)
        rating.add_remark(
            "plate_fouling_margin",
            solved.stream(Side::hot).service != nullptr ? "hot.fouling" : "cold.fouling",
            "A named service gives the fouling of tubes, which would oversize plates. They are "
            "rated as clean there, and should have a margin of ",
            100 * margin, " %.");
    if (const double margin = rating.u_clean / rating.u_fouled - 1; margin > heavy_fouling_margin)
        rating.notices.add(
            "plate_fouling_high",
            fouling_on_plates(solved, Side::hot) > fouling_on_plates(solved, Side::cold)
                ? "hot.fouling"
                : "cold.fouling",
            "The stated fouling adds ", std::ceil(100 * margin),
            " % to the clean area, where plates usually have 10 to 25 %. So many plates slow the "
            "flow, and foul faster.");
}

}  // namespace

Message service_objection(const SolvedCase& solved, bool has_gaskets) {
    if (!solved.screens_service()) return {};
    if (Message fault = service_fault(solved, has_gaskets); !fault.empty()) return fault;
    if (has_gaskets && !solved.spec().search.contains("gasket")) {
        if (suitable_gasket(solved) == nullptr)
            return Message::of("no gasket suits both fluids at the design temperature");
        if (swells_every_gasket(solved))
            return Message::of("the solvent shortens the life of any gasket");
    }
    return suitable_plate_metal(solved) == nullptr &&
                   !solved.spec().search.contains("plate_material")
               ? Message::of("no plate metal suits both streams")
               : Message{};
}

const Material* suitable_plate_metal(const SolvedCase& solved) {
    for (const char* name : {"stainless_316", "titanium", "incoloy_825", "nickel_200"})
        if (const Material* metal = find_plate_material(name); suits_both_streams(solved, *metal))
            return metal;
    return nullptr;
}

bool swells_every_gasket(const SolvedCase& solved) {
    return std::ranges::any_of(both_sides, [&](Side side) {
        return solved.stream(side).fluid.chemistry.kind == FluidClass::polar_solvent;
    });
}

void describe_service(Rating& rating, const SolvedCase& solved, const Pack& pack) {
    // The connections are steel flanges, lined with the plate metal.
    for (const Side side : both_sides)
        add_nozzles(rating.nozzles, solved, side, side == Side::hot ? 'H' : 'C', carbon_steel(),
                    {{"inlet", pack.bore[side]},
                     {"outlet", solved.flow(side).change ? pack.hot_outlet : pack.bore[side]}});
    if (solved.screens_service()) {
        if (const Message fault = service_fault(solved, pack.gasket != nullptr); !fault.empty())
            rating.hazards.add("construction_unsuited", "exchanger",
                               "This type does not suit: ", fault, ".");
        else if (pack.gasket != nullptr)
            screen_gasket(rating, solved, *pack.gasket);
        screen_fouling(rating, solved);
    }
    screen_service(rating, solved, {{"plates", "plate_material", pack.material}});
}

}  // namespace hxopt::plate
