#include "io/input/plant/network_reader.hpp"

#include <algorithm>

#include <nlohmann/json.hpp>

#include "core/base/errors.hpp"
#include "core/network/simulation.hpp"
#include "io/input/case/basis.hpp"
#include "io/input/case/case_reader.hpp"
#include "io/input/case/network_keys.hpp"
#include "io/input/streams/stream_reader.hpp"
#include "io/output/entries_json.hpp"
#include "problems/exchanger_types.hpp"

namespace hxopt::io {
namespace {

using namespace network;

constexpr std::size_t max_streams = 2000;
constexpr std::size_t max_exchangers = 5000;

std::vector<Step> read_path(const Node& node) {
    std::vector<Step> path;
    for (const Node& item : node.items(max_exchangers)) {
        Step& step = path.emplace_back();
        if (item.shape() == Key::Shape::text) {
            step.exchanger = item.text();
            continue;
        }
        for (const Node& branch : item["split"].items(max_exchangers))
            step.branches.push_back({branch["fraction"].number(), read_path(branch["path"])});
        if (step.branches.empty()) item["split"].refuse("needs at least one branch");
    }
    return path;
}

Json path_json(const std::vector<Step>& path) {
    Json steps = Json::array();
    for (const Step& step : path) {
        Json branches = Json::array();
        for (const Branch& branch : step.branches)
            branches.push_back({{"fraction", branch.fraction}, {"path", path_json(branch.path)}});
        steps.push_back(branches.empty() ? Json(step.exchanger) : Json{{"split", branches}});
    }
    return steps;
}

ProcessStream read_process_stream(const Node& node, Case& shared) {
    ProcessStream process{{}, std::nullopt, read_path(node["path"]), !node["capacity_rate"]};
    if (process.has_properties) {
        process.stream = read_stream(node, shared);
        if (!node["volume_flow"]) node["mass_flow"].require();
    } else {
        for (const char* key : {"mass_flow", "volume_flow", "fluid"})
            if (node[key])
                node[key].refuse(
                    "capacity_rate stands for the flow and the fluid; give one or the other");
        process.stream.mass_flow = node["capacity_rate"].number();
        process.stream.fluid = constant_fluid({1.0, 1.0, 1.0, 1.0});
        node["inlet_temperature"].read(process.stream.inlet_temperature);
        node["film_factor"].read(process.stream.film_factor);
    }
    process.stream.name = node["name"].text();
    node["inlet_temperature"].require();
    process.stream.outlet_temperature = node["target_temperature"].number();

    node["film_coefficient"].read(process.film_coefficient);
    return process;
}

Exchanger read_exchanger(const Node& node) {
    Exchanger exchanger{node["name"].text()};
    if (node["design"] || node["exchanger"]) {
        for (const char* key : {"area", "u", "arrangement", "shells_in_series"})
            if (node[key]) node[key].refuse("follows from the design; give one or the other");
        const std::string kind = node["exchanger"].word();
        exchanger.model =
            &naming_parent(node.path(), [&] { return &exchanger_type_named(kind); })->model;
        exchanger.design = read_design(node["design"], kind);
        return exchanger;
    }
    exchanger.area = node["area"].number();
    node["u"].read(exchanger.u);
    if (const Node pattern = node["arrangement"]) {
        const auto names = pattern_names();
        exchanger.pattern =
            static_cast<FlowPattern>(std::ranges::find(names, pattern.word()) - names.begin());
    }
    if (node["shells_in_series"])
        exchanger.shells_in_series = static_cast<int>(node["shells_in_series"].number());
    return exchanger;
}

Network read_network(const Node& root) {
    Network network;
    read_shared_sections(root, network.shared);
    read_usual_metals(root, network.shared.practice);
    network.shared.exchanger = "compabloc";
    network.shared.search = read_search(root["search"], network.shared.exchanger);
    root["economics"]["heating_price"].read(network.heating_price);
    root["economics"]["cooling_price"].read(network.cooling_price);
    root["minimum_approach"].read(network.minimum_approach);
    root["retrofit"]["budget"].read(network.budget);
    root["retrofit"]["max_payback"].read(network.max_payback);
    for (const Node& stream : root["streams"].items(max_streams))
        network.streams.push_back(read_process_stream(stream, network.shared));
    if (network.streams.empty()) root["streams"].refuse("needs at least one stream");
    for (const Node& exchanger : root["exchangers"].items(max_exchangers))
        network.exchangers.push_back(read_exchanger(exchanger));
    settle_services(network);
    return network;
}

}  // namespace

Network read_network(const InputFile& file) {
    Network network = naming_file(file.path, [&] {
        return read_network(Node{on_its_basis(*file.document, network_keys()), network_keys()});
    });
    add_file_details(file, network.shared);
    return network;
}

Json network_document(const Json& original, const Network& changed) {
    Json document = original;
    for (std::size_t i = 0; i < changed.streams.size(); ++i)
        document["streams"][i]["path"] = path_json(changed.streams[i].path);
    for (std::size_t i = 0; i < changed.exchangers.size(); ++i) {
        const Exchanger& exchanger = changed.exchangers[i];
        if (exchanger.model == nullptr) continue;
        document["exchangers"][i] = {
            {"name", exchanger.name},
            {"exchanger", exchanger.model->name()},
            {"design", entries_json(exchanger.design.entries(exchanger.model->fields()))}};
    }
    return document;
}

}  // namespace hxopt::io
