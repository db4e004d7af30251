#include <algorithm>
#include <array>

#include "core/shell_and_tube/geometry/shell_type.hpp"

namespace hxopt::shell_and_tube {

extern const ShellType f_shell;
extern const ShellType j_shell;
extern const ShellType k_shell;

std::span<const ShellType* const> shell_types() {
    static constexpr std::array table{&e_shell, &f_shell, &j_shell, &k_shell};
    return table;
}

std::vector<std::string> shell_type_names() {
    std::vector<std::string> names;
    names.reserve(shell_types().size());
    for (const ShellType* type : shell_types()) names.push_back(type->name());
    return names;
}

std::string unmodelled_shell_types() {
    return "(G, H and X shells, and thermosiphons, are not modelled)";
}

const ShellType& shell_type_named(const std::string& name) {
    return **std::ranges::find(shell_types(), name, &ShellType::name);
}

const ShellType& usual_shell_type(const Duty& duty) {
    return **std::ranges::find(shell_types(), duty.pool.has_value(), &ShellType::holds_pool);
}

}  // namespace hxopt::shell_and_tube
