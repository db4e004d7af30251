#include "problems/shell_and_tube/choices/placements.hpp"

#include "core/shell_and_tube/geometry/placement.hpp"
#include "core/shell_and_tube/geometry/tema_type.hpp"

namespace hxopt::shell_and_tube {
namespace {

std::vector<Side> tube_sides_of(const AxisReader& reader, const SolvedCase& solved) {
    std::vector<Side> sides;
    for (const std::string& name : reader.words("tube_side", {"hot", "cold"})) {
        const Side side = side_named(name);
        if (!solved.stream(opposite(side)).scaling) sides.push_back(side);
    }
    if (sides.empty()) reader.refuse({"tube_side"}, scaling_in_tubes_only);
    return sides;
}

/// Nothing prices the structure that a vertical exchanger needs, so one is tried only for what it
/// does better: subcooling its condensate.
std::vector<std::string> usual_orientations(const Duty& duty) {
    constexpr double min_share = 0.02;
    double subcooled = 0.0;
    for (std::size_t zone = 0; zone < duty.phase_zones.size(); ++zone)
        if (duty.phase_zones[zone].regime == Regime::subcooling)
            subcooled += duty.zones[zone].places.max - duty.zones[zone].places.min;
    const bool subcools = !duty.pool && subcooled > min_share;
    return subcools ? orientation_names() : std::vector{name_of(Orientation::horizontal)};
}

/// Throws InputError for a listed shell type that cannot serve the duty, or for a key that its
/// shells do not have.
void require_shell_type(const AxisReader& reader, const SolvedCase& solved) {
    const auto require = [&](const char* key, const ShellType& type) {
        Bundle trial;
        trial.tube_side = Side::hot;
        trial.shell_type = &type;
        trial.passes = trial.shell_passes();
        if (const auto fault = placement_fault(solved, trial)) reader.refuse({key}, fault->rule);
    };
    for (const std::string& name : reader.words("shell_type", {}))
        require("shell_type", shell_type_named(name));
    for (const std::string& name : reader.words("tema_type", {}))
        require("tema_type", shell_of_tema_type(name));
    if (!solved.duty().pool) {
        if (reader.restricts("kettle_diameter"))
            reader.refuse({"kettle_diameter"}, "belongs to a kettle");
        return;
    }
    for (const char* key : {"baffles", "baffle_spacing", "baffle_cut", "inlet_spacing_ratio",
                            "outlet_spacing_ratio", "sealing_strip_pairs"})
        if (reader.restricts(key))
            reader.refuse(
                {key}, "a kettle has no baffles, only the plates that its tubes' span calls for");
}

}  // namespace

std::vector<Placement> placements_of(const AxisReader& reader, const SolvedCase& solved,
                                     const Axis& passes, const Axis& series) {
    Bundle trial;
    trial.passes = static_cast<int>(passes.values.front());
    trial.series = static_cast<int>(series.values.front());
    trial.shell_type = &usual_shell_type(solved.duty());
    require_shell_type(reader, solved);
    std::vector<Placement> placements;
    std::optional<PlacementFault> first_fault;
    for (const Side side : tube_sides_of(reader, solved)) {
        for (const std::string& name :
             reader.words("orientation", usual_orientations(solved.duty()))) {
            trial.tube_side = side;
            trial.orientation = orientation_named(name);
            const auto fault = placement_fault(solved, trial);
            if (!fault) placements.push_back({side, trial.orientation});
            if (!first_fault) first_fault = fault;
        }
    }
    if (placements.empty()) reader.refuse({first_fault.value().key}, first_fault.value().rule);
    return placements;
}

}  // namespace hxopt::shell_and_tube
