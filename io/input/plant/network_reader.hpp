#pragma once

#include "core/network/network.hpp"
#include "io/input/case/input_file.hpp"

namespace hxopt::io {

/// Reads a network and checks every key and value. The connections are checked here only if a named
/// fouling service needs them.
network::Network read_network(const InputFile& file);

/// Returns `original`, the document that `changed` was read from, with its paths and designed
/// exchangers brought up to date.
Json network_document(const Json& original, const network::Network& changed);

}  // namespace hxopt::io
