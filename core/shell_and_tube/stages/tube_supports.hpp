#pragma once

#include "core/base/real.hpp"
#include "core/shell_and_tube/mechanical/thicknesses.hpp"

namespace hxopt::shell_and_tube {

// The tubes of any shell rest on segmental plates: baffles, or a kettle's support plates.

/// A BaffleSpacing tells where the baffles stand along one path of the shell stream.
template <class Real>
struct BaffleSpacing {
    BaffleSpacing(const Bundle& bundle, double tube_length, const Real& count, const Real& inlet,
                  const Real& outlet)
        : baffles(static_cast<double>(bundle.shell_passes()) * (count + 1.0) - 1.0),
          inlet_ratio(inlet),
          outlet_ratio(outlet),
          central(bundle.path_length(tube_length) / (count - 1.0 + inlet + outlet)),
          // A tube in the window rests on every other baffle, and misses a single one altogether.
          span(central * (bundle.has_empty_windows()
                              ? max(Real(1.0), max(inlet, outlet))
                              : choose<Real>(count < Real(1.5), inlet + outlet,
                                             1.0 + max(Real(1.0), max(inlet, outlet))))) {}

    /// The count is of the baffles that the stream passes. The turn around a longitudinal baffle
    /// counts as one.
    Real baffles;
    Real inlet_ratio;
    Real outlet_ratio;
    Real central;
    /// The span is the longest unsupported length of any tube.
    Real span;
};

/// PlateSizes holds the thicknesses and tube-hole gaps that a shell's plates may have. The
/// unsupported span selects among them.
struct PlateSizes {
    PlateSizes(const SolvedCase& solved, const Bundle& bundle);

    /// Returns the leak area around one tube. TEMA halves the clearance for spans above 36 in,
    /// unless the tubes are wider than 1.25 in.
    template <class Real>
    [[nodiscard]] Real hole_gap(const BaffleSpacing<Real>& spacing) const {
        return choose<Real>(spacing.span <= Real(0.914), short_span_hole_gap, long_span_hole_gap);
    }

    [[nodiscard]] double thickness(const BaffleSpacing<double>& spacing) const;

    double short_span_hole_gap;
    double long_span_hole_gap;
    BaffleThicknesses thicknesses;
};

/// A Segment is what a chord cuts from a circle. The chord's distance from the centre is in radii,
/// and the angle that it subtends is in radians.
struct Segment {
    explicit Segment(double distance);

    double angle;
    double area_fraction;
};

/// A PlateOutline is the shape of one plate, with its window cut away.
struct PlateOutline {
    PlateOutline(const Bundle& bundle, double plate_cut);

    [[nodiscard]] double mass(const Bundle& bundle, double thickness) const;

    double cut;
    double between_tips;
    /// The centres of the tubes lie within this width.
    double tubed_width;
    Segment of_shell;
    Segment of_bundle;
    double window_tubes;
    double holes;
};

/// TubeSupports holds all the plates of one shell.
struct TubeSupports {
    TubeSupports(const SolvedCase& solved, const Geometry& geometry);

    PlateSizes sizes;
    PlateOutline outline;
    BaffleSpacing<double> spacing;
    double mass;
};

}  // namespace hxopt::shell_and_tube
