#include "core/rating/service_screen.hpp"

#include <algorithm>
#include <cmath>

#include "core/base/text.hpp"
#include "core/fluids/water.hpp"
#include "core/materials/service_limits.hpp"
#include "core/rating/unchecked.hpp"

namespace hxopt {
namespace {

bool wets(const WettedPart& part, Side side) {
    return part.side != opposite(side);
}

/// Returns each service of one side with what it requires.
std::vector<std::string> requirements_of(const SolvedCase& solved, Side side,
                                         const std::vector<WettedPart>& parts) {
    const auto has = [&](Alloy alloy) {
        return std::ranges::any_of(parts, [&](const WettedPart& part) {
            return wets(part, side) && part.metal->alloy == alloy;
        });
    };
    const bool has_steel = has(Alloy::carbon_steel) || has(Alloy::chrome_moly);
    const Conditions& own = solved.conditions(side);
    std::vector<std::string> found;
    if (own.has(Service::lethal) || own.has(Service::hydrogen))
        found.push_back(
            text(own.has(Service::lethal) ? "lethal" : "hydrogen",
                 " service: radiograph all pressure welds",
                 has_steel ? ", and heat treat its ferritic steel after welding." : "."));
    if (own.has(Service::sour))
        found.push_back(
            text("sour service: meet NACE MR0103 or MR0175",
                 has_steel ? ", and heat treat its ferritic steel after welding and bending." : ".",
                 has(Alloy::carbon_steel)
                     ? " Use HIC-tested carbon steel plate, with welds within 200 HBW."
                     : ""));
    if (solved.stream(side).fluid.corrosive == Corrosive::ammonia)
        found.push_back(text(
            "ammonia service: use no copper alloy",
            has_steel ? ", and heat treat its ferritic steel after welding against stress cracking."
                      : "."));
    if (own.has(Service::toxic) && !own.has(Service::lethal))
        found.emplace_back(
            "toxic service: flange every connection, and leak test the joints between the "
            "streams.");
    // Unalloyed titanium suffers crevice corrosion in hot brine (from memory and not checked).
    if (own.has(Service::chloride) && has(Alloy::titanium) && hottest_wall(solved, side) > 80.0)
        found.emplace_back(
            "hot chloride service: use titanium of grade 12 or 7 in place of grade 2.");
    if (own.has(Service::oxygen)) found.emplace_back("oxygen service: clean all parts for oxygen.");
    if (has_steel && cracks_as_welded(solved, side))
        found.emplace_back(
            "caustic service: heat treat its ferritic steel after welding, bends included.");
    if (own.has(Service::hygienic))
        found.emplace_back(
            "hygienic service: use 316L for stainless parts, finished to Ra 0.8 um, with "
            "food-grade "
            "gaskets.");
    return found;
}

void require_for_service(Rating& rating, const SolvedCase& solved,
                         const std::vector<WettedPart>& parts) {
    const PerSide<std::vector<std::string>> of{requirements_of(solved, Side::hot, parts),
                                               requirements_of(solved, Side::cold, parts)};
    for (const Side side : both_sides) {
        for (const std::string& words : of[side]) {
            if (std::ranges::count(of[opposite(side)], words) == 0)
                rating.requirements.push_back(
                    Message::of("The ", name_of(side), " side is in ", words));
            else if (side == Side::hot)
                rating.requirements.push_back(Message::of("Both sides are in ", words));
        }
    }
}

void screen_standstill(Rating& rating, const SolvedCase& solved, Side side) {
    const Stream& stream = solved.stream(side);
    const double shut_in = standstill_pressure(stream);
    if (shut_in == unlimited)
        rating.add_remark("standstill_relief", name_of(side) + ".design_pressure", "The ",
                          name_of(side),
                          " liquid would pass its critical point if it warmed up while shut in, so "
                          "that side needs a relief valve.");
    else if (shut_in > stream.design_pressure)
        rating.hazards.add("standstill_pressure", name_of(side) + ".design_pressure", "The ",
                           name_of(side), " liquid reaches ",
                           bar_gauge(atmosphere + 1e4 * std::round((shut_in - atmosphere) / 1e4)),
                           " if it warms to ", degrees(standstill_temperature),
                           " while shut in, which is above its design pressure. Raise that, or fit "
                           "a relief valve.");
    if (stream.safety.min_design_temperature > solved.temperatures(side).min)
        rating.hazards.add("design_conditions_exceeded", name_of(side) + ".min_design_temperature",
                           "The ", name_of(side),
                           " stream is colder than its stated minimum design temperature.");
    if (!solved.holds_vacuum(side) && stream.pressure.value_or(unlimited) < atmosphere)
        rating.hazards.add(
            "design_conditions_exceeded", name_of(side) + ".full_vacuum", "The ", name_of(side),
            " side runs below atmospheric pressure, but is not designed for vacuum.");
}

void screen_sulfur(Rating& rating, const SolvedCase& solved, Side side,
                   const std::vector<WettedPart>& parts) {
    const bool has_bare_steel = std::ranges::any_of(parts, [&](const WettedPart& part) {
        return wets(part, side) && part.metal->alloy == Alloy::carbon_steel;
    });
    if (const double hottest = solved.temperatures(side).max;
        solved.conditions(side).bears_sulfur && has_bare_steel && hottest > sulfidation_begins &&
        hottest <= hottest_steel_in_sulfur)
        rating.add_remark("sulfidation_begins", name_of(side) + ".corrosion_allowance",
                          "Sulfur in the ", name_of(side),
                          " stream begins to corrode carbon steel at ", degrees(sulfidation_begins),
                          ", so check the corrosion allowance.");
}

/// A clean heater at a low flow needs such cool steam that its trap may not discharge.
void screen_stall(Rating& rating, const SolvedCase& solved) {
    constexpr double low_flow = 0.3;
    const Flow& cold = solved.flow(Side::cold);
    const double back_pressure = solved.stream(Side::hot).safety.condensate_back_pressure;
    if (!solved.conditions(Side::hot).is_steam || !solved.flow(Side::hot).change || cold.change ||
        solved.pressure(Side::hot) <= back_pressure)
        return;
    const double ntu = rating.u_clean * rating.area * (cold.outlet - cold.inlet) / rating.duty;
    const auto stalls_at = [&](double share) {
        return throttled_temperature(cold.inlet, cold.outlet, ntu / share) <=
               water_substance().boiling_point(back_pressure).value_or(-unlimited);
    };
    if (stalls_at(low_flow))
        rating.add_remark("condensate_may_stall", "hot.condensate_back_pressure",
                          "When the heater is clean and at ", stalls_at(1.0) ? "full" : "30 %",
                          " flow, the throttled steam falls below the back pressure of ",
                          bar_absolute(back_pressure),
                          ". Fit a pump-trap, or the condensate will flood it.");
}

void screen_freezing(Rating& rating, const SolvedCase& solved) {
    const Flow& hot = solved.flow(Side::hot);
    const double freezes_at = solved.stream(Side::hot).fluid.one_phase.min;
    if ((hot.phase == Phase::liquid || hot.change) && solved.flow(Side::cold).inlet < freezes_at)
        rating.add_remark(
            "freezes_if_flow_stops", "cold.inlet_temperature",
            "The hot stream would freeze if its flow stopped, since the cold one enters below ",
            degrees(std::round(freezes_at)), ". Fit a trip on low flow.");
}

void screen_blocked_in(Rating& rating, const SolvedCase& solved) {
    const Stream& cold = solved.stream(Side::cold);
    if (!holds_pure_liquid(cold)) return;
    const Range& liquid = cold.fluid.substance->facts().liquid;
    if (cold.fluid.substance->vapour_pressure(std::clamp(solved.flow(Side::hot).inlet, liquid.min,
                                                         liquid.max)) > cold.design_pressure)
        rating.add_remark("blocked_in_relief", "cold.design_pressure",
                          "If the cold liquid were shut in while the hot stream flows, it would "
                          "boil above its design pressure. That side needs a relief valve.");
}

/// `walls` names the part that keeps the streams apart.
void screen_rupture(Rating& rating, const SolvedCase& solved, const std::string& walls) {
    const double enough = pressure_to_hold_rupture(solved.design_pressure());
    for (const Side side : both_sides)
        if (solved.stream(side).design_pressure < enough)
            rating.add_remark("tube_rupture", name_of(side) + ".design_pressure",
                              "A rupture of the ", walls, " could overpressure the ", name_of(side),
                              " side. It needs a relief device, or a design pressure of ",
                              bar_gauge(atmosphere + 1e4 * std::ceil((enough - atmosphere) / 1e4)),
                              " for it and its piping.");
}

void screen_streams(Rating& rating, const SolvedCase& solved,
                    const std::vector<WettedPart>& parts) {
    rating.hazards.append(metal_hazards(solved, parts));
    require_for_service(rating, solved, parts);
    for (const Side side : both_sides) {
        screen_standstill(rating, solved, side);
        screen_sulfur(rating, solved, side, parts);
        if (solved.is_in(side, {Service::oxygen}) &&
            solved.stream(opposite(side)).fluid.chemistry.burns)
            rating.hazards.add("oxygen_against_fuel", name_of(opposite(side)) + ".fluid",
                               "A leak would mix oxygen with a fluid that burns. Put a water "
                               "circuit between them.");
    }
    screen_rupture(rating, solved, parts.front().name);
    screen_stall(rating, solved);
    screen_freezing(rating, solved);
    screen_blocked_in(rating, solved);
    if (const std::string sides =
            sides_where([&](Side side) { return !solved.stream(side).states_fouling; });
        !sides.empty())
        rating.notices.add("no_fouling_stated",
                           solved.stream(Side::hot).states_fouling ? "cold.fouling" : "hot.fouling",
                           "No fouling is stated for ", sides,
                           ", so the exchanger is rated as clean there. State a resistance, the "
                           "name of a service, or 0.");
}

struct Margin {
    Limit limit;
    const char* code;
    bool is_hazard;
    const char* words;
};

constexpr const char* fast_oxygen =
    "The oxygen is fast enough for a particle to set the metal on fire.";

constexpr std::array<Margin, 5> safety_margins{{
    {Limit::vibration_margin, "vibration_margin", false, nullptr},
    {Limit::hot_oxygen_velocity, "oxygen_velocity", true, fast_oxygen},
    {Limit::cold_oxygen_velocity, "oxygen_velocity", true, fast_oxygen},
    {Limit::free_of_bellows, "bellows_in_service", true,
     "The shell needs an expansion joint, but bellows are not allowed in this service."},
    {Limit::plate_margin, "plate_margin_short", false,
     "The plates have less margin for fouling than their service asks for."},
}};

}  // namespace

double pressure_to_hold_rupture(double high_design_pressure) {
    return atmosphere + (high_design_pressure - atmosphere) * 10 / 13;
}

double throttled_temperature(double inlet, double outlet, double ntu) {
    return outlet + (outlet - inlet) / std::expm1(ntu);
}

void screen_service(Rating& rating, const SolvedCase& solved,
                    const std::vector<WettedPart>& parts) {
    if (solved.screens_service()) screen_streams(rating, solved, parts);
    rating.not_checked = what_is_not_checked(solved, parts, rating);
    rating.notices.insert(rating.notices.begin(), rating.hazards.begin(), rating.hazards.end());
}

void excuse_safety_margins(Rating& rating) {
    for (const Margin& margin : safety_margins) {
        const auto broken = std::erase_if(rating.constraints, [&](const Constraint& each) {
            return each.limit == margin.limit && !each.met();
        });
        // The rating itself warns of vibration, since a stated limit may also replace that margin.
        if (broken == 0 || margin.words == nullptr) continue;
        rating.add_remark(margin.code, "design", margin.words);
        if (margin.is_hazard) rating.hazards.push_back(rating.notices.back());
    }
}

}  // namespace hxopt
