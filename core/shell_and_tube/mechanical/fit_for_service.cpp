#include "core/shell_and_tube/mechanical/fit_for_service.hpp"

#include "core/shell_and_tube/geometry/tema_type.hpp"
#include "core/shell_and_tube/mechanical/expansion.hpp"

namespace hxopt::shell_and_tube {
namespace {

/// From the first design pressure, channels and tubes are welded to the tubesheet.
constexpr double welded_joints_from = 70e5 + atmosphere;
constexpr double high_pressure_closure_from = 100e5 + atmosphere;

const Material* or_else(const Material* metal, const Material& otherwise) {
    return metal != nullptr ? metal : &otherwise;
}

const Material* shell_metal_unscreened(const SolvedCase& solved, Side side, const Material& tubes) {
    return solved.spec().practice.tube_metals.empty() || suits(solved, carbon_steel(), side)
               ? &carbon_steel()
               : &tubes;
}

/// A channel that is opened often has a cover, so that its piping can stay in place.
bool is_opened_often(const SolvedCase& solved, Side side) {
    constexpr double dirty_from = 0.0003;
    const Stream& stream = solved.stream(side);
    return (solved.has_cooling_water() && side == Side::cold) || stream.cleanable ||
           stream.scaling || stream.fouling >= dirty_from ||
           solved.is_in(side, {Service::hygienic});
}

}  // namespace

PartMetals usual_metals(const SolvedCase& solved, Side tube_side, const TubeMaterial& tubes) {
    const Material& as_tubes = as_plate(tubes.metal);
    if (!solved.screens_service())
        return {shell_metal_unscreened(solved, opposite(tube_side), as_tubes), &as_tubes,
                &as_tubes};
    // Unlike metals in salt water would form a galvanic cell.
    const auto for_side = [&](Side side, bool follows_tubes) {
        return (follows_tubes || solved.conditions(side).is_brine) && suits(solved, as_tubes, side)
                   ? &as_tubes
                   : or_else(cheapest_plate(solved, side), as_tubes);
    };
    return {
        for_side(opposite(tube_side), false),
        for_side(tube_side, solved.stream(tube_side).fluid.chemistry.kind == FluidClass::unknown),
        suits(solved, as_tubes) ? &as_tubes
                                : or_else(cheapest_plate(solved, std::nullopt), as_tubes)};
}

const Material& floating_head_metal(const SolvedCase& solved, const Bundle& bundle) {
    return !solved.screens_service() || suits(solved, *bundle.channel_material)
               ? *bundle.channel_material
               : *bundle.tubesheet_material;
}

std::vector<WettedPart> wetted_parts(const Bundle& bundle) {
    return {{"tubes", "tube_material", &bundle.tube_material->metal},
            {"tubesheets", "tubesheet_material", bundle.tubesheet_material},
            {"shell", "shell_material", bundle.shell_material, bundle.shell_side()},
            {"channel", "channel_material", bundle.channel_material, bundle.tube_side}};
}

char front_head_for(const SolvedCase& solved, const Bundle& bundle) {
    const Side side = bundle.tube_side;
    const double pressure = solved.stream(side).design_pressure;
    if (pressure >= high_pressure_closure_from && bundle.type != BundleType::floating_head)
        return 'D';
    if (pressure >= welded_joints_from ||
        solved.is_in(side, {Service::hydrogen, Service::toxic, Service::lethal}))
        return bundle.type == BundleType::fixed_tubesheet ? 'N' : 'C';
    return is_opened_often(solved, side) ? 'A' : 'B';
}

void choose_heads(const SolvedCase& solved, Bundle& bundle) {
    set_usual_heads(bundle);
    if (!solved.screens_service()) return;
    bundle.front_head = front_head_for(solved, bundle);
    if (bundle.type == BundleType::fixed_tubesheet && bundle.front_head != 'A')
        bundle.rear_head = bundle.front_head == 'B' ? 'M' : 'N';
    if (bundle.type == BundleType::floating_head && solved.either_is_in({Service::hydrogen}))
        bundle.rear_head = 'T';
}

Notices construction_hazards(const SolvedCase& solved, const Bundle& bundle) {
    Notices out;
    if (!solved.screens_service()) return out;
    const auto refuse = [&](const char* key, const char* words) {
        out.add("construction_unsuited", std::string{"design."} + key, words);
    };
    if (solved.is_in(bundle.shell_side(), {Service::hygienic}))
        refuse("tube_side",
               "A hygienic stream must flow inside the tubes, since a shell cannot be cleaned in "
               "place.");
    if (bundle.type == BundleType::fixed_tubesheet &&
        solved.is_in(bundle.shell_side(), {Service::oxygen}))
        refuse("bundle",
               "A shell with fixed tubesheets cannot be inspected after it is cleaned for oxygen.");
    // The limit is our own. Steady running may need no joint, but a start or a trip would.
    constexpr double hot_hydrogen_from = 230.0;
    if (bundle.type == BundleType::fixed_tubesheet &&
        solved.is_in(bundle.shell_side(), {Service::hydrogen}) &&
        solved.design_temperature() > hot_hydrogen_from)
        refuse("bundle",
               "Fixed tubesheets cannot take up a thermal upset in hot hydrogen, where bellows are "
               "not allowed.");
    if (bundle.type != BundleType::floating_head) return out;
    if (solved.either_is_in({Service::lethal, Service::hygienic, Service::oxygen}))
        refuse("bundle",
               "A floating head has a hidden gasket between the streams, which this service does "
               "not allow.");
    else if (solved.either_is_in({Service::hydrogen}) && bundle.rear_head != 'T')
        refuse("tema_type", "A split-ring floating head is not allowed in hydrogen service.");
    else if (solved.stream(bundle.tube_side).design_pressure >= high_pressure_closure_from)
        refuse("bundle",
               "A floating head is not tight enough for a tube side of 100 barg or more.");
    else if (bundle.passes == 1 &&
             (forbids_bellows(solved, Side::hot) || forbids_bellows(solved, Side::cold)))
        refuse(
            "tube_passes",
            "One pass through a floating head needs bellows, which this service does not allow.");
    return out;
}

bool needs_seamless_tubes(const SolvedCase& solved) {
    return solved.screens_service() &&
           (solved.design_pressure() >= welded_joints_from ||
            solved.either_is_in({Service::hydrogen, Service::sour, Service::lethal}));
}

const char* tube_joint_for(const SolvedCase& solved, const Bundle& bundle) {
    if (!solved.screens_service()) return "by fabricator";
    if (solved.either_is_in({Service::hydrogen, Service::lethal}) ||
        solved.design_pressure() >= welded_joints_from)
        return "strength-welded";
    const bool cracks =
        bundle.tube_material->metal.is_ferritic() &&
        (cracks_as_welded(solved, Side::hot) || cracks_as_welded(solved, Side::cold));
    // An expanded joint relaxes when it is this hot, and may weep at this pressure or in titanium.
    constexpr double relaxes_above = 350.0;
    constexpr double weeps_from = 30e5 + atmosphere;
    return cracks || solved.design_pressure() >= weeps_from ||
                   bundle.tube_material->metal.alloy == Alloy::titanium ||
                   solved.design_temperature() > relaxes_above ||
                   solved.either_is_in({Service::toxic, Service::oxygen, Service::hygienic})
               ? "seal-welded"
               : "expanded";
}

}  // namespace hxopt::shell_and_tube
