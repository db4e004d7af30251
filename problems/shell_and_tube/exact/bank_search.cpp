#include "problems/shell_and_tube/exact/bank_search.hpp"

#include <algorithm>
#include <cmath>
#include <optional>

#include "core/shell_and_tube/geometry/placement.hpp"
#include "core/shell_and_tube/keys/design_keys.hpp"
#include "core/shell_and_tube/stages/rating_stages.hpp"
#include "problems/shell_and_tube/choices/spacing_bounds.hpp"
#include "problems/shell_and_tube/exact/condenser_screen.hpp"
#include "problems/shell_and_tube/exact/shell_bounds.hpp"
#include "problems/shell_and_tube/exact/wall_limits.hpp"

// Scale only adds resistance and tube-side pressure drop, so every bound here, taken with too
// little of it or none, holds with it too.
namespace hxopt::shell_and_tube {
namespace {

constexpr double just_below = 1 - batch_slack;
constexpr double just_above = 1 + batch_slack;

/// Few enough that the screen tightens as designs are found.
constexpr std::size_t lanes_per_batch = 64;

class BankSearch {
public:
    BankSearch(const BankChoices& open, const Bundle& bundle, Incumbents& incumbents)
        : m_open(open),
          m_solved(open.constants.solved),
          m_incumbents(incumbents),
          m_bundle(bundle),
          m_bank(open.constants, bundle) {
        const Range allowed = allowed_spacing(open.constants, bundle, m_bank);
        m_spacing = {allowed.min * just_below, allowed.max * just_above};
    }

    void run() {
        if (m_spacing.is_empty() && m_bundle.shell_type->has_baffles()) return;
        for (const Gauge& gauge : m_open.gauges) {
            set_gauge(m_bundle, gauge);
            // A thicker wall adds to the price, the mass and the tube drop, and changes no area.
            if (search_series() == Outcome::too_dear) return;
        }
    }

private:
    /// No baffle mass, no expansion joint.
    [[nodiscard]] bool is_wanted(const UnbaffledExchanger& unbaffled, double tube_pressure_drop,
                                 double shell_pressure_drop) const {
        return m_incumbents.wants(m_solved.objectives(
            totals_of<double>(unbaffled, 0.0, 0.0, tube_pressure_drop, shell_pressure_drop)));
    }

    [[nodiscard]] double min_tube_pressure_drop(const UnbaffledExchanger& unbaffled) const {
        return m_wall->min_tube_pressure_drop(unbaffled) * just_below;
    }

    enum class Outcome {
        breaks_limits,
        too_dear,  ///< or its drops too high, at every length
        searched,
    };

    /// That of the fewest shells in series that F allows.
    Outcome search_series() {
        Outcome first = Outcome::breaks_limits;
        for (const double series : m_open.choices.series.values) {
            m_bundle.series = static_cast<int>(series);
            if (placement_fault(m_solved, m_bundle)) break;
            LimitsMet met;
            check_bundle(m_open.constants, m_bundle, met);
            check_bundle_practice(m_open.constants, m_bundle, met);
            if (!met.all) break;
            // Few baffles, or a long one, can only lower F.
            if (m_open.constants.profile(m_bundle).f_factor < m_solved.spec().limits.f_factor.min)
                continue;
            const Outcome outcome = search_lengths();
            if (first != Outcome::searched) first = outcome;
            // Another shell in series adds to every total and to the tube drop, so a bundle that
            // those rule out at every length stays ruled out.
            if (outcome != Outcome::searched) break;
        }
        return first;
    }

