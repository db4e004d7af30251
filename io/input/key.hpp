#pragma once

#include <string>
#include <vector>

#include "core/design.hpp"

namespace hxopt::io {

/// One key of an input file. A tree of these states each key's name, dimension and range once,
/// for the reader, the JSON Schema, `sweep` and `batch` alike.
struct Key {
    enum class Shape {
        number,
        word,
        text,
        flag,
        section,
        list,       ///< of its one child
        either,     ///< whichever of its children suits the JSON type
        misplaced,  ///< a likely slip: never allowed, and its hint says what to do
    };

    std::string name;
    Shape shape = Shape::section;
    Dimension dimension = Dimension::none;
    Range valid = {};
    std::vector<std::string> words = {};
    std::vector<Key> children = {};
    std::string hint = {};  ///< added to the message for a value out of range

    /// Looks inside `either` too. Null if there is no such child.
    [[nodiscard]] const Key* find(const std::string& child) const;
    [[nodiscard]] std::vector<std::string> child_names() const;

    /// The key at a dotted path. Throws InputError, with a suggestion, if there is none.
    [[nodiscard]] const Key& at_path(const std::string& dotted) const;

    /// This key or, for `either`, its first child: what a single plain value means here.
    [[nodiscard]] const Key& plain() const {
        return shape == Shape::either ? children.front() : *this;
    }
};

Key number_key(std::string name, Dimension dimension, Range valid, std::string hint = {});
Key word_key(std::string name, std::vector<std::string> words);
Key text_key(std::string name);
Key flag_key(std::string name);
Key section_key(std::string name, std::vector<Key> children);
Key list_key(std::string name, Key item);
Key either_key(std::string name, std::vector<Key> forms);

/// {"min", "max"}
Key range_key(std::string name, Dimension dimension, Range valid);

Key key_of(const Field& field);

/// `section` with more children.
Key extended(Key section, const std::vector<Key>& more);

/// `section`, refusing this child with this advice.
Key without(Key section, const std::string& name, std::string advice);

}  // namespace hxopt::io
