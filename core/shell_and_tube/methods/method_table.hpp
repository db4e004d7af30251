#pragma once

#include <tuple>

#include "core/shell_and_tube/methods/bell_delaware_method.hpp"
#include "core/shell_and_tube/methods/kern_method.hpp"

namespace hxopt::shell_and_tube {

/// ShellMethods is the only list of the shell-side methods.
using ShellMethods = std::tuple<BellDelaware, Kern>;
extern const ShellMethods shell_methods;

/// Calls `work` with the method as its concrete type.
template <class Work>
void with_method(const ShellMethod& method, const Work& work) {
    std::apply([&](const auto&... each) { ((&each == &method ? work(each) : void()), ...); },
               shell_methods);
}

}  // namespace hxopt::shell_and_tube
