#pragma once

#include <filesystem>
#include <memory>
#include <string>

#include "core/base/notice.hpp"
#include "io/input/formats/file_access.hpp"
#include "io/json.hpp"

namespace hxopt::io {

/// A JSON input of any command, with the files that it refers to written into it.
struct InputFile {
    std::shared_ptr<const Json> document;
    std::string path;
    Notices notices = {};  ///< about the tables that it refers to

    /// With one dotted key set, as an option of the command line may ask.
    [[nodiscard]] InputFile with(const std::string& dotted_key, const std::string& value) const;
    /// For an input with no `name`.
    [[nodiscard]] std::string stem() const { return std::filesystem::path{path}.stem().string(); }
};

/// "network", "cooling" or, by default, "case".
std::string kind_of_file(const Json& document);

/// Whether this dotted key of a case may hold the name of a file.
bool may_name_a_file(const std::string& dotted_key);

/// A saved result stands for the input under its `case`, on the first basis if it names none.
/// `basis`, if given, replaces the file's. Throws InputError naming the file.
InputFile load_input(const std::string& path, const FileAccess& open,
                     const std::string& basis = {});

/// The same for text. Without `open`, it may refer to no file.
InputFile parse_input(const std::string& text, const std::string& path, const FileAccess& open = {},
                      const std::string& basis = {});

/// Replaces the names of property tables, a fitted correlation and a company's basis by their
/// contents, so that the document, which came from `path`, stands alone.
InputFile with_files_included(Json document, const std::string& path, const FileAccess& open,
                              int depth = 0);

}  // namespace hxopt::io
