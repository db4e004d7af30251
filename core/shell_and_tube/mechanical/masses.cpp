#include "core/shell_and_tube/mechanical/masses.hpp"

#include <algorithm>

#include "core/base/constants.hpp"
#include "core/shell_and_tube/geometry/shell_nozzles.hpp"

namespace hxopt::shell_and_tube {
namespace {

double tubesheets_volume(const Bundle& bundle) {
    return bundle.tubesheets() * bundle.tubesheet_thickness *
           (circle_area(bundle.shell_diameter) - bundle.tubes.tubes * circle_area(bundle.tube.od));
}

/// Returns the metal in a nozzle, taken as a stub of 200 mm with a flange.
double nozzle_volume(double bore, double wall) {
    return 0.2 * ring_area(bore, wall) + 0.025 * ring_area(bore, 0.05 + 0.1 * bore);
}

}  // namespace

Walls::Walls(const SolvedCase& solved, const Bundle& bundle)
    : shell(wall_thickness(solved, bundle.shell_side(), *bundle.shell_material,
                           bundle.shell_diameter)),
      channel(wall_thickness(solved, bundle.tube_side, *bundle.channel_material,
                             bundle.shell_diameter)),
      cover(channel_cover_thickness(solved, bundle)),
      shell_nozzle(
          wall_thickness(solved, bundle.shell_side(), *bundle.shell_material, bundle.shell_nozzle)),
      tube_nozzle(
          wall_thickness(solved, bundle.tube_side, *bundle.channel_material, bundle.tube_nozzle)),
      shell_outlet_bore(outlet_bore(solved, bundle, bundle.shell_side())),
      tube_outlet_bore(outlet_bore(solved, bundle, bundle.tube_side)),
      has_fittings(solved.spec().model.estimates_mechanics),
      counts_welded_channels(solved.screens_service()) {}

VesselParts parts_of(const Walls& walls, const Bundle& bundle, double tube_length) {
    const double diameter = bundle.shell_diameter;
    const double flange_width = 0.05 + 0.04 * diameter;
    const double flange = walls.cover * ring_area(diameter, flange_width);
    const double dish = dish_area(diameter);

    const bool is_fixed = bundle.type == BundleType::fixed_tubesheet;
    const bool floats = bundle.type == BundleType::floating_head;
    const double barrel = head_length(bundle) * ring_area(diameter, walls.channel);
    const double channel =
        barrel + 2 * flange + walls.cover * circle_area(diameter + 2 * flange_width);
    const double floating_head = floats ? dish * walls.channel + flange : 0.0;
    const double bonnet = barrel + flange + dish * walls.channel;
    const auto head = [&](char letter) {
        if (letter == 'B' || letter == 'M') return bonnet;
        if (letter == 'D') return 1.5 * channel;
        // A channel that is welded to its tubesheet has no flange there.
        return walls.counts_welded_channels && (letter == 'C' || letter == 'N') ? channel - flange
                                                                                : channel;
    };
    const double channels =
        head(bundle.front_head) + (is_fixed ? head(bundle.rear_head) : floating_head);
    const double shell_cover =
        head_length(bundle) * ring_area(diameter, walls.shell) + dish * walls.shell;
    const double long_baffle = (bundle.shell_passes() - 1) * diameter * long_baffle_thickness;
    const double shell = tube_length * (ring_area(diameter, walls.shell) + long_baffle) +
                         (is_fixed ? 0.0 : shell_cover + (floats ? 3 : 1) * flange);
    const double tubes =
        bundle.tubes.tubes * bundle.tube.metal_section() * bundle.flow_length(tube_length);

    const auto part = [&](std::string_view key, std::string_view label, double volume,
                          const Material* material) {
        return Part{key, label, bundle.shells() * volume * material->density, material};
    };
    VesselParts parts{
        part("tubes", "Tubes", tubes, &bundle.tube_material->metal),
        part("shell", "Shell and its flanges", shell, bundle.shell_material),
        part("channels", "Channels, covers, flanges", channels, bundle.channel_material),
        part("tubesheets", "Tubesheets", tubesheets_volume(bundle), bundle.tubesheet_material),
        part("shell_nozzles", "Shell nozzles",
             (bundle.paths(bundle.shell_side()) *
                  nozzle_volume(bundle.shell_nozzle, walls.shell_nozzle) +
              nozzle_volume(walls.shell_outlet_bore, walls.shell_nozzle)),
             bundle.shell_material),
        part("tube_nozzles", "Channel nozzles",
             (nozzle_volume(bundle.tube_nozzle, walls.tube_nozzle) +
              nozzle_volume(walls.tube_outlet_bore, walls.tube_nozzle)),
             bundle.channel_material),
        part("fittings", "Tie rods, bolts, saddles", 0.0, &carbon_steel())};
    parts.pulled = (parts.tubes.mass + parts.tubesheets.mass) / bundle.shells() +
                   floating_head * bundle.channel_material->density;
    if (!walls.has_fittings) return parts;
    const tube_counts::TieRods rods = tube_counts::tie_rods_for(diameter);
    const double rod_mass =
        rods.count * circle_area(rods.diameter) * tube_length * carbon_steel().density;
    parts.fittings.mass = bundle.shells() * rod_mass + 0.05 * add_up(parts.all(), 0.0).mass;
    parts.pulled += rod_mass;
    return parts;
}

double flooded_volume(const Bundle& bundle, double tube_length) {
    return circle_area(bundle.shell_diameter) * (tube_length + 2 * head_length(bundle)) -
           bundle.tubes.tubes * bundle.tube.metal_section() * bundle.flow_length(tube_length) -
           tubesheets_volume(bundle);
}

}  // namespace hxopt::shell_and_tube
