#include "io/input/case/schema.hpp"

#include <nlohmann/json.hpp>

#include "core/base/text.hpp"
#include "io/input/case/basis.hpp"
#include "io/json.hpp"
#include "io/output/entries_json.hpp"
#include "io/strings.hpp"
#include "io/units/units.hpp"
#include "problems/exchanger_types.hpp"

namespace hxopt::io {
namespace {

Json schema_of(const Key& key);

Json number_schema(const Key& key) {
    // A temperature must carry its unit, so it has no bare number.
    Json schema =
        key.dimension == Dimension::temperature
            ? Json{{"type", Json::array({"string"})}, {"pattern", "[0-9].*[^0-9 ]"}}
            : Json{{"type", Json::array({key.dimension == Dimension::count ? "integer" : "number",
                                         "string"})},
                   {"pattern", "[0-9]"},
                   {"minimum", key.valid.min},
                   {"maximum", key.valid.max}};
    for (const auto& named : key.named_values)
        schema["pattern"] = schema["pattern"].get<std::string>() + "|^" + named.first + "$";
    schema["x-dimension"] = canonical(dimension_name(key.dimension));
    const auto shown = [&](UnitSystem system) { return shown_unit(key.dimension, system).label; };
    if (!shown(UnitSystem::si).empty())
        schema["x-units"] = {{"bare", bare_unit(key.dimension)},
                             {"si", shown(UnitSystem::si)},
                             {"us", shown(UnitSystem::us)}};
    for (const auto& [name, system] :
         {std::pair{"si", UnitSystem::si}, std::pair{"us", UnitSystem::us}})
        if (const Unit unit = shown_unit(key.dimension, system).unit;
            unit.factor != 1.0 || unit.offset != 0.0)
            schema["x-in-bare-units"][name] = {unit.factor, unit.offset};
    return schema;
}

Json section_schema(const Key& key) {
    Json schema{{"type", Json::array({"object"})}, {"additionalProperties", false}};
    for (const Key& child : key.children)
        if (child.is_required) schema["required"].push_back(child.name);
    for (const std::vector<std::string>& names : key.needs_one_of) {
        Json& option = schema["anyOf"].emplace_back(Json{{"required", names}});
        for (const std::string& name : names) option["properties"][name]["not"]["type"] = "null";
    }
    for (const Key& child : key.children)
        if (child.shape != Key::Shape::misplaced)
            schema["properties"][child.name] = schema_of(child);
    return schema;
}

Json shape_schema(const Key& key) {
    switch (key.shape) {
        case Key::Shape::number:
            return number_schema(key);
        case Key::Shape::word:
            return {{"enum", key.words}};
        case Key::Shape::text:
            if (!key.words.empty())
                return {{"type", Json::array({"string"})}, {"examples", key.words}};
            return {{"type", Json::array({"string"})}};
        case Key::Shape::flag:
            return {{"type", Json::array({"boolean"})}};
        case Key::Shape::list:
            return {{"type", Json::array({"array"})}, {"items", schema_of(key.children.front())}};
        case Key::Shape::either: {
            Json forms = Json::array();
            for (const Key& form : key.children) forms.push_back(schema_of(form.required()));
            return {{"anyOf", forms}};
        }
        default:
            return section_schema(key);
    }
}

/// Adds the defaults that the default basis supplies. A null in a case takes these defaults too.
void add_defaults(Json& schema, const Json& basis) {
    for (const auto& item : basis.items()) {
        if (item.key() == "notes" || !schema["properties"].contains(item.key())) continue;
        Json& key = schema["properties"][item.key()];
        if (item.value().is_object())
            add_defaults(key, item.value());
        else
            key["default"] = item.value();
    }
}

/// Lists the design keys of each exchanger type in order, each with its title and the keys that a
/// change of its value outdates.
void add_types(Json& design) {
    for (const ExchangerType& kind : exchanger_types())
        for (const Field& field : kind.model.fields())
            design["x-kinds"][std::string{kind.model.name()}][field.key] = {
                {"title", field.label}, {"outdates", field.sets}};
}

Json schema_of(const Key& key) {
    Json schema = Json::object();
    if (!key.description.empty()) schema["description"] = key.description;
    if (key.usual) schema["default"] = value_json(*key.usual, key.plain().dimension);
    schema.update(shape_schema(key));
    if (key.takes_null) {
        if (key.shape == Key::Shape::either)
            schema["anyOf"].push_back({{"type", "null"}});
        else if (key.shape == Key::Shape::word)
            schema["enum"].push_back(nullptr);
        else
            schema["type"].push_back("null");
    }
    if (schema.contains("type") && schema["type"].size() == 1)
        schema["type"] = Json(schema["type"].front());
    return schema;
}

}  // namespace

std::string schema_text(const Key& root, const std::string& title) {
    Json schema{{"$schema", "https://json-schema.org/draft/2020-12/schema"}, {"title", title}};
    schema.update(schema_of(root.required()));
    add_defaults(schema, built_in_basis(default_basis));
    if (root.find("design") != nullptr) add_types(schema["properties"]["design"]);
    return to_text(schema) + "\n";
}

}  // namespace hxopt::io
