#pragma once

#include <optional>
#include <string>
#include <vector>

#include "io/input/fields/key.hpp"
#include "io/json.hpp"

namespace hxopt::io {

/// A Node pairs a value of an input file with its key. Constructing one checks the value's JSON
/// type and, for a section, that every key in it is known. An absent or null value gives a Node
/// that is false. Every failure is an InputError that names the field, the value and the rule.
class Node {
public:
    /// The document and the key must outlive the node.
    Node(const Json& document, const Key& key) : Node(&document, key, {}) {}

    explicit operator bool() const { return m_value != nullptr; }

    /// Returns the key's shape or, for an `either` key, the shape of the form that was given.
    [[nodiscard]] Key::Shape shape() const { return m_key->shape; }
    [[nodiscard]] const std::string& name() const { return m_name; }
    [[nodiscard]] const std::string& path() const { return m_path; }

    /// Returns a child of a section. A misplaced child is always absent, so one reader can serve
    /// several types of file.
    Node operator[](const std::string& child) const;

    /// Returns the children of a section that the file states.
    [[nodiscard]] std::vector<Node> members() const;

    /// Returns the items of a list, or none if it is absent. Throws if there are more than `most`.
    [[nodiscard]] std::vector<Node> items(std::size_t most) const;

    /// The next five functions throw if the value is absent.
    [[nodiscard]] double number() const;
    [[nodiscard]] std::string word() const;
    [[nodiscard]] std::string text() const;
    [[nodiscard]] bool flag() const;
    [[nodiscard]] Value value() const;

    /// Returns the number if its unit belongs to the `other` dimension and not to the key's own.
    [[nodiscard]] std::optional<double> number_in(Dimension other, Range valid) const;

    /// Returns true if the number came without a unit.
    [[nodiscard]] bool is_bare() const;

    /// The `read` functions leave the target unchanged if the value is absent. A null, which is how
    /// scripts write NaN, may mean "none", but is refused in place of a finite default.
    void read(double& target) const;
    void read(std::optional<double>& target) const;
    void read(std::string& target) const;

    /// A stated bound replaces the target's. If it crosses the target's other bound, that other
    /// bound is removed.
    void read(Range& target) const;

    /// Checks the keys of every nested section too, without reading any value.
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
