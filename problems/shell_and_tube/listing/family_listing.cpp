#include "problems/shell_and_tube/listing/family_listing.hpp"

#include <algorithm>
#include <utility>

#include "core/shell_and_tube/geometry/placement.hpp"
#include "core/shell_and_tube/mechanical/tube_count.hpp"
#include "core/shell_and_tube/stages/practice_checks.hpp"
#include "problems/shell_and_tube/choices/spacing_bounds.hpp"
#include "problems/shell_and_tube/exact/shell_bounds.hpp"

namespace hxopt::shell_and_tube {

/// This wants what the known designs want, but only up to a ceiling.
class FamilyListing::UnderCeiling final : public Incumbents {
public:
    UnderCeiling(const Incumbents& known, double ceiling) : m_known(known), m_ceiling(ceiling) {}

    [[nodiscard]] bool wants(const Objectives& values) const override {
        if (!m_known.wants(values)) return false;
        if (m_ceiling == unlimited || merit(values) <= m_ceiling) return true;
        m_lowest_refused = std::min(m_lowest_refused, merit(values));
        return false;
    }
    [[nodiscard]] double headroom(const Objectives& objectives) const override {
        return m_known.headroom(objectives);
    }
    [[nodiscard]] double merit(const Objectives& values) const override {
        return m_known.merit(values);
    }
    void add(const Objectives& /*values*/, std::function<Design()> /*design*/) override {}
    bool spend(std::size_t /*ratings*/) override { return false; }

    [[nodiscard]] const Incumbents& known() const { return m_known; }

    /// Returns true if what was put off with this merit must be looked at now.
    [[nodiscard]] bool reaches(double put_off) const {
        return put_off <= m_ceiling && put_off < unlimited;
    }

    /// Returns the lowest merit that only the ceiling has refused since the last call.
    double take_refused() { return std::exchange(m_lowest_refused, unlimited); }

