#pragma once

#include <span>
#include <string_view>

// Files of the source tree that the build compiles in, so that the program needs none beside it.
namespace hxopt::io {

struct EmbeddedFile {
    std::string_view name;
    std::string_view contents;
};

/// One of io/assets, by its file name.
std::string_view embedded_file(std::string_view name);

/// Those of examples/, by name.
std::span<const EmbeddedFile> example_files();

std::string_view program_version();

}  // namespace hxopt::io
