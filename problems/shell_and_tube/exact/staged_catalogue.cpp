#include "problems/shell_and_tube/exact/staged_catalogue.hpp"

#include <map>
#include <set>

#include "core/shell_and_tube/geometry/placement.hpp"
#include "core/shell_and_tube/mechanical/tube_count.hpp"
#include "core/shell_and_tube/stages/practice_checks.hpp"
#include "problems/shell_and_tube/choices/spacing_bounds.hpp"
#include "problems/shell_and_tube/exact/bank_search.hpp"
#include "problems/shell_and_tube/exact/bundle_floor.hpp"
#include "problems/shell_and_tube/exact/candidate_count.hpp"

namespace hxopt::shell_and_tube {
namespace {

/// This wants what the known designs want, but only up to a ceiling. It remembers what it has put
/// off.
class UnderCeiling final : public Incumbents {
public:
    UnderCeiling(const Incumbents& known, double ceiling) : m_known(known), m_ceiling(ceiling) {}

    [[nodiscard]] bool wants(const Objectives& values) const override {
        if (!m_known.wants(values)) return false;
        if (m_ceiling == unlimited || merit(values) <= m_ceiling) return true;
        lowest_put_off = std::min(lowest_put_off, merit(values));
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

    mutable double lowest_put_off = unlimited;

private:
    const Incumbents& m_known;
    double m_ceiling;
};

class StagedCatalogue final : public Catalogue {
public:
    StagedCatalogue(const CaseConstants& constants, const Choices& choices, const Cuts& cuts)
        : m_constants(constants),
          m_solved(constants.solved),
          m_choices(choices),
          m_families(constants, choices) {
        for (const Construction& construction : choices.constructions) {
            m_cuts.push_back(
                cuts.for_shell(construction.shell_type->letter, constants.method.name()));
            m_lanes.try_emplace(construction.shell_type, choices, *construction.shell_type);
        }
        m_bounds_all = std::ranges::all_of(m_cuts, [](const Cuts& each) {
            return each.uses(Cut::bundle_floor) && each.uses(Cut::bundle_limits);
        });
        for (std::size_t placement = 0; placement < choices.placements.size(); ++placement)
            for (std::size_t option = 0; option < choices.options.size(); ++option)
                for (std::size_t metal = 0; metal < choices.materials.size(); ++metal)
                    add_sites({placement, option}, metal);
    }

    [[nodiscard]] double candidates() const override {
        return count_candidates_with_nozzles(m_constants, m_choices);
    }
    [[nodiscard]] std::size_t branches() const override { return m_branches.size(); }

    [[nodiscard]] std::vector<Objectives> prospects() const override {
        std::vector<Objectives> bounds;
        bounds.reserve(m_branches.size());
        for (const Branch& branch : m_branches) bounds.push_back(branch.lowest.ranked());
        return bounds;
    }

    bool next_stage(const Incumbents& known) override {
        constexpr double growth = 1.5;
        m_branches.clear();
        if (m_ceiling == unlimited) return false;
        const double lowest = std::ranges::min_element(m_sites, {}, &Site::put_off)->put_off;
        // Once something is known, that is a better ceiling than any other.
        const bool wants_anything = known.wants(Score::unratable().objectives);
        m_ceiling = wants_anything ? growth * std::max(m_ceiling, lowest) : unlimited;
        for (Site& site : m_sites) {
            if (site.put_off > m_ceiling || site.put_off == unlimited) continue;
            const UnderCeiling under{known, m_ceiling};
            list(site, under);
            site.put_off = under.lowest_put_off;
        }
        return true;
    }

    void search(std::size_t index, Incumbents& incumbents) const override {
        const Branch& branch = m_branches[index];
        const Cuts& cuts = m_cuts[branch.column.construction];
        const NozzleOffers& for_tubes = branch.nozzles->tube;
        const NozzleOffers& for_shell = branch.nozzles->shell;
        const auto is_closed = [&](Cut cut, const DesignBound& nozzles) {
            return cuts.rules_out(
                cut, [&] { return !branch.lowest.plus(nozzles).is_open(m_solved, incumbents); });
        };
        if (is_closed(Cut::bundle_floor, for_tubes.lowest.plus(for_shell.lowest))) return;
        Bundle bundle = bundle_of(*branch.site, branch.column, *branch.gauge);
        const bool faces_bundle = bundle.shell_type->nozzles_face_bundle;
        const OpenNozzles open{bundle.tube_side, for_tubes, faces_bundle ? nullptr : &for_shell};
        bundle.tube_nozzle = for_tubes.sizes.front().bore;
        for (const NozzleOffer& shell :
             std::span{for_shell.sizes}.first(faces_bundle ? for_shell.sizes.size() : 1)) {
            const DesignBound nozzles =
                for_tubes.lowest.plus(faces_bundle ? shell.adds : for_shell.lowest);
            bundle.shell_nozzle = shell.bore;
            if (is_closed(Cut::nozzle_cost, nozzles) || !m_choices.lay_out(bundle)) continue;
            const auto tubes = static_cast<double>(bundle.tubes.tubes);
            if (cuts.rules_out(Cut::bundle_floor, [&] {
                    return m_families
                        .lowest({*branch.floor,
                                 bundle,
                                 {tubes, tubes},
                                 branch.surcharge,
                                 nozzles,
                                 branch.max_shell_film},
                                incumbents)
                        .is_of_nothing();
                }))
                continue;
            search_bank({m_constants,
                         m_choices,
                         m_lanes.at(bundle.shell_type),
                         cuts,
                         {branch.gauge, 1},
                         open},
                        bundle, incumbents);
        }
    }

private:
    struct Nozzles {
        NozzleOffers tube;
        NozzleOffers shell;
    };

