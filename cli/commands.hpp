#pragma once

#include "cli/command.hpp"

// Each declares one command's arguments and action, in the file of its name.
namespace hxopt::cli {

void define_design(Command& command);
void define_rate(Command& command);
void define_pareto(Command& command);
void define_compare(Command& command);
void define_sweep(Command& command);
void define_batch(Command& command);
void define_fit(Command& command);
void define_network(Command& command);
void define_retrofit(Command& command);
void define_cooling(Command& command);
void define_example(Command& command);
void define_schema(Command& command);

}  // namespace hxopt::cli
