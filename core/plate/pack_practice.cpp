#include "core/plate/pack_practice.hpp"

#include <cmath>

#include "core/case/corrosion.hpp"
#include "core/laws/nozzles.hpp"
#include "core/rating/metal_choice.hpp"

namespace hxopt::plate {

double connection_flux(const SolvedCase& solved, const Pack& pack, Side side) {
    return momentum_flux(solved.flow(side).mass_flow / pack.parallel,
                         solved.flow(side).fluid.density, pack.bore[side]);
}

double min_fouling_margin(const SolvedCase& solved) {
    // Crude and the waters that scale all have at least this resistance in tubes.
    constexpr double heavy_from = 0.0005;
    double margin = 0.0;
    for (const Side side : both_sides)
        if (const Stream& stream = solved.stream(side); has_margin_for_fouling(solved, side))
            margin = std::max(
                margin, stream.fouling >= heavy_from || stream.service->service.ends_with("crude")
                            ? heavy_fouling_margin
                            : light_fouling_margin);
    return margin;
}

bool suits_both_streams(const SolvedCase& solved, const Material& metal) {
    if (solved.screens_service()) return suits(solved, metal);
    const Case& spec = solved.spec();
    return std::ranges::all_of(both_sides, [&](Side side) {
        return suits_salt(spec.practice, spec.streams[side], metal) &&
               resists(spec.practice, spec.streams[side], metal);
    });
}

// No limit of the case enters here, or easing it could raise a surcharge.
double max_units_in_parallel(const SolvedCase& solved, const Pack& pack, double overdesign) {
    const double max_plates = StatedLimits{}.gasketed_plates.max;
    double largest_area = 0.0;
    double widest_port = 0.0;
    for (const MakersPlate& row : solved.spec().plate_table) {
        largest_area = std::max(largest_area, row.length * row.width *
                                                  row.enlargement.value_or(pack.enlargement) *
                                                  std::min(row.plates.max, max_plates));
        widest_port = std::max(widest_port, row.port.value_or(usual_port(row.width)));
    }
    // Overdesign does not justify more units, so only the required area counts.
    double units =
        2 * pack.parallel * pack.unit_area() / (std::max(1.0, 1 + overdesign) * largest_area);
    for (const Side side : both_sides) {
        const Flow& flow = solved.flow(side);
        units = std::max(
            units, 2 * std::sqrt(momentum_flux(flow.mass_flow, flow.fluid.density, widest_port) /
                                 max_even_flux(solved.spec().practice)));
    }
    return std::ceil(units);
}

}  // namespace hxopt::plate
