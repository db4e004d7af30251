#pragma once

#include <functional>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/base/quantity.hpp"
#include "core/base/range.hpp"

namespace hxopt {

/// Describes one key of an exchanger type's `design`. The table of fields drives the reader, the
/// reports and the schema.
struct Field {
    std::string key;
    std::string label;
    Dimension dimension = Dimension::none;
    Range valid;                          ///< A number must lie in this range.
    std::vector<std::string> words = {};  ///< A key whose value is a word lists its choices here.
    /// Changing this key makes the stated values of the keys in this list out of date.
    std::vector<std::string> sets = {};
    /// These words may be written in place of numbers.
    std::vector<std::pair<std::string, double>> named_values = {};
    std::string hint = {};  ///< The hint is shown when a value is refused.
};

/// Holds an exchanger of any type as users write it, by keys and values.
class Design {
public:
    void set(const std::string& key, Value value) { m_values[key] = std::move(value); }
    void set(const std::string& key, double value) { set(key, Value{value}); }
    void set(const std::string& key, int value) { set(key, static_cast<double>(value)); }

    [[nodiscard]] std::size_t size() const { return m_values.size(); }
    [[nodiscard]] const Value* find(std::string_view key) const;
    [[nodiscard]] std::optional<double> optional_number(std::string_view key) const;
    [[nodiscard]] std::optional<std::string> optional_word(std::string_view key) const;

    /// These three functions throw InputError if the key is absent.
    [[nodiscard]] double number(std::string_view key) const;
    [[nodiscard]] int count(std::string_view key) const { return static_cast<int>(number(key)); }
    [[nodiscard]] std::string word(std::string_view key) const;

    [[nodiscard]] int count_or(std::string_view key, int otherwise) const {
        return static_cast<int>(optional_number(key).value_or(otherwise));
    }

    /// Returns the keys that are set, in the order of `fields`.
    [[nodiscard]] std::vector<Entry> entries(const std::vector<Field>& fields) const;

    bool operator==(const Design&) const = default;

private:
    std::map<std::string, Value, std::less<>> m_values;
};

/// Holds what a case's `search` allows for one key. The range applies if there are no choices.
struct Restriction {
    std::vector<Value> choices;
    Range range;
};

using Restrictions = std::map<std::string, Restriction, std::less<>>;

}  // namespace hxopt