    Outcome search_lengths() {
        const BundleInService in_service{m_open.constants, m_bundle};
        LimitsMet tubes;
        check_tubes(in_service, tubes);
        if (!tubes.all) return Outcome::breaks_limits;
        if (in_service.shell_nozzle_loss > m_solved.allowed_pressure_drop(m_bundle.shell_side()))
            return Outcome::too_dear;

        m_wall.emplace(in_service);
        m_min_area = 0.0;
        bool promising = false;
        for (const double length : m_open.choices.length.values) {
            LimitsMet met;
            check_length(m_open.constants, m_bundle, length, met);
            if (!met.all || !(m_bundle.baffled_length(length) > 0.0)) continue;
            const UnbaffledExchanger unbaffled{in_service, length};
            const double tube_pressure_drop = min_tube_pressure_drop(unbaffled);
            // The tube drop rises with the length. The price does not: it dips towards 20 ft.
            if (tube_pressure_drop > m_solved.allowed_pressure_drop(m_bundle.tube_side)) break;
            if (!is_wanted(unbaffled, tube_pressure_drop, in_service.shell_nozzle_loss)) continue;
            promising = true;
            if (!m_bundle.shell_type->has_baffles())
                search_kettle(unbaffled);
            else if (!m_solved.stream(m_bundle.tube_side).scaling)
                search_bafflings(unbaffled, tube_pressure_drop);
            else
                search_with_scale(unbaffled);
        }
        return promising ? Outcome::searched : Outcome::too_dear;
    }

    /// The most that leaves the least overdesign allowed, if there is one.
    [[nodiscard]] double max_resistance(const UnbaffledExchanger& unbaffled) const {
        return just_above /
               (u_needed(unbaffled) * (1 + std::max(m_solved.spec().limits.overdesign.min, -1.0)));
    }

    /// What that leaves for the shell's film, if the tube's is the best it can be.
    [[nodiscard]] double max_shell_resistance(const UnbaffledExchanger& unbaffled) const {
        return max_resistance(unbaffled) - resistance_between_films(unbaffled) -
               m_wall->min_tube_resistance(unbaffled);
    }

    /// Empty if no spacing can do the duty.
    [[nodiscard]] std::optional<double> widest_spacing(const UnbaffledExchanger& unbaffled) {
        const double resistance = max_shell_resistance(unbaffled);
        return resistance > 0.0 ? bounds().widest_spacing_for(*m_wall, resistance) : std::nullopt;
    }

    /// A shell drop above which no baffling of this exchanger is feasible and wanted.
    [[nodiscard]] double max_shell_pressure_drop(const UnbaffledExchanger& unbaffled,
                                                 double tube_pressure_drop) const {
        double unwanted = m_solved.allowed_pressure_drop(m_bundle.shell_side());
        if (is_wanted(unbaffled, tube_pressure_drop, unwanted)) return unwanted;
        double wanted = unbaffled.in_service.shell_nozzle_loss;
        for (int halving = 0; halving < 24 && unwanted > 1.02 * wanted; ++halving) {
            const double middle = std::sqrt(wanted * unwanted);
            (is_wanted(unbaffled, tube_pressure_drop, middle) ? wanted : unwanted) = middle;
        }
        return unwanted;
    }

    /// The lanes whose spacing may lie in this range, whatever their end ratios.
    [[nodiscard]] std::pair<std::size_t, std::size_t> lanes_for(const UnbaffledExchanger& unbaffled,
                                                                Range spacing) const {
        const Choices& choices = m_open.choices;
        const auto counts_at = [&](double Range::*end) {
            return baffle_counts_for(
                spacing, m_bundle.path_length(unbaffled.tube_length),
                choices.inlet_ratio.range.*end + choices.outlet_ratio.range.*end);
        };
        const std::span counts{m_open.lanes.counts.data(), m_open.lanes.size};
        return {std::ranges::lower_bound(counts, counts_at(&Range::max).min) - counts.begin(),
                std::ranges::upper_bound(counts, counts_at(&Range::min).max) - counts.begin()};
    }

