#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/case/design.hpp"

namespace hxopt::io {

/// A Key describes one key of an input file. A tree of them states each key's name, dimension,
/// range and meaning once, for the reader, the JSON Schema, `sweep` and `batch` alike.
struct Key {
    enum class Shape {
        number,
        word,
        text,
        flag,
        section,
        list,       ///< The key's only child describes each item.
        either,     ///< The value takes the form of whichever child suits its JSON type.
        misplaced,  ///< The key is a likely mistake. It is refused, and its hint says what to do.
    };

    std::string name;
    Shape shape = Shape::section;
    Dimension dimension = Dimension::none;
    Range valid = {};
    std::vector<std::string> words = {};
    std::vector<Key> children = {};
    std::string hint = {};  ///< The hint is added to the message for a value that is out of range.
    std::string description = {};
    std::optional<Value> usual = std::nullopt;  ///< This is the default value.
    bool is_required = false;
    bool takes_null = true;  ///< A null is accepted, and means the same as a missing key.
    /// A section must have all the keys of at least one of these sets.
    std::vector<std::vector<std::string>> needs_one_of = {};
    /// These words are accepted in place of the numbers that they stand for.
    std::vector<std::pair<std::string, double>> named_values = {};

    // Each of the following functions returns a copy of the key with one more attribute set.
    [[nodiscard]] Key about(std::string meaning) const;
    [[nodiscard]] Key required() const;
    [[nodiscard]] Key requiring(const std::string& child) const;
    [[nodiscard]] Key needing(std::vector<std::vector<std::string>> sets) const;
    /// Sets the default, unless it is a number that is not finite. A key with a numeric default
    /// then refuses null, because null is how scripts write NaN.
    [[nodiscard]] Key by_default(const Value& value) const;
    /// Sets the defaults of both bounds of a `range_key`.
    [[nodiscard]] Key by_default(const Range& range) const;
    /// Sets a default that applies to a null as well as to a missing key.
    [[nodiscard]] Key usually(const Value& value) const;

    /// Returns the child of this name, or null if there is none. The forms of an `either` key are
    /// searched too.
    [[nodiscard]] const Key* find(const std::string& child) const;
    [[nodiscard]] std::vector<std::string> child_names() const;

    /// Returns the key at a dotted path. Throws InputError, with a suggestion, if there is none.
    [[nodiscard]] const Key& at_path(const std::string& dotted) const;

    /// Returns the key that describes a single plain value here: the first form of an `either` key,
    /// and otherwise this key itself.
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

/// Returns a section with the keys "min" and "max".
Key range_key(std::string name, Dimension dimension, Range valid);

Key key_of(const Field& field);

/// Returns `section` with more children appended.
Key extended(Key section, const std::vector<Key>& more);

/// Returns `section` changed to refuse the child of this name, with `advice` as the message.
Key without(Key section, const std::string& name, std::string advice);

}  // namespace hxopt::io
