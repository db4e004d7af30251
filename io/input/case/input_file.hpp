#pragma once

#include <filesystem>
#include <memory>
#include <string>

#include "core/base/notice.hpp"
#include "io/input/formats/file_access.hpp"
#include "io/json.hpp"

namespace hxopt::io {

/// An InputFile is the JSON input of any command, with the files that it refers to written into it.
struct InputFile {
    std::shared_ptr<const Json> document;
    std::string path;
    /// The notices are those raised in reading the input and the files that it refers to.
    Notices notices = {};

    /// Returns a copy with one dotted key set, as a command-line option may require.
    [[nodiscard]] InputFile with(const std::string& dotted_key, const std::string& value) const;
    /// Returns the file's name without its extension, which is the title of an input with no
    /// `name`.
    [[nodiscard]] std::string stem() const { return std::filesystem::path{path}.stem().string(); }
};

/// Returns "network", "cooling" or, by default, "case".
std::string kind_of_file(const Json& document);

/// Returns true if this dotted key of a case may hold the name of a file.
bool may_name_a_file(const std::string& dotted_key);

/// Loads a JSON input. A saved result is read as the input under its `case` key, on `first_basis`
/// if that names no basis. A non-empty `basis` replaces the file's. Throws InputError naming the
/// file.
InputFile load_input(const std::string& path, const FileAccess& open,
                     const std::string& basis = {});

/// Does the work of `load_input` on text that is already in memory. The text can refer to other
/// files only if `open` is given.
InputFile parse_input(const std::string& text, const std::string& path, const FileAccess& open = {},
                      const std::string& basis = {});

/// Replaces the file names of tables, a fitted correlation and a company's basis by their contents,
/// so that the document stands alone. The names are looked up relative to `path`.
InputFile with_files_included(Json document, const std::string& path, const FileAccess& open,
                              int depth = 0);

}  // namespace hxopt::io
