#pragma once

#include <cstdio>
#include <iosfwd>
#include <memory>
#include <string>

namespace hxopt::io {

/// Text that waits in a nameless temporary file, so that a long run's memory stays level.
/// Each function throws std::system_error on failure.
class Spool {
public:
    Spool();

    void append(const std::string& text);
    void copy_to(std::ostream& out) const;

private:
    std::shared_ptr<std::FILE> m_file;
};

}  // namespace hxopt::io
