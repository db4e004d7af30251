#include "core/plate/gaskets.hpp"

#include <algorithm>
#include <array>

namespace hxopt::plate {
namespace {

constexpr Gasket nitrile{"nitrile",
                         135.0,
                         {-10.0, 110.0},
                         {FluidClass::water, FluidClass::inert_gas, FluidClass::paraffinic_oil}};
constexpr Gasket epdm{
    "epdm",
    150.0,
    {-25.0, 150.0},
    {FluidClass::water, FluidClass::inert_gas, FluidClass::alcohol, FluidClass::polar_solvent}};

// Butyl is taken to be like EPDM, so it is never the first that suits.
constexpr std::array<Gasket, 5> gasket_table{
    {nitrile,
     epdm,
     {"butyl", epdm.hottest, epdm.rated, epdm.resists},
     {"hnbr", 140.0, {-20.0, 140.0}, nitrile.resists},
     {"fluorocarbon",
      175.0,
      {-5.0, 175.0},
      {FluidClass::water, FluidClass::inert_gas, FluidClass::paraffinic_oil,
       FluidClass::aromatic_oil}}}};

bool is_attacked(const SolvedCase& solved, Side side, const Gasket& gasket) {
    const bool is_fluorocarbon = &gasket == &gasket_table.back();

    // Only the gaskets that stand alcohols stand steam or caustic.
    const Conditions& own = solved.conditions(side);
    const FluidClass kind = own.is_steam || own.has(Service::caustic)
                                ? FluidClass::alcohol
                                : solved.stream(side).fluid.chemistry.kind;
    return kind != FluidClass::unknown &&
           (std::ranges::count(gasket.resists, kind) == 0 ||
            (is_fluorocarbon && kind == FluidClass::water && solved.design_temperature() > 100.0));
}

bool is_rated_for(const SolvedCase& solved, const Gasket& gasket) {
    return gasket.rated.contains(solved.design_temperature()) &&
           gasket.rated.contains(solved.flow(Side::cold).inlet);
}

}  // namespace

std::span<const Gasket> gaskets() {
    return gasket_table;
}

Message gasket_fault(const SolvedCase& solved, const Gasket& gasket) {
    for (const Side side : both_sides)
        if (is_attacked(solved, side, gasket))
            return Message::of("the ", name_of(side), " fluid attacks ", gasket.name, " gaskets");
    return is_rated_for(solved, gasket)
               ? Message{}
               : Message::of(
                     gasket.name, " gaskets are rated for ", bare(degrees(gasket.rated.min)),
                     " to ", degrees(gasket.rated.max),
                     ", which does not cover both the cold inlet and the design temperature");
}

const Gasket* suitable_gasket(const SolvedCase& solved) {
    for (const Gasket& gasket : gasket_table)
        if (is_rated_for(solved, gasket) && !is_attacked(solved, Side::hot, gasket) &&
            !is_attacked(solved, Side::cold, gasket))
            return &gasket;
    return nullptr;
}

const Gasket& usual_gasket(const SolvedCase& solved) {
    if (const Gasket* suitable = solved.screens_service() ? suitable_gasket(solved) : nullptr)
        return *suitable;
    for (const Gasket& gasket : gasket_table)
        if (solved.hottest(Side::hot) <= gasket.hottest) return gasket;
    return gasket_table.back();
}

}  // namespace hxopt::plate
