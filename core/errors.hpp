#pragma once

#include <stdexcept>
#include <string>
#include <utility>

namespace hxopt {

/// Input that is malformed or physically impossible. Reads "file: field = value: rule"; a part
/// that is empty is left out.
class InputError : public std::invalid_argument {
public:
    InputError(std::string field, std::string value, std::string rule, std::string file = {})
        : std::invalid_argument(compose(file, field, value, rule)),
          m_file(std::move(file)),
          m_field(std::move(field)),
          m_value(std::move(value)),
          m_rule(std::move(rule)) {}

    [[nodiscard]] const std::string& field() const { return m_field; }
    [[nodiscard]] const std::string& rule() const { return m_rule; }

    /// The same error, with where it came from put in front of any other place that it names.
    [[nodiscard]] InputError in_file(const std::string& file) const {
        const bool is_named = m_file == file || m_file.starts_with(file + ": ");
        return {m_field, m_value, m_rule,
                is_named         ? m_file
                : m_file.empty() ? file
                                 : file + ": " + m_file};
    }

    /// The same error, for a field that lies inside `parent`.
    [[nodiscard]] InputError under(const std::string& parent) const {
        return {m_field.empty() ? parent : parent + "." + m_field, m_value, m_rule, m_file};
    }

private:
    static std::string compose(const std::string& file, const std::string& field,
                               const std::string& value, const std::string& rule) {
        std::string subject = field;
        if (!value.empty()) subject += (field.empty() ? "" : " = ") + value;
        return (file.empty() ? "" : file + ": ") + (subject.empty() ? "" : subject + ": ") + rule;
    }

    std::string m_file;
    std::string m_field;
    std::string m_value;
    std::string m_rule;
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
