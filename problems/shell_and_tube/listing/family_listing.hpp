#pragma once

#include <map>
#include <vector>

#include "problems/shell_and_tube/exact/nozzle_offers.hpp"
#include "problems/shell_and_tube/listing/bundle_floor.hpp"

namespace hxopt::shell_and_tube {

struct BothNozzles {
    NozzleOffers tube;
    NozzleOffers shell;
};

/// This is a family of designs that its bounds do not rule out.
struct ListedFamily {
    FamilyNumber number;
    Column column;
    std::size_t metal;
    double diameter;
    const Gauge* gauge;
    const BundleFloor* floor;
    const BothNozzles* nozzles;
    const PerZone<double>* max_shell_film;
    double surcharge;
    DesignBound lowest;
};

/// This lists the families of a catalogue whose bounds lie under a ceiling. It remembers the bound
/// of each family that it puts off, so a higher ceiling costs only the work that is new.
class FamilyListing {
public:
    /// `cuts` has one entry for each construction.
    FamilyListing(const CaseConstants& constants, const Choices& choices,
                  const FamilyBounds& bounds, std::span<const Cuts> cuts);

    /// Returns the families not listed before that may hold a wanted design under the ceiling.
    [[nodiscard]] std::vector<ListedFamily> list(const Incumbents& known, double ceiling);

    /// Returns a lower bound on the merit of the designs that are not listed yet.
    [[nodiscard]] double lowest_put_off() const;

    void keep_only(const Shortlist& families);

private:
    class UnderCeiling;

    struct BestShellSide {
        PerZone<double> max_film;
        double min_surcharge;
    };

    /// A group holds the families with one shell, tube field, metal, placement and pass count.
    struct Group {
        Column column;
        std::size_t metal;
        double diameter;
        double put_off = 0.0;
        /// These are in order of kin, gauge, shells in parallel and construction. The vector is
        /// empty until the group as a whole is affordable.
        std::vector<double> families_put_off = {};
        std::vector<std::optional<BundleFloor>> floors = {};
    };

    /// Kin are constructions that differ only in their baffles. The tube side rules out most
    /// families, and one bound on it serves all the kin.
    using Kin = std::vector<std::size_t>;

    /// These are the families of one group and kin, while they are listed.
    struct OfKin {
        Group& group;
        const Kin& kin;
        /// Each construction may have these tube counts. The range is empty if it is not built.
        std::vector<Range> tubes = {};
        Column column = group.column;
        std::size_t gauge = 0;
    };

    [[nodiscard]] std::span<const Gauge> gauges_of(const Group& group) const;
    [[nodiscard]] std::size_t families_in(const Group& group) const;
    [[nodiscard]] bool is_affordable(const BundleFloor& floor, double tubes, int shells,
                                     double surcharge, const Incumbents& incumbents) const;
    const BundleFloor& floor_of(Group& group, std::size_t gauge, const Bundle& bundle);
    void list_group(Group& group, UnderCeiling& under);
    void list_kin(OfKin families, std::span<double> put_off, UnderCeiling& under);
    void list_parallel(OfKin& families, BundleFamily& all, std::span<double> put_off,
                       UnderCeiling& under);
    void list_family(const OfKin& families, const BothNozzles& nozzles, const BundleFamily& family,
                     double& put_off, UnderCeiling& under);
    const BothNozzles& nozzles_of(const Group& group, const Bundle& bundle);
    bool bound(BundleFamily family, const Incumbents& incumbents, ListedFamily& listed);
    [[nodiscard]] std::optional<BestShellSide> best_shell_side(Bundle bundle) const;
    bool can_serve(const Column& column);

    const CaseConstants& m_constants;
    const SolvedCase& m_solved;
    const Choices& m_choices;
    const FamilyBounds& m_bounds;
    std::span<const Cuts> m_cuts;
    std::vector<Kin> m_kins;
    std::vector<Group> m_groups;
    std::vector<ListedFamily> m_listed;
    std::map<std::tuple<std::size_t, std::size_t, double, int, const ShellType*>, BothNozzles>
        m_nozzles;
    std::map<std::pair<std::array<std::size_t, 6>, double>, std::optional<BestShellSide>>
        m_shell_sides;
    std::map<std::array<std::size_t, 4>, bool> m_serves;
};

}  // namespace hxopt::shell_and_tube
