#pragma once

#include <optional>
#include <vector>

#include "problems/shell_and_tube/choices/choices.hpp"

namespace hxopt::shell_and_tube {

/// A bound on every design with shells of one size that are priced as full, whatever their shell
/// type, baffles and fins. It needs none of their layouts.
class PriceFloor {
public:
    /// The constants and the choices must outlive it.
    PriceFloor(const CaseConstants& constants, const Choices& choices, const Column& column,
               double diameter);

    /// With so many in parallel; empty if no length and no shells in series can do the duty.
    [[nodiscard]] std::optional<Objectives> with(double parallel) const;

private:
    struct OfLength {
        double min_price = unlimited;  ///< of one shell, like the next
        double max_area = 0.0;
    };

    void add_metal(Bundle bundle);

    const CaseConstants& m_constants;
    const Choices& m_choices;
    double m_min_area;
    double m_max_tubes = 0.0;
    double m_min_tubes = unlimited;  ///< over all shells in parallel, for the highest velocity
    std::vector<OfLength> m_lengths;
};

}  // namespace hxopt::shell_and_tube
