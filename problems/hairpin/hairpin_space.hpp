#pragma once

#include <memory>

#include "problems/design_space.hpp"

namespace hxopt::hairpin {

std::unique_ptr<DesignSpace> make_space(const Case& spec, const SpaceOptions& options);

/// Returns the reason why no hairpin can serve the case, or an empty message if one may.
Message objection(const SolvedCase& solved);

}  // namespace hxopt::hairpin
