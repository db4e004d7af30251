#pragma once

#include <string>

#include "core/network/simulation.hpp"
#include "io/output/display.hpp"

namespace hxopt::io {

/// Draws a network as a grid. Hot streams run to the right along the top, cold streams run to the
/// left below them, and each exchanger joins its two streams. Exchangers that have a design are
/// highlighted.
Figure grid_diagram(const std::string& title, const network::Network& network,
                    const network::Simulation& simulation, const Display& display);

}  // namespace hxopt::io
