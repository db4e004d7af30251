#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace hxopt::io {

constexpr std::size_t most_json_bytes = 16U << 20U;
constexpr std::size_t most_csv_bytes = 32U << 20U;

/// UTF-8 with LF line ends and no byte-order mark, from UTF-8, UTF-16, UTF-32 or, failing those,
/// Windows-1252. Throws InputError for what is not text.
std::string decode_text(std::string_view bytes);

/// Reads and decodes a file, or standard input for "-". Throws InputError naming the file.
std::string read_text(const std::string& path, std::size_t most_bytes);

}  // namespace hxopt::io
