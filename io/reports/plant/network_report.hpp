#pragma once

#include "core/network/simulation.hpp"
#include "io/output/display.hpp"
#include "io/output/report.hpp"

namespace hxopt::io {

Report network_report(const network::Network& network, const Json& document,
                      const network::Simulation& simulation, const Display& display);

/// Returns the network's notices, then the broken limits and notices of each exchanger that has a
/// design.
Notices simulation_notices(const network::Network& network, const network::Simulation& simulation);

Json simulation_json(const network::Network& network, const network::Simulation& simulation);

Table exchangers_table(const network::Network& network, const network::Simulation& simulation,
                       const Display& display);

}  // namespace hxopt::io
