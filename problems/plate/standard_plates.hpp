#pragma once

#include <vector>

#include "problems/plate/plate_choices.hpp"

namespace hxopt::plate {

struct StandardPlate {
    double size_gene;
    double angle;
    double gap;
    double thickness;
    double enlargement;
    const Material* material;
};

/// Returns every combination of size, angle, gap, thickness, enlargement and metal. Throws
/// InputError if the listed choices make too many to search.
std::vector<StandardPlate> standard_plates(const PlateChoices& choices);

}  // namespace hxopt::plate
