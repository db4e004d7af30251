#include "problems/shell_and_tube/space/space.hpp"

#include <algorithm>
#include <cmath>

#include "core/shell_and_tube/keys/design_keys.hpp"
#include "core/shell_and_tube/reporting/model.hpp"
#include "core/shell_and_tube/stages/rating_stages.hpp"
#include "problems/shell_and_tube/choices/choices.hpp"
#include "problems/shell_and_tube/choices/spacing_bounds.hpp"
#include "problems/shell_and_tube/exact/table_catalogue.hpp"
#include "problems/shell_and_tube/listing/staged_catalogue.hpp"
#include "problems/shell_and_tube/space/runs.hpp"

namespace hxopt::shell_and_tube {
namespace {

enum Slot : std::size_t {
    side_slot,
    option_slot,
    layout_slot,
    gauge_slot,
    material_slot,
    passes_slot,
    series_slot,
    parallel_slot,
    shell_slot,
    length_slot,
    baffles_slot,
    cut_slot,
    inlet_slot,
    outlet_slot,
    strips_slot,
    construction_slot,
    shell_nozzle_slot,
    tube_nozzle_slot,
};

/// Returns a real gene that picks a position in a list, or a pinned gene if the list offers no
/// choice.
Gene place_gene(const char* name, Gene::Role role, bool has_choice) {
    return {name, has_choice ? Gene::Kind::real : Gene::Kind::step, role, 1};
}

class TableSpace final : public DesignSpace {
public:
    TableSpace(const Case& spec, const SpaceOptions& options)
        : DesignSpace(shell_and_tube::model(), spec),
          m_constants(solved()),
          m_choices(m_constants, options.standard),
          m_unsteered(options.unsteered),
          m_genes(list_genes()) {}

    [[nodiscard]] const std::vector<Gene>& genes() const override { return m_genes; }

    [[nodiscard]] Identity identify(const Genome& genome) const override {
        const auto geometry = decode(genome);
        if (!geometry) return {};
        const auto& [bundle, length, baffling] = *geometry;
        const std::uint64_t family =
            hash_of(1, static_cast<int>(bundle.tube_side), static_cast<int>(bundle.orientation),
                    static_cast<char>(bundle.shell_type->letter), bundle.has_empty_windows(),
                    bundle.tube.fins != nullptr, bundle.passes > 1, bundle.series, bundle.parallel,
                    static_cast<int>(bundle.type));
        // A continuous length has an optimum on each side of the peak in Purohit's price.
        const double length_class = m_choices.length.is_continuous()
                                        ? static_cast<double>(length > dearest_tube_length)
                                        : length;
        const std::uint64_t niche =
            hash_of(family, genome[option_slot] + bundle.empty_cut, static_cast<int>(bundle.layout),
                    bundle.passes, bundle.shell_diameter, bundle.tube.wall, genome[material_slot],
                    length_class, has_nozzle_genes() ? 0.0 : bundle.shell_nozzle,
                    has_nozzle_genes() ? 0.0 : bundle.tube_nozzle);
        return {
            family, niche,
            hash_of(niche, length, bundle.shell_nozzle, bundle.tube_nozzle, baffling.count,
                    baffling.cut, std::min(baffling.inlet_ratio, baffling.outlet_ratio),
                    std::max(baffling.inlet_ratio, baffling.outlet_ratio), baffling.strip_pairs)};
    }

    [[nodiscard]] Score evaluate(const Genome& genome) const override {
        const auto geometry = decode(genome);
        return geometry ? score(m_constants, *geometry) : Score::unratable();
    }

    bool scale_area(Genome& genome, double factor) const override {
        const auto before = decode(genome);
        if (!before) return false;
        const Bundle& bundle = before->bundle;
        const double wanted =
            before->tube_length + (factor - 1) * bundle.heated_length(before->tube_length);
        genome[length_slot] = m_choices.length.gene_reaching(usual_length_reaching(wanted));
        Geometry after = *before;
        after.tube_length = length_for(bundle, genome[length_slot]);
        // A small change of length keeps the baffle count, or else the sizing would chase the steps
        // in that count.
        if (m_genes[baffles_slot].is_free() && std::abs(factor - 1) < 0.03)
            genome[baffles_slot] = baffle_run(after).gene_for(static_cast<std::size_t>(
                m_choices.baffles_of(*bundle.shell_type).gene_reaching(before->baffling.count)));
        return after.tube_length != before->tube_length;
    }

    [[nodiscard]] std::optional<Design> design(const Genome& genome) const override {
        const auto geometry = decode(genome);
        return geometry ? std::optional{design_from(solved(), *geometry)} : std::nullopt;
    }

    [[nodiscard]] std::vector<const Axis*> extensible_axes() const override {
        return {&m_choices.series, &m_choices.parallel};
    }

    [[nodiscard]] ValuesInUse values_in_use() const override { return m_choices.values_in_use(); }

    [[nodiscard]] Restrictions extent() const override { return m_choices.extent(); }

