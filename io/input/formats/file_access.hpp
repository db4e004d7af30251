#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <string>

#include "io/input/formats/text_file.hpp"

namespace hxopt::io {

constexpr std::size_t max_json_bytes = 16U << 20U;
constexpr std::size_t max_csv_bytes = 32U << 20U;

/// A FileAccess is the only means by which a command opens a file. It returns the file's bytes, of
/// which it need read only `most_bytes` + 1, or throws std::system_error. `is_referred` marks a
/// name that was found inside an input.
using FileAccess =
    std::function<std::string(const std::string& name, std::size_t most_bytes, bool is_referred)>;

/// Opens files by their paths, and standard input as "-". A file that an input refers to must be a
/// regular file, so that a case cannot make the program wait on a pipe.
std::string read_from_disk(const std::string& name, std::size_t most_bytes, bool is_referred);

/// A table may be a workbook, and NAME.xlsx#SHEET then names one of its sheets.
enum class Content { json, table };

/// Throws InputError, naming the file, if the contents are longer than `most_bytes`.
void require_size(const std::string& contents, std::size_t most_bytes, const std::string& name);

/// Reads and decodes an input. Throws InputError naming the file.
Text read_text(const FileAccess& open, const std::string& name, Content content);

struct ReferredText {
    std::string name;
    Text text;
};

/// Reads and decodes a file that `referrer` names. The file is looked for beside `referrer` first,
/// and then under the name as it stands. Returns nothing if neither can be read.
std::optional<ReferredText> read_referred(const FileAccess& open, const std::string& referrer,
                                          const std::string& name, Content content);

}  // namespace hxopt::io
