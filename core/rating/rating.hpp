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
#include "core/rating/nozzle_schedule.hpp"

namespace hxopt {

struct Constraint {
    Limit limit;
    double value;
    Range allowed;
    /// These are the bounds of the limit alone. `allowed` also has those of a rule that the design
    /// keeps.
    Range hard = allowed;

    [[nodiscard]] bool met() const { return allowed.contains(value); }

    /// Returns the distance to the nearer bound, relative as in Score. It is negative if the limit
    /// is broken.
    [[nodiscard]] double margin() const;
    /// Returns true if the value is within a tenth of a bound, or beyond it.
    [[nodiscard]] bool is_close() const { return margin() < 0.1; }
};

/// A departure is one bound of a rule of thumb that a design does not keep.
struct Departure {
    Rule rule;
    Constraint broken;
    double surcharge;
};

struct StreamRating {
    std::string name;
    std::string location;  ///< The location is text such as "shell" or "2 passes".
    std::string property_source;
    Flow flow;
    double design_pressure = 0.0;
    double max_pressure_drop = unlimited;
    double film_factor = 1.0;
    double pressure_drop_factor = 1.0;
    double velocity = 0.0;
    double reynolds = 0.0;
    double film_coefficient = 0.0;
    double fouling = 0.0;  ///< The fouling includes any scale.
    double pressure_drop = 0.0;
    double nozzle_pressure_drop = 0.0;
    double film_resistance = 0.0;  ///< The film resistance is on the reference area.
};

struct ZoneRating {
    double duty = 0.0;
    double area = 0.0;  ///< The area is that which the zone requires.
    double u = 0.0;     ///< U includes the fouling.
    PerSide<double> inlet;
    PerSide<double> outlet;
    std::string regime = {};  ///< The regime is empty unless a stream changes phase.
    /// A condensing stream has its vapour fraction and its fall of saturation temperature here,
    /// both at the middle of the zone.
    std::optional<double> vapour_fraction = std::nullopt;
    std::optional<double> saturation_drop = std::nullopt;
};

/// A Rating says how one exchanger performs, in terms that serve every exchanger type. Reports read
/// nothing else.
struct Rating {
    std::string exchanger;  ///< Programs know the exchanger type by this name.
    std::string title;      ///< People know the exchanger type by this title.
    std::string basis;
    std::string summary;  ///< The summary gives the design in one line.
    Design design;
    std::vector<Entry> design_entries;
    bool outlets_predicted = false;
    double duty = 0.0;
    std::optional<PerSide<double>> stated_heats;
    Balance::Source duty_from = Balance::Source::hot;
    double lmtd = 0.0;
    /// The mean difference is the duty over U and the required area.
    double mean_difference = 0.0;
    double minimum_approach = 0.0;
    /// F is the mean difference over the LMTD, or 0 where the duty cannot be done.
    double f_factor = 0.0;
    /// The shortfall says why the duty cannot be done, and what would do it.
    std::string shortfall;
    /// The leak is the conductance between a stream's own passes, over U A.
    double thermal_leak = 0.0;
    double u_clean = 0.0;
    double u_fouled = 0.0;
    double effectiveness = 0.0;
    double ntu = 0.0;
    double area = 0.0;
    double required_area = 0.0;
    double overdesign = 0.0;
    double wall_temperature = 0.0;
    /// The range runs from the wall at the cold end to that at the hot end.
    Range wall_temperatures;
    std::vector<ZoneRating> zones;  ///< The zones are in order from the hot inlet.
    PerSide<StreamRating> streams;
    Objectives objectives;  ///< The two costs are unlimited where there is no price.
    std::vector<Constraint> constraints;
    std::vector<Section> details;  ///< These sections are the exchanger type's own.
    Section mechanical;
    Section resistances;
    Section costs;
    Section masses;
    Section impacts;
    Notices notices;
    /// These notices say why the design is unsafe for its service. They are among `notices` too.
    Notices hazards;
    /// These notices are for the fabricator or the plant's designer. They are among `notices` too.
    Notices remarks;
    /// The service asks these things of the fabricator. The price does not include them.
    std::vector<Message> requirements;
    std::vector<std::string> not_checked;
    std::vector<Nozzle> nozzles;
    /// This marks the rules that apply to such a design, whether it keeps them or not.
    PerRule<bool> is_subject_to;
    /// This marks the rules that the design only just keeps, or does not keep.
    PerRule<bool> is_close_to;
    std::vector<Departure> departures;
    double piping_surcharge = 0.0;
    Objective objective = Objective::total_annual_cost;
    /// A search names here the rules that its design does not keep.
    std::vector<std::string> rules_given_way;