    /// A design that does the duty has a bounded resistance at the end, so also when clean. That
    /// puts a floor under its surface temperature, and so under its scale; which tightens the first
    /// bound.
    void search_with_scale(UnbaffledExchanger unbaffled) {
        // The rating integrates the growth in a few steps, so the floor keeps clear of their error.
        constexpr double integration_room = 0.97;
        constexpr int rounds = 6;
        const BundleInService& in_service = unbaffled.in_service;
        const Scaling& scaling = *m_solved.stream(m_bundle.tube_side).scaling;
        const double per_thickness = in_service.diameter_ratio / scaling.constants.conductivity;
        const double min_tube_resistance = m_wall->min_tube_resistance(unbaffled);
        const ScaleGrowth growth{scaling, in_service.scaling_flow()};
        for (int round = 0; round < rounds; ++round) {
            if (m_solved.duty().changes_phase() ? !(max_shell_resistance(unbaffled) > 0.0)
                                                : !widest_spacing(unbaffled))
                return;
            const double max_clean = max_resistance(unbaffled) - unbaffled.scale_resistance;
            const auto surface = [&](double thickness) {
                return in_service.surface_temperature(in_service.profile.f_factor,
                                                      min_tube_resistance,
                                                      max_clean + per_thickness * thickness);
            };
            unbaffled.add_scale(integration_room * growth.thickness_after(scaling.cleaning_interval,
                                                                          std::cref(surface)),
                                scaling.constants.conductivity);
        }
        const double tube_pressure_drop = min_tube_pressure_drop(unbaffled);
        if (tube_pressure_drop <= m_solved.allowed_pressure_drop(m_bundle.tube_side) &&
            is_wanted(unbaffled, tube_pressure_drop, in_service.shell_nozzle_loss))
            search_bafflings(unbaffled, tube_pressure_drop);
    }

    const ShellBounds& bounds() {
        if (!m_bounds)
            m_bounds.emplace(m_open.constants, m_open.choices, m_bundle, m_bank, m_spacing);
        return *m_bounds;
    }

    /// Whether the wall boils or freezes a stream, however weak or strong the shell's film.
    [[nodiscard]] bool breaks_wall_limits(const UnbaffledExchanger& unbaffled) {
        if (!wall_may_break_limits(m_solved)) return false;
        if (!m_min_films)
            m_min_films =
                min_shell_films(m_open.constants, m_open.choices, m_bundle, m_bank, m_spacing);
        return wall_must_break_limits(unbaffled, *m_min_films, bounds().max_film());
    }

    void search_bafflings(const UnbaffledExchanger& unbaffled, double tube_pressure_drop) {
        if (m_solved.duty().changes_phase()) return search_condenser(unbaffled, tube_pressure_drop);
        const auto widest = widest_spacing(unbaffled);
        if (!widest || breaks_wall_limits(unbaffled)) return;
        const auto [begin, end] = lanes_for(unbaffled, {m_spacing.min, *widest * just_above});
        if (begin >= end) return;
        if (!m_openings) m_openings.emplace(m_open.choices, m_bundle, m_bank);
        thread_local std::vector<BatchRating> ratings;
        ratings.resize(std::max(ratings.size(), lanes_per_batch * m_openings->bypasses.size()));
        double max_drop = max_shell_pressure_drop(unbaffled, tube_pressure_drop);
        for (std::size_t first = begin; first < end; first += lanes_per_batch) {
            BatchRequest request = request_for(unbaffled, m_bank, *m_openings, m_open.lanes, first,
                                               std::min(lanes_per_batch, end - first));
            if (!m_incumbents.spend(request.lanes * request.bypasses.size())) return;
            request.screen = screen_for(unbaffled, max_drop);
            const std::span found{ratings.data(),
                                  batch_kernels().front().rate(request, ratings.data())};
            if (found.empty()) continue;
            confirm_all(request, found);
            max_drop = max_shell_pressure_drop(unbaffled, tube_pressure_drop);
        }
    }

    /// No film can make up for a wall, fouling and tube film that are too much already.
    void search_kettle(const UnbaffledExchanger& unbaffled) {
        if (max_shell_resistance(unbaffled) > 0.0)
            rate(
                {m_bundle, unbaffled.tube_length, usual_supports(m_bundle, unbaffled.tube_length)});
    }

