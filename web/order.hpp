#pragma once

#include <string>
#include <vector>

#include "hxopt/commands.hpp"

// This file reads the JSON request of POST /api/run, and writes the answer. Each line of an answer
// is one JSON object.
namespace hxopt::web {

struct Order {
    std::string command;
    Request request;  ///< The request can open its own input, but no file on the disk.
    std::vector<std::string> formats;
    bool searches = false;
};

/// Parses the body of a request. Throws BadInput.
Order order_from(const std::string& body);

std::string progress_line(std::size_t done, std::size_t total);
std::string answer_line(const Result& result, const std::vector<std::string>& formats);
std::string error_line(const std::string& message, const BadInput::Parts& parts = {});

}  // namespace hxopt::web