    /// A site is one shell diameter with one tube field, metal and placement. It remembers its
    /// bounds from stage to stage.
    struct Site {
        Column column;
        std::size_t metal;
        double diameter;
        /// Whatever has not been listed yet has at least this merit.
        double put_off = 0.0;
        std::map<std::tuple<std::size_t, std::size_t, double>, BundleFloor> floors = {};
        std::map<std::tuple<std::size_t, std::size_t, std::size_t>, std::optional<PerZone<double>>>
            shell_films = {};
        std::set<std::tuple<std::size_t, std::size_t, std::size_t, std::size_t, double>> listed =
            {};
    };

    struct Branch {
        const Site* site;
        Column column;
        const Gauge* gauge;
        const BundleFloor* floor;
        const Nozzles* nozzles;
        const PerZone<double>* max_shell_film;
        double surcharge;
        DesignBound lowest;
    };

    void add_sites(const Column& column, std::size_t metal) {
        for (const double diameter : m_choices.options[column.option].shells)
            m_sites.push_back({column, metal, diameter});
    }

    [[nodiscard]] Bundle bundle_of(const Site& site, const Column& column,
                                   const Gauge& gauge) const {
        Bundle bundle = m_choices.bundle(column, {site.diameter, {}, 0.0, 0.0}, site.metal);
        set_gauge(bundle, gauge);
        return bundle;
    }

    void list(Site& site, const Incumbents& incumbents) {
        const TableOption& option = m_choices.options[site.column.option];
        if (option.gauges[site.metal].empty()) return;
        Column column = site.column;
        for (column.layout = 0; column.layout < option.layouts.size(); ++column.layout)
            for (column.passes = 0; column.passes < m_choices.passes.values.size(); ++column.passes)
                list_gauges(site, column, incumbents);
    }

    void list_gauges(Site& site, const Column& column, const Incumbents& incumbents) {
        const std::vector<Gauge>& gauges = m_choices.options[column.option].gauges[site.metal];
        Bundle bundle = bundle_of(site, column, gauges.front());
        const auto floor_of = [&]() -> const BundleFloor& {
            return site.floors
                .try_emplace({column.layout, column.passes, bundle.tube.wall}, m_constants,
                             m_choices, bundle)
                .first->second;
        };
        // The thinnest wall is the cheapest, so its floor holds for the others too.
        const BundleFloor& thinnest = floor_of();
        if (m_bounds_all && !is_affordable(thinnest, 1, 0.0, incumbents)) return;
        for (const Gauge& gauge : gauges) {
            set_gauge(bundle, gauge);
            bundle.tube.fins = nullptr;
            const LimitsMet met = limits_met([&](LimitsMet& check) {
                check_tube_practice(m_constants, bundle, check);
                check_cleaning(m_solved, bundle, check);
            });
            if (m_bounds_all &&
                (!met.all || !is_affordable(thinnest, 1, met.surcharge, incumbents)))
                continue;
            list_parallel(site, column, gauge, floor_of(), met.surcharge, incumbents);
        }
    }

    [[nodiscard]] bool is_affordable(const BundleFloor& floor, int shells, double surcharge,
                                     const Incumbents& incumbents) const {
        if (floor.cheapest().is_of_nothing()) return false;
        DesignBound bare = DesignBound{}.plus(floor.cheapest(), shells);
        bare.surcharge += surcharge + m_solved.piping_surcharge(shells);
        return incumbents.wants(bare.ranked());
    }

    void list_parallel(Site& site, Column column, const Gauge& gauge, const BundleFloor& floor,
                       double surcharge, const Incumbents& incumbents) {
        for (column.construction = 0; column.construction < m_choices.constructions.size();
             ++column.construction) {
            column.parallel = 0;
            const auto made = m_choices.gauges(column, site.metal);
            if (std::ranges::count(made, gauge.wall, &Gauge::wall) == 0 || !can_serve(column))
                continue;
            BundleFamily family{floor, bundle_of(site, column, gauge), {}, surcharge, {}, nullptr};
            Bundle& bundle = family.bundle;
            if (!Choices::is_built(bundle)) continue;
            family.tubes = m_choices.tube_range(bundle);
            const Cuts& cuts = m_cuts[column.construction];
            if (family.tubes.is_empty() || cuts.rules_out(Cut::bundle_limits, [&] {
                    return bundle.tube.wall < m_constants.min_tube_wall(bundle);
                }))
                continue;
            for (; column.parallel < m_choices.parallel.values.size(); ++column.parallel) {
                bundle.parallel = static_cast<int>(m_choices.parallel.values[column.parallel]);
                if (cuts.rules_out(Cut::bundle_floor, [&] {
                        return !is_affordable(floor, bundle.parallel, surcharge, incumbents);
                    }))
                    break;
                list_family(site, column, gauge, family, incumbents);
            }
        }
    }

