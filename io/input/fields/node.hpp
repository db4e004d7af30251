#pragma once

#include <optional>
#include <string>
#include <vector>

#include "io/input/fields/key.hpp"
#include "io/json.hpp"

namespace hxopt::io {

/// A value of an input file together with its key. Making one checks its JSON type and, for a
/// section, that every key in it is known. An absent or null value gives a Node that is false.
/// Every failure is an InputError that names the field, the value and the rule.
class Node {
public:
    /// The document and the key must outlive it.
    Node(const Json& document, const Key& key) : Node(&document, key, {}) {}

    explicit operator bool() const { return m_value != nullptr; }

    /// For `either`, the shape of the form that was given.
    [[nodiscard]] Key::Shape shape() const { return m_key->shape; }
    [[nodiscard]] const std::string& name() const { return m_name; }
    [[nodiscard]] const std::string& path() const { return m_path; }

    /// A misplaced child is always absent, so readers can be shared between kinds of file.
    Node operator[](const std::string& child) const;

    /// The children of a section that are given.
    [[nodiscard]] std::vector<Node> members() const;

    /// The items of a list; none if it is absent.
    [[nodiscard]] std::vector<Node> items(std::size_t most) const;

    /// These throw if the value is absent.
    [[nodiscard]] double number() const;
    [[nodiscard]] std::string word() const;
    [[nodiscard]] std::string text() const;
    [[nodiscard]] bool flag() const;
    [[nodiscard]] Value value() const;

    /// The number, if its unit is of this dimension and not of the key's own.
    [[nodiscard]] std::optional<double> number_in(Dimension other, Range valid) const;

    /// Whether the number came without a unit.
    [[nodiscard]] bool is_bare() const;

    /// These leave the target as it is if the value is absent. A null, which is how scripts write
    /// NaN, may mean "none" but never stands for a finite default.
    void read(double& target) const;
    void read(std::optional<double>& target) const;
    void read(std::string& target) const;

    /// A stated bound replaces the target's, and lifts the other if the two would cross.
    void read(Range& target) const;

    /// Checks the keys of every section inside too, without reading a value.
    void check_keys() const;

    void require() const;
    [[noreturn]] void refuse(const std::string& rule) const;

private:
    Node(const Json* value, const Key& key, std::string path);

    const Json* m_value;
    bool m_is_null;
    const Key* m_key;
    std::string m_name;
    std::string m_path;
};

}  // namespace hxopt::io
