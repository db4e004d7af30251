#pragma once

#include <filesystem>
#include <string>

#include "io/output/report.hpp"

namespace hxopt::io {

/// An OutputFile is a file named by --out. It is written whole or not at all.
class OutputFile {
public:
    /// Throws InputError if the file could not be written or has no known extension, so that this
    /// is found before any long search.
    explicit OutputFile(const std::string& path);

    /// Writes a temporary file in the same folder, and then renames it. Throws std::runtime_error
    /// on failure, leaving any old file as it was.
    void write(const Report& report) const;

private:
    std::filesystem::path m_path;
    Format m_format = Format::json;
};

}  // namespace hxopt::io