    /// Raises each of these bounds to the merit that has just been refused.
    void put_off(std::span<double> bounds) {
        const double refused = take_refused();
        for (double& each : bounds) each = std::max(each, refused);
    }

private:
    const Incumbents& m_known;
    double m_ceiling;
    mutable double m_lowest_refused = unlimited;
};

FamilyListing::FamilyListing(const CaseConstants& constants, const Choices& choices,
                             const FamilyBounds& bounds, std::span<const Cuts> cuts)
    : m_constants(constants),
      m_solved(constants.solved),
      m_choices(choices),
      m_bounds(bounds),
      m_cuts(cuts) {
    std::map<std::pair<char, bool>, Kin> kins;
    for (std::size_t index = 0; index < choices.constructions.size(); ++index) {
        const Construction& construction = choices.constructions[index];
        kins[{construction.shell_type->letter, construction.has_fins}].push_back(index);
    }
    for (const auto& entry : kins) m_kins.push_back(entry.second);
    for (const Column& column : choices.columns()) {
        const TableOption& option = choices.options[column.option];
        if (column.parallel > 0 || column.layout >= option.layouts.size()) continue;
        for (std::size_t metal = 0; metal < choices.materials.size(); ++metal)
            if (!option.gauges[metal].empty())
                for (const double diameter : option.shells)
                    m_groups.push_back({column, metal, diameter});
    }
}

std::vector<ListedFamily> FamilyListing::list(const Incumbents& known, double ceiling) {
    UnderCeiling under{known, ceiling};
    for (Group& group : m_groups)
        if (under.reaches(group.put_off)) list_group(group, under);
    return std::exchange(m_listed, {});
}

double FamilyListing::lowest_put_off() const {
    double lowest = unlimited;
    for (const Group& group : m_groups) lowest = std::min(lowest, group.put_off);
    return lowest;
}

void FamilyListing::keep_only(const Shortlist& families) {
    for (Group& group : m_groups) group.put_off = unlimited;
    for (const auto& [number, within] : families) {
        Group& group = m_groups.at(number);
        group.families_put_off.resize(families_in(group), unlimited);
        group.put_off = group.families_put_off.at(within) = 0.0;
    }
}

std::span<const Gauge> FamilyListing::gauges_of(const Group& group) const {
    return m_choices.options[group.column.option].gauges[group.metal];
}

std::size_t FamilyListing::families_in(const Group& group) const {
    return m_choices.constructions.size() * gauges_of(group).size() *
           m_choices.parallel.values.size();
}

bool FamilyListing::is_affordable(const BundleFloor& floor, double tubes, int shells,
                                  double surcharge, const Incumbents& incumbents) const {
    if (floor.lengths().empty()) return false;
    DesignBound bare = DesignBound{}.plus(floor.cheapest(tubes), shells);
    bare.surcharge += surcharge + m_solved.piping_surcharge(shells);
    return incumbents.wants(bare.ranked());
}

const BundleFloor& FamilyListing::floor_of(Group& group, std::size_t gauge, const Bundle& bundle) {
    group.floors.resize(gauges_of(group).size());
    std::optional<BundleFloor>& floor = group.floors[gauge];
    if (!floor) {
        Bundle with_gauge = bundle;
        set_gauge(with_gauge, gauges_of(group)[gauge]);
        floor.emplace(m_constants, m_choices, with_gauge);
    }
    return *floor;
}

void FamilyListing::list_group(Group& group, UnderCeiling& under) {
    const auto bounds_all = [](const Cuts& cuts) { return cuts.uses(Cut::bundle_floor); };
    if (group.families_put_off.empty() && std::ranges::all_of(m_cuts, bounds_all)) {
        // The thinnest wall is the cheapest, so its floor holds for the others too.
        const Bundle bundle =
            m_choices.bundle(group.column, {group.diameter, {}, 0.0, 0.0}, group.metal);
        if (!is_affordable(floor_of(group, 0, bundle), 0.0, 1, 0.0, under))
            return under.put_off({&group.put_off, 1});
    }
    group.families_put_off.resize(families_in(group), 0.0);
    const std::size_t each = group.families_put_off.size() / m_cuts.size();
    std::span rest{group.families_put_off};
    for (const Kin& kin : m_kins) {
        const std::span put_off = rest.first(kin.size() * each);
        rest = rest.subspan(put_off.size());
        if (under.reaches(std::ranges::min(put_off))) list_kin({group, kin}, put_off, under);
    }
    group.put_off = std::ranges::min(group.families_put_off);
}

void FamilyListing::list_kin(OfKin families, std::span<double> put_off, UnderCeiling& under) {
    Group& group = families.group;
    Column& column = families.column;
    column.construction = families.kin.front();
    Bundle bundle = m_choices.bundle(column, {group.diameter, {}, 0.0, 0.0}, group.metal);
    Range tubes{unlimited, 0.0};
    for (const std::size_t construction : families.kin) {
        column.construction = construction;
        m_choices.constructions[construction].apply_to(bundle);
        const Range own = families.tubes.emplace_back(can_serve(column) && Choices::is_built(bundle)
                                                          ? m_choices.tube_range(bundle)
                                                          : Range{1.0, 0.0});
        if (!own.is_empty()) tubes = {std::min(tubes.min, own.min), std::max(tubes.max, own.max)};
    }
    if (tubes.is_empty()) return under.put_off(put_off);
    bundle.empty_cut = 0.0;
    const Cuts& cuts = m_cuts[column.construction];
    const std::span<const Gauge> gauges = gauges_of(group);
    const std::size_t each = put_off.size() / gauges.size();
    for (std::size_t& gauge = families.gauge; gauge < gauges.size(); ++gauge) {
        const std::span of_gauge = put_off.subspan(gauge * each, each);
        if (!under.reaches(std::ranges::min(of_gauge))) continue;
        set_gauge(bundle, gauges[gauge]);
        const LimitsMet met = limits_met([&](LimitsMet& check) {
            check_tube_practice(m_constants, bundle, check);
            check_cleaning(m_solved, bundle, check);
        });
        if (std::ranges::count(m_choices.gauges(column, group.metal), gauges[gauge].wall,
                               &Gauge::wall) == 0 ||
            cuts.rules_out(
                Cut::bundle_limits,
                [&] { return !met.all || bundle.tube.wall < m_constants.min_tube_wall(bundle); }) ||
            cuts.rules_out(Cut::bundle_floor, [&] {
                return !is_affordable(floor_of(group, 0, bundle), tubes.min, 1, met.surcharge,
                                      under);
            })) {
            under.put_off(of_gauge);
            continue;
        }
        BundleFamily all{floor_of(group, gauge, bundle), bundle, tubes, met.surcharge, {}, {}};
        list_parallel(families, all, of_gauge, under);
    }
}

/// `all` covers the tube counts of every construction of the kin.
void FamilyListing::list_parallel(OfKin& families, BundleFamily& all, std::span<double> put_off,
                                  UnderCeiling& under) {
    const std::size_t members = families.kin.size();
    Column& column = families.column;
    const Cuts& cuts = m_cuts[column.construction];
    for (column.parallel = 0; column.parallel * members < put_off.size(); ++column.parallel) {
        const std::span rest = put_off.subspan(column.parallel * members);
        const std::span own = rest.first(members);
        if (!under.reaches(std::ranges::min(own))) continue;
        all.bundle.parallel = static_cast<int>(m_choices.parallel.values[column.parallel]);
        if (cuts.rules_out(Cut::bundle_floor, [&] {
                return !is_affordable(all.floor, all.tubes.min, all.bundle.parallel, all.surcharge,
                                      under);
            }))
            return under.put_off(rest);
        const BothNozzles& nozzles = nozzles_of(families.group, all.bundle);
        all.nozzles = nozzles.tube.lowest.plus(nozzles.shell.lowest);
        if (nozzles.tube.sizes.empty() || nozzles.shell.sizes.empty() ||
            cuts.rules_out(Cut::bundle_floor,
                           [&] { return m_bounds.lowest(all, under).is_of_nothing(); })) {
            under.put_off(own);
            continue;
        }
        under.take_refused();
        for (std::size_t member = 0; member < members; ++member) {
            if (!under.reaches(own[member])) continue;
            BundleFamily family = all;
            family.tubes = families.tubes[member];
            column.construction = families.kin[member];
            m_choices.constructions[column.construction].apply_to(family.bundle);
            list_family(families, nozzles, family, own[member], under);
        }
    }
}

void FamilyListing::list_family(const OfKin& families, const BothNozzles& nozzles,
                                const BundleFamily& family, double& put_off, UnderCeiling& under) {
    const Group& group = families.group;
    ListedFamily listed{{static_cast<std::size_t>(&group - m_groups.data()),
                         static_cast<std::size_t>(&put_off - group.families_put_off.data())},
                        families.column,
                        group.metal,
                        group.diameter,
                        &gauges_of(group)[families.gauge],
                        &family.floor,
                        &nozzles,
                        nullptr,
                        family.surcharge,
                        {}};
    const bool is_open = !family.tubes.is_empty() && bound(family, under, listed);
    put_off = under.take_refused();
    if (!is_open) return;
    // A family is listed only once, so its bound must also cover what the ceiling has refused.
    if (std::exchange(put_off, unlimited) < unlimited) bound(family, under.known(), listed);
    m_listed.push_back(listed);
}

const BothNozzles& FamilyListing::nozzles_of(const Group& group, const Bundle& bundle) {
    const auto [known, is_new] = m_nozzles.try_emplace(
        {group.column.placement, group.metal, group.diameter, bundle.parallel, bundle.shell_type});
    if (is_new)
        known->second = {{m_solved, m_choices, bundle, bundle.tube_side},
                         {m_solved, m_choices, bundle, bundle.shell_side()}};
    return known->second;
}

/// Fills in the bounds of a family, its shell side included. Returns false if they rule it out.
bool FamilyListing::bound(BundleFamily family, const Incumbents& incumbents, ListedFamily& listed) {
    const Column& column = listed.column;
    const Cuts& cuts = m_cuts[column.construction];
    if (!m_solved.flow(family.bundle.shell_side()).change && cuts.uses(Cut::best_shell_film) &&
        cuts.uses(Cut::baffle_spacing)) {
        const auto [known, is_new] =
            m_shell_sides.try_emplace({{column.placement, column.option, column.layout,
                                        column.construction, column.parallel, listed.metal},
                                       listed.diameter});
        std::optional<BestShellSide>& best = known->second;
        if (is_new) best = best_shell_side(family.bundle);
        if (!best) return false;
        listed.max_shell_film = family.max_shell_film = &best->max_film;
        listed.surcharge = family.surcharge += best->min_surcharge;
    }
    return !cuts.rules_out(Cut::bundle_floor, [&] {
        return (listed.lowest = m_bounds.lowest(family, incumbents)).is_of_nothing();
    });
}

/// Returns bounds that hold for any passes and gauge, or nothing if no spacing meets the
/// limits.
std::optional<FamilyListing::BestShellSide> FamilyListing::best_shell_side(Bundle bundle) const {
    bundle.tubes.tubes = static_cast<int>(max_tubes_in(bundle)) + 1;
    const ShellSideBank bank{m_constants, bundle};
    Range spacing = allowed_spacing(m_constants, bundle, bank);
    // A stream that flows from side to side may also pass under the nozzles, which widens its way.
    if (uprightness_of_cuts(m_solved.duty(), bundle) > 0.0) spacing.max *= 8;
    spacing = {spacing.min * just_below, spacing.max * just_above};
    if (spacing.is_empty()) return std::nullopt;
    return BestShellSide{ShellBounds{m_constants, m_choices, bundle, bank, spacing, 0.0}.max_film(),
                         slow_shell_surcharge(m_constants, bank, spacing.min)};
}

bool FamilyListing::can_serve(const Column& column) {
    const auto [known, is_new] =
        m_serves.try_emplace({column.placement, column.option, column.passes, column.construction});
    if (is_new) known->second = m_choices.can_serve(column);
    return known->second;
}

}  // namespace hxopt::shell_and_tube
