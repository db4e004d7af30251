#include "io/input/streams/stream_keys.hpp"

#include "core/case/case.hpp"
#include "core/fluids/named_fluids.hpp"

namespace hxopt::io {
namespace {

using D = Dimension;

constexpr Range any_temperature{-273.0, 2000.0};

std::vector<Key> property_keys() {
    return {
        number_key("density", D::density, {1e-3, 25000.0}).about("Mass over volume"),
        number_key("specific_heat", D::specific_heat, {100.0, 2e5}, "is it in kJ/kgK?")
            .about("At constant pressure"),
        number_key("viscosity", D::viscosity, {1e-6, 1000.0}).about("Dynamic, or kinematic in cSt"),
        number_key("conductivity", D::conductivity, {1e-3, 200.0}).about("Thermal")};
}

Key heat_curve_key() {
    Key row = section_key(
        "",
        {number_key("temperature", D::temperature, any_temperature).about("Of this row").required(),
         number_key("vapour_fraction", D::fraction, {0.0, 1.0})
             .about("By mass, with any inert gas")
             .required(),
         number_key("enthalpy", D::specific_energy, {-1e9, 1e9})
             .about("Of the whole stream, from any datum"),
         number_key("duty", D::power, {-1e12, 1e12})
             .about("In place of enthalpy: the heat passed so far, at the first row's mass_flow"),
         number_key("mass_flow", D::mass_flow, {1e-6, 1e6})
             .about("In the first row, the flow that the duties are for; the stream's own if left "
                    "out")});
    for (const char* phase : {"liquid_", "vapour_"})
        for (Key property : property_keys()) {
            property.name.insert(0, phase);
            row.children.push_back(
                property.about("Of that phase; rows without it take it from those beside them"));
        }
    return either_key("heat_curve",
                      {text_key(""), list_key("", row.needing({{"enthalpy"}, {"duty"}}))})
        .about(
            "For a mixture that condenses or boils: a simulator's table as a file's name, its "
            "text, or a list of rows");
}

Key fluid_key() {
    Key name = text_key("name").about("A built-in fluid, with any share: \"30 % ethylene glycol\"");
    for (const NamedFluid& fluid : named_fluids()) name.words.push_back(fluid.names.front());
    const Key point = section_key("", {number_key("temperature", D::temperature, any_temperature)
                                           .about("Of this measurement")
                                           .required(),
                                       number_key("viscosity", D::viscosity, {1e-6, 1000.0})
                                           .about("Dynamic, or kinematic in cSt")
                                           .required()});
    Key row = section_key("", {});
    for (const Key& property : property_keys()) row.children.push_back(property.required());
    row = extended(row, {number_key("temperature", D::temperature, any_temperature)
                             .about("Of this row")
                             .required()});
    return either_key(
        "fluid",
        {name,
         extended(
             section_key("", property_keys()),
             {name,
              number_key("mass_fraction", D::fraction, {0.0, 1.0})
                  .about("Of the salt or glycol; \"30 vol%\" for a glycol by volume"),
              number_key("api_gravity", D::none, {-5.0, 100.0}).about("Of a petroleum liquid"),
              number_key("specific_gravity", D::none, {0.6, 1.15})
                  .about("Of a petroleum liquid, at 60 degF"),
              number_key("watson_k", D::none, {10.0, 13.0}).about("Its characterization factor"),
              list_key("viscosities", point)
                  .about("Two or more measured ones, for a crude or in place of watson_k"),
              number_key("molar_mass", D::molar_mass, {1e-3, 1.0}, "is it in kg/kmol?")
                  .about("For a flow in moles or standard volumes"),
              either_key("table", {text_key(""), list_key("", row)})
                  .about("Properties against temperature: a CSV file's name, its text, or a "
                         "list of rows"),
              heat_curve_key(),
              section_key("liquid", property_keys())
                  .about("Constant properties, for a heat_curve that lacks them"),
              section_key("vapour", property_keys())
                  .about("Constant properties, for a heat_curve that lacks them"),
              number_key("critical_pressure", D::pressure, {1e5, 1e8})
                  .about("Of a heat_curve that boils: the mean by moles")})
             .needing({{"name"},
                       {"table"},
                       {"heat_curve"},
                       {"api_gravity"},
                       {"specific_gravity"},
                       {"density", "specific_heat", "viscosity", "conductivity"}}),
         list_key("", row)});
}

Key fouling_key() {
    std::vector<std::string> services;
    for (const FoulingRow& row : fouling_table())
        if (services.empty() || services.back() != row.service) services.emplace_back(row.service);
    return either_key("fouling", {number_key("", D::thermal_resistance, {0.0, 0.02},
                                             "is it in m2K/kW? Cooling water is about 0.00018"),
                                  word_key("", services)})
        .about("Of the dirt on this side: a resistance, a coefficient, or the name of a service")
        .by_default(Stream{}.fouling);
}

Key service_key() {
    const Key word = word_key("", {service_names.begin(), service_names.end()});
    return either_key("service", {word, list_key("", word)})
        .about(
            "The dangers that metals, gaskets and joints must suit, beside those that follow from "
            "a built-in fluid");
}

Key scaling_key() {
    const Scaling usual;
    return section_key("scaling",
                       {number_key("hardness", D::concentration, {0.0, 10.0}, "is it in mg/L?")
                            .about("As CaCO3, in the circulating water")
                            .required(),
                        number_key("ph", D::none, {5.0, 12.0})
                            .about("Of the circulating water")
                            .by_default(usual.ph),
                        number_key("cleaning_interval", D::time, {hour, 30 * year})
                            .about("The time for which scale grows")
                            .by_default(usual.cleaning_interval),
                        number_key("flow_factor", D::none, {1e-3, 1e6})
                            .about("Sets the level of the law; calibrate this one")
                            .by_default(usual.constants.flow_factor),
                        number_key("flow_exponent", D::none, {0.0, 3.0})
                            .about("Of the Reynolds number")
                            .by_default(usual.constants.flow_exponent),
                        number_key("reaction_factor", D::none, {1.0, 1e25})
                            .about("Of the surface reaction, in m4/(kg s)")
                            .by_default(usual.constants.reaction_factor),
                        number_key("activation_energy", D::none, {0.0, 3e5})
                            .about("Of the surface reaction, in J/mol")
                            .by_default(usual.constants.activation_energy),
                        number_key("diffusivity", D::none, {1e-11, 1e-7})
                            .about("Of the ions, in m2/s")
                            .by_default(usual.constants.diffusivity),
                        number_key("deposit_strength", D::none, {1e-3, 1e6})
                            .about("Against removal by the flow")
                            .by_default(usual.constants.deposit_strength),
                        number_key("density", D::density, {100.0, 6000.0})
                            .about("Of the scale")
                            .by_default(usual.constants.density),
                        number_key("conductivity", D::conductivity, {0.05, 20.0})
                            .about("Of the scale")
                            .by_default(usual.constants.conductivity)});
}

}  // namespace

Key stream_key(std::string name) {
    const Stream usual;
    return section_key(
        std::move(name),
        {text_key("name").about("What the stream is called in reports"),
         number_key("mass_flow", D::mass_flow, {1e-6, 1e6})
             .about("In a case, one of the two flows and four temperatures may be left to the heat "
                    "balance"),
         number_key("volume_flow", D::volume_flow, {1e-9, 1e5})
             .about("At the inlet, in place of mass_flow"),
         number_key("inlet_temperature", D::temperature, any_temperature).about("With its unit"),
         number_key("outlet_temperature", D::temperature, any_temperature)
             .about("With its unit. With both outlets left out, rate predicts them"),
         number_key("inlet_vapour_fraction", D::fraction, {0.0, 1.0})
             .about("By mass, at the stream's pressure, in place of a temperature"),
         number_key("outlet_vapour_fraction", D::fraction, {0.0, 1.0})
             .about(
                 "Likewise. Steam enters saturated and leaves as saturated liquid unless stated"),
         fluid_key()
             .about("A built-in fluid, a petroleum gravity, a table, a heat_curve, or four "
                    "constant properties. "
                    "Beside the first three, a property overrides theirs")
             .required(),
         word_key("phase", {"liquid", "gas"})
             .about("If left out, it follows from a named fluid's temperature and pressure, or "
                    "from the density"),
         fouling_key(),
         number_key("max_pressure_drop", D::pressure_difference, {1e-3, 1e15})
             .about("Nozzles included; never more than the stream's pressure. A tenth of that for "
                    "a vapour that condenses, if left out"),
         number_key("film_factor", D::none, stream_factors)
             .about("Multiplies this side's film coefficient: a safety margin, or a calibration")
             .by_default(usual.film_factor),
         number_key("pressure_drop_factor", D::none, stream_factors)
             .about("Multiplies this side's whole pressure drop")
             .by_default(usual.pressure_drop_factor),
         number_key("design_pressure", D::pressure, {1e3, 1e8})
             .about("What this side must be built to hold; on shop, a stated pressure may raise "
                    "the default")
             .by_default(usual.design_pressure),
         number_key("design_temperature", D::temperature, any_temperature)
             .about("The maximum; 25 K above the stream's hottest if left out, and on shop at "
                    "least 65 degC"),
         number_key("min_design_temperature", D::temperature, any_temperature)
             .about("The minimum; if left out, the lowest of the site's minimum, 5 K below the "
                    "stream, and a liquefied gas's boiling point"),
         flag_key("full_vacuum")
             .about(
                 "Whether this side must hold full vacuum; it follows from the stream if left out"),
         service_key(),
         number_key("hydrogen_partial_pressure", D::pressure, {0.0, 1e8})
             .about("In hydrogen service, the stream's whole pressure if left out"),
         number_key("caustic_strength", D::fraction, {0.0, 1.0})
             .about("The mass fraction of NaOH; in caustic service, 50 % if left out"),
         number_key("chloride_content", D::concentration, {0.0, 300.0}, "is it in mg/L?")
             .about("Above 50 mg/L it limits stainless steel, and above 1000 mg/L it needs the "
                    "metals for seawater"),
         number_key("condensate_back_pressure", D::pressure, {1e3, 1e8})
             .about("What a steam trap must discharge against")
             .by_default(usual.safety.condensate_back_pressure),
         number_key("corrosion_allowance", D::small_length, {0.0, 0.025})
             .about("3.2 mm for carbon and Cr-Mo steel, and none for other metals, if left out"),
         number_key("pressure", D::pressure, {1e3, 1e8})
             .about("In operation; the design pressure if left out"),
         flag_key("cleanable").about("Whether its side must allow mechanical cleaning"),
         scaling_key().about("For cooling water that lays down CaCO3 in tubes")});
}

Key flowing_stream_key(std::string name) {
    Key stream = stream_key(std::move(name));
    for (const char* key : {"inlet_vapour_fraction", "outlet_vapour_fraction"})
        stream =
            without(std::move(stream), key, "a stream of a network or a loop keeps to one phase");
    return stream.requiring("inlet_temperature").needing({{"mass_flow"}, {"volume_flow"}});
}

}  // namespace hxopt::io
