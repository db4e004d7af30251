#include "problems/hairpin/hairpin_space.hpp"

#include "core/hairpin/hairpin_keys.hpp"
#include "core/hairpin/hairpin_model.hpp"
#include "core/hairpin/performance.hpp"
#include "problems/hairpin/hairpin_choices.hpp"
#include "problems/shell_and_tube/choices/table_options.hpp"

namespace hxopt::hairpin {
namespace {

class HairpinCatalogue final : public Catalogue {
public:
    HairpinCatalogue(const HairpinChoices& choices, const Cuts& cuts)
        : m_choices(choices), m_cuts(cuts) {}

    [[nodiscard]] double candidates() const override {
        return static_cast<double>(branches() * m_choices.parallel.values.size() *
                                   m_choices.series.values.size() * m_choices.length.values.size());
    }

    [[nodiscard]] std::size_t branches() const override { return m_choices.sections.size(); }

    /// The catalogue is so small that the order of its branches does not matter.
    [[nodiscard]] std::vector<Objectives> prospects() const override {
        return std::vector<Objectives>(branches());
    }

    void search(std::size_t branch, Incumbents& incumbents) const override {
        for (const double parallel : m_choices.parallel.values) {
            Hairpin hairpin = m_choices.hairpin(branch, parallel);
            const LimitsMet section = limits_met(
                [&](LimitsMet& met) { check_section(m_choices.constants, hairpin, met); });
            if (m_cuts.rules_out(Cut::hairpin_section, [&] { return !section.all; })) continue;
            for (const double length : m_choices.length.values) {
                hairpin.length = length;
                search_series(hairpin, section.surcharge, incumbents);
            }
        }
    }

private:
    /// Every number of hairpins in series has at least `min_surcharge`.
    void search_series(Hairpin hairpin, double min_surcharge, Incumbents& incumbents) const {
        const SolvedCase& solved = m_choices.constants.solved;
        for (const double series : m_choices.series.values) {
            hairpin.leg.series = static_cast<int>(series);
            if (!incumbents.spend(1)) return;
            const Score rated = score(m_choices.constants, hairpin);
            const auto loses_too_much = [&](Side side) {
                return rated.pressure_drop[side] > solved.allowed_pressure_drop(side);
            };

            if (m_cuts.rules_out(Cut::more_hairpins, [&] {
                    return !incumbents.wants(surcharged(rated.objectives, min_surcharge)) ||
                           std::ranges::any_of(both_sides, loses_too_much);
                }))
                return;
            if (rated.feasible() && incumbents.wants(rated.ranked()))
                incumbents.add(rated.ranked(), [hairpin] { return design_from(hairpin); });
        }
    }

    const HairpinChoices& m_choices;
    Cuts m_cuts;
};

enum HairpinSlot : std::size_t { section_slot, abreast_slot, in_series_slot, leg_slot };

class HairpinSpace final : public DesignSpace {
public:
    HairpinSpace(const Case& spec, bool standard)
        : DesignSpace(hairpin::model(), spec),
          m_constants(solved()),
          m_choices(m_constants, standard),
          m_genes{category_gene("section", m_choices.sections.size()),
                  m_choices.parallel.gene(Gene::Role::structure),
                  m_choices.series.gene(Gene::Role::structure),
                  m_choices.length.gene(Gene::Role::size)} {}

    [[nodiscard]] const std::vector<Gene>& genes() const override { return m_genes; }

    [[nodiscard]] Identity identify(const Genome& genome) const override {
        const std::uint64_t family = hash_of(3, genome[section_slot]);
        const std::uint64_t niche = hash_of(family, genome[abreast_slot], genome[in_series_slot]);
        return {family, niche, hash_of(niche, genome[leg_slot])};
    }

    [[nodiscard]] Score evaluate(const Genome& genome) const override {
        return score(m_constants, decode(genome));
    }

    bool scale_area(Genome& genome, double factor) const override {
        const double before = m_choices.length.at(genome[leg_slot]);
        genome[leg_slot] = m_choices.length.gene_reaching(factor * before);
        return m_choices.length.at(genome[leg_slot]) != before;
    }

    [[nodiscard]] std::optional<Design> design(const Genome& genome) const override {
        return design_from(decode(genome));
    }

    [[nodiscard]] std::vector<const Axis*> extensible_axes() const override {
        return {&m_choices.series, &m_choices.parallel};
    }

    [[nodiscard]] ValuesInUse values_in_use() const override { return m_choices.values_in_use(); }

    [[nodiscard]] Restrictions extent() const override {
        ValuesInUse choices = m_choices.values_in_use();
        for (const char* key : {"tube_bwg", "tube_wall"})
            if (!solved().spec().search.contains(key)) choices.erase(key);
        for (const Bundle& leg : m_choices.sections) {
            choices["tube_side"].insert(name_of(leg.tube_side));
            choices["tube_material"].insert(std::string{leg.tube_material->metal.name});
        }
        Restrictions all = extent_of(choices);
        for (const Axis* axis : {&m_choices.length, &m_choices.series, &m_choices.parallel})
            add_extent(all, *axis);
        return all;
    }

    [[nodiscard]] std::unique_ptr<Catalogue> catalogue(const Cuts& cuts) const override {
        return std::make_unique<HairpinCatalogue>(m_choices, cuts);
    }

private:
    [[nodiscard]] Hairpin decode(const Genome& genome) const {
        Hairpin hairpin = m_choices.hairpin(static_cast<std::size_t>(genome[section_slot]),
                                            m_choices.parallel.at(genome[abreast_slot]));
        hairpin.leg.series = static_cast<int>(m_choices.series.at(genome[in_series_slot]));
        hairpin.length = m_choices.length.at(genome[leg_slot]);
        return hairpin;
    }

    CaseConstants m_constants;
    HairpinChoices m_choices;
    std::vector<Gene> m_genes;
};

}  // namespace

std::unique_ptr<DesignSpace> make_space(const Case& spec, const SpaceOptions& options) {
    return std::make_unique<HairpinSpace>(spec, options.standard);
}

Message objection(const SolvedCase& solved) {
    return solved.duty().changes_phase() ? Message::of("a change of phase in it is not modelled")
                                         : shell_and_tube::objection(solved);
}

}  // namespace hxopt::hairpin
