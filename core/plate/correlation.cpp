#include "core/plate/correlation.hpp"

#include <algorithm>
#include <cmath>

namespace hxopt::plate {

const std::vector<std::shared_ptr<const Correlation>>& built_in_correlations() {
    static const std::vector all{martin(), kumar(), delgado()};
    return all;
}

std::shared_ptr<const Correlation> correlation_named(const std::string& name) {
    for (const auto& correlation : built_in_correlations())
        if (correlation->traits().name == name) return correlation;
    return nullptr;
}

double log_blend(double log_laminar, double log_turbulent) {
    const double apart = std::abs(log_laminar - log_turbulent);
    return std::max(log_laminar, log_turbulent) +
           std::log1p(std::exp(-blend_power * apart)) / blend_power;
}

}  // namespace hxopt::plate
