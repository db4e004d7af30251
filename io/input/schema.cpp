#include "io/input/schema.hpp"

#include <nlohmann/json.hpp>

#include "core/text.hpp"
#include "io/json.hpp"
#include "io/units/units.hpp"

namespace hxopt::io {
namespace {

Json number_schema(const Key& key) {
    const std::string_view unit = bare_unit(key.dimension);
    if (key.dimension == Dimension::temperature)
        return {{"type", "string"},
                {"pattern", "[0-9].*[^0-9 ]"},
                {"description", "With its unit, as in \"95 degC\""}};
    Json schema{{"type", {key.dimension == Dimension::count ? "integer" : "number", "string"}},
                {"minimum", key.valid.min},
                {"maximum", key.valid.max}};
    if (!unit.empty()) schema["description"] = text("In ", unit, ", or a string with a unit");
    return schema;
}

Json schema_of(const Key& key) {
    Json parts = key.shape == Key::Shape::section ? Json::object() : Json::array();
    for (const Key& child : key.children)
        if (child.shape != Key::Shape::misplaced)
            (parts.is_object() ? parts[child.name] : parts.emplace_back()) = schema_of(child);
    switch (key.shape) {
        case Key::Shape::number:
            return number_schema(key);
        case Key::Shape::word:
            return {{"enum", key.words}};
        case Key::Shape::text:
            return {{"type", "string"}};
        case Key::Shape::flag:
            return {{"type", "boolean"}};
        case Key::Shape::list:
            return {{"type", "array"}, {"items", parts.front()}};
        case Key::Shape::either:
            return {{"anyOf", parts}};
        default:
            return {{"type", "object"}, {"additionalProperties", false}, {"properties", parts}};
    }
}

}  // namespace

std::string schema_text(const Key& root, const std::string& title) {
    Json schema{{"$schema", "https://json-schema.org/draft/2020-12/schema"}, {"title", title}};
    schema.update(schema_of(root));
    return to_text(schema) + "\n";
}

}  // namespace hxopt::io