    [[nodiscard]] bool feasible() const;

    template <class... Parts>
    void add_remark(std::string code, std::string field, const Parts&... parts) {
        remarks.add(std::move(code), std::move(field), parts...);
        notices.push_back(remarks.back());
    }

    [[nodiscard]] bool keeps(Rule rule) const;
    [[nodiscard]] double surcharge_for(Rule rule) const;
    [[nodiscard]] double surcharge() const;
    /// Returns the objective with its surcharges, which is what a search minimises.
    [[nodiscard]] double ranked_value() const {
        return surcharged(objectives, surcharge())[objective];
    }

    /// Returns the U that would just do the duty on the whole area.
    [[nodiscard]] double u_required() const { return duty / (area * mean_difference); }

    /// Returns the fouling, of both sides together, that the duty allows or that readings imply.
    [[nodiscard]] double fouling_allowance() const { return 1 / u_required() - 1 / u_clean; }

    /// Returns the cold side's heat over the hot side's, less one.
    [[nodiscard]] std::optional<double> imbalance() const {
        return stated_heats ? std::optional{stated_heats->cold / stated_heats->hot - 1}
                            : std::nullopt;
    }

    /// Returns the share by which this side's film coefficient alone may fall before the duty is
    /// missed, at the same wall temperature and scale. Returns nothing if the overdesign is
    /// negative or the outlets are predicted.
    [[nodiscard]] std::optional<double> film_margin(Side side) const;

    /// Returns the share by which this side's pressure drop may rise before it reaches its limit.
    /// The share is negative beyond the limit.
    [[nodiscard]] std::optional<double> pressure_drop_margin(Side side) const;

    /// Records a limit, as the `check` callable of limits.hpp. Limits that are open at both ends
    /// are left out.
    void operator()(Limit limit, double value, double min, double max);
    /// Lists a rule that is kept among the constraints, and any other among the departures.
    void prefer(const Preference& rule, Limit limit, double value, double min, double max);
    void add_piping(double fraction) { piping_surcharge += fraction; }
};

/// These thermal resistances are in series, in m2 K/W of the reference area.
struct Resistances {
    PerSide<double> film;
    PerSide<double> fouling;
    double wall = 0.0;
};

/// RatingInputs holds what a model knows of a design, from which the rest of a Rating follows.
struct RatingInputs {
    Resistances resistances;  ///< The resistances are means over the zones.
    const Profile& profile;
    PerZone<PerSide<double>> films;  ///< Each zone has its two film resistances here.
    double f_factor = 0.0;           ///< F is taken against counterflow along the heat curves.
    double overdesign = 0.0;
    Totals<double> totals;
    std::span<const Part> parts;
};

/// Returns the area over the required area, less one. The result is -1 where F is 0.
inline double overdesign_of(const Duty& duty, double area, double f_factor, double resistance) {
    return area * f_factor * duty.counterflow_difference / (duty.heat * resistance) - 1;
}

/// Returns the place of the clean wall between two film resistances, from 0 at the cold stream's
/// temperature to 1 at the hot stream's.
template <class Real>
Real wall_place(const PerSide<Real>& films) {
    return films.cold / (films.hot + films.cold);
}

/// Fills all that does not depend on the exchanger type, and adds the warnings about the streams.
/// The model sets each stream's pressure drop through `inputs`, and its velocity and film
/// coefficient itself.
void complete_rating(Rating& rating, const SolvedCase& solved, const RatingInputs& inputs);

}  // namespace hxopt
