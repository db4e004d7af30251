#pragma once

#include <string>
#include <string_view>

#include "core/base/notice.hpp"

namespace hxopt::io {

/// A Text holds a file's contents, and notices of what was guessed or left out in reading it.
struct Text {
    std::string contents;
    Notices notices = {};
};

/// Converts bytes to UTF-8 with LF line ends and no byte-order mark. The bytes may be UTF-8,
/// UTF-16, UTF-32 or, failing those, in a code page that is guessed. Throws InputError if they are
/// not text.
Text decode_text(std::string_view bytes);

}  // namespace hxopt::io
