#pragma once

#include <string>
#include <vector>

#include "core/shell_and_tube/geometry/geometry.hpp"

namespace hxopt::shell_and_tube {

/// In lower case, as a design states them: an E, F, J or K shell with a front head A, B, C or N and
/// a rear head L, M, N, U, S or T.
std::vector<std::string> tema_type_names();

/// These three take one of those names.
BundleType bundle_of_tema_type(const std::string& name);
void set_heads(Bundle& bundle, const std::string& name);
const ShellType& shell_of_tema_type(const std::string& name);

/// Gives a floating head the letter that is usual in its shell type.
void set_usual_heads(Bundle& bundle);

std::string tema_type_name(const Bundle& bundle);

/// In capitals.
std::string tema_type(const Bundle& bundle);
bool has_usual_heads(const Bundle& bundle);

/// Purohit's factors for the heads, over those of the usual ones; recalled.
double heads_price_factor(const Bundle& bundle);

}  // namespace hxopt::shell_and_tube
