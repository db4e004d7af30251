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
            std::size_t variants = 0;
            for (std::size_t metal = 0; metal < choices.materials.size(); ++metal)
                variants += choices.gauges(column, metal).size();
            if (!condenses_in_tubes(constants.solved.duty(), tubes))
                variants *= choices.series.values.size();
            Column counted = column;
            counted.construction = 0;
            if (!is_deferred || !choices.can_serve(counted)) counted = column;
            for (const Shell& shell : choices.shells(counted)) {
                const auto [known, is_new] = bafflings.try_emplace({tubes.type, shell.diameter});
                if (is_new)
                    known->second = count_lengths_and_bafflings(constants.solved, choices,
                                                                choices.bundle(column, shell));
                candidates += known->second * static_cast<double>(variants);
            }
        }
    }
    return candidates;
}

}  // namespace hxopt::shell_and_tube
