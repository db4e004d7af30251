#pragma once

#include <string>
#include <vector>

#include "core/base/message.hpp"

namespace hxopt {

/// Something that a user should know about a result.
struct Notice {
    std::string code;   ///< never changes once released; docs/notices.md lists them
    std::string field;  ///< the key or option to change; empty if there is none
    Message message;

    bool operator==(const Notice& other) const {
        return code == other.code && message.in_si() == other.message.in_si();
    }

    /// The same notice, said of one of several exchangers.
    [[nodiscard]] Notice about(const std::string& name) const {
        return {code, field, Message::of(name, ": ", message)};
    }
};

struct Notices : std::vector<Notice> {
    /// The parts are those of a Message.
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
