#pragma once

#include <array>
#include <string>
#include <string_view>
#include <vector>

#include "core/base/quantity.hpp"

namespace hxopt {

enum class Objective {
    total_annual_cost,
    purchase_cost,
    area,
    pressure_drop,
    pumping_power,
    eco_indicator,
    mass,
};

struct ObjectiveInfo {
    Objective id;
    std::string_view name;
    std::string_view label;
    Dimension dimension;
};

constexpr std::array<ObjectiveInfo, 7> objective_table{{
    {Objective::total_annual_cost, "total_annual_cost", "Total annual cost",
     Dimension::money_per_year},
    {Objective::purchase_cost, "purchase_cost", "Purchase cost", Dimension::money},
    {Objective::area, "area", "Area", Dimension::area},
    {Objective::pressure_drop, "pressure_drop", "Pressure drop", Dimension::pressure_difference},
    {Objective::pumping_power, "pumping_power", "Pumping power", Dimension::shaft_power},
    {Objective::eco_indicator, "eco_indicator", "Eco-indicator 99", Dimension::impact},
    {Objective::mass, "mass", "Mass", Dimension::mass},
}};

constexpr const ObjectiveInfo& info_of(Objective objective) {
    return objective_table[static_cast<std::size_t>(objective)];
}

inline std::vector<std::string> objective_names() {
    std::vector<std::string> names;
    names.reserve(objective_table.size());
    for (const ObjectiveInfo& info : objective_table) names.emplace_back(info.name);
    return names;
}

/// A value for every objective. All are minimised.
template <class Real>
struct ObjectiveValues {
    std::array<Real, objective_table.size()> values{};

    Real& operator[](Objective objective) { return values[static_cast<std::size_t>(objective)]; }
    const Real& operator[](Objective objective) const {
        return values[static_cast<std::size_t>(objective)];
    }
};

using Objectives = ObjectiveValues<double>;

}  // namespace hxopt