    [[nodiscard]] std::unique_ptr<Catalogue> catalogue(const Cuts& cuts) const override {
        return has_nozzle_genes() ? make_staged_catalogue(m_constants, m_choices, cuts)
                                  : make_catalogue(m_constants, m_choices, cuts);
    }

private:
    [[nodiscard]] bool has_nozzle_genes() const { return m_choices.nozzles().are_searched(); }

    /// Returns the shortest usual length that is at least this, or else this.
    [[nodiscard]] double usual_length_reaching(double length) const {
        if (!solved().rule(Rule::tube_length).is_priced()) return length;
        const std::vector<double>& lengths = m_choices.length.values;
        const auto usual = std::ranges::find_if(lengths, [&](double each) {
            return each >= length && is_usual_length(solved().spec().practice, each);
        });
        return usual == lengths.end() ? length : *usual;
    }

    [[nodiscard]] std::vector<Gene> list_genes() const {
        using enum Gene::Role;
        std::size_t layouts = 1;
        std::size_t gauges = 1;
        for (const TableOption& option : m_choices.options) {
            layouts = std::max(layouts, option.layouts.size());
            for (const std::vector<Gauge>& of_metal : option.gauges)
                gauges = std::max(gauges, of_metal.size());
        }
        const bool has_shells = m_choices.constructions.size() > 1 ||
                                std::ranges::any_of(m_choices.columns(), [&](const Column& c) {
                                    return m_choices.shells(c).size() > 1;
                                });
        std::vector<Gene> all{category_gene("tube_side", m_choices.placements.size()),
                              category_gene("table_option", m_choices.options.size()),
                              category_gene("layout", layouts),
                              {"tube_bwg", Gene::Kind::step, structure, static_cast<int>(gauges)},
                              category_gene("tube_material", m_choices.materials.size()),
                              m_choices.passes.gene(structure),
                              m_choices.series.gene(structure),
                              m_choices.parallel.gene(structure),
                              place_gene("shell_diameter", structure, has_shells),
                              m_choices.length.gene(size),
                              place_gene("baffles", detail, m_choices.baffles.values.size() > 1),
                              m_choices.cut.gene(detail),
                              m_choices.inlet_ratio.gene(detail),
                              m_choices.outlet_ratio.gene(detail),
                              m_choices.strip_pairs.gene(detail),
                              category_gene("construction", m_choices.constructions.size())};
        Restrictions bores;
        if (has_nozzle_genes()) m_choices.nozzles().add_extent(bores);
        for (const auto& [key, offered] : bores)
            all.push_back(place_gene(key.c_str(), detail, offered.choices.size() > 1));
        return all;
    }

    [[nodiscard]] bool has_vapour_in_tubes(const Column& column) const {
        return solved().flow(Side::hot).change &&
               m_choices.placements[column.placement].tube_side == Side::hot;
    }

    [[nodiscard]] Column with_passes_made(Column column) const {
        // U-tubes have no column for 1 or 6 passes, so the neighbouring number of passes is taken.
        const std::size_t pass_choices = m_choices.passes.values.size();
        if (m_choices.shells(column).empty() && pass_choices > 1)
            column.passes = column.passes == 0 ? 1 : column.passes - 1;
        // A vapour in the tubes takes only one or two passes, so the passes are reduced until a
        // column has shells.
        while (has_vapour_in_tubes(column) && column.passes > 0 && m_choices.shells(column).empty())
            --column.passes;
        return column;
    }

    /// The genes pick mostly among the bores near the usual ones, which the bundle has on entry.
    void choose_nozzles(const Genome& genome, Bundle& bundle) const {
        const auto pick = [&](Side side, Slot slot) {
            const std::span<const double> bores = m_choices.nozzles().offered(bundle, side);
            const double usual = inlet_bore(bundle, side);
            return bores[weighted_run(bores, {}, {0.7 * usual, 2 * usual}, std::identity{})
                             .pick(genome[slot])];
        };
        bundle.tube_nozzle = pick(bundle.tube_side, tube_nozzle_slot);
        Bundle other = bundle;
        other.shell_nozzle = pick(bundle.shell_side(), shell_nozzle_slot);
        if (other.shell_nozzle != bundle.shell_nozzle && m_choices.lay_out(other)) bundle = other;
    }

