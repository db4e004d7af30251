#pragma once

#include <string>

#include "io/input/case/input_file.hpp"

namespace hxopt::io {

/// A network with no exchangers, from a table of streams with their supply and target temperatures
/// and their CP, their heat load, or their flow and specific heat. Throws InputError.
Json network_from_table(const std::string& table_text, const std::string& table_name,
                        Notices& notices);

/// A network file, or such a table. Throws InputError naming the file.
InputFile load_network(const std::string& path, const FileAccess& open, const std::string& basis);

}  // namespace hxopt::io
