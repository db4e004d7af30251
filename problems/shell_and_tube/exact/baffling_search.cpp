#include "problems/shell_and_tube/exact/baffling_search.hpp"

#include <algorithm>
#include <cmath>

#include "core/shell_and_tube/keys/design_keys.hpp"
#include "core/shell_and_tube/stages/rating_stages.hpp"
#include "problems/shell_and_tube/choices/spacing_bounds.hpp"
#include "problems/shell_and_tube/exact/batch_floor.hpp"
#include "problems/shell_and_tube/exact/condenser_screen.hpp"
#include "problems/shell_and_tube/exact/wall_limits.hpp"

namespace hxopt::shell_and_tube {
namespace {

/// Batches are small enough that the screen tightens as designs are found.
constexpr std::size_t lanes_per_batch = 64;

/// No baffle spacing is smaller than this, in m.
constexpr double closest_baffles = 1e-6;

}  // namespace

BafflingSearch::BafflingSearch(const BankChoices& open, const Bundle& bundle,
                               Incumbents& incumbents)
    : m_open(open),
      m_cuts(open.cuts),
      m_solved(open.constants.solved),
      m_incumbents(incumbents),
      m_bundle(bundle),
      m_bank(open.constants, bundle),
      m_spacing{closest_baffles, open.choices.length.range.max} {
    if (!m_cuts.uses(Cut::baffle_spacing)) return;
    const Range allowed = allowed_spacing(open.constants, bundle, m_bank);
    m_spacing = {allowed.min * just_below, allowed.max * just_above};
}

bool BafflingSearch::has_no_spacing() const {
    return m_cuts.rules_out(Cut::baffle_spacing, [&] { return m_spacing.is_empty(); });
}

double BafflingSearch::min_surcharge() const {
    return m_bundle.shell_type->has_baffles()
               ? slow_shell_surcharge(m_open.constants, m_bank, m_spacing.min)
               : 0.0;
}

void BafflingSearch::search(const UnbaffledBounds& exchanger) {
    if (!m_bundle.shell_type->has_baffles()) {
        const double length = exchanger.unbaffled.tube_length;
        if (!resists_too_much(exchanger))
            rate_nozzles({m_bundle, length, usual_supports(m_bundle, length)},
                         exchanger.lowest(exchanger.unbaffled.in_service.shell_nozzle_loss));
    } else if (m_solved.stream(m_bundle.tube_side).scaling && m_cuts.uses(Cut::minimum_scale)) {
        search_with_scale(exchanger);
    } else {
        search_scaled(exchanger);
    }
}

// A design that does the duty has a bounded resistance when scaled, and so also when clean. That
// bound gives a minimum surface temperature and so a minimum of scale, which in turn tightens the
// bound. This is the cut `minimum_scale`.
void BafflingSearch::search_with_scale(const UnbaffledBounds& clean) {
    // The rating integrates the growth of scale in a few steps, and this margin allows for their
    // error.
    constexpr double integration_margin = 0.97;
    constexpr int rounds = 6;
    UnbaffledExchanger unbaffled = clean.unbaffled;
    const BundleInService& in_service = unbaffled.in_service;
    const Scaling& scaling = m_solved.stream(m_bundle.tube_side).scaling.value();
    const double per_thickness = in_service.diameter_ratio / scaling.constants.conductivity;
    const double min_tube_resistance = clean.wall.min_tube_resistance(unbaffled);
    const ScaleGrowth growth{scaling, in_service.scaling_flow()};
    for (int round = 0; round < rounds; ++round) {
        const UnbaffledBounds so_far = clean.with_scale(unbaffled);
        if (m_solved.duty().changes_phase() ? resists_too_much(so_far) : !widest_spacing(so_far))
            return m_cuts.note(Cut::minimum_scale, [&] { return round > 0; });
        const double max_clean = so_far.max_resistance() - unbaffled.scale_resistance;
        const auto surface = [&](double thickness) {
            return in_service.surface_temperature(in_service.profile.f_factor, min_tube_resistance,
                                                  max_clean + per_thickness * thickness);
        };
        unbaffled.add_scale(integration_margin * growth.thickness_after(scaling.cleaning_interval,
                                                                        std::cref(surface)),
                            scaling.constants.conductivity);
    }
    const UnbaffledBounds scaled = clean.with_scale(unbaffled);
    if (!m_cuts.rules_out(Cut::minimum_scale, [&] {
            return scaled.min_tube_pressure_drop >
                       m_solved.allowed_pressure_drop(m_bundle.tube_side) ||
                   !scaled.is_wanted(m_incumbents, in_service.shell_nozzle_loss);
        }))
        search_scaled(scaled);
}

void BafflingSearch::search_scaled(const UnbaffledBounds& exchanger) {
    if (m_solved.duty().changes_phase())
        search_condenser(exchanger);
    else
        search_single_phase(exchanger);
}

void BafflingSearch::search_single_phase(const UnbaffledBounds& exchanger) {
    const UnbaffledExchanger& unbaffled = exchanger.unbaffled;
    const auto for_duty = widest_spacing(exchanger);
    if (!for_duty) return;
    const bool may_narrow = m_solved.flow(m_bundle.shell_side()).wall.varies &&
                            !m_solved.stream(m_bundle.tube_side).scaling;
    const WallBounds wall =
        may_narrow ? exchanger.wall.with_shell_films_below(bounds().max_film(), unbaffled)
                   : exchanger.wall;
    const auto for_wall = widest_spacing_for_wall(unbaffled, wall);
    if (!for_wall) return;
    const auto [begin, end] =
        lanes_for(unbaffled, {m_spacing.min, std::min(*for_duty, *for_wall) * just_above});
    if (begin >= end) return;
    if (!m_cuts.uses(Cut::vector_screen)) return rate_each(exchanger, {begin, end});
    thread_local std::vector<BatchRating> ratings;
    ratings.resize(std::max(ratings.size(), lanes_per_batch * openings().bypasses.size()));
    double max_loss = max_shell_loss(exchanger);
    for (std::size_t first = begin; first < end; first += lanes_per_batch) {
        BatchRequest request = request_for(unbaffled, m_bank, openings(), m_open.lanes, first,
                                           std::min(lanes_per_batch, end - first));
        const std::size_t screened = request.lanes * request.bypasses.size();
        if (!m_incumbents.spend(screened)) return;
        request.screen = screen_for(exchanger, max_loss);
        request.screen.wall = &wall;
        // With few zones the kernel is as quick as the bound.
        if (unbaffled.tubes.size() > 2 &&
            m_cuts.rules_out(Cut::batch_floor, [&] { return whole_batch_fails(request); }))
            continue;
        const std::span passed{ratings.data(),
                               batch_kernels().front().rate(request, ratings.data())};
        m_cuts.note(Cut::vector_screen, [&] { return passed.size() < screened; });
        if (passed.empty()) continue;
        confirm(exchanger, request, passed);
        max_loss = max_shell_loss(exchanger);
    }
}

void BafflingSearch::search_condenser(const UnbaffledBounds& exchanger) {
    const UnbaffledExchanger& unbaffled = exchanger.unbaffled;
    const double max_area =
        just_above * unbaffled.area / (1 + std::max(exchanger.min_overdesign, -0.999));
    if (m_cuts.rules_out(Cut::condenser_area, [&] { return max_area < m_min_area; }) ||
        resists_too_much(exchanger) || !m_incumbents.spend(1))
        return;
    if (m_cuts.rules_out(Cut::condenser_windows, [&] {
            return std::ranges::all_of(openings().windows, [&](const BaffleWindow& window) {
                return !limits_met([&](LimitsMet& met) {
                            check_window(m_open.constants, m_bundle, window, met);
                        }).all;
            });
        }))
        return;
    const PerZone<double> max_film = bounds().max_film();
    CondenserBounds condenser{unbaffled, max_film, max_area};
    if (m_cuts.rules_out(Cut::condenser_area,
                         [&] {
                             if (unbaffled.scale_thickness == 0.0)
                                 m_min_area = condenser.min_area();
                             return condenser.min_area() > max_area;
                         }) ||
        m_cuts.rules_out(Cut::condenser_wall, [&] { return condenser.breaks_wall_limits(); }) ||
        m_cuts.rules_out(Cut::condenser_joint, [&] {
            return condenser.min_metal_temperature_difference() >
                       unbaffled.in_service.without_joint.max &&
                   !exchanger.is_wanted(m_incumbents, unbaffled.in_service.shell_nozzle_loss,
                                        unbaffled.joint_price);
        }))
        return;
    const auto [begin, end] = lanes_for(unbaffled, m_spacing);
    if (!m_cuts.uses(Cut::condenser_screen)) return rate_each(exchanger, {begin, end});
    std::vector<BatchRating> passed;
    for (std::size_t first = begin; first < end; first += lanes_per_batch) {
        BatchRequest request = request_for(unbaffled, m_bank, openings(), m_open.lanes, first,
                                           std::min(lanes_per_batch, end - first));
        const std::size_t screened = request.lanes * request.bypasses.size();
        if (!m_incumbents.spend(screened)) return;
        request.screen = screen_for(exchanger, max_shell_loss(exchanger));
        passed.clear();
        screen_condenser(request, condenser, passed);
        std::erase_if(passed, [&](const BatchRating& rating) {
            return rating.shell_pressure_drop * just_below >
                       m_solved.allowed_pressure_drop(m_bundle.shell_side()) ||
                   rating.tube_pressure_drop * just_below >
                       m_solved.allowed_pressure_drop(m_bundle.tube_side);
        });
        m_cuts.note(Cut::condenser_screen, [&] { return passed.size() < screened; });
        confirm(exchanger, request, passed);
    }
}

bool BafflingSearch::resists_too_much(const UnbaffledBounds& exchanger) const {
    return m_cuts.rules_out(Cut::tube_side_resistance,
                            [&] { return !(exchanger.max_shell_resistance() > 0.0); });
}

/// Returns the widest central spacing that may do the duty, or nothing if none can.
std::optional<double> BafflingSearch::widest_spacing(const UnbaffledBounds& exchanger) {
    if (resists_too_much(exchanger)) return std::nullopt;
    if (!m_cuts.uses(Cut::best_shell_film)) return m_spacing.max;
    const auto widest = bounds().widest_spacing_where(
        [&, resistance = exchanger.max_shell_resistance()](const PerZone<double>& film) {
            return exchanger.wall.shell_film_may_do<double>(
                [&](std::size_t zone) { return film[zone]; }, resistance);
        });
    m_cuts.note(Cut::best_shell_film, [&] { return !widest; });
    return widest;
}

/// Returns the widest central spacing at which the wall may neither boil nor freeze a stream, or
/// nothing if there is none.
std::optional<double> BafflingSearch::widest_spacing_for_wall(const UnbaffledExchanger& unbaffled,
                                                              const WallBounds& wall) {
    if (!m_cuts.uses(Cut::wall_temperature) || !wall_may_break_limits(m_solved)) return unlimited;
    if (!m_min_films)
        m_min_films =
            min_shell_films(m_open.constants, m_open.choices, m_bundle, m_bank, m_spacing);
    const auto widest = bounds().widest_spacing_where([&](const PerZone<double>& max_film) {
        return !wall_must_break_limits(unbaffled, wall, *m_min_films, max_film);
    });
    m_cuts.note(Cut::wall_temperature, [&] { return !widest; });
    return widest;
}

/// Returns the lanes whose central spacing may lie in this range, whatever their end ratios.
BafflingSearch::LaneRange BafflingSearch::lanes_for(const UnbaffledExchanger& unbaffled,
                                                    Range spacing) const {
    if (!m_cuts.uses(Cut::baffle_spacing)) return {0, m_open.lanes.size};
    const Choices& choices = m_open.choices;
    const auto counts_at = [&](double Range::*end) {
        return baffle_counts_for(spacing, m_bundle.path_length(unbaffled.tube_length),
                                 choices.inlet_ratio.range.*end + choices.outlet_ratio.range.*end);
    };
    const std::span counts{m_open.lanes.counts.data(), m_open.lanes.size};
    return {std::ranges::lower_bound(counts, counts_at(&Range::max).min) - counts.begin(),
            std::ranges::upper_bound(counts, counts_at(&Range::min).max) - counts.begin()};
}

/// Returns the pressure drop in one shell, without its nozzles, above which no baffling is both
/// feasible and wanted.
double BafflingSearch::max_shell_loss(const UnbaffledBounds& exchanger) const {
    if (!m_cuts.uses(Cut::shell_pressure_drop)) return unlimited;
    const BundleInService& in_service = exchanger.unbaffled.in_service;
    double unwanted = m_solved.allowed_pressure_drop(m_bundle.shell_side());
    double wanted =
        exchanger.is_wanted(m_incumbents, unwanted) ? unwanted : in_service.shell_nozzle_loss;
    for (int halving = 0; halving < 24 && unwanted > 1.02 * wanted; ++halving) {
        const double middle = std::sqrt(wanted * unwanted);
        (exchanger.is_wanted(m_incumbents, middle) ? wanted : unwanted) = middle;
    }
    return (unwanted * just_above - in_service.shell_nozzle_loss) /
           in_service.shell_loss_multiplier;
}

BatchScreen BafflingSearch::screen_for(const UnbaffledBounds& exchanger, double max_loss) {
    return {&exchanger.wall,
            m_cuts.uses(Cut::shell_film) ? exchanger.max_shell_resistance() : unlimited,
            bounds().max_correction(),
            max_loss,
            exchanger.headroom + exchanger.baffling_surcharge,
            m_cuts,
            exchanger.max_resistance(),
            wall_may_break_limits(m_solved)};
}

const ShellBounds& BafflingSearch::bounds() {
    if (!m_bounds) m_bounds.emplace(m_open.constants, m_open.choices, m_bundle, m_bank, m_spacing);
    return *m_bounds;
}

const Openings& BafflingSearch::openings() {
    if (!m_openings) m_openings.emplace(m_open.choices, m_bundle, m_bank);
    return *m_openings;
}

void BafflingSearch::confirm(const UnbaffledBounds& exchanger, const BatchRequest& request,
                             std::span<BatchRating> passed) {
    // This order usually puts the best candidates first, and it is the same for every vector width.
    std::ranges::sort(passed, {}, [](const BatchRating& r) {
        return std::tuple{static_cast<float>(r.surcharge),
                          static_cast<float>(r.shell_pressure_drop), r.lane, r.bypass};
    });
    const UnbaffledExchanger& unbaffled = request.unbaffled;
    for (const BatchRating& rating : passed) {
        const Baffling baffling = baffling_of(request, openings(), rating);
        const bool has_joint = rating.metal_temperature_difference * just_below >
                               unbaffled.in_service.without_joint.max;
        const DesignBound known{
            m_solved,
            totals_of<double>(
                unbaffled, baffling.count * openings().window_of(rating.bypass).baffle_mass,
                has_joint ? unbaffled.joint_price : 0.0, rating.tube_pressure_drop * just_below,
                rating.shell_pressure_drop * just_below),
            exchanger.surcharge + rating.surcharge};
        if (!m_cuts.rules_out(Cut::baffled_objectives, [&] {
                return !m_incumbents.wants(known.plus(exchanger.nozzles, m_bundle.series).ranked());
            }))
            rate_nozzles({m_bundle, unbaffled.tube_length, baffling}, known);
    }
}

/// Rates every baffling of these lanes in full. It serves where no screen may be used.
void BafflingSearch::rate_each(const UnbaffledBounds& exchanger, LaneRange lanes) {
    const UnbaffledExchanger& unbaffled = exchanger.unbaffled;
    const BatchRequest all =
        request_for(unbaffled, m_bank, openings(), m_open.lanes, 0, m_open.lanes.size);
    BatchRating which{};
    for (which.lane = lanes.first; which.lane < lanes.second; ++which.lane)
        for (which.bypass = 0; which.bypass < all.bypasses.size(); ++which.bypass)
            rate_nozzles({m_bundle, unbaffled.tube_length, baffling_of(all, openings(), which)},
                         exchanger.lowest(unbaffled.in_service.shell_nozzle_loss));
}

/// Rates the geometry with each open pair of nozzles that may be wanted. `known` bounds it with its
/// own.
void BafflingSearch::rate_nozzles(Geometry geometry, DesignBound known) {
    const OpenNozzles& nozzles = m_open.nozzles;
    Bundle& bundle = geometry.bundle;
    if (!nozzles.is_open[bundle.tube_side]) return void(rate(geometry));
    const auto is_closed = [&](const DesignBound& bound) {
        return m_cuts.rules_out(Cut::nozzle_cost,
                                [&] { return !bound.is_open(m_solved, m_incumbents); });
    };
    const bool is_vapour = m_solved.flow(bundle.tube_side).change.has_value();
    for (const NozzleOffer& tube : nozzles.tube) {
        DesignBound with_tube = known.plus(tube.adds, bundle.series);
        if (is_closed(with_tube.plus(nozzles.lowest_shell, bundle.series))) continue;
        bundle.tube_nozzle = tube.bore;
        for (const NozzleOffer& shell : nozzles.shell) {
            if (is_closed(with_tube.plus(shell.adds, bundle.series))) continue;
            if (nozzles.is_open[bundle.shell_side()]) bundle.shell_nozzle = shell.bore;
            const std::optional<Score> rated = rate(geometry);
            if (!rated) return;
            if (!m_cuts.uses(Cut::narrower_nozzle)) continue;
            // The rating tells what the other bores would give, except for the inlet of a vapour.
            const DesignBound exact{*rated};
            const bool is_beyond_nozzles =
                !rated->feasible() &&
                rated->pressure_drop.hot <= m_solved.allowed_pressure_drop(Side::hot) &&
                rated->pressure_drop.cold <= m_solved.allowed_pressure_drop(Side::cold);
            if (m_cuts.rules_out(Cut::narrower_nozzle, [&] {
                    return rated->overdesign < m_solved.min_overdesign(unlimited) ||
                           (is_beyond_nozzles && !is_vapour);
                }))
                return;
            if (is_beyond_nozzles) break;
            with_tube = exact.minus(shell.adds, bundle.series);
            if (!is_vapour) known = with_tube.minus(tube.adds, bundle.series);
        }
    }
}

/// Returns nothing if the search must stop.
std::optional<Score> BafflingSearch::rate(const Geometry& geometry) {
    if (!m_incumbents.spend(1)) return std::nullopt;
    const Score rated = score(m_open.constants, geometry);
    if (rated.feasible() && m_incumbents.wants(rated.ranked()))
        m_incumbents.add(rated.ranked(),
                         [&solved = m_solved, geometry] { return design_from(solved, geometry); });
    return rated;
}

}  // namespace hxopt::shell_and_tube
