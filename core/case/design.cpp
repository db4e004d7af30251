#include "core/case/design.hpp"

#include "core/base/errors.hpp"
#include "core/base/text.hpp"

namespace hxopt {
namespace {

template <class T>
T required_in_design(const std::optional<T>& value, std::string_view key) {
    if (!value) throw InputError{text("design.", key), "", "is required"};
    return *value;
}

}  // namespace

const Value* Design::find(std::string_view key) const {
    const auto found = m_values.find(key);
    return found == m_values.end() ? nullptr : &found->second;
}

std::optional<double> Design::optional_number(std::string_view key) const {
    const Value* value = find(key);
    return value != nullptr ? std::optional{std::get<double>(*value)} : std::nullopt;
}

std::optional<std::string> Design::optional_word(std::string_view key) const {
    const Value* value = find(key);
    return value != nullptr ? std::optional{std::get<std::string>(*value)} : std::nullopt;
}

double Design::number(std::string_view key) const {
    return required_in_design(optional_number(key), key);
}

std::string Design::word(std::string_view key) const {
    return required_in_design(optional_word(key), key);
}

std::vector<Entry> Design::entries(const std::vector<Field>& fields) const {
    std::vector<Entry> list;
    for (const Field& field : fields)
        if (const Value* value = find(field.key))
            list.push_back({field.key, field.label, *value, field.dimension});
    return list;
}

}  // namespace hxopt
