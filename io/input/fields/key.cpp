#include "io/input/fields/key.hpp"

#include <cmath>
#include <utility>

#include "core/base/errors.hpp"
#include "io/hints.hpp"
#include "io/strings.hpp"

namespace hxopt::io {

const Key* Key::find(const std::string& child) const {
    for (const Key& key : children) {
        const Key* found = shape == Shape::either ? key.find(child)
                           : key.name == child    ? &key
                                                  : nullptr;
        if (found != nullptr && shape != Shape::list) return found;
    }
    return nullptr;
}

std::vector<std::string> Key::child_names() const {
    std::vector<std::string> names;
    for (const Key& key : children) {
        if (shape == Shape::section && key.shape != Shape::misplaced) names.push_back(key.name);
        if (shape == Shape::either && key.shape == Shape::section) names = key.child_names();
    }
    return names;
}

const Key& Key::at_path(const std::string& dotted) const {
    const Key* key = this;
    for (const std::string& part : split(dotted, '.')) {
        const Key* child = key->find(part);
        if (child == nullptr)
            throw InputError{
                abridged(dotted), "",
                "is not a known key" + (key->child_names().empty()
                                            ? ""
                                            : "; " + suggestion(part, key->child_names()))};
        if (child->shape == Shape::misplaced) throw InputError{abridged(dotted), "", child->hint};
        key = child;
    }
    return *key;
}

Key Key::about(std::string meaning) const {
    Key key = *this;
    key.description = std::move(meaning);
    return key;
}

Key Key::required() const {
    Key key = *this;
    key.is_required = true;
    key.takes_null = false;
    return key;
}

Key Key::requiring(const std::string& child) const {
    Key key = *this;
    for (Key& each : key.children)
        if (each.name == child) each = each.required();
    return key;
}

Key Key::needing(std::vector<std::vector<std::string>> sets) const {
    Key key = *this;
    key.needs_one_of = std::move(sets);
    return key;
}

Key Key::by_default(const Value& value) const {
    const auto* number = std::get_if<double>(&value);
    if (number != nullptr && !std::isfinite(*number)) return *this;
    Key key = usually(value);
    key.takes_null = number == nullptr;
    return key;
}

Key Key::by_default(const Range& range) const {
    Key key = *this;
    key.children = {children.at(0).by_default(range.min), children.at(1).by_default(range.max)};
    return key;
}

Key Key::usually(const Value& value) const {
    Key key = *this;
    key.usual = value;
    return key;
}

Key number_key(std::string name, Dimension dimension, Range valid, std::string hint) {
    return {std::move(name), Key::Shape::number, dimension, valid, {}, {}, std::move(hint)};
}

Key word_key(std::string name, std::vector<std::string> words) {
    return {.name = std::move(name), .shape = Key::Shape::word, .words = std::move(words)};
}

Key text_key(std::string name) {
    return {std::move(name), Key::Shape::text};
}

Key flag_key(std::string name) {
    return {std::move(name), Key::Shape::flag};
}

Key section_key(std::string name, std::vector<Key> children) {
    return {.name = std::move(name), .children = std::move(children)};
}

Key list_key(std::string name, const Key& item) {
    return {.name = std::move(name), .shape = Key::Shape::list, .children = {item.required()}};
}

Key either_key(std::string name, std::vector<Key> forms) {
    return {.name = std::move(name), .shape = Key::Shape::either, .children = std::move(forms)};
}

Key range_key(std::string name, Dimension dimension, Range valid) {
    return section_key(std::move(name), {number_key("min", dimension, valid).about("The least"),
                                         number_key("max", dimension, valid).about("The most")});
}

Key key_of(const Field& field) {
    Key key = field.words.empty() ? number_key(field.key, field.dimension, field.valid)
                                  : word_key(field.key, field.words);
    key.named_values = field.named_values;
    key.hint = field.hint;
    return key.about(field.label);
}

Key extended(Key section, const std::vector<Key>& more) {
    section.children.insert(section.children.end(), more.begin(), more.end());
    return section;
}

Key without(Key section, const std::string& name, std::string advice) {
    std::erase_if(section.children, [&](const Key& child) { return child.name == name; });
    section.children.push_back(
        {.name = name, .shape = Key::Shape::misplaced, .hint = std::move(advice)});
    return section;
}

}  // namespace hxopt::io
