#include "problems/shell_and_tube/exact/bafflings.hpp"

namespace hxopt::shell_and_tube {

BaffleLanes::BaffleLanes(const Choices& choices, const ShellType& type) {
    for (const double count : choices.baffles_of(type).values) {
        for (const double inlet : choices.inlet_ratio.values) {
            for (const double outlet : choices.outlet_ratio.values) {
                counts.push_back(count);
                inlet_ratios.push_back(inlet);
                outlet_ratios.push_back(outlet);
            }
        }
    }
    size = counts.size();
    for (auto* lanes : {&counts, &inlet_ratios, &outlet_ratios})
        lanes->resize(size + widest_batch, size > 0 ? lanes->back() : 1.0);
}

Openings::Openings(const Choices& choices, const Bundle& bundle, const ShellSideBank& bank) {
    windows.reserve(choices.cut.values.size());
    bypasses.reserve(choices.cut.values.size() * choices.strip_pairs.values.size());
    for (const double cut : choices.cuts_of(bundle)) {
        windows.emplace_back(bundle, bank, cut);
        for (const double pairs : choices.strip_pairs.values)
            bypasses.emplace_back(bank, windows.back(), pairs);
    }
}

}  // namespace hxopt::shell_and_tube
