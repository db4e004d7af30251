#pragma once

#include <string>

#include "io/input/case/input_file.hpp"

namespace hxopt::io {

/// Returns the document of a network with no exchangers, made from a table of streams. Each row
/// gives the supply and target temperatures, and either the heat capacity rate (CP), the heat load,
/// or the flow and specific heat. Throws InputError.
Json network_from_table(const std::string& table_text, const std::string& table_name,
                        Notices& notices);

/// Loads a network file or a table of streams. Throws InputError naming the file.
InputFile load_network(const std::string& path, const FileAccess& open, const std::string& basis);

}  // namespace hxopt::io
