#pragma once

#include <memory>
#include <string>

#include "problems/design_space.hpp"
#include "problems/plate/plate_choices.hpp"

namespace hxopt::plate {

/// Returns the design space of a type of plate exchanger. The plate count is coded as the total
/// area, which keeps its meaning when the plate, the passes or the number of units change.
std::unique_ptr<DesignSpace> make_space(const PlateModel& model, const Offer& offer,
                                        const Case& spec, const SpaceOptions& options);

/// Returns the reason why this exchanger type cannot serve the case, such as its temperatures or
/// its pressure. The message is empty if it can.
Message objection(const PlateModel& model, const SolvedCase& solved);

}  // namespace hxopt::plate
