#pragma once

#include "core/shell_and_tube/stages/crossflow.hpp"

namespace hxopt::shell_and_tube {

/// Kern rates the shell side by Kern's (1950) method, which holds for a 25 % cut and Re from 2e3 to
/// 1e6. Re and Nu use the equivalent diameter De. The constants include leakage and bypass, so no
/// Bell-Delaware factor applies.
class Kern final : public ShellMethod {
public:
    [[nodiscard]] std::string_view name() const override { return "kern"; }
    [[nodiscard]] std::optional<double> assumed_cut() const override { return 0.25; }
    [[nodiscard]] double length_scale(const Bundle& bundle) const override;
    [[nodiscard]] double crossflow_width(const Bundle& bundle) const override;
    void rate(BaffledShellSide& side) const override;
    [[nodiscard]] Notices notices(const BaffledShellSide& side) const override;
    [[nodiscard]] std::vector<Section> details(const RatingStages& /*stages*/) const override {
        return {};
    }

    /// Returns the Colburn j that corresponds to Nu = 0.36 Re^0.55 Pr^(1/3).
    /// Check: Re 1e4 and Pr 1 give Nu 57.06.
    template <class Real>
    static Real colburn(const ShellSideBank& /*bank*/, const Real& /*reynolds*/,
                        const Real& log_reynolds) {
        return 0.36 * exp(-0.45 * log_reynolds);
    }

    template <class Real>
    struct Compartments {
        Compartments(const ShellSideBank& bank, const BaffleSpacing<Real>& spacing,
                     const ZoneCrossflows<Real>& flows) {
            for (const IdealCrossflow<Real>& flow : flows) {
                // Each crossing loses f Ds/De velocity heads. Check: Re 1e4 gives f 0.3111.
                const Real heads_per_diameter = 1.79 * exp(-0.19 * flow.log_reynolds);
                zones.emplace_back(ShellFilmAndLoss<Real>{
                    flow.film,
                    heads_per_diameter * (spacing.baffles + 1.0) * square(flow.mass_flux) *
                        (bank.shell_diameter / (2 * bank.length_scale * flow.fluid->density)),
                    Real(0.0)});
            }
        }

        PerZone<ShellFilmAndLoss<Real>> zones;
    };

    template <class Real>
    struct Windows {
        Windows(const ShellSideBank& /*bank*/, const BaffleWindow& /*window*/,
                const BaffleSpacing<Real>& /*spacing*/, const ZoneCrossflows<Real>& /*flows*/,
                const Compartments<Real>& of)
            : compartments(of) {}

        [[nodiscard]] ShellFilmAndLoss<Real> with(std::size_t zone,
                                                  const BundleBypass& /*bypass*/) const {
            return compartments.zones[zone];
        }

        const Compartments<Real>& compartments;
    };
};

}  // namespace hxopt::shell_and_tube
