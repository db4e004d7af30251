#pragma once

#include "core/shell_and_tube/stages/crossflow.hpp"

namespace hxopt::shell_and_tube {

/// BaffleCompartments holds the terms of Bell-Delaware that depend on the baffle spacing, but not
/// on the cut or the sealing strips.
template <class Real>
struct BaffleCompartments {
    BaffleCompartments(const ShellSideBank& bank, const BaffleSpacing<Real>& spacing,
                       const ZoneCrossflows<Real>& flows)
        : area(bank.crossflow_width * spacing.central), hole_gap(bank.plates.hole_gap(spacing)) {
        for (std::size_t zone = 0; zone < flows.size(); ++zone) {
            const IdealCrossflow<Real>& flow = flows[zone];
            const Real loss_per_row =
                2.0 * bank.friction_factor / flow.fluid->density * square(flow.mass_flux) *
                bank.fits.f.at(flow.reynolds, flow.log_reynolds, bank.log_pitch_term);
            if (zone > 0 && !any(flow.laminar != flows[zone - 1].laminar))
                zones.emplace_back(InZone{loss_per_row, zones[zone - 1].js, zones[zone - 1].rs});
            else
                zones.emplace_back(InZone{
                    loss_per_row,
                    bell_delaware::end_spacing_correction(spacing.baffles, spacing.inlet_ratio,
                                                          spacing.outlet_ratio, flow.laminar),
                    bell_delaware::end_spacing_drop_correction(
                        spacing.inlet_ratio, spacing.outlet_ratio, flow.laminar)});
        }
    }

    struct InZone {
        Real loss_per_row;
        Real js;
        Real rs;
    };

    Real area;
    Real hole_gap;
    PerZone<InZone> zones;
};

/// CorrectedFlow holds each zone's film coefficient and pressure drops, with every Bell-Delaware
/// correction except that for the bypass. `with` applies that last one.
template <class Real>
struct CorrectedFlow {
    CorrectedFlow(const ShellSideBank& bank, const BaffleWindow& window,
                  const BaffleSpacing<Real>& spacing, const ZoneCrossflows<Real>& flows,
                  const BaffleCompartments<Real>& compartments) {
        const Real leak = window.leak_area(compartments.hole_gap);
        const Real rim_share = window.rim_leak / leak;
        const Real leak_share = leak / compartments.area;
        jl = bell_delaware::leakage_correction(rim_share, leak_share);
        rl = bell_delaware::leakage_drop_correction(rim_share, leak_share);
        const double rows = window.crossflow_rows + window.window_rows;
        const Real flux_squared = square(bank.mass_flow) / (compartments.area * window.flow_area);
        bool is_laminar_somewhere = false;
        for (const IdealCrossflow<Real>& flow : flows) is_laminar_somewhere |= any(flow.laminar);
        const Real creeping =
            is_laminar_somewhere
                ? bell_delaware::creeping_correction(rows * (spacing.baffles + 1.0))
                : Real(1.0);
        const Real flux = is_laminar_somewhere ? sqrt(flux_squared) : Real(0.0);
        for (std::size_t zone = 0; zone < flows.size(); ++zone) {
            const IdealCrossflow<Real>& flow = flows[zone];
            const auto& spaced = compartments.zones[zone];
            const Real jr = bell_delaware::gradient_correction(flow.reynolds, creeping);
            Real heads = (1.0 + 0.3 * window.window_rows) * flux_squared;
            if (any(flow.laminar)) {
                const Real viscous = 26.0 * flow.fluid->viscosity * flux *
                                     (window.window_rows / bank.tube_gap +
                                      spacing.central / square(window.hydraulic_diameter));
                heads = choose<Real>(flow.laminar, viscous + flux_squared, heads);
            }
            zones.emplace_back(
                InZone{flow.laminar, jr, flow.film * window.jc * jl * spaced.js * jr,
                       (spacing.baffles - 1.0) * window.crossflow_rows * spaced.loss_per_row * rl,
                       rows * spaced.loss_per_row * spaced.rs,
                       spacing.baffles * rl * heads * (1 / flow.fluid->density)});
        }
    }

    struct InZone {
        Mask<Real> laminar;
        Real jr;
        Real film;
        Real crossflow_loss;
        Real end_zone_loss;
        Real window_loss;

        [[nodiscard]] Real jb(const BundleBypass& bypass) const {
            return choose<Real>(laminar, bypass.laminar_jb, bypass.jb);
        }
        [[nodiscard]] Real rb(const BundleBypass& bypass) const {
            return choose<Real>(laminar, bypass.laminar_rb, bypass.rb);
        }
    };

    [[nodiscard]] ShellFilmAndLoss<Real> with(std::size_t zone, const BundleBypass& bypass) const {
        const InZone& in = zones[zone];
        return {in.film * in.jb(bypass), (in.crossflow_loss + in.end_zone_loss) * in.rb(bypass),
                in.window_loss};
    }

    Real jl{};
    Real rl{};
    PerZone<InZone> zones;
};

/// BellDelaware rates the shell side in Taborek's (1983) form of the method. bell_delaware.hpp
/// gives the correlations and their ranges.
/// Check: Serth's (2007) example 6.1 gives 937.0 W/(m2 K), and 7101 Pa without the nozzles. The
/// book has 889 and 7632, as it reads j and f from a chart and counts window rows differently.
class BellDelaware final : public ShellMethod {
public:
    [[nodiscard]] std::string_view name() const override { return "bell_delaware"; }
    [[nodiscard]] std::optional<double> assumed_cut() const override { return std::nullopt; }
    [[nodiscard]] double length_scale(const Bundle& bundle) const override;
    [[nodiscard]] double crossflow_width(const Bundle& bundle) const override;
    void rate(BaffledShellSide& side) const override;
    [[nodiscard]] Notices notices(const BaffledShellSide& side) const override;
    [[nodiscard]] std::vector<Section> details(const RatingStages& stages) const override;

    template <class Real>
    static Real colburn(const ShellSideBank& bank, const Real& reynolds, const Real& log_reynolds) {
        return bank.fits.j.at(reynolds, log_reynolds, bank.log_pitch_term);
    }

    template <class Real>
    using Compartments = BaffleCompartments<Real>;
    template <class Real>
    using Windows = CorrectedFlow<Real>;
};

}  // namespace hxopt::shell_and_tube