    [[nodiscard]] std::optional<Bundle> decode_bundle(const Genome& genome) const {
        const auto index = [&](Slot slot) { return static_cast<std::size_t>(genome[slot]); };
        Column wanted{index(side_slot),
                      index(option_slot),
                      index(passes_slot),
                      index(parallel_slot),
                      0,
                      index(construction_slot)};
        wanted.layout =
            std::min(index(layout_slot), m_choices.options[wanted.option].layouts.size() - 1);
        Column column = with_passes_made(wanted);
        // A construction that cannot serve here is replaced by the plainest one.
        wanted.construction = 0;
        if (m_choices.shells(column).empty()) column = with_passes_made(wanted);
        const auto shells = m_choices.shells(column);
        const std::size_t material = index(material_slot);
        const auto gauges = m_choices.gauges(column, material);
        if (shells.empty() || gauges.empty()) return std::nullopt;
        const Gauge& gauge = gauges[std::min(index(gauge_slot), gauges.size() - 1)];

        Bundle bundle = m_choices.tubes_alone(column, shells.front(), material);
        set_gauge(bundle, gauge);
        const double in_one_tube = m_constants.tube_velocity_of(bundle) * bundle.tubes.tubes;
        const auto tubes_for = [&](Range velocity) {
            return m_unsteered == Limit::tube_velocity
                       ? Range{}
                       : Range{in_one_tube / velocity.max,
                               in_one_tube / std::max(velocity.min, 1e-300)};
        };
        const Velocities velocities = m_constants.tube_velocities(bundle);
        // A stream that is a little too slow has a small surcharge, and often wins.
        const double slowest = 0.75 * velocities.usual_min;
        const WeightedRun run =
            weighted_run(shells, tubes_for(velocities.allowed),
                         tubes_for({slowest, m_constants.max_water_velocity(bundle)}),
                         [](const Shell& s) { return s.tubes.tubes; });
        bundle = m_choices.bundle(column, shells[run.pick(genome[shell_slot])], material);
        if (has_nozzle_genes()) choose_nozzles(genome, bundle);
        set_gauge(bundle, gauge);

        bundle.series = has_vapour_in_tubes(column)
                            ? 1
                            : static_cast<int>(m_choices.series.at(genome[series_slot]));
        return bundle;
    }

    /// Returns the gene's tube length, or the nearest one that meets the limits on length over
    /// diameter.
    [[nodiscard]] double length_for(const Bundle& bundle, double gene) const {
        const Axis& axis = m_choices.length;
        if (m_unsteered == Limit::length_to_diameter) return axis.at(gene);
        const Range ratio = m_constants.allowed_slenderness(bundle);
        const Range allowed{ratio.min * bundle.shell_diameter, ratio.max * bundle.shell_diameter};
        if (axis.is_continuous()) {
            const double inside = std::min(std::max(axis.at(gene), allowed.min * (1 + 1e-12)),
                                           allowed.max * (1 - 1e-12));
            return std::clamp(inside, axis.range.min, axis.range.max);
        }
        const Run run = run_within(axis.values, allowed, std::identity{});
        return axis.values[std::clamp(static_cast<std::size_t>(gene), run.first,
                                      run.first + run.size - 1)];
    }

    [[nodiscard]] WeightedRun baffle_run(const Geometry& geometry) const {
        const Bundle& bundle = geometry.bundle;
        const double inlet = geometry.baffling.inlet_ratio;
        const double outlet = geometry.baffling.outlet_ratio;
        const ShellSideBank bank{m_constants, bundle};
        const auto counts_for = [&](Range spacing) {
            return baffle_counts_for(spacing, bundle.path_length(geometry.tube_length),
                                     inlet + outlet);
        };
        const Range allowed = allowed_spacing(m_constants, bundle, bank, m_unsteered)
                                  .overlap(at_most(widest_supported_spacing(
                                      m_constants, bundle, bank, inlet, outlet, m_unsteered)));
        return weighted_run(
            m_choices.baffles_of(*bundle.shell_type).values, counts_for(allowed),
            counts_for(usual_spacing(m_constants, bundle, bank, inlet, outlet).overlap(allowed)),
            std::identity{});
    }

    [[nodiscard]] std::optional<Geometry> decode(const Genome& genome) const {
        const auto bundle = decode_bundle(genome);
        if (!bundle) return std::nullopt;
        Geometry geometry{
            *bundle,
            length_for(*bundle, genome[length_slot]),
            {1,
             bundle->has_empty_windows() ? bundle->empty_cut : m_choices.cut.at(genome[cut_slot]),
             m_choices.inlet_ratio.at(genome[inlet_slot]),
             m_choices.outlet_ratio.at(genome[outlet_slot]),
             m_choices.strip_pairs.at(genome[strips_slot])}};
        if (!(bundle->baffled_length(geometry.tube_length) > 0.0)) return std::nullopt;
        if (!bundle->shell_type->has_baffles())
            return Geometry{*bundle, geometry.tube_length,
                            usual_supports(*bundle, geometry.tube_length)};
        geometry.baffling.count =
            static_cast<int>(m_choices.baffles_of(*bundle->shell_type)
                                 .values[baffle_run(geometry).pick(genome[baffles_slot])]);
        return geometry;
    }

    CaseConstants m_constants;
    Choices m_choices;
    std::optional<Limit> m_unsteered;
    std::vector<Gene> m_genes;
};

}  // namespace

std::unique_ptr<DesignSpace> make_space(const Case& spec, const SpaceOptions& options) {
    return std::make_unique<TableSpace>(spec, options);
}

}  // namespace hxopt::shell_and_tube