    void search_condenser(const UnbaffledExchanger& unbaffled, double tube_pressure_drop) {
        const double max_area = just_above * unbaffled.area /
                                (1 + std::max(m_solved.spec().limits.overdesign.min, -0.999));
        if (max_area < m_min_area || !(max_shell_resistance(unbaffled) > 0.0) ||
            !m_incumbents.spend(1))
            return;
        if (!m_openings) m_openings.emplace(m_open.choices, m_bundle, m_bank);
        if (std::ranges::none_of(m_openings->windows, [&](const BaffleWindow& window) {
                LimitsMet met;
                check_window(m_open.constants, m_bundle, window, met);
                return met.all;
            }))
            return;
        const PerZone<double> max_film = bounds().max_film();
        CondenserBounds condenser{unbaffled, max_film, max_area};
        if (unbaffled.scale_thickness == 0.0) m_min_area = condenser.min_area();
        if (condenser.min_area() > max_area || condenser.breaks_wall_limits()) return;
        // The joint that even the best films call for is part of the price.
        const bool has_joint =
            condenser.min_metal_temperature_difference() > joint_needed_above(unbaffled.in_service);
        if (has_joint && !m_incumbents.wants(m_solved.objectives(totals_of<double>(
                             unbaffled, 0.0, unbaffled.joint_price, tube_pressure_drop,
                             unbaffled.in_service.shell_nozzle_loss))))
            return;
        const auto [begin, end] = lanes_for(unbaffled, m_spacing);
        std::vector<BatchRating> passed;
        for (std::size_t first = begin; first < end; first += lanes_per_batch) {
            BatchRequest request = request_for(unbaffled, m_bank, *m_openings, m_open.lanes, first,
                                               std::min(lanes_per_batch, end - first));
            if (!m_incumbents.spend(request.lanes * request.bypasses.size())) return;
            request.screen =
                screen_for(unbaffled, max_shell_pressure_drop(unbaffled, tube_pressure_drop));
            passed.clear();
            screen_condenser(request, condenser, passed);
            std::erase_if(passed, [&](const BatchRating& rating) {
                return rating.shell_pressure_drop * just_below >
                           m_solved.allowed_pressure_drop(m_bundle.shell_side()) ||
                       rating.tube_pressure_drop * just_below >
                           m_solved.allowed_pressure_drop(m_bundle.tube_side);
            });
            confirm_all(request, passed);
        }
    }

    [[nodiscard]] BatchScreen screen_for(const UnbaffledExchanger& unbaffled, double max_drop) {
        return {&*m_wall, max_shell_resistance(unbaffled), bounds().max_correction(),
                (max_drop * just_above - unbaffled.in_service.shell_nozzle_loss) /
                    unbaffled.in_service.shell_loss_multiplier};
    }

    void confirm_all(const BatchRequest& request, std::span<BatchRating> found) {
        // The best mostly come first, in an order that is the same for every vector width.
        std::ranges::sort(found, {}, [](const BatchRating& r) {
            return std::tuple{static_cast<float>(r.shell_pressure_drop), r.lane, r.bypass};
        });
        for (const BatchRating& rating : found) confirm(request, rating);
    }

    void confirm(const BatchRequest& request, const BatchRating& rating) {
        const UnbaffledExchanger& unbaffled = request.unbaffled;
        const Baffling baffling = baffling_of(request, *m_openings, rating);
        const bool has_joint = rating.metal_temperature_difference * just_below >
                               joint_needed_above(unbaffled.in_service);
        if (!m_incumbents.wants(m_solved.objectives(totals_of<double>(
                unbaffled, baffling.count * m_openings->window_of(rating.bypass).baffle_mass,
                has_joint ? unbaffled.joint_price : 0.0, rating.tube_pressure_drop * just_below,
                rating.shell_pressure_drop * just_below))))
            return;
        rate({m_bundle, unbaffled.tube_length, baffling});
    }

    void rate(const Geometry& geometry) {
        if (!m_incumbents.spend(1)) return;
        const Score rated = score(m_open.constants, geometry);
        if (rated.feasible() && m_incumbents.wants(rated.objectives))
            m_incumbents.add(rated.objectives, [&solved = m_solved, geometry] {
                return design_from(solved, geometry);
            });
    }

    const BankChoices& m_open;
    const SolvedCase& m_solved;
    Incumbents& m_incumbents;
    Bundle m_bundle;
    ShellSideBank m_bank;
    std::optional<WallBounds> m_wall;  ///< of the bundle in hand
    double m_min_area = 0.0;           ///< that it needs as a condenser
    Range m_spacing;
    std::optional<ShellBounds> m_bounds;
    std::optional<PerZone<double>> m_min_films;
    std::optional<Openings> m_openings;
};

}  // namespace

void search_bank(const BankChoices& choices, const Bundle& bundle, Incumbents& incumbents) {
    BankSearch{choices, bundle, incumbents}.run();
}

}  // namespace hxopt::shell_and_tube
