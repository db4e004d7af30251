#pragma once

#include <optional>
#include <span>

#include "problems/catalogue.hpp"
#include "problems/cuts.hpp"
#include "problems/shell_and_tube/exact/bafflings.hpp"
#include "problems/shell_and_tube/exact/nozzle_offers.hpp"
#include "problems/shell_and_tube/exact/shell_bounds.hpp"
#include "problems/shell_and_tube/exact/unbaffled_bounds.hpp"

namespace hxopt::shell_and_tube {

/// These are the choices that are open to the search of one tube bank.
struct BankChoices {
    const CaseConstants& constants;
    const Choices& choices;
    const BaffleLanes& lanes;
    const Cuts& cuts;
    std::span<const Gauge> gauges;
    const OpenNozzles& nozzles;
};

/// This class searches the baffles of the exchangers that share one tube bank. The screens only
/// drop candidates: every design that joins the incumbents has had the ordinary rating.
class BafflingSearch {
public:
    /// The bundle may change its tube wall and its shells in series between calls.
    BafflingSearch(const BankChoices& open, const Bundle& bundle, Incumbents& incumbents);

    [[nodiscard]] bool has_no_spacing() const;
    /// Returns the surcharge that every baffling of the bank has.
    [[nodiscard]] double min_surcharge() const;
    /// Forgets what was learnt of the bundle at shorter lengths.
    void start_lengths() { m_min_area = 0.0; }
    /// Tube lengths must come in rising order after `start_lengths`.
    void search(const UnbaffledBounds& exchanger);

private:
    using LaneRange = std::pair<std::size_t, std::size_t>;

    void search_with_scale(const UnbaffledBounds& clean);
    void search_scaled(const UnbaffledBounds& exchanger);
    void search_single_phase(const UnbaffledBounds& exchanger);
    void search_condenser(const UnbaffledBounds& exchanger);

    [[nodiscard]] bool resists_too_much(const UnbaffledBounds& exchanger) const;
    [[nodiscard]] std::optional<double> widest_spacing(const UnbaffledBounds& exchanger);
    [[nodiscard]] std::optional<double> widest_spacing_for_wall(const UnbaffledExchanger& unbaffled,
                                                                const WallBounds& wall);
    [[nodiscard]] LaneRange lanes_for(const UnbaffledExchanger& unbaffled, Range spacing) const;
    [[nodiscard]] double max_shell_loss(const UnbaffledBounds& exchanger) const;
    [[nodiscard]] BatchScreen screen_for(const UnbaffledBounds& exchanger, double max_loss);
    const ShellBounds& bounds();
    const Openings& openings();

    void confirm(const UnbaffledBounds& exchanger, const BatchRequest& request,
                 std::span<BatchRating> passed);
    void rate_each(const UnbaffledBounds& exchanger, LaneRange lanes);
    void rate_nozzles(Geometry geometry, DesignBound known);
    std::optional<Score> rate(const Geometry& geometry);

    const BankChoices& m_open;
    const Cuts& m_cuts;
    const SolvedCase& m_solved;
    Incumbents& m_incumbents;
    const Bundle& m_bundle;
    ShellSideBank m_bank;
    Range m_spacing;
    /// The bundle needs at least this area as a condenser.
    double m_min_area = 0.0;
    std::optional<ShellBounds> m_bounds;
    std::optional<PerZone<double>> m_min_films;
    std::optional<Openings> m_openings;
};

}  // namespace hxopt::shell_and_tube
