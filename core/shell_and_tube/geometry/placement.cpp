#include "core/shell_and_tube/geometry/placement.hpp"

#include <functional>

#include "core/base/text.hpp"

namespace hxopt::shell_and_tube {
namespace {

/// Returns the letters of the shell types that have a property, as in "E or J".
template <class Property>
std::string shell_types_with(const Property& property) {
    std::vector<std::string> names;
    for (const ShellType* type : shell_types())
        if (std::invoke(property, *type)) names.push_back(type->name());
    return join(names, " or ");
}

const char* pool_rule() {
    static const std::string rule =
        "boiling in a baffled shell, as in a horizontal thermosiphon, is not modelled; use " +
        shell_types_with(&ShellType::holds_pool) + ", a kettle";
    return rule.c_str();
}

const char* empty_windows_rule() {
    static const std::string rule =
        "empty windows are modelled by Bell-Delaware, for one phase in an " +
        shell_types_with(&ShellType::allows_empty_windows) + " shell, whose baffle cuts are level";
    return rule.c_str();
}

std::optional<PlacementFault> boiling_fault(const Bundle& bundle) {
    if (bundle.tube_side == Side::cold)
        return PlacementFault{"tube_side",
                              "boiling inside tubes is not modelled, nor is a thermosiphon; a "
                              "stream boils in the shell of a kettle, with tube_side hot"};
    if (bundle.orientation == Orientation::vertical)
        return PlacementFault{
            "orientation",
            "a vertical reboiler is a thermosiphon, which is not modelled; a kettle is horizontal"};
    if (!bundle.shell_type->holds_pool()) return PlacementFault{"shell_type", pool_rule()};
    return std::nullopt;
}

std::optional<PlacementFault> construction_fault(const SolvedCase& solved, const Bundle& bundle) {
    const bool is_two_phase = solved.flow(bundle.shell_side()).change.has_value();
    const bool is_bell_delaware = solved.spec().model.shell_side == "bell_delaware";
    if (bundle.has_empty_windows() &&
        (is_two_phase || !bundle.shell_type->allows_empty_windows || !is_bell_delaware))
        return PlacementFault{"baffle_type", empty_windows_rule()};
    if (bundle.tube.fins != nullptr && (is_two_phase || !is_bell_delaware))
        return PlacementFault{"fins",
                              "low fins are modelled by Bell-Delaware, for a shell stream that "
                              "keeps its phase"};
    return std::nullopt;
}

}  // namespace

std::string name_of(Orientation orientation) {
    return orientation == Orientation::vertical ? "vertical" : "horizontal";
}

std::vector<std::string> orientation_names() {
    return {name_of(Orientation::horizontal), name_of(Orientation::vertical)};
}

Orientation orientation_named(const std::string& name) {
    return name == name_of(Orientation::vertical) ? Orientation::vertical : Orientation::horizontal;
}

std::optional<PlacementFault> placement_fault(const SolvedCase& solved, const Bundle& bundle) {
    const Duty& duty = solved.duty();
    if (duty.pool)
        if (const auto fault = boiling_fault(bundle)) return fault;
    if (const auto fault = bundle.shell_type->fault(solved, bundle)) return fault;
    if (const auto fault = construction_fault(solved, bundle)) return fault;
    if (!condenses_in_tubes(duty, bundle)) return std::nullopt;
    if (bundle.series > 1)
        return PlacementFault{"shells_in_series",
                              "a vapour may condense in the tubes of one shell only, as its "
                              "condensate drains away between shells"};
    if (bundle.passes > 1 && bundle.orientation == Orientation::vertical)
        return PlacementFault{
            "tube_passes",
            "a vapour in vertical tubes must make one pass, downwards, as an upward one can flood"};
    if (bundle.passes > (solved.stream(Side::hot).phases.value().curve->is_nearly_pure() ? 2 : 1))
        return PlacementFault{"tube_passes",
                              "a vapour may condense in one tube pass, or a pure one in two, as "
                              "its phases part in a channel"};
    return std::nullopt;
}

}  // namespace hxopt::shell_and_tube
