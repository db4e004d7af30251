#pragma once

#include <filesystem>
#include <memory>
#include <string>
#include <vector>

#include "io/json.hpp"

namespace hxopt::io {

/// A JSON input of any command, with the files that it refers to written into it.
struct InputFile {
    std::shared_ptr<const Json> document;
    std::vector<std::string> paths;  ///< its own, then those it refers to

    [[nodiscard]] const std::string& path() const { return paths.front(); }

    /// With one dotted key set, as an option of the command line may ask.
    [[nodiscard]] InputFile with(const std::string& dotted_key, const std::string& value) const;

    /// For an input with no `name`.
    [[nodiscard]] std::string stem() const { return std::filesystem::path{path()}.stem().string(); }
};

/// A saved result stands for the input under its `case`. Throws InputError naming the file.
InputFile load_input(const std::string& path);

/// The same for text. With no `folder`, it may refer to no file.
InputFile parse_input(const std::string& text, const std::string& label,
                      const std::filesystem::path* folder = nullptr);

/// Replaces the names of property tables and of a fitted correlation by their contents, so that
/// the document stands alone. Adds the paths that it reads.
void include_files(Json& document, const std::filesystem::path* folder,
                   std::vector<std::string>& paths);

}  // namespace hxopt::io
