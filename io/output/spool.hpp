#pragma once

#include <cstdio>
#include <functional>
#include <iosfwd>
#include <memory>
#include <mutex>
#include <string>

namespace hxopt::io {

/// A Spool holds text in a nameless temporary file, so that a long run's memory use does not grow.
/// Each function throws std::system_error on failure.
class Spool {
public:
    Spool();

    void append(const std::string& text);
    void copy_to(std::ostream& out) const;
    void for_each_line(const std::function<void(const std::string&)>& take) const;

private:
    void for_each_block(const std::function<void(std::string_view)>& take) const;

    std::shared_ptr<std::FILE> m_file;
    /// Reading takes this lock, because copies of a Spool share one file position.
    std::shared_ptr<std::mutex> m_reading = std::make_shared<std::mutex>();
};

}  // namespace hxopt::io
