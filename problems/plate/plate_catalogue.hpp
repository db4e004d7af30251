#pragma once

#include <memory>
#include <vector>

#include "problems/catalogue.hpp"
#include "problems/cuts.hpp"
#include "problems/plate/plate_choices.hpp"

namespace hxopt::plate {

/// Returns the catalogue of the choices, which must be standard. Each branch is one standard plate.
std::unique_ptr<Catalogue> make_catalogue(const PlateChoices& choices, const Cuts& cuts);

}  // namespace hxopt::plate
