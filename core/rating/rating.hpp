#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "core/base/per_zone.hpp"
#include "core/case/design.hpp"
#include "core/case/limits.hpp"
#include "core/duty/solved_case.hpp"
#include "core/materials/metal.hpp"

namespace hxopt {

struct Constraint {
    Limit limit;
    double value;
    Range allowed;

    [[nodiscard]] bool met() const { return allowed.contains(value); }

    /// Distance to the nearer bound, relative as in Score; negative when broken.
    [[nodiscard]] double margin() const;
};

struct StreamRating {
    std::string name;
    std::string location;  ///< such as "shell" or "2 passes"
    std::string property_source;
    Flow flow;
    double design_pressure = 0.0;
    double max_pressure_drop = unlimited;
    double film_factor = 1.0;
    double pressure_drop_factor = 1.0;
    double velocity = 0.0;
    double reynolds = 0.0;
    double film_coefficient = 0.0;
    double fouling = 0.0;  ///< scale included
    double pressure_drop = 0.0;
    double nozzle_pressure_drop = 0.0;
    double film_resistance = 0.0;  ///< on the reference area
};

struct ZoneRating {
    double duty = 0.0;
    double area = 0.0;  ///< required
    double u = 0.0;     ///< fouled
    PerSide<double> inlet;
    PerSide<double> outlet;
    std::string regime = {};  ///< empty unless a stream changes phase
    std::optional<double> vapour_fraction =
        std::nullopt;  ///< of a condensing stream, at the middle, like the next
    std::optional<double> saturation_drop = std::nullopt;
};

/// How one exchanger performs, in terms that serve every kind. Reports read nothing else.
struct Rating {
    std::string exchanger;  ///< the kind's name
    std::string title;      ///< the kind, for people
    std::string basis;
    std::string summary;  ///< the design in one line
    Design design;
    std::vector<Entry> design_entries;
    bool outlets_predicted = false;
    double duty = 0.0;
    std::optional<PerSide<double>> stated_heats;
    Balance::Source duty_from = Balance::Source::hot;
    double lmtd = 0.0;
    double mean_difference = 0.0;  ///< duty over U and required area
    double minimum_approach = 0.0;
    double f_factor = 0.0;      ///< mean_difference over the LMTD; 0 where the duty cannot be done
    std::string shortfall;      ///< in that case: why, and what would do
    double thermal_leak = 0.0;  ///< the conductance between a stream's own passes, over U A
    double u_clean = 0.0;
    double u_fouled = 0.0;
    double effectiveness = 0.0;
    double ntu = 0.0;
    double area = 0.0;
    double required_area = 0.0;
    double overdesign = 0.0;
    double wall_temperature = 0.0;
    Range wall_temperatures;        ///< at the cold end and at the hot
    std::vector<ZoneRating> zones;  ///< from the hot inlet
    PerSide<StreamRating> streams;
    Objectives objectives;  ///< the two costs are unlimited where there is no price
    std::vector<Constraint> constraints;
    std::vector<Section> details;  ///< the kind's own
    Section mechanical;
    Section resistances;
    Section costs;
    Section masses;
    Section impacts;
    Notices notices;
    std::vector<std::string> rules_given_way;  ///< by a search

    [[nodiscard]] bool feasible() const;

    /// The U that would just do the duty on the whole area.
    [[nodiscard]] double u_required() const { return duty / (area * mean_difference); }

    /// The fouling, of both sides together, that the duty leaves room for or that readings imply.
    [[nodiscard]] double fouling_allowance() const { return 1 / u_required() - 1 / u_clean; }

    /// The cold side's heat over the hot side's, less one.
    [[nodiscard]] std::optional<double> imbalance() const {
        return stated_heats ? std::optional{stated_heats->cold / stated_heats->hot - 1}
                            : std::nullopt;
    }

    /// The share by which this film alone may fall before the duty is missed, at the same wall
    /// temperature and scale. Empty where there is no area to spare.
    [[nodiscard]] std::optional<double> film_margin(Side side) const;

    /// The share by which this drop may rise before its limit; below 0 beyond it.
    [[nodiscard]] std::optional<double> pressure_drop_margin(Side side) const;

    /// The `check` callable of limits.hpp. Limits that are open at both ends are left out.
    void operator()(Limit limit, double value, double min, double max);
};

/// Thermal resistances in series, in m2 K/W of the reference area.
struct Resistances {
    PerSide<double> film;
    PerSide<double> fouling;
    double wall = 0.0;
};

/// What a model knows of a design, from which the rest of a Rating follows.
struct RatingInputs {
    Resistances resistances;  ///< means over the zones
    const Profile& profile;
    PerZone<PerSide<double>> films;  ///< each zone's resistances
    double f_factor = 0.0;           ///< against counterflow along the curves
    double overdesign = 0.0;
    Totals<double> totals;
    std::span<const Part> parts;
};

/// Area over required area, less one; -1 where F is 0.
inline double overdesign_of(const Duty& duty, double area, double f_factor, double resistance) {
    return area * f_factor * duty.counterflow_difference / (duty.heat * resistance) - 1;
}

/// The clean wall, from 0 at the cold stream to 1 at the hot, between films of these resistances.
template <class Real>
Real wall_place(const PerSide<Real>& films) {
    return films.cold / (films.hot + films.cold);
}

/// Fills all that does not depend on the kind, and adds the warnings about the streams. The model
/// sets each stream's pressure drop through `inputs`, and its velocity and film itself.
void complete_rating(Rating& rating, const SolvedCase& solved, const RatingInputs& inputs);

}  // namespace hxopt
