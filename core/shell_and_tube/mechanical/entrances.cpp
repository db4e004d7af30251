#include "core/shell_and_tube/mechanical/entrances.hpp"

#include <algorithm>

#include "core/base/real.hpp"
#include "core/shell_and_tube/mechanical/tube_count.hpp"

namespace hxopt::shell_and_tube {

EntranceFluxes entrance_fluxes(const SolvedCase& solved, const Bundle& bundle) {
    const tube_counts::LayoutSpec spec = full_layout_spec(bundle);
    const double outlet = outlet_bore(solved, bundle, bundle.shell_side());
    const auto area_with = [&](double room, bool has_plate) {
        return tube_counts::entrance_area(spec, bundle.shell_nozzle, room, has_plate);
    };
    // A design may leave too little clearance for its impingement plate. The plate is then taken to
    // choke the flow no more than bare tubes would.
    const double inlet = has_impingement_plate(solved, bundle)
                             ? std::max(area_with(bundle.nozzle_clearances.inlet -
                                                      tube_counts::impingement_plate_thickness,
                                                  true),
                                        area_with(0.0, false))
                             : area_with(bundle.nozzle_clearances.inlet, false);
    return {shell_nozzle_flux(solved, bundle) * square(circle_area(bundle.shell_nozzle) / inlet),
            shell_outflow(solved, bundle).flux(outlet) *
                square(circle_area(outlet) /
                       tube_counts::entrance_area(spec, outlet, bundle.nozzle_clearances.outlet,
                                                  false))};
}

}  // namespace hxopt::shell_and_tube
