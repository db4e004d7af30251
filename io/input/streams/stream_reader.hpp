#pragma once

#include "core/case/case.hpp"
#include "io/input/fields/node.hpp"

namespace hxopt::io {

/// Reads a section that has the keys of a case's stream. Likely mistakes are added to the notices
/// of `shared`, whose model must have been read. Only a stream with a `side` may change phase.
Stream read_stream(const Node& node, Case& shared, std::optional<Side> side = std::nullopt);

}  // namespace hxopt::io
