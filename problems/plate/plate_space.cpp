#include "problems/plate/plate_space.hpp"

#include <algorithm>
#include <cmath>

#include "core/base/text.hpp"
#include "core/plate/plate_service.hpp"
#include "problems/plate/plate_catalogue.hpp"

namespace hxopt::plate {
namespace {

enum PlateSlot : std::size_t {
    size_slot,
    hot_passes_slot,
    cold_passes_slot,
    units_in_series_slot,
    units_in_parallel_slot,
    metal_slot,
    area_slot,
    angle_slot,
    gap_slot,
    thickness_slot,
    enlargement_slot,
};

class PlateSpace final : public DesignSpace {
public:
    PlateSpace(const PlateModel& model, const Offer& offer, const Case& spec, bool standard)
        : DesignSpace(model, spec), m_choices(model, offer, solved(), standard) {
        using enum Gene::Role;
        Range plates{unlimited, 0.0};
        for (const Routing& routing : m_choices.routings()) {
            if (const auto& counts = m_choices.plate_counts(routing); !counts.empty())
                plates = {std::min<double>(plates.min, counts.front()),
                          std::max<double>(plates.max, counts.back())};
        }
        m_genes = {m_choices.size.gene(m_choices.size.is_continuous() ? detail : structure),
                   m_choices.passes.hot.gene(structure),
                   m_choices.passes.cold.gene(structure),
                   m_choices.series.gene(structure),
                   m_choices.parallel.gene(structure),
                   category_gene("plate_material", m_choices.materials.size()),
                   {"area", plates.min < plates.max ? Gene::Kind::real : Gene::Kind::step, size, 1},
                   m_choices.angle.gene(detail),
                   m_choices.gap.gene(m_choices.gap.is_continuous() ? detail : structure),
                   m_choices.thickness.gene(detail),
                   m_choices.enlargement.gene(detail)};
        const auto face = [&](double gene) {
            const Pack pack = m_choices.plate(gene, 1);
            return pack.length * pack.width;
        };
        m_log_areas = {std::log(0.5 * face(0) * plates.min),
                       std::log(2 * face(m_genes[size_slot].highest()) * plates.max *
                                m_choices.series.range.max * m_choices.parallel.range.max)};
    }

    [[nodiscard]] const std::vector<Gene>& genes() const override { return m_genes; }

    [[nodiscard]] Identity identify(const Genome& genome) const override {
        const auto pack = decode(genome);
        if (!pack) return {};
        const std::uint64_t family = hash_of(2, pack->series, pack->parallel, pack->passes.hot);
        // A continuous width is tuned within a niche. The widths of neighbouring niches differ by
        // about a quarter.
        const double width_class = m_choices.size.is_continuous()
                                       ? std::floor(4 * std::log(pack->width))
                                       : genome[size_slot];
        const std::uint64_t niche =
            hash_of(family, pack->passes.cold, genome[metal_slot], width_class,
                    m_choices.gap.is_continuous() ? 0.0 : pack->gap);
        return {family, niche,
                hash_of(niche, pack->width, pack->plates, pack->chevron_angle, pack->gap,
                        pack->thickness, pack->enlargement)};
    }

    [[nodiscard]] Score evaluate(const Genome& genome) const override {
        const auto pack = decode(genome);
        if (!pack) return Score::unratable();
        const Profile& profile = m_choices.profile(routing_of(genome));
        return m_choices.model.score(solved(), *pack, profile.f_factor, {solved(), *pack, profile});
    }

    /// More plates also lower the pressure drops, so the limits on pressure drop can set the size
    /// too.
    [[nodiscard]] double log_oversize(const Score& score) const override {
        double spare = DesignSpace::log_oversize(score);
        for (const Side side : both_sides)
            spare = std::min(spare, 0.5 * std::log(solved().allowed_pressure_drop(side) /
                                                   score.pressure_drop[side]));
        return spare;
    }

    bool scale_area(Genome& genome, double factor) const override {
        auto pack = decode(genome);
        if (!pack || !m_genes[area_slot].is_free()) return false;
        const int before = pack->plates;
        const std::vector<int>& counts = m_choices.plate_counts(routing_of(genome));
        pack->plates = *std::lower_bound(counts.begin(), counts.end() - 1, factor * before);
        genome[area_slot] =
            std::clamp((std::log(pack->plates * face_area(*pack)) - m_log_areas.min) /
                           (m_log_areas.max - m_log_areas.min),
                       0.0, 1.0);
        return pack->plates != before;
    }

