#include "problems/shell_and_tube/exact/shell_bounds.hpp"

#include <algorithm>
#include <cmath>

#include "core/shell_and_tube/methods/method_table.hpp"
#include "core/shell_and_tube/stages/crossflow.hpp"

namespace hxopt::shell_and_tube {
namespace {

/// Js is a weighted mean of 1 and of each end ratio raised to this power, or to a power nearer 0.
constexpr double min_js_exponent = bell_delaware::end_spacing_exponent - 1;

/// Returns a lower bound on the product of Jc, Jl, Jb and Js, at this spacing or any wider one. The
/// bound is at most 1.
double min_correction(const Choices& choices, const Bundle& bundle, const ShellSideBank& bank,
                      double narrowest_spacing) {
    const auto [min_gap, max_gap] =
        std::minmax(bank.plates.short_span_hole_gap, bank.plates.long_span_hole_gap);
    const double js =
        std::pow(std::max({1.0, choices.inlet_ratio.range.max, choices.outlet_ratio.range.max}),
                 min_js_exponent);
    double least = 1.0;
    for (const double cut : choices.cuts_of(bundle)) {
        const BaffleWindow window{bundle, bank, cut};
        const double jl = bell_delaware::leakage_correction(
            window.rim_leak / window.leak_area(min_gap),
            window.leak_area(max_gap) / (bank.crossflow_width * narrowest_spacing));
        least = std::min(least,
                         window.jc * jl * js *
                             BundleBypass{bank, window, choices.strip_pairs.range.min}.laminar_jb);
    }
    return least;
}

}  // namespace

double max_leakage_correction(const ShellSideBank& bank, const BaffleWindow& window,
                              double widest_spacing, double min_tube_share) {
    const auto [min_gap, max_gap] =
        std::minmax(bank.plates.short_span_hole_gap, bank.plates.long_span_hole_gap);
    return bell_delaware::leakage_correction(
        window.rim_leak / window.leak_area(max_gap),
        window.leak_area(min_tube_share * min_gap) / (bank.crossflow_width * widest_spacing));
}

double max_end_spacing_correction(double min_end_ratio) {
    return min_end_ratio < 1.0 ? std::pow(min_end_ratio, min_js_exponent) : 1.0;
}

ShellBounds::ShellBounds(const CaseConstants& constants, const Choices& choices,
                         const Bundle& bundle, const ShellSideBank& bank, Range spacing,
                         double min_tube_share) {
    const double growth =
        std::pow(spacing.max / spacing.min, 1.0 / static_cast<double>(m_cells.size()));
    double narrowest = spacing.min;
    for (Cell& cell : m_cells) {
        cell.spacing = {narrowest, narrowest * growth};
        narrowest *= growth;
    }
    // Jr is at most 1 once 10 rows are crossed, and a single baffle gives the fewest rows crossed.
    const double max_js = max_end_spacing_correction(
        std::min(choices.inlet_ratio.range.min, choices.outlet_ratio.range.min));
    double min_reynolds = unlimited;
    for (const Zone& zone : bank.zones)
        min_reynolds =
            std::min(min_reynolds, shell_mass_flux(bank, spacing.max) * bank.length_scale /
                                       zone.sides[bank.side].fluid.viscosity);
    std::array<double, std::tuple_size_v<decltype(m_cells)>> corrections{};
    for (const double cut : choices.cuts_of(bundle)) {
        const BaffleWindow window{bundle, bank, cut};
        const double max_jr =
            std::max(1.0, bell_delaware::gradient_correction(
                              min_reynolds, bell_delaware::creeping_correction(
                                                2 * (window.crossflow_rows + window.window_rows))));
        // Jb is highest with the most strips, in turbulent flow.
        const double others = window.jc *
                              BundleBypass{bank, window, choices.strip_pairs.range.max}.jb *
                              max_js * max_jr;
        for (std::size_t i = 0; i < m_cells.size(); ++i)
            corrections[i] = std::max(
                corrections[i], others * max_leakage_correction(
                                             bank, window, m_cells[i].spacing.max, min_tube_share));
    }
    if (!constants.sees_windows) corrections.fill(1.0);
    with_method(constants.method, [&](const auto& method) {
        for (std::size_t i = 0; i < m_cells.size(); ++i)
            for (const IdealCrossflow<double>& flow :
                 ZoneCrossflows<double>{method, bank, m_cells[i].spacing.min})
                m_cells[i].max_film.emplace_back(fit_steps * corrections[i] * flow.film);
    });
    m_max_correction = std::ranges::max(corrections) * (1 + batch_slack);
}

PerZone<double> ShellBounds::max_film() const {
    PerZone<double> most;
    for (std::size_t zone = 0; zone < m_cells.front().max_film.size(); ++zone) {
        double& film = most.emplace_back(0.0);
        for (const Cell& cell : m_cells) film = std::max(film, cell.max_film[zone]);
    }
    return most;
}

// The ideal bank's film coefficient is lowest at the widest spacing of each cell.
PerZone<double> min_shell_films(const CaseConstants& constants, const Choices& choices,
                                const Bundle& bundle, const ShellSideBank& bank, Range spacing) {
    constexpr int cells = 6;
    const double growth = std::pow(spacing.max / spacing.min, 1.0 / cells);
    PerZone<double> films;
    for (std::size_t zone = 0; zone < bank.zones.size(); ++zone) films.emplace_back(unlimited);
    for (int cell = 0; cell < cells; ++cell) {
        const double narrowest = spacing.min * std::pow(growth, cell);
        const double correction = min_correction(choices, bundle, bank, narrowest);
        with_method(constants.method, [&](const auto& method) {
            const ZoneCrossflows<double> flows{method, bank, narrowest * growth};
            for (std::size_t zone = 0; zone < flows.size(); ++zone)
                films[zone] = std::min(
                    films[zone],
                    flows[zone].film * correction *
                        (flows[zone].laminar ? bell_delaware::min_gradient_correction : 1.0) /
                        fit_steps);
        });
    }
    return films;
}

}  // namespace hxopt::shell_and_tube
