#pragma once

#include <string>
#include <vector>

#include "hxopt/commands.hpp"

namespace hxopt::api {

// These functions make the parameters for the rows of the command table.

Parameter input_file(std::string name, std::string help);
Parameter whole_number_option(std::string name, std::string help, std::size_t least,
                              std::size_t most, std::string usual = {});
Parameter objective_option();
Parameter basis_option();
Parameter repeating(Parameter parameter);

/// Work says how much searching a command does, which decides which shared options have an effect.
enum class Work { direct, iteration, design_search, plant_search, front_search, comparison };

/// Returns a command's own options, followed by those that every command takes.
std::vector<Parameter> with_shared(Work work, std::vector<Parameter> own = {});

}  // namespace hxopt::api
