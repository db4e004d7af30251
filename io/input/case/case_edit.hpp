#pragma once

#include <string>

#include "core/case/case.hpp"
#include "io/input/formats/file_access.hpp"
#include "io/json.hpp"

// Changing a case that has been loaded, as an option, a sweep or a table's row does.
namespace hxopt::io {

/// Sets a dotted key such as "hot.fluid.density"; null removes it. A fluid given by its name or its
/// rows keeps those. Throws InputError for another basis, if a company's has been written in.
void set_at(Json& document, const std::string& dotted_key, const Json& value);

enum class Stated { not_at_all, alike, otherwise };

/// How the document's `design` has this key, beside a new value. Any other key is not stated there.
Stated compare_with_stated(const Json& document, const std::string& dotted_key, const Json& value);

/// Drops the keys that would contradict a new value of this one: a tube count under another shell,
/// say.
void drop_outdated_by(Json& document, const std::string& dotted_key);

/// With any files that the changes name, as seen from `path`.
Case read_edited_case(Json document, const std::string& path, const FileAccess& open);

}  // namespace hxopt::io
