#include "problems/shell_and_tube/listing/staged_catalogue.hpp"

#include <map>
#include <utility>

#include "problems/shell_and_tube/exact/bank_search.hpp"
#include "problems/shell_and_tube/exact/candidate_count.hpp"
#include "problems/shell_and_tube/listing/family_listing.hpp"

namespace hxopt::shell_and_tube {
namespace {

/// Each construction has the cuts that were checked for its shell type.
std::vector<Cuts> cuts_by_construction(const CaseConstants& constants, const Choices& choices,
                                       const Cuts& cuts) {
    std::vector<Cuts> each;
    each.reserve(choices.constructions.size());
    for (const Construction& construction : choices.constructions)
        each.push_back(cuts.for_shell(construction.shell_type->letter, constants.method.name()));
    return each;
}

class StagedCatalogue final : public Catalogue {
public:
    StagedCatalogue(const CaseConstants& constants, const Choices& choices, const Cuts& cuts)
        : m_constants(constants),
          m_solved(constants.solved),
          m_choices(choices),
          m_families(constants, choices),
          m_cuts(cuts_by_construction(constants, choices, cuts)),
          m_listing(constants, choices, m_families, m_cuts) {
        for (const Construction& construction : choices.constructions)
            m_lanes.try_emplace(construction.shell_type, choices, *construction.shell_type);
    }

    [[nodiscard]] double candidates() const override {
        return count_candidates_with_nozzles(m_constants, m_choices);
    }
    [[nodiscard]] std::size_t branches() const override { return m_branches.size(); }

    [[nodiscard]] std::vector<Objectives> prospects() const override {
        std::vector<Objectives> bounds;
        bounds.reserve(m_branches.size());
        for (const ListedFamily& branch : m_branches) bounds.push_back(branch.lowest.ranked());
        return bounds;
    }

    [[nodiscard]] bool comes_in_stages() const override { return true; }

    bool next_stage(const Incumbents& known) override {
        constexpr double growth = 1.5;
        m_branches.clear();
        if (m_ceiling == unlimited) return false;
        const bool is_first = !std::exchange(m_is_started, true);
        m_ceiling = growth * std::max(m_ceiling, m_listing.lowest_put_off());
        // A value to beat is a good ceiling from the start, and the best design found is once the
        // ceiling reaches it.
        Objectives at_ceiling = Score::unratable().objectives;
        if (!is_first) at_ceiling.values.fill(m_ceiling);
        if (!known.wants(at_ceiling)) m_ceiling = unlimited;

        m_branches = m_listing.list(known, m_ceiling);
        return true;
    }

    std::optional<Shortlist> shortlist(const Incumbents& known) override {
        Shortlist numbers;
        for (const ListedFamily& family : m_listing.list(known, unlimited))
            numbers.push_back(family.number);
        return numbers;
    }

    void keep_only(const Shortlist& families) override { m_listing.keep_only(families); }

    void search(std::size_t index, Incumbents& incumbents) const override {
        const ListedFamily& branch = m_branches[index];
        const Cuts& cuts = m_cuts[branch.column.construction];
        const NozzleOffers& for_tubes = branch.nozzles->tube;
        const NozzleOffers& for_shell = branch.nozzles->shell;
        const auto is_closed = [&](Cut cut, const DesignBound& nozzles) {
            return cuts.rules_out(
                cut, [&] { return !branch.lowest.plus(nozzles).is_open(m_solved, incumbents); });
        };
        if (is_closed(Cut::bundle_floor, for_tubes.lowest.plus(for_shell.lowest))) return;
        Bundle bundle =
            m_choices.bundle(branch.column, {branch.diameter, {}, 0.0, 0.0}, branch.metal);
        set_gauge(bundle, *branch.gauge);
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
    const CaseConstants& m_constants;
    const SolvedCase& m_solved;
    const Choices& m_choices;
    FamilyBounds m_families;
    std::vector<Cuts> m_cuts;
    FamilyListing m_listing;
    std::map<const ShellType*, BaffleLanes> m_lanes;
    double m_ceiling = 0.0;
    bool m_is_started = false;
    std::vector<ListedFamily> m_branches;
};

}  // namespace

std::unique_ptr<Catalogue> make_staged_catalogue(const CaseConstants& constants,
                                                 const Choices& choices, const Cuts& cuts) {
    return std::make_unique<StagedCatalogue>(constants, choices, cuts);
}

}  // namespace hxopt::shell_and_tube
