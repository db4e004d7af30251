#pragma once

#include <string>

#include "io/output/report.hpp"

// These reports serve the commands that print one of the program's own files.
namespace hxopt::io {

/// Returns a report that prints the contents unchanged, both as text and in the file's own format.
Report file_report(const std::string& file_name, std::string contents);

Report example_list_report();

/// Throws InputError for a name that is not built in.
Report example_report(const std::string& name);

}  // namespace hxopt::io
