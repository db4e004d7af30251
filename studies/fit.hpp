#pragma once

#include <optional>
#include <vector>

#include "core/base/notice.hpp"
#include "core/plate/fitting.hpp"

namespace hxopt {

/// Measurements of a chevron channel, and what their reader had to say of them.
struct PlateData {
    std::vector<plate::Measurement> friction;  ///< Darcy
    std::vector<plate::Measurement> colburn;
    Notices notices;
};

struct FitStudy {
    std::optional<plate::LawFit> friction;  ///< each is empty if there are no data for it
    std::optional<plate::LawFit> colburn;
    Range angles;  ///< where both hold
    Notices notices;
};

/// Fits f and j, whichever the data have.
FitStudy fit_plate(const PlateData& data);

}  // namespace hxopt
