#pragma once

#include <array>
#include <cmath>
#include <string>
#include <string_view>
#include <vector>

#include "core/base/quantity.hpp"
#include "core/case/enum_table.hpp"

namespace hxopt {

enum class Objective {
    total_annual_cost,
    purchase_cost,
    area,
    pressure_drop,
    pumping_power,
    eco_indicator,
    mass,
    end,  ///< This entry counts the objectives, and must stay last.
};

struct ObjectiveInfo {
    Objective id;
    std::string_view name;
    std::string_view label;
    Dimension dimension;
};

constexpr auto objective_table = std::to_array<ObjectiveInfo>({
    {Objective::total_annual_cost, "total_annual_cost", "Total annual cost",
     Dimension::money_per_year},
    {Objective::purchase_cost, "purchase_cost", "Purchase cost", Dimension::money},
    {Objective::area, "area", "Area", Dimension::area},
    {Objective::pressure_drop, "pressure_drop", "Pressure drop", Dimension::pressure_difference},
    {Objective::pumping_power, "pumping_power", "Pumping power", Dimension::shaft_power},
    {Objective::eco_indicator, "eco_indicator", "Eco-indicator 99", Dimension::impact},
    {Objective::mass, "mass", "Mass", Dimension::mass},
});

static_assert(objective_table.size() == static_cast<std::size_t>(Objective::end),
              "Each Objective needs one row.");
static_assert(is_in_enum_order(objective_table), "The rows must be in the order of Objective.");

constexpr const ObjectiveInfo& info_of(Objective objective) {
    return objective_table[static_cast<std::size_t>(objective)];
}

inline std::vector<std::string> objective_names() {
    std::vector<std::string> names;
    names.reserve(objective_table.size());
    for (const ObjectiveInfo& info : objective_table) names.emplace_back(info.name);
    return names;
}

/// Holds a value for every objective. All objectives are minimised.
template <class Real>
struct ObjectiveValues {
    std::array<Real, objective_table.size()> values{};

    Real& operator[](Objective objective) { return values[static_cast<std::size_t>(objective)]; }
    const Real& operator[](Objective objective) const {
        return values[static_cast<std::size_t>(objective)];
    }
};

using Objectives = ObjectiveValues<double>;

/// Returns the ranked values: each objective with the surcharge for the rules that are not kept.
/// The surcharge is rounded to nine decimals, so that the order in which its terms were added makes
/// no difference.
inline Objectives surcharged(Objectives objectives, double surcharge) {
    if (surcharge == 0.0) return objectives;
    const double factor = 1 + std::rint(1e9 * surcharge) / 1e9;
    for (double& value : objectives.values) value *= factor;
    return objectives;
}

}  // namespace hxopt
