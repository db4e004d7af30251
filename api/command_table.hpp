#pragma once

#include <vector>

#include "api/call.hpp"
#include "io/output/report.hpp"

namespace hxopt::api {

struct CommandRow {
    Command command;
    io::Report (*answer)(const Call& call);
};

/// Returns every command. No other place lists them.
const std::vector<CommandRow>& command_table();

}  // namespace hxopt::api
