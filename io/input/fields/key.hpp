#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/case/design.hpp"

namespace hxopt::io {

/// One key of an input file. A tree of these states each key's name, dimension, range and meaning
/// once, for the reader, the JSON Schema, `sweep` and `batch` alike.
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
    std::string description = {};
    std::optional<Value> usual = std::nullopt;  ///< the default
    bool is_required = false;
    bool takes_null = true;  ///< as the same as a missing key
    /// Of a section: it must have all the keys of at least one of these sets.
    std::vector<std::vector<std::string>> needs_one_of = {};
    std::vector<std::pair<std::string, double>> named_values =
        {};  ///< words that stand for numbers

    // Each gives a copy with one more thing said of it.
    [[nodiscard]] Key about(std::string meaning) const;
    [[nodiscard]] Key required() const;
    [[nodiscard]] Key requiring(const std::string& child) const;
    [[nodiscard]] Key needing(std::vector<std::vector<std::string>> sets) const;
    /// A null, which is how scripts write NaN, is then refused if the default is a finite number.
    [[nodiscard]] Key by_default(const Value& value) const;
    /// For a `range_key`.
    [[nodiscard]] Key by_default(const Range& range) const;
    /// A default that a null also gives.
    [[nodiscard]] Key usually(const Value& value) const;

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
Key list_key(std::string name, const Key& item);
Key either_key(std::string name, std::vector<Key> forms);

/// {"min", "max"}
Key range_key(std::string name, Dimension dimension, Range valid);

Key key_of(const Field& field);

/// `section` with more children.
Key extended(Key section, const std::vector<Key>& more);

/// `section`, refusing this child with this advice.
Key without(Key section, const std::string& name, std::string advice);

}  // namespace hxopt::io
