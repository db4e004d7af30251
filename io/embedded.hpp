#pragma once

#include <span>
#include <string_view>

// The build compiles some files of the source tree into the program, so that the program needs no
// files beside it.
namespace hxopt::io {

struct EmbeddedFile {
    std::string_view name;
    std::string_view contents;
};

/// Returns the contents of a file in io/assets, given its file name.
std::string_view embedded_file(std::string_view name);

/// Returns the JSON and CSV files of examples/, sorted by name.
std::span<const EmbeddedFile> example_files();

std::string_view program_version();

}  // namespace hxopt::io
