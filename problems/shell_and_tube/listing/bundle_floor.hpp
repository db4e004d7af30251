#pragma once

#include <vector>

#include "problems/shell_and_tube/choices/choices.hpp"
#include "problems/shell_and_tube/exact/design_bound.hpp"
#include "problems/shell_and_tube/exact/wall_bounds.hpp"

namespace hxopt::shell_and_tube {

/// This holds lower bounds on the price and the mass of one shell, against its tube length and tube
/// count. They hold for every shell type, baffle and fin, and leave out the nozzles.
class BundleFloor {
public:
    /// The bundle gives the shell, the tubes, the passes and the metals.
    BundleFloor(const CaseConstants& constants, const Choices& choices, Bundle bundle);

    struct OfLength {
        double length;
        /// A tube of one metre in diameter would have this outside area.
        double area_per_diameter;
        double empty_price;
        double price_per_tube;
        double surcharge;
    };

    /// Returns the lengths that meet the limits on length over diameter.
    [[nodiscard]] std::span<const OfLength> lengths() const { return m_lengths; }

    /// Returns the totals of the bundle's shells with at least this many of its tubes in each.
    [[nodiscard]] Totals<double> totals(const Bundle& bundle, const OfLength& of,
                                        double tubes) const;

    /// Returns a bound on one shell of any length, with at least this many tubes.
    [[nodiscard]] DesignBound cheapest(double tubes) const {
        return m_empty.plus(m_per_tube, tubes);
    }

private:
    const CaseConstants& m_constants;
    std::vector<OfLength> m_lengths;
    MetalTotals m_vessel;
    MetalTotals m_vessel_per_length;
    double m_tube_impact;
    DesignBound m_empty = DesignBound::of_nothing();
    DesignBound m_per_tube;
};

/// This describes designs that share all but their tube count, length, shells in series, nozzles
/// and baffles.
struct BundleFamily {
    const BundleFloor& floor;
    Bundle bundle;
    Range tubes;
    /// The tubes and the metals make this surcharge certain.
    double surcharge;
    /// The nozzles add at least this to each shell in series.
    DesignBound nozzles;
    /// No baffling has higher shell-side film coefficients than these. Null stands for no bound.
    const PerZone<double>* max_shell_film;
};

/// This bounds families of designs before their tubes are laid out. It is the `bundle_floor` cut.
class FamilyBounds {
public:
    FamilyBounds(const CaseConstants& constants, const Choices& choices);

    /// Returns a bound, without the nozzles, on those designs of the family that may do the duty
    /// and be wanted. It is the bound of nothing if there are none.
    [[nodiscard]] DesignBound lowest(const BundleFamily& family,
                                     const Incumbents& incumbents) const;

private:
    struct Arrangement {
        double f_factor;
        WallBounds wall;
    };
    class Walk;

    [[nodiscard]] const Arrangement& arrangement_of(const Bundle& bundle) const;

    const CaseConstants& m_constants;
    const Choices& m_choices;
    LazyTable<std::unique_ptr<Arrangement>> m_arrangements;
};

}  // namespace hxopt::shell_and_tube
