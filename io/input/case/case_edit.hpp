#pragma once

#include <string>

#include "core/case/case.hpp"
#include "io/input/formats/file_access.hpp"
#include "io/json.hpp"

// These functions change a loaded case on behalf of an option, a sweep or a row of a batch.
namespace hxopt::io {

/// Sets a dotted key such as "hot.fluid.density", or removes it if the value is null. A fluid that
/// was given as a bare name or a list of rows keeps that name or table. Throws InputError on an
/// attempt to change the basis after a company's basis has been written into the document.
void set_at(Json& document, const std::string& dotted_key, const Json& value);

enum class Stated { not_at_all, alike, otherwise };

/// Compares a new value with the one that the document's `design` states for this key. A key
/// outside `design` counts as not stated.
Stated compare_with_stated(const Json& document, const std::string& dotted_key, const Json& value);

/// Removes the keys that would contradict a new value of this key. For example, a new shell
/// diameter removes the tube count.
void drop_outdated_by(Json& document, const std::string& dotted_key);

/// Reads an edited case. Any file that the edits name is looked up relative to `path`.
Case read_edited_case(Json document, const std::string& path, const FileAccess& open);

}  // namespace hxopt::io
