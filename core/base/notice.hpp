#pragma once

#include <string>
#include <vector>

#include "core/base/message.hpp"

namespace hxopt {

/// A Notice tells a user something that they should know about a result.
struct Notice {
    std::string code;   ///< A code never changes once released. docs/notices.md lists them.
    std::string field;  ///< The field is the key or option to change, or empty if there is none.
    Message message;

    bool operator==(const Notice& other) const {
        return code == other.code && message.in_si() == other.message.in_si();
    }

    /// Returns this notice prefixed with the name of the exchanger or stream that it concerns.
    [[nodiscard]] Notice about(const std::string& name) const {
        return {code, field, Message::of(name, ": ", message)};
    }
};

struct Notices : std::vector<Notice> {
    /// Adds a notice whose message is made of `parts`, as by Message::of.
    template <class... Parts>
    void add(std::string code, std::string field, const Parts&... parts) {
        push_back({std::move(code), std::move(field), Message::of(parts...)});
    }

    void append(const Notices& more) { insert(end(), more.begin(), more.end()); }

    [[nodiscard]] std::vector<std::string> in_si() const {
        std::vector<std::string> texts;
        texts.reserve(size());
        for (const Notice& notice : *this) texts.push_back(notice.message.in_si());
        return texts;
    }
};

}  // namespace hxopt
