#pragma once

#include <string>
#include <vector>

#include "core/shell_and_tube/geometry/geometry.hpp"

namespace hxopt::shell_and_tube {

/// Returns the TEMA types in lower case, as a design states them. Each is a front head A, B, C, N
/// or D, a letter of `shell_types`, and a rear head L, M, N, U, S or T.
std::vector<std::string> tema_type_names();

/// The name given to each of these three functions must be one of `tema_type_names`.
BundleType bundle_of_tema_type(const std::string& name);
void set_heads(Bundle& bundle, const std::string& name);
const ShellType& shell_of_tema_type(const std::string& name);

/// Gives a floating head the letter that is usual in its shell type.
void set_usual_heads(Bundle& bundle);

/// Returns the TEMA type in lower case, as a design states it.
std::string tema_type_name(const Bundle& bundle);

/// Returns the TEMA type in capitals, as a report prints it.
std::string tema_type(const Bundle& bundle);
bool has_usual_heads(const Bundle& bundle);

/// Returns the product of Purohit's (1983) price factors for the two heads, over that of an A front
/// head with an L, U or S rear head. The factors are from memory and not checked.
double heads_price_factor(const Bundle& bundle);

}  // namespace hxopt::shell_and_tube
