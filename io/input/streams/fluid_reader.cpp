#include "io/input/streams/fluid_reader.hpp"

#include <algorithm>
#include <cmath>

#include "core/base/errors.hpp"
#include "core/fluids/named_fluids.hpp"
#include "core/fluids/oils.hpp"
#include "core/fluids/water.hpp"
#include "io/input/streams/property_table.hpp"
#include "io/strings.hpp"
#include "io/units/units.hpp"

namespace hxopt::io {
namespace {

std::string without_row(std::string path) {
    const std::size_t open = path.rfind('[');
    const std::size_t close = path.rfind(']');
    return open == std::string::npos || open < path.find("fluid") ? path
                                                                  : path.erase(open, close - open);
}

const NamedFluid& fluid_typed(const std::string& name) {
    return fluid_named(trim(replace_all(name, "\u00a0", " ")));
}

Properties read_properties(const Node& node, Notices& notices) {
    const double density = node["density"].number();
    return {density, node["specific_heat"].number(),
            read_viscosity(node["viscosity"], density, notices), node["conductivity"].number()};
}

Fluid read_table(const Node& rows, const std::string& path, std::optional<double> in_use,
                 Notices& notices) {
    std::vector<PropertyRow> table;
    for (const Node& row : rows.items(max_property_rows))
        table.push_back({row["temperature"].number(), read_properties(row, notices)});
    return naming_parent(path, [&] { return tabulated_fluid(table, in_use); });
}

Fluid read_petroleum(const Node& node, double pressure, Notices& notices) {
    constexpr std::size_t max_points = 20;
    Petroleum oil{node["api_gravity"] ? gravity_from_api(node["api_gravity"].number())
                                      : node["specific_gravity"].number()};
    node["watson_k"].read(oil.watson_k);
    for (const Node& point : node["viscosities"].items(max_points)) {
        const double temperature = point["temperature"].number();
        const double density = petroleum_density(oil, temperature);
        oil.kinematic_viscosities.push_back(
            {temperature, read_viscosity(point["viscosity"], density, notices) / density});
    }
    if (!oil.watson_k && oil.kinematic_viscosities.empty())
        node.refuse(
            "needs a watson_k, such as 11.8, or two measured viscosities; a crude needs the "
            "viscosities");
    Fluid fluid = naming_parent(node.path(), [&] { return petroleum(oil, pressure); });
    fluid.name = text("oil of specific gravity ", std::round(1e3 * oil.specific_gravity) / 1e3);
    fluid.chemistry = crude_chemistry;
    return fluid;
}

/// Removes a concentration such as "30 %" or "30 vol%" from either end of a name, and returns it.
std::string take_share(std::string& name) {
    const std::size_t percent = name.find('%');
    const std::size_t last_digit = name.find_last_of("0123456789", percent);
    if (percent == std::string::npos || last_digit == std::string::npos) return {};
    const std::size_t start = name.find_last_not_of("0123456789.", last_digit) + 1;
    std::size_t end = start == 0 ? percent + 1 : name.size();
    for (const std::string_view mark : {" w/w", " v/v", " wt ", " vol "})
        if (start == 0 && lower(name.substr(end)).starts_with(mark)) end += mark.size();
    std::string share = name.substr(start, end - start);
    name.erase(start, end - start);
    for (const char mark : {'(', ')', ','}) {
        std::erase(name, mark);
        std::erase(share, mark);
    }
    return trim(share);
}

/// Converts a concentration to a mass fraction. A percentage by volume refers to the two liquids
/// before they are mixed, at 20 degC.
double mass_fraction_of(const std::string& share, const NamedFluid& fluid) {
    if (!fluid.takes_fraction)
        throw InputError{"", "",
                         fluid.names.front() + " takes no mass_fraction; a mixture needs a table"};
    const auto number = leading_number(share);
    if (!number || !is_volume_percentage(number->rest))
        return parse_quantity(share, Dimension::fraction);
    if (!fluid.solute_density || !Range{0.0, 100.0}.contains(number->value))
        throw InputError{"", "", "only a glycol has a share by volume, from 0 to 100 %"};
    const double solute = number->value * *fluid.solute_density;
    return solute / (solute + (100 - number->value) * water_substance().liquid(20.0).density);
}

Fluid read_named(const Node& node, const Node& name_node, const std::optional<Node>& fraction,
                 const Stream& stream, std::optional<double> in_use) {
    std::string name = name_node.text();
    std::string share = take_share(name);
    if (fraction && *fraction) {
        if (!share.empty()) fraction->refuse("repeats the share in the name");
        share = fraction->text();
    }
    Fluid fluid;
    try {
        const NamedFluid& named = fluid_typed(name);
        fluid = named.make(
            {stream.pressure.value_or(stream.design_pressure), in_use, stream.phase,
             share.empty() ? std::nullopt : std::optional{mass_fraction_of(share, named)}});
    } catch (const InputError& error) {
        node.refuse(error.rule());
    }
    fluid.chemistry.is_demineralised = std::ranges::any_of(
        std::array{"demin", "deionized"},
        [&](const char* word) { return lower(name).find(word) != std::string::npos; });
    if (fluid.phase == Phase::gas && !stream.pressure)
        node.refuse("is a gas here, and so needs the stream's pressure");
    if (stream.phase == Phase::gas && fluid.phase != Phase::gas)
        node.refuse("is built in as a liquid only, but the stream's phase is gas");
    return fluid;
}

/// Replaces the fluid's properties by any that the node states. A stated value holds at every
/// temperature.
void override_properties(const Node& node, Fluid& fluid, Notices& notices) {
    for (std::size_t i = 0; i < property_names.size(); ++i) {
        const Node stated = node[property_names[i]];
        if (!stated) continue;
        const auto property = all_properties[i];
        const bool is_viscosity = property == &Properties::viscosity;
        const bool is_kinematic =
            is_viscosity && stated.number_in(Dimension::kinematic_viscosity, {});
        fluid.at = [before = fluid.at, property, is_kinematic,
                    value = is_viscosity ? read_viscosity(stated, 1.0, notices)
                                         : stated.number()](double temperature) {
            Properties properties = before(temperature);
            properties.*property = is_kinematic ? value * properties.density : value;
            return properties;
        };
        fluid.source += text("; its ", in_words(property_names[i]), " as stated");
    }
}

}  // namespace

double read_viscosity(const Node& node, double density, Notices& notices) {
    if (const auto kinematic = node.number_in(Dimension::kinematic_viscosity, {1e-9, 10.0}))
        return *kinematic * density;
    const double viscosity = node.number();
    // One notice serves for all the rows of a table.
    const auto is_repeat = [&](const Notice& earlier) {
        return earlier.code == "viscosity_unit" &&
               without_row(earlier.field) == without_row(node.path());
    };
    if (viscosity >= 0.1 && node.is_bare() && std::ranges::none_of(notices, is_repeat))
        notices.add("viscosity_unit", node.path(), node.path(), " is read as ", viscosity,
                    " Pa s, which is ", viscosity * 1e3, " cP. If cP was meant, write \"",
                    viscosity, " cP\"; a stated unit silences this.");
    return viscosity;
}

const NamedFluid* named_fluid_in(const Node& node) {
    if (!node || node.shape() == Key::Shape::list) return nullptr;
    const Node name = node.shape() == Key::Shape::text ? node : node["name"];
    if (!name || name.text().find('%') != std::string::npos) return nullptr;
    try {
        return &fluid_typed(name.text());
    } catch (const InputError& error) {
        node.refuse(error.rule());
    }
}

Fluid read_fluid(const Node& node, const Stream& stream, Notices& notices) {
    node.require();
    const auto in_use =
        stream.inlet_temperature ? stream.inlet_temperature : stream.outlet_temperature;
    if (node.shape() == Key::Shape::text)
        return read_named(node, node, std::nullopt, stream, in_use);
    if (node.shape() == Key::Shape::list) return read_table(node, node.path(), in_use, notices);
    if (node["heat_curve"])
        node["heat_curve"].refuse(
            "is for the hot or cold stream of a case; here a stream keeps to one phase");
    for (const char* key : {"liquid", "vapour", "critical_pressure"})
        if (node[key]) node[key].refuse("belongs with a heat_curve");
    const Node table = node["table"];
    const bool is_petroleum = node["api_gravity"] || node["specific_gravity"];
    if (std::ranges::count(std::array{"name", "table", "api_gravity", "specific_gravity"}, true,
                           [&](const char* key) { return static_cast<bool>(node[key]); }) > 1)
        node.refuse(
            "must be one thing: a built-in fluid, a table, one gravity, or four constant "
            "properties");
    if (node["mass_fraction"] && !node["name"])
        node["mass_fraction"].refuse("belongs with the name of a solution");
    for (const char* key : {"watson_k", "viscosities"})
        if (node[key] && !is_petroleum)
            node[key].refuse("belongs with api_gravity or specific_gravity");
    if (table && table.shape() == Key::Shape::text) table.refuse("must be a list of rows here");
    const bool is_constant = !table && !node["name"] && !is_petroleum;
    Fluid fluid =
        is_constant ? constant_fluid(read_properties(node, notices))
        : table     ? read_table(table, node.path(), in_use, notices)
        : is_petroleum
            ? read_petroleum(node, stream.pressure.value_or(stream.design_pressure), notices)
            : read_named(node, node["name"], node["mass_fraction"], stream, in_use);
    if (!is_constant) override_properties(node, fluid, notices);
    node["molar_mass"].read(fluid.molar_mass);
    return fluid;
}

}  // namespace hxopt::io
