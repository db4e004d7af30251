#include "io/input/plant/cooling_reader.hpp"

#include <algorithm>

#include <nlohmann/json.hpp>

#include "core/base/errors.hpp"
#include "core/base/text.hpp"
#include "io/input/case/basis.hpp"
#include "io/input/case/case_reader.hpp"
#include "io/input/case/cooling_keys.hpp"
#include "io/input/streams/stream_reader.hpp"

namespace hxopt::io {
namespace {

using namespace cooling;

constexpr std::size_t max_coolers = 200;

Pipe read_pipe(const Node& node) {
    Pipe pipe;
    if (!node) return pipe;
    pipe.bore = node["bore"].number();
    node["length"].read(pipe.length);
    node["velocity_heads"].read(pipe.velocity_heads);
    return pipe;
}

Stream read_flowing_stream(const Node& node, Case& shared) {
    Stream stream = read_stream(node, shared);
    if (!node["volume_flow"]) node["mass_flow"].require();
    if (!stream.fluid.temperatures.contains(node["inlet_temperature"].number()))
        node["inlet_temperature"].refuse(text("is outside the fluid's range, ",
                                              stream.fluid.temperatures.min, " to ",
                                              stream.fluid.temperatures.max, " degC"));
    return stream;
}

Loop read_loop(const Node& root) {
    Loop loop;
    read_shared_sections(root, loop.shared);
    read_usual_metals(root, loop.shared.practice);
    loop.water = read_flowing_stream(root["water"], loop.shared);
    loop.header = read_pipe(root["header"]);
    for (const Node& node : root["coolers"].items(max_coolers)) {
        const std::string name = node["name"].text();
        if (std::ranges::count(loop.coolers, name, &Cooler::name) > 0)
            node["name"].refuse("two coolers have this name");
        loop.coolers.push_back({name, read_flowing_stream(node["hot"], loop.shared),
                                read_design(node["design"], "shell_and_tube"),
                                read_pipe(node["branch"])});
        if (loop.coolers.back().hot.inlet_temperature <= loop.water.inlet_temperature)
            node["hot"]["inlet_temperature"].refuse("must be above the water's inlet_temperature");
    }
    if (loop.coolers.empty()) root["coolers"].refuse("needs at least one cooler");
    root["duration"].read(loop.duration);
    if (root["steps"]) loop.steps = static_cast<int>(root["steps"].number());
    root["cleaning_drift"].read(loop.cleaning_drift);
    return loop;
}

Tower read_tower(const Node& node) {
    Tower tower;
    tower.wet_bulb = node["wet_bulb"].number();
    node["air_pressure"].read(tower.air_pressure);
    node["water_to_air"].read(tower.water_to_air);
    node["least_approach"].read(tower.least_approach);
    node["cycles"].read(tower.cycles);
    node["air_flux"].read(tower.air_flux);
    node["air_pressure_drop"].read(tower.air_pressure_drop);
    node["fan_efficiency"].read(tower.fan_efficiency);
    node["deck_factor"].read(tower.deck_factor);
    node["deck_exponent"].read(tower.deck_exponent);
    node["deck_spacing"].read(tower.deck_spacing);
    node["fixed_price"].read(tower.fixed_price);
    node["price_per_area"].read(tower.price_per_area);
    return tower;
}

void read_catalogue_unit(const Node& node, CatalogueUnit& unit) {
    node["capacity"].read(unit.capacity);
    node["price"].read(unit.price);
    node["installation"].read(unit.installation);
    node["other_costs"].read(unit.other_costs);
}

Upgrade read_upgrade(const Node& node) {
    Upgrade upgrade;
    upgrade.added_heat = node["added_heat"].number();
    upgrade.air_temperature = node["air_temperature"].number();
    node["larger_tower"]["price"].read(upgrade.tower_price);
    node["larger_tower"]["other_costs"].read(upgrade.tower_other_costs);
    read_catalogue_unit(node["air_coolers"], upgrade.air_cooler);
    node["air_coolers"]["approach"].read(upgrade.air_cooler_approach);
    node["air_coolers"]["fan_power"].read(upgrade.air_cooler_fan_power);
    read_catalogue_unit(node["chillers"], upgrade.chiller);
    return upgrade;
}

CoolingSystem read_system(const Node& root) {
    CoolingSystem system{read_loop(root), std::nullopt, std::nullopt};
    if (root["tower"] || root["upgrade"]) system.tower = read_tower(root["tower"]);
    if (root["upgrade"]) {
        system.upgrade = read_upgrade(root["upgrade"]);
        root["economics"]["water_price"].read(system.upgrade->water_price);
    }
    return system;
}

}  // namespace

CoolingSystem read_cooling(const InputFile& file) {
    CoolingSystem system = naming_file(file.path, [&] {
        return read_system(Node{on_its_basis(*file.document, cooling_keys()), cooling_keys()});
    });
    add_file_details(file, system.loop.shared);
    return system;
}

}  // namespace hxopt::io
