#pragma once

#include <vector>

#include "core/duty/duty.hpp"

namespace hxopt {

/// A Step is a stretch of counterflow over which both curves are straight.
struct Step {
    Range places;
    /// The conductance is the step's share of the heat over its mean difference.
    double conductance = 0.0;

    [[nodiscard]] double middle() const { return (places.min + places.max) / 2; }
};

/// Returns the steps between the nodes of both curves and the cuts.
std::vector<Step> steps_along(const Duty& duty, const std::vector<double>& cuts);

double conductance_of(const std::vector<Step>& steps);

std::vector<Step> steps_within(const std::vector<Step>& steps, Range places);

LocalFluid local_fluid(const Properties& fluid, double temperature, double viscosity_spread);

/// Fills each liquid's WallViscosity over these temperatures.
void tabulate_walls(Duty& duty, const PerSide<Stream>& streams, Range temperatures);

/// Gives the duty a zone between each two cuts, and its counterflow difference and profile.
/// Returns the steps that it used.
std::vector<Step> make_zones(Duty& duty, const std::vector<double>& cuts);

}  // namespace hxopt
