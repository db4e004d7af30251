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

/// One key of a kind's `design`. Its table drives reading, reports and the schema.
struct Field {
    std::string key;
    std::string label;
    Dimension dimension = Dimension::none;
    Range valid;                          ///< for a number
    std::vector<std::string> words = {};  ///< not empty for a word
    std::vector<std::string> sets = {};  ///< keys whose stated values a change of this one outdates
    std::vector<std::pair<std::string, double>> named_values =
        {};                 ///< words that stand for numbers
    std::string hint = {};  ///< for a value that is refused
};

/// An exchanger as users write it, whatever its kind.
class Design {
public:
    void set(const std::string& key, Value value) { m_values[key] = std::move(value); }
    void set(const std::string& key, double value) { set(key, Value{value}); }
    void set(const std::string& key, int value) { set(key, static_cast<double>(value)); }

    [[nodiscard]] std::size_t size() const { return m_values.size(); }
    [[nodiscard]] const Value* find(std::string_view key) const;
    [[nodiscard]] std::optional<double> optional_number(std::string_view key) const;
    [[nodiscard]] std::optional<std::string> optional_word(std::string_view key) const;

    /// These throw InputError when the key is absent.
    [[nodiscard]] double number(std::string_view key) const;
    [[nodiscard]] int count(std::string_view key) const { return static_cast<int>(number(key)); }
    [[nodiscard]] std::string word(std::string_view key) const;

    [[nodiscard]] int count_or(std::string_view key, int otherwise) const {
        return static_cast<int>(optional_number(key).value_or(otherwise));
    }

    /// The keys that are set, in the order of `fields`.
    [[nodiscard]] std::vector<Entry> entries(const std::vector<Field>& fields) const;

    bool operator==(const Design&) const = default;

private:
    std::map<std::string, Value, std::less<>> m_values;
};

/// What a case's `search` allows for one key: its choices or, if there are none, a range.
struct Restriction {
    std::vector<Value> choices;
    Range range;
};

using Restrictions = std::map<std::string, Restriction, std::less<>>;

}  // namespace hxopt
