#include "io/input/case/basis.hpp"

#include <algorithm>
#include <map>

#include <nlohmann/json.hpp>

#include "core/base/errors.hpp"
#include "core/plate/plate_model.hpp"
#include "io/embedded.hpp"
#include "io/hints.hpp"
#include "io/input/case/input_file.hpp"
#include "io/input/fields/node.hpp"
#include "io/input/formats/json_document.hpp"
#include "io/strings.hpp"
#include "problems/exchanger_types.hpp"

namespace hxopt::io {
namespace {

/// Returns true if the default for one bound of a range would cross the other bound, which the case
/// states.
bool crosses_stated_bound(const Json& own, const std::string& name, const Json& usual,
                          const Key& range) {
    const std::string other = name == "min" ? "max" : "min";
    if ((name != "min" && name != "max") || !own.contains(other) || range.find(other) == nullptr)
        return false;
    try {
        const Json both{{name, usual}, {other, own[other]}};
        return Node{both, range}["min"].number() > Node{both, range}["max"].number();
    } catch (const InputError&) {
        return false;  // The reader reports this error later, with its full path.
    }
}

/// Returns true if the case states a complete fluid of its own, into which parts of the basis's
/// fluid must not be mixed.
bool is_another_fluid(const Json& own, const Json& usual, const Key& key) {
    if (key.name != "fluid" || (own.contains("name") && own["name"] == usual.value("name", Json())))
        return false;
    const auto is_stated = [&](const std::string& part) { return own.contains(part); };
    for (const Key& form : key.children)
        for (const std::vector<std::string>& parts : form.needs_one_of)
            if (std::ranges::all_of(parts, is_stated)) return true;
    return false;
}

void fill_value(Json& own, const Json& usual, const Key* key) {
    if (own.is_null()) {
        own = usual;
        return;
    }
    if (!own.is_object() || !usual.is_object() || key == nullptr ||
        is_another_fluid(own, usual, *key))
        return;
    for (const auto& item : usual.items())
        if (!crosses_stated_bound(own, item.key(), item.value(), *key))
            fill_value(own[item.key()], item.value(), key->find(item.key()));
}

bool type_has_key(const Json& kind, const std::string& key) {
    for (const ExchangerType& each : exchanger_types())
        if (kind.is_string() && each.model.name() == canonical(kind.get<std::string>()))
            return std::ranges::count(each.model.fields(), key, &Field::key) > 0;
    return true;
}

}  // namespace

std::vector<std::string> built_in_bases() {
    return {default_basis, first_basis};
}

const Json& built_in_basis(const std::string& name) {
    static const auto bases = [] {
        std::map<std::string, Json> all;
        for (const std::string& each : built_in_bases())
            all[each] = parse_json(std::string{embedded_file("basis_" + each + ".json")});
        return all;
    }();
    return bases.at(name);
}

void fill_from(Json& document, const Json& defaults, const Key& keys) {
    for (const auto& item : defaults.items()) {
        const Key* key = keys.find(item.key());
        if (key == nullptr || key->shape == Key::Shape::misplaced || item.key() == "name" ||
            item.key() == "notes")
            continue;
        Json& own = document[item.key()];
        if (item.key() != "search" || !item.value().is_object() ||
            !(own.is_null() || own.is_object())) {
            fill_value(own, item.value(), key);
            continue;
        }
        if (own.is_null()) own = Json::object();
        const Json kind =
            kind_of_file(document) == "network"
                ? Json(plate::compabloc().name())
                : document.value("exchanger", defaults.value("exchanger", Json(Case{}.exchanger)));
        for (const auto& choice : item.value().items())
            if (type_has_key(kind, choice.key()) && !document["search"].contains(choice.key()))
                document["search"][choice.key()] = choice.value();
    }
}

Json on_its_basis(const Json& document, const Key& keys) {
    const Node name = Node{document, keys}["basis"];
    const std::string basis = name ? canonical(name.text()) : default_basis;
    if (std::ranges::count(built_in_bases(), basis) == 0)
        name.refuse("is not a built-in basis; " + suggestion(basis, built_in_bases()));
    Json full = document;
    full["basis"] = basis;
    fill_from(full, built_in_basis(basis), keys);
    return full;
}

}  // namespace hxopt::io