    [[nodiscard]] std::optional<Design> design(const Genome& genome) const override {
        const auto pack = decode(genome);
        return pack ? std::optional{m_choices.model.design_from(*pack)} : std::nullopt;
    }

    [[nodiscard]] std::vector<const Axis*> extensible_axes() const override {
        return {&m_choices.series, &m_choices.parallel};
    }

    [[nodiscard]] ValuesInUse values_in_use() const override { return m_choices.values_in_use(); }

    [[nodiscard]] Restrictions extent() const override {
        ValuesInUse choices = m_choices.values_in_use();
        for (const Material* metal : m_choices.materials)
            choices["plate_material"].insert(std::string{metal->name});
        Restrictions all = extent_of(choices);
        if (m_choices.size.is_continuous()) add_extent(all, m_choices.size);
        if (!solved().spec().search.contains("plates"))
            all["plates"] = {{},
                             {std::get<double>(*choices["plates"].begin()),
                              std::get<double>(*choices["plates"].rbegin())}};
        for (const Axis* axis : {&m_choices.angle, &m_choices.gap, &m_choices.thickness,
                                 &m_choices.enlargement, &m_choices.series, &m_choices.parallel})
            add_extent(all, *axis);
        return all;
    }

    [[nodiscard]] std::unique_ptr<Catalogue> catalogue(const Cuts& cuts) const override {
        return make_catalogue(m_choices, cuts);
    }

private:
    static Routing routing_of(const Genome& genome) {
        return {static_cast<std::size_t>(genome[hot_passes_slot]),
                static_cast<std::size_t>(genome[cold_passes_slot]),
                static_cast<std::size_t>(genome[units_in_series_slot])};
    }

    /// Returns the face area of one plate times the number of units.
    static double face_area(const Pack& pack) { return pack.length * pack.width * pack.units(); }

    [[nodiscard]] std::optional<Pack> decode(const Genome& genome) const {
        const std::vector<int>& counts = m_choices.plate_counts(routing_of(genome));
        if (counts.empty()) return std::nullopt;
        Pack pack = m_choices.plate(genome[size_slot],
                                    m_choices.parallel.at(genome[units_in_parallel_slot]));
        m_choices.route(pack, routing_of(genome));
        pack.material = m_choices.materials[static_cast<std::size_t>(genome[metal_slot])];
        PlateChoices::press(pack, m_choices.angle.at(genome[angle_slot]),
                            m_choices.gap.at(genome[gap_slot]),
                            m_choices.thickness.at(genome[thickness_slot]),
                            m_choices.enlargement.at(genome[enlargement_slot]));
        const double wanted =
            std::exp(std::lerp(m_log_areas.min, m_log_areas.max, genome[area_slot])) /
            face_area(pack);
        const auto above = std::lower_bound(counts.begin(), counts.end() - 1, wanted);
        const bool lower_is_nearer =
            above != counts.begin() && wanted - *(above - 1) < *above - wanted;
        pack.plates = *(lower_is_nearer ? above - 1 : above);
        return pack;
    }

    PlateChoices m_choices;

    std::vector<Gene> m_genes;
    Range m_log_areas;
};

}  // namespace

std::unique_ptr<DesignSpace> make_space(const PlateModel& model, const Offer& offer,
                                        const Case& spec, const SpaceOptions& options) {
    return std::make_unique<PlateSpace>(model, offer, spec, options.standard);
}

Message objection(const PlateModel& model, const SolvedCase& solved) {
    if (solved.duty().pool) return Message::of("boiling between plates is not modelled");
    const UnitLimits limits = model.limits(solved.spec(), model.usual_pack());
    for (const Side side : both_sides)
        if (!limits.temperature.contains(solved.flow(side).inlet))
            return Message::of("the ", name_of(side), " inlet is outside its ",
                               bare(degrees(limits.temperature.min)), " to ",
                               degrees(limits.temperature.max));
    if (solved.design_pressure() > limits.pressure)
        return Message::of("the design pressure is above its ", bar_gauge(limits.pressure));
    return service_objection(solved, model.usual_pack().gasket != nullptr);
}

}  // namespace hxopt::plate
