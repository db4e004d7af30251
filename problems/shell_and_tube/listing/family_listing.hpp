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
        /// These are in order of construction, gauge and shells in parallel. The vector is empty
        /// until the group as a whole is affordable.
        std::vector<double> families_put_off = {};
        std::vector<std::optional<BundleFloor>> floors = {};
    };

    [[nodiscard]] std::span<const Gauge> gauges_of(const Group& group) const;
    [[nodiscard]] std::size_t families_in(const Group& group) const;
    [[nodiscard]] bool is_affordable(const BundleFloor& floor, double tubes, int shells,
                                     double surcharge, const Incumbents& incumbents) const;
    const BundleFloor& floor_of(Group& group, std::size_t gauge, const Bundle& bundle);
    void list_group(Group& group, UnderCeiling& under);
    void list_construction(Group& group, Column column, std::span<double> put_off,
                           UnderCeiling& under);
    void list_parallel(Group& group, Column column, std::size_t gauge, BundleFamily& family,
                       std::span<double> put_off, UnderCeiling& under);
    bool bound(const Group& group, BundleFamily& family, const Incumbents& incumbents,
               ListedFamily& listed);
    [[nodiscard]] std::optional<BestShellSide> best_shell_side(Bundle bundle) const;
    bool can_serve(const Column& column);

    const CaseConstants& m_constants;
    const SolvedCase& m_solved;
    const Choices& m_choices;
    const FamilyBounds& m_bounds;
    std::span<const Cuts> m_cuts;
    std::vector<Group> m_groups;
    std::vector<ListedFamily> m_listed;
    std::map<std::tuple<std::size_t, std::size_t, double, int, const ShellType*>, BothNozzles>
        m_nozzles;
    std::map<std::pair<std::array<std::size_t, 6>, double>, std::optional<BestShellSide>>
        m_shell_sides;
    std::map<std::array<std::size_t, 4>, bool> m_serves;
};

}  // namespace hxopt::shell_and_tube