    void list_family(Site& site, const Column& column, const Gauge& gauge, BundleFamily& family,
                     const Incumbents& incumbents) {
        const auto key = std::tuple{column.layout, column.passes, column.construction,
                                    column.parallel, gauge.wall};
        if (site.listed.contains(key)) return;
        DesignBound lowest;
        const auto is_ruled_out = [&] {
            return m_cuts[column.construction].rules_out(Cut::bundle_floor, [&] {
                return (lowest = m_families.lowest(family, incumbents)).is_of_nothing();
            });
        };
        // The nozzles and the shell side take time to bound, so most families are ruled out without
        // them.
        family.nozzles = {};
        family.max_shell_film = nullptr;
        if (is_ruled_out()) return;
        const Nozzles& nozzles = nozzles_of(site, family.bundle);
        if (nozzles.tube.sizes.empty() || nozzles.shell.sizes.empty()) return;
        family.nozzles = nozzles.tube.lowest.plus(nozzles.shell.lowest);
        if (!m_solved.flow(family.bundle.shell_side()).change &&
            m_cuts[column.construction].uses(Cut::best_shell_film) &&
            m_cuts[column.construction].uses(Cut::baffle_spacing)) {
            const auto [film, is_new] =
                site.shell_films.try_emplace({column.layout, column.construction, column.parallel});
            if (is_new) film->second = max_shell_film(family);
            if (!film->second) return;
            family.max_shell_film = &*film->second;
        }
        if (is_ruled_out()) return;
        site.listed.insert(key);
        m_branches.push_back({&site, column, &gauge, &family.floor, &nozzles, family.max_shell_film,
                              family.surcharge, lowest});
    }

    /// Returns film coefficients that hold for any passes and gauge, or nothing if no spacing meets
    /// the limits.
    [[nodiscard]] std::optional<PerZone<double>> max_shell_film(const BundleFamily& family) const {
        Bundle bundle = family.bundle;
        const double most_tubes = max_tubes_in(bundle);
        bundle.tubes.tubes = static_cast<int>(most_tubes) + 1;
        const ShellSideBank bank{m_constants, bundle};
        Range spacing = allowed_spacing(m_constants, bundle, bank);
        // A stream that flows from side to side may also pass under the nozzles, which widens its
        // way.
        if (uprightness_of_cuts(m_solved.duty(), bundle) > 0.0) spacing.max *= 8;
        spacing = {spacing.min * just_below, spacing.max * just_above};
        if (spacing.is_empty()) return std::nullopt;
        return ShellBounds{m_constants, m_choices, bundle, bank, spacing, 0.0}.max_film();
    }

    const Nozzles& nozzles_of(const Site& site, const Bundle& bundle) {
        const auto [known, is_new] = m_nozzles.try_emplace(
            {site.column.placement, site.metal, site.diameter, bundle.parallel, bundle.shell_type});
        if (is_new)
            known->second = {{m_solved, m_choices, bundle, bundle.tube_side},
                             {m_solved, m_choices, bundle, bundle.shell_side()}};
        return known->second;
    }

    bool can_serve(const Column& column) {
        const auto [known, is_new] = m_serves.try_emplace(
            {column.placement, column.option, column.passes, column.construction});
        if (is_new) known->second = m_choices.can_serve(column);
        return known->second;
    }

    const CaseConstants& m_constants;
    const SolvedCase& m_solved;
    const Choices& m_choices;
    FamilyBounds m_families;
    /// Each construction has the cuts that were checked for its shell type.
    std::vector<Cuts> m_cuts;
    /// This is true if the floor may rule out all constructions at once.
    bool m_bounds_all = false;
    std::map<const ShellType*, BaffleLanes> m_lanes;
    std::vector<Site> m_sites;
    std::map<std::tuple<std::size_t, std::size_t, double, int, const ShellType*>, Nozzles>
        m_nozzles;
    std::map<std::array<std::size_t, 4>, bool> m_serves;
    double m_ceiling = 0.0;
    std::vector<Branch> m_branches;
};

}  // namespace

std::unique_ptr<Catalogue> make_staged_catalogue(const CaseConstants& constants,
                                                 const Choices& choices, const Cuts& cuts) {
    return std::make_unique<StagedCatalogue>(constants, choices, cuts);
}

}  // namespace hxopt::shell_and_tube
