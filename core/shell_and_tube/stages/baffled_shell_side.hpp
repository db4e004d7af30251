#pragma once

#include "core/shell_and_tube/stages/practice_checks.hpp"
#include "core/shell_and_tube/stages/two_phase_surface.hpp"

namespace hxopt::shell_and_tube {

/// A BaffledShellSide is the shell side of one design whose stream crosses the tubes between
/// baffles. Its arguments must outlive it.
struct BaffledShellSide {
    BaffledShellSide(const BundleInService& of, const TubeSupports& baffles, double strip_pairs)
        : in_service(of),
          spacing(baffles.spacing),
          bank(of.constants, of.bundle),
          window(of.bundle, bank, baffles.outline),
          bypass(bank, window, strip_pairs) {
        of.constants.method.rate(*this);
    }

    /// Fills `zones` by this method. Each method's `rate` calls it with its own type.
    template <class Method>
    void rate_by(const Method& method) {
        const ZoneCrossflows<double> flows{method, bank, spacing.central};
        const typename Method::template Compartments<double> compartments{bank, spacing, flows};
        const typename Method::template Windows<double> windows{bank, window, spacing, flows,
                                                                compartments};
        for (std::size_t zone = 0; zone < flows.size(); ++zone)
            zones.emplace_back(windows.with(zone, bypass));
    }

    void add_to(TwoPhaseSurface& surface) const { surface.baffle({zones.begin(), zones.size()}); }

    template <class Check>
    void check_limits(Check& check) const {
        check_window(in_service.constants, in_service.bundle, window, check);
        check_spacing(in_service, bank, spacing, check);
        check_spacing_practice(in_service, bank, spacing, check);
        check_window_practice(in_service, bank, window, spacing, check);
    }

    /// The velocity and the Reynolds number are those across the bundle, at the mean temperature.
    [[nodiscard]] double velocity() const { return crossflow_velocity(bank, spacing.central); }
    [[nodiscard]] double reynolds() const { return crossflow_reynolds(bank, spacing.central); }
    [[nodiscard]] Range reynolds_range() const {
        return in_service.constants.solved.duty().reynolds_range(bank.side, reynolds());
    }

    const BundleInService& in_service;
    const BaffleSpacing<double>& spacing;
    ShellSideBank bank;
    BaffleWindow window;
    BundleBypass bypass;
    PerZone<ShellFilmAndLoss<double>> zones;
};

}  // namespace hxopt::shell_and_tube
