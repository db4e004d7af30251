#pragma once

#include "core/network/network.hpp"
#include "io/input/case/input_file.hpp"

namespace hxopt::io {

/// Checks every key and value, and the connections only if a named service needs them.
network::Network read_network(const InputFile& file);

/// The document that `changed` was read from, with its paths and designed exchangers brought up
/// to date.
Json network_document(const Json& original, const network::Network& changed);

}  // namespace hxopt::io
