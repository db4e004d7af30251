#include "io/input/case_keys.hpp"

#include <algorithm>
#include <utility>

#include "core/plate/fitted.hpp"
#include "problems/exchanger_kinds.hpp"

// A range here is generous: it is to catch a wrong unit, not to judge a design.
namespace hxopt::io {
namespace {

using D = Dimension;

constexpr Range any_temperature{-273.0, 2000.0};

std::vector<Key> property_keys() {
    return {number_key("density", D::density, {1e-3, 25000.0}),
            number_key("specific_heat", D::specific_heat, {100.0, 2e5}, "is it in kJ/kgK?"),
            number_key("viscosity", D::viscosity, {1e-6, 1000.0}),
            number_key("conductivity", D::conductivity, {1e-3, 200.0})};
}

Key fluid_key() {
    Key name = word_key("name", {"water", "seawater", "ethylene_glycol"});
    name.hint = "(any other fluid needs its four properties, or a table)";
    const Key row = extended(section_key("", property_keys()),
                             {number_key("temperature", D::temperature, any_temperature)});
    return either_key("fluid",
                      {name,
                       extended(section_key("", property_keys()),
                                {name, number_key("mass_fraction", D::fraction, {0.0, 1.0}),
                                 either_key("table", {text_key(""), list_key("", row)})}),
                       list_key("", row)});
}

Key scaling_key() {
    return section_key("scaling",
                       {number_key("hardness", D::concentration, {0.0, 10.0}, "is it in mg/L?"),
                        number_key("ph", D::none, {5.0, 12.0}),
                        number_key("cleaning_interval", D::time, {hour, 30 * year}),
                        number_key("flow_factor", D::none, {1e-3, 1e6}),
                        number_key("flow_exponent", D::none, {0.0, 3.0}),
                        number_key("reaction_factor", D::none, {1.0, 1e25}),
                        number_key("activation_energy", D::none, {0.0, 3e5}),
                        number_key("diffusivity", D::none, {1e-11, 1e-7}),
                        number_key("deposit_strength", D::none, {1e-3, 1e6}),
                        number_key("density", D::density, {100.0, 6000.0}),
                        number_key("conductivity", D::conductivity, {0.05, 20.0})});
}

Key stream_key(std::string name) {
    return section_key(
        std::move(name),
        {text_key("name"), number_key("mass_flow", D::mass_flow, {1e-6, 1e6}),
         number_key("volume_flow", D::volume_flow, {1e-9, 1e5}),
         number_key("inlet_temperature", D::temperature, any_temperature),
         number_key("outlet_temperature", D::temperature, any_temperature), fluid_key(),
         word_key("phase", {"liquid", "gas"}),
         number_key("fouling", D::thermal_resistance, {0.0, 0.02},
                    "is it in m2K/kW? Cooling water is about 0.00018"),
         number_key("max_pressure_drop", D::pressure_difference, {1e-3, 1e15}),
         number_key("design_pressure", D::pressure, {1e3, 1e8}),
         number_key("pressure", D::pressure, {1e3, 1e8}), flag_key("cleanable"), scaling_key()});
}

Key economics_key() {
    const auto factor = [](const char* name) { return number_key(name, D::none, {0.1, 10.0}); };
    const auto correction = [](const char* name) { return number_key(name, D::none, {0.0, 1.0}); };
    return section_key(
        "economics",
        {number_key("electricity_price", D::energy_price, {0.0, 100.0}),
         number_key("hours_per_year", D::none, {0.0, 8784.0}),
         number_key("pump_efficiency", D::fraction, {0.01, 1.0}),
         number_key("interest_rate", D::fraction, {0.0, 1.0}),
         number_key("years", D::none, {0.1, 200.0}), number_key("cepci", D::none, {10.0, 1e5}),
         number_key("installation_factor", D::none, {0.01, 100.0}),
         section_key("purchase_cost", {number_key("fixed", D::money, {0.0, 1e10}),
                                       number_key("factor", D::none, {0.0, 1e10}),
                                       number_key("exponent", D::none, {0.0, 3.0})}),
         number_key("material_factor", D::none, {0.5, 100.0}),
         section_key("purohit",
                     {factor("front_head"), factor("fixed_tubesheet"), factor("u_tube"),
                      factor("floating_head"), number_key("base_cepci", D::none, {10.0, 1e5}),
                      correction("per_extra_pass"), correction("tube_pressure"),
                      number_key("tube_pressure_per_inch", D::none, {0.0, 0.01}),
                      correction("expansion_joint_curvature")}),
         number_key("electricity_impact", D::none, {0.0, 10.0}),
         number_key("recycled_fraction", D::fraction, {0.0, 1.0})});
}

Key limits_key() {
    return section_key(
        "limits", {range_key("tube_velocity", D::velocity, {0.0, 1e4}),
                   range_key("shell_velocity", D::velocity, {0.0, 1e4}),
                   range_key("window_velocity", D::velocity, {0.0, 1e4}),
                   range_key("channel_velocity", D::velocity, {0.0, 1e4}),
                   range_key("baffle_spacing_ratio", D::none, {0.0, 1e3}),
                   range_key("baffle_spacing", D::small_length, {0.0, 30.0}),
                   range_key("length_to_diameter", D::none, {0.0, 1e4}),
                   range_key("f_factor", D::none, {0.0, 1.0}),
                   range_key("overdesign", D::fraction, {-0.9, 1e6}),
                   range_key("fluid_elastic_ratio", D::none, {0.0, 1e12}),
                   section_key("gasketed_plates", {number_key("max", D::count, {1.0, 5000.0})}),
                   section_key("gasketed_pressure", {number_key("max", D::pressure, {1e3, 1e8})})});
}

Key model_key() {
    return section_key(
        "model", {word_key("shell_side", {"bell_delaware", "kern"}),
                  either_key("plate", {text_key(""), fit_keys()}),
                  number_key("turn_loss", D::none, {0.0, 100.0}),
                  number_key("expansion_joint_above", D::temperature_difference, {0.0, 2000.0}),
                  number_key("connors_constant", D::none, {0.1, 100.0}),
                  number_key("nozzle_momentum_flux", D::pressure_difference, {1.0, 1e6})});
}

/// `design`, then `search`.
std::vector<Key> design_keys() {
    Key design = section_key("design", {});
    Key search = section_key("search", {});
    for (const ExchangerKind& kind : exchanger_kinds()) {
        for (const Field& field : kind.model.fields()) {
            if (design.find(field.key) != nullptr) continue;
            const Key one = key_of(field);
            design.children.push_back(one);
            search.children.push_back(either_key(field.key, {one, list_key("", one)}));
            if (field.words.empty())
                search.children.back().children.push_back(
                    range_key("", field.dimension, field.valid));
        }
    }
    return {design, search};
}

Key fitted_law_key(std::string name) {
    Key law = section_key(std::move(name), {range_key("angles", D::angle, {0.0, 90.0}),
                                            range_key("reynolds", D::none, {1e-6, 1e9})});
    for (const char* term : plate::FittedLaw::term_names)
        law.children.push_back(list_key(term, number_key("", D::none, {-1e3, 1e3})));
    return law;
}

}  // namespace

Key file_keys(const std::vector<Key>& own) {
    return extended(
        section_key("", {text_key("$schema"), number_key("version", D::count, {1.0, 1e6}),
                         text_key("name"), text_key("notes")}),
        own);
}

const Key& fit_keys() {
    static const Key keys =
        section_key("", {fitted_law_key("friction"), fitted_law_key("colburn")});
    return keys;
}

const Key& case_keys() {
    static const Key keys = [] {
        std::vector<std::string> kinds;
        for (const ExchangerKind& kind : exchanger_kinds()) kinds.emplace_back(kind.model.name());
        kinds.emplace_back(any_kind);
        const Key all =
            extended(file_keys({word_key("exchanger", kinds), stream_key("hot"), stream_key("cold"),
                                word_key("objective", objective_names()), economics_key(),
                                limits_key(), model_key()}),
                     design_keys());
        return without(
            without(all, "streams", "this is a network file; use `network` or `retrofit`"), "water",
            "this is a cooling file; use `cooling`");
    }();
    return keys;
}

Key renamed_case_key(const std::string& dotted, std::string name) {
    Key key = case_keys().at_path(dotted);
    key.name = std::move(name);
    return key;
}

}  // namespace hxopt::io
