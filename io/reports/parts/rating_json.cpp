#include "io/reports/parts/rating_json.hpp"

#include <cmath>

#include <nlohmann/json.hpp>

#include "core/base/text.hpp"
#include "io/input/case/case_keys.hpp"
#include "io/output/entries_json.hpp"

namespace hxopt::io {
namespace {

Json stream_json(const StreamRating& stream) {
    const Properties& fluid = stream.flow.fluid;
    return {{"name", stream.name},
            {"mass_flow", stream.flow.mass_flow},
            {"inlet_temperature_degC", stream.flow.inlet},
            {"outlet_temperature_degC", stream.flow.outlet},
            {"velocity", stream.velocity},
            {"reynolds", stream.reynolds},
            {"film_coefficient", stream.film_coefficient},
            {"fouling", stream.fouling},
            {"pressure_drop", stream.pressure_drop},
            {"nozzle_pressure_drop", stream.nozzle_pressure_drop},
            {"density", fluid.density},
            {"specific_heat", fluid.specific_heat},
            {"viscosity", fluid.viscosity},
            {"conductivity", fluid.conductivity}};
}

Json phases_json(const PhaseChange& change) {
    return {{"inlet_vapour_fraction", change.inlet.vapour_fraction},
            {"outlet_vapour_fraction", change.outlet.vapour_fraction},
            {"latent_heat", change.latent_heat},
            {"pressure", change.pressure}};
}

Json objectives_json(const Objectives& objectives) {
    Json values;
    for (const ObjectiveInfo& info : objective_table)
        set_if(values, std::string{info.name}, objectives[info.id]);
    return values;
}

Json zones_json(const std::vector<ZoneRating>& zones) {
    Json list = Json::array();
    for (const ZoneRating& zone : zones) {
        Json& entry = list.emplace_back(Json{{"duty", zone.duty}});
        set_if(entry, "area", zone.area);
        entry["u"] = zone.u;
        for (const Side side : both_sides)
            entry[name_of(side)] = {{"inlet_temperature_degC", zone.inlet[side]},
                                    {"outlet_temperature_degC", zone.outlet[side]}};
        if (!zone.regime.empty()) entry["regime"] = zone.regime;
        set_if(entry["hot"], "vapour_fraction", zone.vapour_fraction);
        set_if(entry["hot"], "saturation_drop", zone.saturation_drop);
    }
    return list;
}

Json differences_json(const Rating& rating) {
    return {{"mean_temperature_difference", rating.mean_difference},
            {"minimum_approach", rating.minimum_approach}};
}

Json service_json(const Rating& rating) {
    Json json = Json::object();
    set_if(json, "u_required", rating.u_required());
    if (rating.mean_difference > 0.0) json["fouling_allowance"] = rating.fouling_allowance();
    set_if(json, "imbalance", rating.imbalance());
    if (rating.stated_heats)
        json["duty_from"] = Balance::source_names[static_cast<std::size_t>(rating.duty_from)];
    return json;
}

std::vector<std::string> hazard_codes(const Rating& rating) {
    std::vector<std::string> codes;
    for (const Notice& hazard : rating.hazards) codes.push_back(hazard.code);
    return codes;
}

Json safety_json(const Rating& rating) {
    Json json{{"hazards", hazard_codes(rating)},
              {"not_checked", rating.not_checked},
              {"requirements", Json::array()},
              {"nozzles", Json::array()}};
    for (const Message& requirement : rating.requirements)
        json["requirements"].push_back(requirement.in_si());
    for (const Nozzle& nozzle : rating.nozzles)
        json["nozzles"].push_back(
            {{"mark", nozzle.mark},
             {"service", nozzle.service},
             {"number", nozzle.number},
             {"size", text("DN ", nozzle.nominal_size)},
             {"class", nozzle.flange_class ? Json(*nozzle.flange_class) : Json("by fabricator")},
             {"facing", nozzle.facing()}});
    return json;
}

Json margins_json(const Rating& rating) {
    Json json = Json::object();
    for (const Side side : both_sides) {
        set_if(json, name_of(side) + "_film", rating.film_margin(side));
        set_if(json, name_of(side) + "_pressure_drop", rating.pressure_drop_margin(side));
    }
    return json;
}

Json performance_json(const Rating& rating) {
    Json json{{"duty", rating.duty},         {"lmtd", rating.lmtd},
              {"f_factor", rating.f_factor}, {"u_clean", rating.u_clean},
              {"u_fouled", rating.u_fouled}, {"effectiveness", rating.effectiveness}};
    set_if(json, "ntu", rating.ntu);
    json["area"] = rating.area;
    set_if(json, "required_area", rating.required_area);
    json["overdesign"] = rating.overdesign;
    json["wall_temperature_degC"] = rating.wall_temperature;
    for (const Side side : both_sides) {
        json[name_of(side)] = stream_json(rating.streams[side]);
        if (const auto& change = rating.streams[side].flow.change)
            json[name_of(side)].update(phases_json(*change));
    }
    return json;
}

}  // namespace

Json rating_json(const Rating& rating) {
    Json json{{"version", format_version},
              {"exchanger", rating.exchanger},
              {"basis", rating.basis},
              {"feasible", rating.feasible()},
              {"summary", rating.summary},
              {"design", entries_json(rating.design_entries)},
              {"outlets_predicted", rating.outlets_predicted}};
    json.update(performance_json(rating));
    json.update(differences_json(rating));
    json.update(service_json(rating));
    if (rating.stated_heats)
        for (const Side side : both_sides)
            json[name_of(side)]["duty"] = (*rating.stated_heats)[side];
    for (const Side side : both_sides)
        json[name_of(side)]["property_source"] = rating.streams[side].property_source;
    json["margins"] = margins_json(rating);
    json["zones"] = zones_json(rating.zones);
    for (const Section& section : rating.details) json[section.key] = entries_json(section.entries);
    json["objectives"] = objectives_json(rating.objectives);
    for (const Section* section :
         {&rating.mechanical, &rating.resistances, &rating.costs, &rating.masses, &rating.impacts})
        json[section->key] = entries_json(section->entries);
    Json& constraints = json["constraints"] = Json::array();
    for (const Constraint& constraint : rating.constraints) {
        Json entry{{"name", info_of(constraint.limit).name}, {"value", constraint.value}};
        set_if(entry, "min", constraint.allowed.min);
        set_if(entry, "max", constraint.allowed.max);
        entry["met"] = constraint.met();
        constraints.push_back(std::move(entry));
    }
    json["rules_given_way"] = rating.rules_given_way;
    set_if(json, "ranked_value", rating.ranked_value());
    Json& surcharges = json["surcharges"] = Json::array();
    for (const RuleInfo& info : rule_table())
        if (const double fraction = rating.surcharge_for(info.rule); fraction > 0.0)
            surcharges.push_back({{"rule", info.name}, {"fraction", fraction}});
    json.update(safety_json(rating));
    set_notices(json, rating.notices);
    return json;
}

Json rating_row(const Rating& rating) {
    Json row{{"exchanger", rating.exchanger},
             {"feasible", rating.feasible()},
             {"summary", rating.summary}};
    row.update(objectives_json(rating.objectives));
    row.update(performance_json(rating));
    row["design"] = entries_json(rating.design_entries);
    Json& broken = row["broken_limits"] = Json::array();
    for (const Constraint& constraint : rating.constraints)
        if (!constraint.met()) broken.push_back(info_of(constraint.limit).name);
    row["warnings"] = rating.notices.in_si();
    row.update(differences_json(rating));
    row["basis"] = rating.basis;
    row.update(service_json(rating));
    row["hazards"] = hazard_codes(rating);
    row["not_checked"] = rating.not_checked;
    return row;
}

std::vector<std::string> rating_columns() {
    Json blank = rating_row({});
    for (const char* key : {"u_required", "fouling_allowance", "imbalance", "duty_from"})
        blank[key] = 0;
    for (const Side side : both_sides) blank[name_of(side)].update(phases_json({}));
    for (const std::string& key : case_keys().at_path("design").child_names())
        blank["design"][key] = 0;
    std::vector<std::string> columns;
    for (const auto& item : blank.items()) {
        if (!item.value().is_object()) {
            columns.push_back(item.key());
            continue;
        }
        for (const auto& inner : item.value().items())
            columns.push_back(item.key() + "." + inner.key());
    }
    return columns;
}

Json case_with_design(const Json& document, const Rating& rating) {
    Json made = document;
    made["version"] = format_version;
    made["design"] = entries_json(rating.design_entries);
    return made;
}

}  // namespace hxopt::io
