#include "io/output/entries_json.hpp"

#include <cmath>

#include <nlohmann/json.hpp>

namespace hxopt::io {

Json value_json(const Value& value, Dimension dimension) {
    if (const auto* word = std::get_if<std::string>(&value)) return *word;
    const double number = std::get<double>(value);
    const bool may_be_whole = dimension == Dimension::count || dimension == Dimension::angle;
    if (may_be_whole && number == std::floor(number) && std::abs(number) < 1e15)
        return std::llround(number);
    return number;
}

Json entries_json(const std::vector<Entry>& entries) {
    Json object = Json::object();
    for (const Entry& entry : entries)
        object[entry.key] = entry.is_flag ? Json(entry.value == Value{yes_or_no(true)})
                                          : value_json(entry.value, entry.dimension);
    return object;
}

void set_notices(Json& result, const Notices& notices) {
    result["warnings"] = notices.in_si();
    Json& list = result["notices"] = Json::array();
    for (const Notice& notice : notices)
        list.push_back(
            {{"code", notice.code}, {"text", notice.message.in_si()}, {"field", notice.field}});
}

Json error_json(const InputError& error) {
    const InputError::Parts& parts = error.parts();
    return {{"file", parts.file},
            {"line", parts.line},
            {"field", parts.field},
            {"value", parts.value},
            {"rule", parts.rule}};
}

void set_if(Json& object, const std::string& key, const std::optional<double>& value) {
    if (value && std::isfinite(*value)) object[key] = *value;
}

}  // namespace hxopt::io
