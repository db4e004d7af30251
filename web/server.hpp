#pragma once

#include <atomic>
#include <functional>
#include <optional>
#include <string>

namespace hxopt::web {

/// Serves the page on 127.0.0.1 until `stop` is set. Port 0 takes any free port. If no port is
/// given, the usual one is taken if it is free, and otherwise any. `announce` is given the address
/// once the port is bound. Throws BadInput if it cannot be bound.
void serve(std::optional<int> port, const std::atomic<bool>& stop,
           const std::function<void(const std::string&)>& announce);

}  // namespace hxopt::web
