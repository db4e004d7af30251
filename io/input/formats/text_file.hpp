#pragma once

#include <string>
#include <string_view>

#include "core/base/notice.hpp"

namespace hxopt::io {

/// A file's text, and what was guessed or left out in reading it.
struct Text {
    std::string contents;
    Notices notices = {};
};

/// UTF-8 with LF line ends and no byte-order mark, from UTF-8, UTF-16, UTF-32 or, failing those, a
/// code page that is guessed. Throws InputError for what is not text.
Text decode_text(std::string_view bytes);

}  // namespace hxopt::io
