#include "problems/shell_and_tube/choices/constructions.hpp"

#include "core/shell_and_tube/correlations/bell_delaware.hpp"
#include "core/shell_and_tube/geometry/placement.hpp"
#include "core/shell_and_tube/geometry/tema_type.hpp"

namespace hxopt::shell_and_tube {
namespace {

std::vector<const ShellType*> shell_types_of(const AxisReader& reader, const SolvedCase& solved) {
    std::vector<std::string> usual;
    for (const std::string& name : reader.words("tema_type", {}))
        usual.push_back(shell_of_tema_type(name).name());
    for (const ShellType* type : shell_types())
        if (!reader.restricts("tema_type") && type->is_searched_by_default(solved))
            usual.push_back(type->name());
    const std::vector<std::string> names = reader.words("shell_type", usual);
    std::vector<const ShellType*> types;
    std::ranges::copy_if(shell_types(), std::back_inserter(types), [&](const ShellType* type) {
        return std::ranges::count(names, type->name()) > 0;
    });
    return types;
}

/// Returns the cuts of empty windows to try, with 0 for plain baffles. An empty window passes more
/// flow than one with tubes, so its cut is usually smaller.
std::set<double> empty_cuts_of(const AxisReader& reader, const SolvedCase& solved) {
    std::vector<std::string> usual{plain_baffles};
    if (solved.spec().practice.no_tubes_in_window) usual.emplace_back(empty_windows);
    std::set<double> cuts;
    for (const std::string& name : reader.words("baffle_type", usual)) {
        // Unless empty windows are asked for, a listed cut only picks from their usual ones.
        std::vector<double> own;
        if (name == plain_baffles)
            own = {0.0};
        else if (reader.restricts("baffle_type"))
            own = reader.stated_choices("baffle_cut");
        if (own.empty())
            std::ranges::copy_if(steps(15, 25, 5, 100), std::back_inserter(own), [&](double cut) {
                return reader.allows("baffle_cut", cut, 1e-9);
            });
        if (own.empty() && reader.restricts("baffle_type")) {
            const auto among = reader.is_standard() ? &AxisReader::real : &AxisReader::listed;
            own = (reader.*among)("baffle_cut", bell_delaware::valid_cuts, standard_cuts()).values;
        }
        cuts.insert(own.begin(), own.end());
    }
    return cuts;
}

/// Returns why the construction serves with none of these placements and pass counts, or nothing if
/// it serves with one.
std::optional<PlacementFault> fault_with_all(const Construction& construction,
                                             const SolvedCase& solved,
                                             const std::vector<Placement>& placements,
                                             const Axis& passes) {
    constexpr double made_with_fins = 0.01905;
    Bundle trial;
    trial.tube.od = made_with_fins;
    construction.apply_to(trial);
    std::optional<PlacementFault> first;
    for (const Placement& placement : placements) {
        for (const double count : passes.values) {
            trial.tube_side = placement.tube_side;
            trial.orientation = placement.orientation;
            trial.passes = static_cast<int>(count);
            const auto fault = placement_fault(solved, trial);
            if (!fault) return std::nullopt;
            if (!first || std::string_view{first->key} == "tube_passes") first = fault;
        }
    }
    return first;
}

}  // namespace

void Construction::apply_to(Bundle& bundle) const {
    bundle.shell_type = shell_type;
    bundle.empty_cut = empty_cut;
    bundle.tube.fins = has_fins ? low_fins_for(bundle.tube.od) : nullptr;
}

std::vector<Construction> constructions_of(const AxisReader& reader, const SolvedCase& solved,
                                           const std::vector<Placement>& placements,
                                           const Axis& passes) {
    std::set<bool> finned;
    for (const std::string& name : reader.words("fins", {no_fins})) finned.insert(name == low_fins);
    if (finned.contains(true) && reader.restricts("tube_bore"))
        reader.refuse({"tube_bore", "fins"}, "choose finned tubes by tube_bwg or tube_wall");
    std::vector<Construction> constructions;
    std::optional<PlacementFault> first_fault;
    for (const bool has_fins : finned) {
        for (const double cut : empty_cuts_of(reader, solved)) {
            for (const ShellType* type : shell_types_of(reader, solved)) {
                const Construction construction{type, cut, has_fins};

                const auto fault = fault_with_all(construction, solved, placements, passes);
                if (!fault) constructions.push_back(construction);
                if (!first_fault) first_fault = fault;
            }
        }
    }
    if (constructions.empty()) reader.refuse({first_fault.value().key}, first_fault.value().rule);
    return constructions;
}

}  // namespace hxopt::shell_and_tube
