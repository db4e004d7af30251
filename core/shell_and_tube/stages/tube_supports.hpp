#pragma once

#include "core/base/real.hpp"
#include "core/shell_and_tube/mechanical/thicknesses.hpp"

namespace hxopt::shell_and_tube {

// The tubes of any shell rest on segmental plates: baffles, or a kettle's support plates.

/// Where the baffles stand, along one path of the shell stream.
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

    Real baffles;  ///< that the stream passes; the turn of an F shell counts as one
    Real inlet_ratio;
    Real outlet_ratio;
    Real central;
    Real span;
};

/// This holds the thicknesses and tube holes that a shell's plates have, whatever their spacing.
struct PlateSizes {
    PlateSizes(const SolvedCase& solved, const Bundle& bundle);

    /// Returns the leak area round one tube. TEMA halves the clearance for spans above 36 in.
    template <class Real>
    [[nodiscard]] Real hole_gap(const BaffleSpacing<Real>& spacing) const {
        return choose<Real>(spacing.span <= Real(0.914), short_span_hole_gap, long_span_hole_gap);
    }

    [[nodiscard]] double thickness(const BaffleSpacing<double>& spacing) const;

    double short_span_hole_gap;
    double long_span_hole_gap;
    BaffleThicknesses thicknesses;
};

/// A chord cuts this segment from a circle. Its distance from the centre is given in radii.
struct Segment {
    explicit Segment(double distance);

    double angle;
    double area_fraction;
};

/// This is the shape of one plate, with its window cut away.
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

/// This holds all the plates of one shell.
struct TubeSupports {
    TubeSupports(const SolvedCase& solved, const Geometry& geometry);

    PlateSizes sizes;
    PlateOutline outline;
    BaffleSpacing<double> spacing;
    double mass;
};

}  // namespace hxopt::shell_and_tube
