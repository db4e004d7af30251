#pragma once

#include <string>

#include "core/case/case.hpp"
#include "io/input/case/input_file.hpp"
#include "io/input/fields/node.hpp"

namespace hxopt::io {

/// Reads a case and checks every key and value. The heat balance is not checked yet.
Case read_case(const Json& document);

/// Reads the case in a file. Errors name the file, and an unnamed case takes the file's name.
Case read_case(const InputFile& file);

/// Gives an unnamed case the file's name, and adds the notices about the file.
void add_file_details(const InputFile& file, Case& spec);

/// Checks a company's basis by itself, so that an error names that file and not the case.
void check_basis(const Json& document);

/// Throws InputError for `field`, with a suggestion, if no objective has this name.
Objective objective_named(const std::string& name, const std::string& field);

/// Reads the keys that network and cooling files share with a case: version, name, notes, basis,
/// economics, limits and model.
void read_shared_sections(const Node& root, Case& spec);

/// Reads the usual tube and seawater metals for a network or a cooling loop. No rules of practice
/// apply to a plant, but it is warned of metals that its streams corrode. Its file has no
/// `practice` section, so the metals come from the built-in basis that `root` names.
void read_usual_metals(const Node& root, Practice& practice);

/// These two functions refuse a key that the exchanger type does not have. The type "any" has every
/// key.
Design read_design(const Node& node, const std::string& exchanger);
Restrictions read_search(const Node& node, const std::string& exchanger);

}  // namespace hxopt::io
