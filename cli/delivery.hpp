#pragma once

#include <string>
#include <vector>

#include "hxopt/commands.hpp"

namespace hxopt::cli {

/// A Delivery says which files a result is written to, and whether it is printed as JSON.
struct Delivery {
    bool prints_json = false;
    std::vector<std::string> files;
};

/// Checks the output files, runs the command with its inputs read from the disk, and then writes
/// and prints its result.
Result::Status run_and_deliver(const std::string& command, Request request,
                               const Delivery& delivery);

/// Throws std::runtime_error if anything written to standard output was lost.
void finish_standard_output();

/// Prints one line on standard error. Control characters become spaces, so that a user's text
/// cannot control the terminal.
void tell(const std::string& prefix, std::string words);

}  // namespace hxopt::cli
