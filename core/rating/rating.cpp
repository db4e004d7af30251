#include "core/rating/rating.hpp"

#include <algorithm>
#include <cmath>

#include "core/base/errors.hpp"
#include "core/rating/stream_notices.hpp"

namespace hxopt {
namespace {

Section resistance_section(const Resistances& resistances) {
    constexpr auto unit = Dimension::thermal_resistance;
    return {"resistances",
            "Resistances",
            {{"hot_film", "Hot film", resistances.film.hot, unit},
             {"hot_fouling", "Hot fouling", resistances.fouling.hot, unit},
             {"wall", "Wall", resistances.wall, unit},
             {"cold_fouling", "Cold fouling", resistances.fouling.cold, unit},
             {"cold_film", "Cold film", resistances.film.cold, unit}}};
}

Section cost_section(const SolvedCase& solved, const Objectives& objectives) {
    Section section{"annual_cost", "Annual cost", {}};
    if (const double price = objectives[Objective::purchase_cost]; std::isfinite(price))
        section.entries.push_back({"capital", "Capital charge", solved.capital_charge() * price,
                                   Dimension::money_per_year});
    section.entries.push_back({"pumping", "Pumping",
                               solved.yearly_cost_per_watt() * objectives[Objective::pumping_power],
                               Dimension::money_per_year});
    return section;
}

Section mass_section(std::span<const Part> parts) {
    Section section{"masses", "Masses", {}};
    for (const Part& part : parts)
        section.entries.push_back(
            {std::string{part.key}, std::string{part.label}, part.mass, Dimension::mass});
    return section;
}

Section impact_section(const SolvedCase& solved, const RatingInputs& inputs, double pumping_power) {
    const double production = add_up(inputs.parts, 0.0).impact;
    return {"impact",
            "Eco-indicator 99",
            {{"materials", "Materials", production, Dimension::impact},
             {"pumping", "Lifetime pumping", solved.lifetime_impact_per_watt() * pumping_power,
              Dimension::impact},
             {"recycling", "Recycling credit",
              add_up(inputs.parts, solved.spec().economics.recycled_fraction).impact - production,
              Dimension::impact}}};
}

/// A stream's zone faces several of the other's, except in counterflow. So the resistance between
/// the films is shared out by the mean of the two streams' shares.
std::vector<ZoneRating> zone_ratings(const Duty& duty, const RatingInputs& inputs) {
    const Resistances& resistances = inputs.resistances;
    const double between = resistances.wall + resistances.fouling.hot + resistances.fouling.cold;
    std::vector<ZoneRating> zones;
    for (std::size_t i = 0; i < duty.zones.size(); ++i) {
        const Range& places = duty.zones[i].places;
        const PerSide<double>& films = inputs.films[i];
        double weighted = 0.0;
        for (const Side side : both_sides)
            weighted += inputs.profile.zones[i][side].share * (films[side] + between / 2);
        zones.push_back({duty.heat * (places.max - places.min),
                         duty.heat * weighted / (inputs.f_factor * duty.counterflow_difference),
                         1 / (films.hot + films.cold + between),
                         {duty.curves.hot.temperature_at(places.min),
                          duty.curves.cold.temperature_at(places.max)},
                         {duty.curves.hot.temperature_at(places.max),
                          duty.curves.cold.temperature_at(places.min)}});
    }
    return zones;
}

/// A limit and a rule on the same value share one row.
void add_constraint(std::vector<Constraint>& constraints, const Constraint& added) {
    const auto same = std::ranges::find(constraints, added.limit, &Constraint::limit);
    if (same == constraints.end()) return constraints.push_back(added);
    same->allowed = same->allowed.overlap(added.allowed);
    same->hard = same->hard.overlap(added.hard);
}

void require_finite(const Rating& rating) {
    double sum = rating.u_clean + rating.overdesign + rating.wall_temperature;
    for (const ObjectiveInfo& info : objective_table)
        if (info.id != Objective::purchase_cost && info.id != Objective::total_annual_cost)
            sum += rating.objectives[info.id];
    if (!std::isfinite(sum) || !(rating.u_fouled > 0.0))
        throw InputError{"design", "",
                         "lies so far outside the correlations that they give no number; check its "
                         "units and those of the streams"};
}

void leave_out_a_failed_price(Rating& rating) {
    if (const double price = rating.objectives[Objective::purchase_cost];
        std::isfinite(price) && price >= 0.0)
        return;
    rating.objectives[Objective::purchase_cost] = rating.objectives[Objective::total_annual_cost] =
        unlimited;
    std::erase_if(rating.notices,
                  [](const Notice& notice) { return notice.code.starts_with("price_"); });
    rating.notices.add("price_left_out", "economics.purchase_cost",
                       "The price law gives no price for this size, so the costs are left out; "
                       "economics.purchase_cost can supply one.");
}

}  // namespace

double Constraint::margin() const {
    const auto relative = [&](double room, double bound) {
        if (std::isinf(bound)) return unlimited;
        return room / info_of(limit).scale_at(bound);
    };
    return std::min(relative(value - allowed.min, allowed.min),
                    relative(allowed.max - value, allowed.max));
}

bool Rating::feasible() const {
    return std::ranges::all_of(constraints, &Constraint::met);
}

std::optional<double> Rating::film_margin(Side side) const {
    if (outlets_predicted || overdesign < 0.0) return std::nullopt;
    const double spare = overdesign / u_fouled;
    return spare / (streams[side].film_resistance + spare);
}

std::optional<double> Rating::pressure_drop_margin(Side side) const {
    const StreamRating& stream = streams[side];
    if (stream.max_pressure_drop == unlimited) return std::nullopt;
    return stream.max_pressure_drop / stream.pressure_drop - 1;
}

void Rating::operator()(Limit limit, double value, double min, double max) {
    if (std::isfinite(min) || std::isfinite(max))
        add_constraint(constraints, {limit, value, {min, max}});
}

void Rating::prefer(const Preference& rule, Limit limit, double value, double min, double max) {
    is_subject_to[rule.rule] = true;
    const Constraint usual{limit, value, {min, max}, {}};
    is_close_to[rule.rule] = is_close_to[rule.rule] || usual.is_close();
    if (!usual.met())
        departures.push_back({rule.rule, usual, rule.surcharge_on(value, min, max)});
    else if (std::isfinite(min) || std::isfinite(max))
        add_constraint(constraints, usual);
}

bool Rating::keeps(Rule rule) const {
    return std::ranges::count(departures, rule, &Departure::rule) == 0;
}

double Rating::surcharge_for(Rule rule) const {
    double sum = rule == Rule::piping ? piping_surcharge : 0.0;
    for (const Departure& departure : departures)
        if (departure.rule == rule) sum += departure.surcharge;
    return sum;
}

double Rating::surcharge() const {
    double sum = piping_surcharge;
    for (const Departure& departure : departures) sum += departure.surcharge;
    return sum;
}

void complete_rating(Rating& rating, const SolvedCase& solved, const RatingInputs& inputs) {
    const Duty& duty = solved.duty();
    const Resistances& resistances = inputs.resistances;
    const double clean = resistances.film.hot + resistances.film.cold + resistances.wall;
    rating.basis = solved.spec().basis;
    rating.objective = solved.spec().objective;
    rating.duty = duty.heat;
    rating.stated_heats = duty.stated_heats;
    rating.duty_from = solved.spec().balance.duty_from;
    rating.lmtd = duty.lmtd;
    rating.mean_difference = inputs.f_factor * duty.counterflow_difference;
    rating.minimum_approach = duty.pinch.approach;
    rating.f_factor = inputs.f_factor * (duty.counterflow_difference / duty.lmtd);
    rating.u_clean = 1 / clean;
    rating.u_fouled = 1 / (clean + resistances.fouling.hot + resistances.fouling.cold);
    rating.effectiveness = duty.effectiveness;
    rating.area = inputs.totals.area;
    rating.required_area = duty.heat / (rating.u_fouled * rating.mean_difference);
    rating.overdesign = inputs.overdesign;
    rating.ntu = rating.u_fouled * rating.required_area / duty.smaller_capacity_rate;
    rating.wall_temperature =
        duty.pool ? std::lerp(duty.coldest(), duty.flows.hot.mean(), wall_place(resistances.film))
                  : duty.temperature_at(wall_place(resistances.film));
    rating.wall_temperatures = {
        duty.wall_at_cold_end(wall_place(inputs.films[inputs.films.size() - 1])),
        duty.wall_at_hot_end(wall_place(inputs.films[0]))};
    rating.zones = zone_ratings(duty, inputs);
    for (const Side side : both_sides) {
        StreamRating& stream = rating.streams[side];
        stream.name = solved.stream(side).name;
        stream.property_source = solved.stream(side).fluid.source;
        stream.flow = solved.flow(side);
        stream.design_pressure = solved.stream(side).design_pressure;
        stream.max_pressure_drop = solved.stream(side).max_pressure_drop;
        stream.pressure_drop = inputs.totals.pressure_drop[side];
        stream.film_factor = solved.stream(side).film_factor;
        stream.pressure_drop_factor = solved.stream(side).pressure_drop_factor;
        stream.film_resistance = resistances.film[side];
    }
    rating.objectives = solved.objectives(inputs.totals);
    require_finite(rating);
    leave_out_a_failed_price(rating);
    std::ranges::sort(rating.constraints, {}, &Constraint::limit);
    rating.resistances = resistance_section(resistances);
    rating.costs = cost_section(solved, rating.objectives);
    rating.masses = mass_section(inputs.parts);
    rating.impacts = impact_section(solved, inputs, rating.objectives[Objective::pumping_power]);
    const auto about_streams = stream_notices(solved, rating);
    rating.notices.insert(rating.notices.begin(), about_streams.begin(), about_streams.end());
}

}  // namespace hxopt
