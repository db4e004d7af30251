#include "problems/shell_and_tube/exact/price_floor.hpp"

#include <algorithm>
#include <cmath>

#include "core/shell_and_tube/mechanical/shell_price.hpp"
#include "core/shell_and_tube/mechanical/tube_count.hpp"

namespace hxopt::shell_and_tube {
namespace {

constexpr double floor_rounding = 1 - 1e-9;

/// Returns the area needed with an F of 1, and with no resistance but the minimum fouling.
double min_area_for(const SolvedCase& solved) {
    double fouling = 0.0;
    for (const Side side : both_sides)
        fouling += std::min(solved.stream(side).fouling, solved.stream(side).fouling_at(0.0));
    return floor_rounding * (1 + std::max(solved.spec().limits.overdesign.min, -1.0)) *
           solved.duty().heat * fouling / solved.duty().counterflow_difference;
}

}  // namespace

PriceFloor::PriceFloor(const CaseConstants& constants, const Choices& choices, const Column& column,
                       double diameter)
    : m_constants(constants),
      m_choices(choices),
      m_min_area(min_area_for(constants.solved)),
      m_lengths(choices.length.values.size()) {
    for (std::size_t metal = 0; metal < choices.materials.size(); ++metal) {
        Bundle bundle = choices.bundle(column, {diameter, {}, 0.0, 0.0}, metal);
        set_gauge(bundle, choices.options[column.option].gauges[metal].front());
        add_metal(bundle);
    }
}

// The thinnest plain tube is the cheapest, and has the widest bore.
void PriceFloor::add_metal(Bundle bundle) {
    const bool may_have_fins = m_choices.constructions.back().has_fins;
    const LowFins* fins = may_have_fins ? low_fins_for(bundle.tube.od) : nullptr;
    const double gain = fins != nullptr ? fins->area / (pi * bundle.tube.od) : 1.0;
    const Bundle full = [&] {
        Bundle plain = bundle;
        plain.empty_cut = 0.0;
        return plain;
    }();
    Construction{.empty_cut = Baffling{}.cut}.apply_to(bundle);
    bundle.parallel = 1;
    m_max_tubes = max_tubes_in(full);
    bundle.tubes.tubes = 2;
    const PurohitPrice with_two = price_of(m_constants.solved, bundle);
    bundle.tubes.tubes = 1;
    const PurohitPrice with_one = price_of(m_constants.solved, bundle);
    m_min_tubes = std::min(m_min_tubes, m_constants.tube_velocity_of(bundle) /
                                            m_constants.tube_velocities(bundle).allowed.max);
    const auto& law = m_constants.solved.spec().economics.purchase_cost;
    for (std::size_t index = 0; index < m_lengths.size(); ++index) {
        const double length = m_choices.length.values[index];
        const double area = bundle.area(length);
        // The price is linear in the tube count, and falls with it only for very unusual price
        // factors.
        const double emptiest = law ? law->fixed : with_one.shell(area, length);
        const bool rises = law || with_two.shell(2 * area, length) >= emptiest;
        OfLength& bound = m_lengths[index];
        bound.min_price = std::min(bound.min_price, rises ? std::max(emptiest, 0.0) : 0.0);
        bound.max_area = std::max(bound.max_area, gain * m_max_tubes * area);
    }
}

std::optional<Objectives> PriceFloor::with(double parallel) const {
    if (parallel * m_max_tubes < m_min_tubes) return std::nullopt;
    Totals<double> least{m_min_area, unlimited, 0.0, 0.0, {}};
    const std::vector<double>& counts = m_choices.series.values;
    for (const auto& [price, area] : m_lengths)
        if (const auto series = std::ranges::lower_bound(counts, m_min_area / (parallel * area));
            area > 0.0 && series != counts.end())
            least.purchase_cost = std::min(least.purchase_cost, price * parallel * *series);
    if (least.purchase_cost == unlimited) return std::nullopt;
    least.purchase_cost *= floor_rounding * m_constants.price_scale;
    return m_constants.solved.objectives(least);
}

}  // namespace hxopt::shell_and_tube
