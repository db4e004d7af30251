#include "problems/shell_and_tube/exact/candidate_count.hpp"

#include <map>

#include "core/shell_and_tube/geometry/placement.hpp"
#include "problems/shell_and_tube/choices/spacing_bounds.hpp"

namespace hxopt::shell_and_tube {
namespace {

/// Counts the combinations of tube length and baffling for one bundle. A baffle count is included
/// if the limits on the spacing ratio allow it.
double count_lengths_and_bafflings(const SolvedCase& solved, const Choices& choices,
                                   const Bundle& bundle) {
    if (!bundle.shell_type->has_baffles()) return static_cast<double>(choices.length.values.size());
    const Range& ratio = solved.spec().limits.baffle_spacing_ratio;
    const Range spacing{std::max(ratio.min, 1e-9) * bundle.shell_diameter,
                        ratio.max * bundle.shell_diameter};
    const std::vector<double>& counts = choices.baffles_of(*bundle.shell_type).values;
    std::ptrdiff_t total = 0;
    for (const double length : choices.length.values) {
        for (const double inlet : choices.inlet_ratio.values) {
            for (const double outlet : choices.outlet_ratio.values) {
                const Range allowed =
                    baffle_counts_for(spacing, bundle.path_length(length), inlet + outlet);
                total +=
                    std::max<std::ptrdiff_t>(0, std::ranges::upper_bound(counts, allowed.max) -
                                                    std::ranges::lower_bound(counts, allowed.min));
            }
        }
    }
    return static_cast<double>(total) *
           static_cast<double>(choices.cuts_of(bundle).size() * choices.strip_pairs.values.size());
}

double count_walls_and_series(const SolvedCase& solved, const Choices& choices,
                              const Column& column, const Bundle& tubes) {
    std::size_t variants = 0;
    for (std::size_t metal = 0; metal < choices.materials.size(); ++metal)
        variants += choices.gauges(column, metal).size();
    return static_cast<double>(
        variants * (condenses_in_tubes(solved.duty(), tubes) ? 1 : choices.series.values.size()));
}

}  // namespace

double count_candidates(const CaseConstants& constants, const Choices& choices,
                        std::span<const std::size_t> deferred) {
    double candidates = 0.0;
    for (std::size_t construction = 0; construction < choices.constructions.size();
         ++construction) {
        const bool is_deferred = std::ranges::count(deferred, construction) > 0;
        std::map<std::pair<BundleType, double>, double> bafflings;
        for (const Column& column : choices.columns(construction)) {
            if (!choices.can_serve(column)) continue;
            const Bundle tubes = choices.tubes_alone(column, {});
            const double variants =
                count_walls_and_series(constants.solved, choices, column, tubes);
            Column counted = column;
            counted.construction = 0;
            if (!is_deferred || !choices.can_serve(counted)) counted = column;
            for (const Shell& shell : choices.shells(counted)) {
                const auto [known, is_new] = bafflings.try_emplace({tubes.type, shell.diameter});
                if (is_new)
                    known->second = count_lengths_and_bafflings(constants.solved, choices,
                                                                choices.bundle(column, shell));
                candidates += known->second * variants;
            }
        }
    }
    return candidates;
}

double count_candidates_with_nozzles(const CaseConstants& constants, const Choices& choices) {
    double candidates = 0.0;
    for (std::size_t construction = 0; construction < choices.constructions.size();
         ++construction) {
        std::map<std::pair<BundleType, double>, double> of_shell;
        for (const Column& column : choices.columns(construction)) {
            if (column.parallel > 0 || !choices.can_serve(column)) continue;
            Bundle tubes = choices.tubes_alone(column, {});
            const double variants =
                count_walls_and_series(constants.solved, choices, column, tubes);
            for (const double diameter : choices.options[column.option].shells) {
                tubes.shell_diameter = diameter;
                if (!Choices::is_built(tubes)) continue;
                const auto [known, is_new] = of_shell.try_emplace({tubes.type, diameter});
                if (is_new)
                    known->second =
                        count_lengths_and_bafflings(
                            constants.solved, choices,
                            choices.bundle(column, {diameter, {}, 0.0, 0.0})) *
                        static_cast<double>(choices.nozzles().offered(tubes, Side::hot).size() *
                                            choices.nozzles().offered(tubes, Side::cold).size());
                candidates += known->second * variants;
            }
        }
    }
    return candidates * static_cast<double>(choices.parallel.values.size());
}

}  // namespace hxopt::shell_and_tube
