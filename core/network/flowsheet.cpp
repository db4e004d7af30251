#include "core/network/flowsheet.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

#include "core/base/errors.hpp"
#include "core/base/text.hpp"

namespace hxopt::network {
namespace {

std::string quoted_name(const std::string& name) {
    return '"' + name + '"';
}

Line line_of(const Stream& stream, const std::string& field) {
    const double inlet = stream.inlet_temperature.value();
    const double target = stream.outlet_temperature.value();
    if (inlet == target)
        throw InputError{field + ".target_temperature", text(target, " degC"),
                         "must differ from the inlet, or " + quoted_name(stream.name) +
                             " is neither hot nor cold"};
    const Range& valid = stream.fluid.temperatures;
    if (!valid.contains(inlet) || !valid.contains(target))
        throw InputError{field + ".fluid", "",
                         text(quoted_name(stream.name), " leaves its fluid's range, ", valid.min,
                              " to ", valid.max, " degC")};
    return {inlet > target ? Side::hot : Side::cold, mass_flow_of(stream, inlet),
            stream.fluid.mean_between(inlet, target), inlet, target};
}

}  // namespace

struct Flowsheet::Walk {
    const Network& network;
    std::map<std::string, std::size_t> exchangers;
    std::size_t stream = 0;

    [[nodiscard]] InputError error(const std::string& value, const std::string& rule) const {
        return {text("streams[", stream, "].path"), value, rule};
    }
};

Flowsheet::Flowsheet(const Network& network) : m_matches(network.exchangers.size()) {
    Walk walk{network, {}};
    for (const Exchanger& exchanger : network.exchangers)
        if (!walk.exchangers.emplace(exchanger.name, walk.exchangers.size()).second)
            throw InputError{"exchangers", quoted_name(exchanger.name),
                             "two exchangers have this name"};
    for (std::size_t i = 0; i < m_matches.size(); ++i)
        m_matches[i].hottest = network.exchangers[i].hottest;
    std::set<std::string> names;
    for (const ProcessStream& process : network.streams) {
        walk.stream = m_lines.size();
        if (!names.insert(process.stream.name).second)
            throw InputError{"streams", quoted_name(process.stream.name),
                             "two streams have this name"};
        Line& line =
            m_lines.emplace_back(line_of(process.stream, text("streams[", walk.stream, "]")));
        line.inlet_node = m_nodes++;
        line.outlet_node = connect(walk, process.path, line.inlet_node, 1.0);
    }
    for (std::size_t i = 0; i < m_matches.size(); ++i)
        for (const Side side : both_sides)
            if (m_matches[i].sides[side].mass_flow == 0.0)
                throw InputError{text("exchangers[", i, "]"),
                                 quoted_name(network.exchangers[i].name),
                                 "is on no " + name_of(side) +
                                     " stream's path; it needs exactly one hot and one cold side"};
}

std::size_t Flowsheet::connect(Walk& walk, const std::vector<Step>& path, std::size_t node,
                               double share) {
    const Line& line = m_lines[walk.stream];
    const std::string& stream_name = walk.network.streams[walk.stream].stream.name;
    for (const Step& step : path) {
        const std::size_t outlet = m_nodes++;
        double total = 0.0;
        for (const Branch& branch : step.branches) total += branch.fraction;
        if (!step.branches.empty() && std::abs(total - 1) > 1e-3)
            throw walk.error(text(total), "the fractions of a split of " +
                                              quoted_name(stream_name) + " must add up to 1");
        for (const Branch& branch : step.branches) {
            const double fraction = branch.fraction / total;
            const std::size_t end = connect(walk, branch.path, node, share * fraction);
            m_inflows.push_back({outlet, end, fraction});
        }
        if (step.branches.empty()) {
            const auto found = walk.exchangers.find(step.exchanger);
            if (found == walk.exchangers.end())
                throw walk.error(
                    quoted_name(step.exchanger),
                    quoted_name(stream_name) + " names an exchanger that is not in exchangers");
            Passage& passage = m_matches[found->second].sides[line.side];
            if (passage.mass_flow > 0.0)
                throw walk.error(
                    quoted_name(step.exchanger),
                    text("already has ",
                         quoted_name(walk.network.streams[passage.stream].stream.name), " on its ",
                         name_of(line.side), " side; it needs exactly one hot and one cold side"));
            passage = {walk.stream, share * line.mass_flow, share * line.capacity_rate(), node,
                       outlet};
        }
        node = outlet;
    }
    return node;
}

Utilities Flowsheet::utilities_of(const Line& line, std::span<const double> temperatures) {
    const double heat = line.capacity_rate() * (line.target - temperatures[line.outlet_node]);
    return {std::max(heat, 0.0), std::max(-heat, 0.0)};
}

Utilities Flowsheet::utilities(std::span<const double> temperatures) const {
    Utilities total;
    for (const Line& line : m_lines) {
        const Utilities own = utilities_of(line, temperatures);
        total = {total.heating + own.heating, total.cooling + own.cooling};
    }
    return total;
}

}  // namespace hxopt::network
