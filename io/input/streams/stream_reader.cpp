#include "io/input/streams/stream_reader.hpp"

#include <utility>

#include <nlohmann/json.hpp>

#include "core/base/errors.hpp"
#include "core/base/text.hpp"
#include "io/input/streams/fluid_reader.hpp"
#include "io/input/streams/phase_reader.hpp"
#include "io/strings.hpp"

namespace hxopt::io {
namespace {

/// Reads `volume_flow` or `mass_flow`. Either may hold a molar flow, and `mass_flow` may also hold
/// a volume flow.
void read_flow(const Node& node, Stream& stream) {
    if (node["mass_flow"] && node["volume_flow"])
        node["mass_flow"].refuse("give either mass_flow or volume_flow");
    const bool is_by_mass = !node["volume_flow"];
    const Node flow = node[is_by_mass ? "mass_flow" : "volume_flow"];
    if (const auto moles = flow.number_in(Dimension::molar_flow, {1e-6, 1e8})) {
        const Fluid& fluid = stream.fluid;
        if (!fluid.molar_mass)
            flow.refuse("needs the fluid's molar_mass; or give a mass flow, or the actual volume");
        const double density = fluid
                                   .at(std::clamp(stream.inlet_temperature.value_or(20.0),
                                                  fluid.temperatures.min, fluid.temperatures.max))
                                   .density;
        if (lower(flow.text()).find("mol") == std::string::npos &&
            phase_of(stream, density) == Phase::liquid)
            flow.refuse("is the standard volume of a gas, but the stream is a liquid");
        stream.mass_flow = *moles * *fluid.molar_mass;
        return;
    }
    stream.volume_flow = flow.number_in(Dimension::volume_flow, {1e-9, 1e5});
    if (!stream.volume_flow) flow.read(is_by_mass ? stream.mass_flow : stream.volume_flow);
}

/// Reads the flow of a stream before its heat curve. A placeholder gas with the stated molar mass
/// stands in for the fluid until the curve is read.
void read_heat_curve_flow(const Node& node, Stream& stream) {
    stream.fluid = constant_fluid({1.0, 1.0, 1.0, 1.0});
    node["fluid"]["molar_mass"].read(stream.fluid.molar_mass);
    read_flow(node, stream);
}

void read_fouling(const Node& node, Stream& stream) {
    if (node.shape() == Key::Shape::word) {
        const double hottest =
            std::max(stream.inlet_temperature, stream.outlet_temperature).value_or(0.0);
        stream.use_service(fouling_of(node.word(), hottest, hottest));
    } else if (const auto coefficient =
                   node.number_in(Dimension::heat_transfer_coefficient, {50.0, 1e9})) {
        stream.fouling = 1 / *coefficient;
    } else {
        node.read(stream.fouling);
    }
}

StatedService read_service(const Node& node, double pressure) {
    StatedService stated;
    if (const Node listed = node["service"]) {
        Services& services = stated.services.emplace();
        for (const Node& each :
             listed.shape() == Key::Shape::list ? listed.items(64) : std::vector{listed})
            services.add(static_cast<Service>(std::ranges::find(service_names, each.word()) -
                                              service_names.begin()));
    }
    node["hydrogen_partial_pressure"].read(stated.hydrogen_partial_pressure);
    if (stated.hydrogen_partial_pressure > pressure)
        node["hydrogen_partial_pressure"].refuse(
            text("must not exceed the stream's pressure, ", bar_absolute(pressure)));
    node["caustic_strength"].read(stated.caustic_strength);
    node["chloride_content"].read(stated.chloride_content);
    node["min_design_temperature"].read(stated.min_design_temperature);
    if (node["full_vacuum"]) stated.full_vacuum = node["full_vacuum"].flag();
    node["condensate_back_pressure"].read(stated.condensate_back_pressure);
    return stated;
}

Scaling read_scaling(const Node& node) {
    Scaling scaling;
    scaling.hardness = node["hardness"].number();
    node["ph"].read(scaling.ph);
    node["cleaning_interval"].read(scaling.cleaning_interval);
    ScalingConstants& constants = scaling.constants;
    node["flow_factor"].read(constants.flow_factor);
    node["flow_exponent"].read(constants.flow_exponent);
    node["reaction_factor"].read(constants.reaction_factor);
    node["activation_energy"].read(constants.activation_energy);
    node["diffusivity"].read(constants.diffusivity);
    node["deposit_strength"].read(constants.deposit_strength);
    node["density"].read(constants.density);
    node["conductivity"].read(constants.conductivity);
    return scaling;
}

}  // namespace

Stream read_stream(const Node& node, Case& shared, std::optional<Side> side) {
    node.require();
    Stream stream;
    node["name"].read(stream.name);
    node["inlet_temperature"].read(stream.inlet_temperature);
    node["outlet_temperature"].read(stream.outlet_temperature);
    read_fouling(node["fouling"], stream);
    stream.states_fouling = node["fouling"] || node["scaling"];
    node["max_pressure_drop"].read(stream.max_pressure_drop);
    node["film_factor"].read(stream.film_factor);
    node["pressure_drop_factor"].read(stream.pressure_drop_factor);
    node["design_pressure"].read(stream.design_pressure);
    node["pressure"].read(stream.pressure);
    if (side && !stream.pressure) stream.pressure = saturation_pressure_in(node, *side);
    stream.states_design_pressure = static_cast<bool>(node["design_pressure"]);
    if (stream.pressure && !stream.states_design_pressure && shared.model.estimates_mechanics)
        stream.design_pressure =
            std::max(stream.design_pressure, with_design_margin(*stream.pressure));
    stream.safety = read_service(node, stream.pressure.value_or(stream.design_pressure));
    node["corrosion_allowance"].read(stream.corrosion_allowance);
    if (stream.pressure > stream.design_pressure)
        node["pressure"].refuse(text("must not exceed the design_pressure, ",
                                     (stream.design_pressure - atmosphere) / 1e5, " barg",
                                     node["design_pressure"] ? "" : " by default; state it too"));
    if (const Node phase = node["phase"])
        stream.phase = phase.word() == "gas" ? Phase::gas : Phase::liquid;
    stream.states_cleanable = static_cast<bool>(node["cleanable"]);
    stream.cleanable = stream.states_cleanable && node["cleanable"].flag();
    if (node["scaling"]) stream.scaling = read_scaling(node["scaling"]);
    // A heat curve may give duties, and converting those to enthalpies needs the stream's flow.
    const bool reads_flow_first = side && has_heat_curve(node);
    if (reads_flow_first) read_heat_curve_flow(node, stream);
    if (!side || !read_phases(node, *side, stream, shared.notices))
        stream.fluid = read_fluid(node["fluid"], stream, shared.notices);
    if (stream.name.empty() && node["fluid"].shape() == Key::Shape::text)
        stream.name = lower(node["fluid"].text());
    if (!reads_flow_first) read_flow(node, stream);
    if (stream.phases && stream.volume_flow) {
        if (!stream.phases->inlet)
            node[node["volume_flow"] ? "volume_flow" : "mass_flow"].refuse(
                "a flow by volume needs the inlet's temperature or vapour fraction");
        stream.mass_flow = *std::exchange(stream.volume_flow, std::nullopt) *
                           stream.phases->curve->at(*stream.phases->inlet).density();
    }
    node["design_temperature"].read(stream.design_temperature);
    if (stream.design_temperature &&
        *stream.design_temperature <
            std::max(stream.inlet_temperature, stream.outlet_temperature).value_or(-unlimited))
        node["design_temperature"].refuse("must not be below the stream's own temperatures");
    if (stream.design_temperature &&
        stream.safety.min_design_temperature > stream.design_temperature)
        node["min_design_temperature"].refuse("must not be above the design_temperature");
    return stream;
}

}  // namespace hxopt::io
