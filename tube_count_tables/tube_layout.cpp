#include "tube_count_tables/tube_layout.hpp"

#include <numbers>
#include <tuple>

#include "tube_count_tables/lattice.hpp"

namespace hxopt::tube_counts {
namespace {

/// Returns every tube position, with its pass. The passes wind upwards from the bottom, each next
/// to the one before.
std::vector<PlacedTube> places_of(const Lattice& lattice, const LayoutPlan& plan,
                                  std::vector<double>& level_lanes) {
    std::vector<PlacedTube> places;
    int passes_below = 0;
    for (int band = 0; band < lattice.bands; ++band) {
        const int first_row = band == 0 ? 0 : plan.band_ends[band - 1];
        if (band > 0)
            level_lanes.push_back(lattice.height_of(first_row, band, plan.rows) -
                                  lattice.level_gap / 2);
        std::array<std::vector<PlacedTube>, 2> by_phase;
        for (const int phase : {0, 1}) {
            for (int row = first_row; row < plan.band_ends[band]; ++row) {
                const double y = lattice.height_of(row, band, plan.rows);
                const double first = lattice.first_place(row, band, phase);
                const auto pass_at = [&](bool is_right) {
                    return passes_below +
                           (lattice.is_halved(band) && is_right == (band % 2 == 0) ? 2 : 1);
                };
                for (int place = 0; place < lattice.places_in(lattice.half_chord(y), first);
                     ++place) {
                    const double x = first + place * lattice.across();
                    by_phase[phase].push_back({x, y, pass_at(true)});
                    if (x > 0.0) by_phase[phase].push_back({-x, y, pass_at(false)});
                }
            }
        }
        const auto& fuller = by_phase[by_phase[1].size() > by_phase[0].size() ? 1 : 0];
        places.insert(places.end(), fuller.begin(), fuller.end());
        passes_below += lattice.is_halved(band) ? 2 : 1;
    }
    return places;
}

std::array<int, max_passes + 1> tubes_by_pass(const std::vector<PlacedTube>& places) {
    std::array<int, max_passes + 1> counts{};
    for (const PlacedTube& place : places) ++counts[place.pass];
    return counts;
}

/// Removes and returns the position nearest to the target. It takes one only from the fullest pass,
/// or from a pass that stays within a tenth of the fullest.
PlacedTube take_nearest(std::vector<PlacedTube>& places, const PlacedTube& target) {
    const auto counts = tubes_by_pass(places);
    const int fullest = std::ranges::max(counts);
    const auto nearest = std::ranges::min_element(places, {}, [&](const PlacedTube& place) {
        const bool can_spare =
            counts[place.pass] == fullest || 11 * (counts[place.pass] - 1) >= 10 * fullest;
        return std::pair{!can_spare, std::hypot(place.x - target.x, place.y - target.y)};
    });
    const PlacedTube taken = *nearest;
    places.erase(nearest);
    return taken;
}

/// Removes the surplus tubes. The rows at the top and bottom go before tubes at the sides, whose
/// gaps would form a bypass.
std::vector<PlacedTube> trimmed(std::vector<PlacedTube> places, int tubes) {
    auto kept = tubes_by_pass(places);
    for (int surplus = static_cast<int>(places.size()) - tubes; surplus > 0; --surplus)
        --*std::ranges::max_element(kept);
    std::ranges::stable_sort(
        places, {}, [](const PlacedTube& place) { return std::hypot(0.8 * place.x, place.y); });
    std::vector<PlacedTube> left;
    for (const PlacedTube& place : places)
        if (kept[place.pass]-- > 0) left.push_back(place);
    std::ranges::sort(left, {}, [](const PlacedTube& place) {
        return std::tuple{place.pass, place.y, place.x};
    });
    return left;
}

}  // namespace

TubeLayout lay_out(const LayoutSpec& spec, const LayoutPlan& plan, int tubes) {
    TubeLayout layout;
    if (plan.tubes == 0) return layout;
    const Lattice lattice{spec, plan.pattern};
    std::vector<PlacedTube> places = places_of(lattice, plan, layout.level_lanes);
    // Only one leg of each U-tube is placed. The other is its mirror image across the bend lane.
    const auto is_second_leg = [&](const PlacedTube& tube) {
        return spec.has_bends && (lattice.is_mirrored ? tube.y : tube.x) > 0.0;
    };
    std::erase_if(places, is_second_leg);
    const int legs = spec.has_bends ? 2 : 1;

    const int rods = spec.has_tie_rods ? tie_rods_for(spec.shell_diameter).count : 0;
    for (int rod = 0; rod < rods; ++rod) {
        const double turn = 2 * std::numbers::pi * (rod + 0.5) / rods;
        const PlacedTube rim{spec.shell_diameter * std::sin(turn),
                             spec.shell_diameter * std::cos(turn)};
        if (!is_second_leg(rim) && static_cast<int>(layout.tie_rods.size()) * legs < rods)
            layout.tie_rods.push_back(take_nearest(places, rim));
    }
    while (static_cast<int>(layout.tie_rods.size()) * legs < rods)
        layout.tie_rods.push_back(take_nearest(places, {0.0, -spec.shell_diameter}));
    layout.tubes = trimmed(places, std::min(tubes, plan.tubes) / legs);

    for (auto* list : {&layout.tubes, &layout.tie_rods})
        for (std::size_t leg = 0, first_legs = spec.has_bends ? list->size() : 0; leg < first_legs;
             ++leg) {
            const PlacedTube tube = (*list)[leg];
            list->push_back({lattice.is_mirrored ? tube.x : -tube.x,
                             lattice.is_mirrored ? -tube.y : tube.y,
                             tube.pass % 2 == 0 ? tube.pass - 1 : tube.pass + 1});
        }
    return layout;
}

}  // namespace hxopt::tube_counts
