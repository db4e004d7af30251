#pragma once

#include <string>

#include "core/case/case.hpp"
#include "io/input/case/input_file.hpp"
#include "io/input/fields/node.hpp"

namespace hxopt::io {

/// Checks every key and value, but not yet the heat balance.
Case read_case(const Json& document);

/// Names the file in errors, and an unnamed case after it.
Case read_case(const InputFile& file);

/// Gives an unnamed case the file's name, and adds the notices about the file.
void add_file_details(const InputFile& file, Case& spec);

/// Checks a company's basis, so that a fault is laid to that file.
void check_basis(const Json& document);

/// Throws InputError, for `field`, with a suggestion.
Objective objective_named(const std::string& name, const std::string& field);

/// The sections that other kinds of file share with a case: name, notes, economics, limits, model.
void read_shared_sections(const Node& root, Case& spec);

/// A plant is held to no practice, but is warned of metals that its streams corrode. Its file has
/// no such section, so the metals are those of the built-in basis that `root` names.
void read_usual_metals(const Node& root, Practice& practice);

/// Each refuses a key that this kind, which may be "any", does not have.
Design read_design(const Node& node, const std::string& exchanger);
Restrictions read_search(const Node& node, const std::string& exchanger);

}  // namespace hxopt::io
