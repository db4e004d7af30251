#include "problems/shell_and_tube/exact/nozzle_offers.hpp"

#include <ranges>

#include "core/shell_and_tube/mechanical/masses.hpp"
#include "core/shell_and_tube/mechanical/shell_price.hpp"
#include "core/shell_and_tube/stages/practice_checks.hpp"

namespace hxopt::shell_and_tube {

// The mass is counted from that with the narrowest bore, since the fittings weigh in proportion to
// all parts.
NozzleOffers::NozzleOffers(const SolvedCase& solved, const Choices& choices, Bundle bundle,
                           Side side) {
    const bool in_tubes = side == bundle.tube_side;
    const Economics& economics = solved.spec().economics;
    std::optional<MetalTotals> narrowest;
    bundle.series = 1;
    bundle.shell_nozzle = bundle.tube_nozzle = widest_nozzle(bundle, side);
    for (const double bore : choices.nozzles().offered(bundle, side)) {
        (in_tubes ? bundle.tube_nozzle : bundle.shell_nozzle) = bore;
        const LimitsMet met =
            limits_met([&](LimitsMet& check) { check_nozzles(solved, bundle, side, check); });
        if (!met.all) continue;
        const VesselParts parts = parts_of({solved, bundle}, bundle, 0.0);
        const MetalTotals metal = add_up(parts.all(), economics.recycled_fraction);
        if (!narrowest) narrowest = metal;
        const double price = price_of_nozzles(solved, std::array{in_tubes ? parts.tube_nozzles
                                                                          : parts.shell_nozzles}) *
                             economics.price_scale_of(exchanger_name);
        const double loss =
            solved.stream(side).pressure_drop_factor * nozzle_loss(solved, bundle, side);
        sizes.push_back({bore,
                         {solved,
                          {0.0, price, metal.mass - narrowest->mass,
                           metal.impact - narrowest->impact, by_side(side, loss, 0.0)},
                          met.surcharge}});
        lowest.lower_to(sizes.back().adds);
    }
    std::ranges::reverse(sizes);
}

OpenNozzles::OpenNozzles(Side tube_side, const NozzleOffers& for_tubes,
                         const NozzleOffers* for_shell) {
    const auto from_widest = [](const NozzleOffers& offers, std::vector<NozzleOffer>& sizes) {
        DesignBound widest = offers.sizes.front().adds;
        widest.surcharge = 0.0;
        sizes = offers.sizes;
        for (NozzleOffer& size : sizes) size.adds = size.adds.minus(widest);
        return offers.lowest.minus(widest);
    };
    if (for_shell != nullptr) lowest_shell = from_widest(*for_shell, shell);
    lowest = from_widest(for_tubes, tube).plus(lowest_shell);
    is_open = by_side(tube_side, true, for_shell != nullptr);
}

DesignBound OpenNozzles::lowest_open(const DesignBound& designs, int series,
                                     const SolvedCase& solved, const Incumbents& incumbents) const {
    DesignBound open = DesignBound::of_nothing();
    if (!designs.plus(lowest, series).is_open(solved, incumbents)) return open;
    const DesignBound with_shell = designs.plus(lowest_shell, series);
    for (const NozzleOffer& size : tube) {
        const DesignBound with_both = with_shell.plus(size.adds, series);
        if (with_both.loses_too_much(solved)) break;
        if (incumbents.wants(with_both.ranked())) open.lower_to(size.adds);
    }
    return open.is_of_nothing() ? open : open.plus(lowest_shell);
}

}  // namespace hxopt::shell_and_tube
