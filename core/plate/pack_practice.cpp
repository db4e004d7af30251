#include "core/plate/pack_practice.hpp"

#include <cmath>

#include "core/case/corrosion.hpp"
#include "core/laws/nozzles.hpp"

namespace hxopt::plate {

double connection_flux(const SolvedCase& solved, const Pack& pack, Side side) {
    return momentum_flux(solved.flow(side).mass_flow / pack.parallel,
                         solved.flow(side).fluid.density, pack.bore[side]);
}

bool suits_both_streams(const Case& spec, const Material& metal) {
    return std::ranges::all_of(both_sides, [&](Side side) {
        return suits_salt(spec.practice, spec.streams[side], metal) &&
               resists(spec.practice, spec.streams[side], metal);
    });
}

}  // namespace hxopt::plate
