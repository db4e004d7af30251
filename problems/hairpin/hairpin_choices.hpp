#pragma once

#include <vector>

#include "core/hairpin/hairpin.hpp"
#include "problems/axis.hpp"

namespace hxopt::hairpin {

/// This class holds every value that a case leaves open to the search of hairpins. The constants
/// must outlive it.
class HairpinChoices {
public:
    /// Throws InputError if the case's `search` leaves no design.
    HairpinChoices(const CaseConstants& in, bool standard);

    /// Returns a hairpin with its nozzles and one unit in series. Its length is not yet set.
    [[nodiscard]] Hairpin hairpin(std::size_t section, double units_in_parallel) const;

    [[nodiscard]] ValuesInUse values_in_use() const;

    const CaseConstants& constants;
    /// The sections combine each size with each tube side, metal and tube wall.
    std::vector<Bundle> sections;
    Axis length;
    Axis series;
    Axis parallel;

private:
    void add_walls(const AxisReader& reader, const Size& size, Bundle leg);

    Design m_pinned;
};

}  // namespace hxopt::hairpin
