#pragma once

#include <stdexcept>
#include <string>
#include <utility>

namespace hxopt {

/// An InputError reports input that is malformed or physically impossible. Its text reads "file:
/// line 3: field = value: rule", and a part that is empty is left out.
class InputError : public std::invalid_argument {
public:
    struct Parts {
        std::string field;
        std::string value;
        std::string rule;
        std::string file = {};
        std::size_t line = 0;  ///< The line is that of a table, or 0 if none is known.
        /// The referrer lists the places that led to the file, and ends in ": ".
        std::string referrer = {};
    };

    InputError(std::string field, std::string value, std::string rule, std::string file = {})
        : InputError(Parts{std::move(field), std::move(value), std::move(rule), std::move(file)}) {}

    [[nodiscard]] const Parts& parts() const { return m_parts; }
    [[nodiscard]] const std::string& field() const { return m_parts.field; }
    [[nodiscard]] const std::string& rule() const { return m_parts.rule; }

    /// Returns this error as found in `file`, or in a file that `file` refers to.
    [[nodiscard]] InputError in_file(const std::string& file) const {
        Parts parts = m_parts;
        if (parts.file.empty())
            parts.file = file;
        else if (!(parts.referrer + parts.file + ": ").starts_with(file + ": "))
            parts.referrer.insert(0, file + ": ");
        return InputError{parts};
    }

    /// Returns this error as found on a line of a table, or in a file that the line refers to.
    [[nodiscard]] InputError at_line(std::size_t line) const {
        Parts parts = m_parts;
        if (parts.file.empty() && parts.line == 0)
            parts.line = line;
        else
            parts.referrer.insert(0, line_text(line));
        return InputError{parts};
    }

    /// Returns this error with its field placed inside `parent`.
    [[nodiscard]] InputError under(const std::string& parent) const {
        Parts parts = m_parts;
        parts.field = parts.field.empty() ? parent : parent + "." + parts.field;
        return InputError{parts};
    }

private:
    explicit InputError(Parts parts)
        : std::invalid_argument(compose(parts)), m_parts(std::move(parts)) {}

    static std::string line_text(std::size_t line) {
        return line == 0 ? "" : "line " + std::to_string(line) + ": ";
    }

    static std::string compose(const Parts& parts) {
        std::string subject = parts.field;
        if (!parts.value.empty()) subject += (subject.empty() ? "" : " = ") + parts.value;
        return parts.referrer + (parts.file.empty() ? "" : parts.file + ": ") +
               line_text(parts.line) + (subject.empty() ? "" : subject + ": ") + parts.rule;
    }

    Parts m_parts;
};

/// Runs `work`, and has any InputError from it name the file.
template <class Work>
auto naming_file(const std::string& file, const Work& work) {
    try {
        return work();
    } catch (const InputError& error) {
        throw error.in_file(file);
    }
}

/// Runs `work`, and has any InputError from it name the line.
template <class Work>
auto naming_line(std::size_t line, const Work& work) {
    try {
        return work();
    } catch (const InputError& error) {
        throw error.at_line(line);
    }
}

/// Runs `work`, and places the field of any InputError from it inside `parent`.
template <class Work>
auto naming_parent(const std::string& parent, const Work& work) {
    try {
        return work();
    } catch (const InputError& error) {
        throw error.under(parent);
    }
}

}  // namespace hxopt
