#pragma once

#include <string>
#include <vector>

#include "core/case/design.hpp"
#include "core/shell_and_tube/geometry/geometry.hpp"

namespace hxopt::shell_and_tube {

/// Returns the keys of a shell-and-tube `design`. Only their labels depend on the shell type.
const std::vector<Field>& design_fields(const ShellType& type = *default_shell);

std::string name_of(BundleType type);
/// The name must be one that `name_of` returns for a BundleType.
BundleType bundle_type_named(const std::string& name);

}  // namespace hxopt::shell_and_tube
