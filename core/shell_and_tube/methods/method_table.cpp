#include "core/shell_and_tube/methods/method_table.hpp"

#include "core/base/errors.hpp"

namespace hxopt::shell_and_tube {

const ShellMethods shell_methods{};

std::vector<std::string> shell_method_names() {
    return std::apply(
        [](const auto&... each) { return std::vector<std::string>{std::string{each.name()}...}; },
        shell_methods);
}

const ShellMethod& shell_method_named(std::string_view name) {
    for (const ShellMethod* method : std::apply(
             [](const auto&... each) {
                 return std::array<const ShellMethod*, sizeof...(each)>{&each...};
             },
             shell_methods))
        if (method->name() == name) return *method;
    throw InputError{"model.shell_side", std::string{name}, "is not a method"};
}

}  // namespace hxopt::shell_and_tube
