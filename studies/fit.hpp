#pragma once

#include <optional>
#include <vector>

#include "core/base/notice.hpp"
#include "core/plate/fitting.hpp"

namespace hxopt {

/// PlateData holds the measurements of a chevron channel, and the notices from reading them.
struct PlateData {
    std::vector<plate::Measurement> friction;  ///< The friction factors are Darcy's.
    std::vector<plate::Measurement> colburn;
    Notices notices;
};

struct FitStudy {
    /// Each fit is empty if there are no data for it.
    std::optional<plate::LawFit> friction;
    std::optional<plate::LawFit> colburn;
    Range angles;  ///< Both fits hold within these chevron angles.
    Notices notices;
};

/// Fits the friction factor f and the Colburn factor j, or whichever of them the data have.
FitStudy fit_plate(const PlateData& data);

}  // namespace hxopt
