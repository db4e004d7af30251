#include "io/input/fields/node.hpp"

#include <algorithm>
#include <cmath>
#include <stdexcept>
#include <utility>

#include <nlohmann/json.hpp>

#include "core/base/constants.hpp"
#include "core/base/errors.hpp"
#include "core/base/text.hpp"
#include "io/hints.hpp"
#include "io/strings.hpp"
#include "io/units/units.hpp"

namespace hxopt::io {
namespace {

using Shape = Key::Shape;

bool suits(const Json& value, const Key& key) {
    if (key.shape == Shape::section) return value.is_object();
    return key.shape == Shape::list ? value.is_array() : value.is_primitive();
}

bool is_word(const Json& value) {
    const std::string word =
        value.is_string() ? canonical(value.get_ref<const std::string&>()) : "";
    return !word.empty() && word.front() >= 'a' && word.front() <= 'z';
}

std::string range_rule(const Key& key, bool is_bare) {
    if (key.dimension == Dimension::time)
        return text("must be from 1 h to ", key.valid.max / year, " years, with its unit");
    const std::string_view unit = bare_unit(key.dimension);
    std::string rule =
        text("must be ", key.dimension == Dimension::count ? "a whole number " : "", "from ",
             key.valid.min, " to ", key.valid.max, unit.empty() ? "" : " ", unit);
    if (is_bare && !unit.empty()) rule += ", the unit of a bare number";
    if (is_bare && key.dimension == Dimension::fraction) rule += "; write a percentage as \"25 %\"";
    return key.hint.empty() ? rule : rule + "; " + key.hint;
}

}  // namespace

Node::Node(const Json* value, const Key& key, std::string path)
    : m_value(value != nullptr && !value->is_null() ? value : nullptr),
      m_is_null(value != nullptr && value->is_null()),
      m_key(&key),
      m_name(key.name),
      m_path(std::move(path)) {
    if (m_value == nullptr) return;
    if (key.shape == Shape::either) {
        const auto form = std::ranges::find_if(key.children, [&](const Key& k) {
            return suits(*m_value, k) &&
                   !(k.shape == Shape::number && is_word(*m_value) &&
                     std::ranges::count(key.children, Shape::word, &Key::shape) > 0);
        });
        m_key = form == key.children.end() ? &key.children.front() : &*form;
    }
    if (!suits(*m_value, *m_key))
        refuse(shape() == Shape::section
                   ? "must be an object, in { }, with keys among " + join(m_key->child_names())
               : shape() == Shape::list ? "must be a list, in [ ]"
                                        : "must be a single value");
    if (shape() != Shape::section) return;
    const std::string prefix = m_path.empty() ? "" : m_path + ".";
    for (const Key& child : m_key->children)
        if (child.shape == Shape::misplaced && m_value->contains(child.name))
            throw InputError{prefix + child.name, "", child.hint};
    for (const auto& item : m_value->items())
        if (m_key->find(item.key()) == nullptr)
            throw InputError{prefix + abridged(item.key()), "",
                             "is not a known key; " + suggestion(item.key(), m_key->child_names())};
}

Node Node::operator[](const std::string& child) const {
    const Key* key = m_key->find(child);
    if (key == nullptr) throw std::logic_error{"no key " + child + " is declared under " + m_path};
    const bool is_given = m_value != nullptr && m_value->contains(child);
    return {is_given ? &m_value->at(child) : nullptr, *key,
            m_path.empty() ? child : m_path + "." + child};
}

std::vector<Node> Node::members() const {
    std::vector<Node> given;
    for (const Key& child : m_key->children)
        if (Node node = (*this)[child.name]) given.push_back(std::move(node));
    return given;
}

std::vector<Node> Node::items(std::size_t most) const {
    std::vector<Node> list;
    if (m_value == nullptr) return list;
    if (m_value->size() > most) refuse(hxopt::text("may list at most ", most));
    for (const Json& item : *m_value) {
        list.push_back(
            {&item, m_key->children.front(), hxopt::text(m_path, "[", list.size(), "]")});
        list.back().require();
    }
    return list;
}

bool Node::is_bare() const {
    if (!m_value->is_string()) return true;
    const auto number = leading_number(m_value->get_ref<const std::string&>());
    return number && number->rest.empty();
}

double Node::number() const {
    require();
    if (m_value->is_boolean()) refuse("must be a number");
    for (const auto& [word, stands_for] : m_key->named_values)
        if (word == canonical(text())) return stands_for;
    double value = 0.0;
    try {
        value = m_value->is_string()
                    ? parse_quantity(m_value->get_ref<const std::string&>(), m_key->dimension)
                    : m_value->get<double>() * parse_unit("", m_key->dimension).factor;
    } catch (const InputError& error) {
        refuse(error.rule());
    }
    if (!m_key->valid.contains(value) ||
        (m_key->dimension == Dimension::count && value != std::floor(value)))
        refuse(range_rule(*m_key, is_bare()));
    return value;
}

std::optional<double> Node::number_in(Dimension other, Range valid) const {
    if (m_value == nullptr || !m_value->is_string()) return std::nullopt;
    const std::string typed = text();
    const std::string unit =
        typed.substr(std::min(typed.find_first_not_of("0123456789+-.,eE '"), typed.size()));
    if (unit.empty() || !is_unit_of(unit, other) || is_unit_of(unit, m_key->dimension))
        return std::nullopt;
    const Key key = number_key(m_name, other, valid);
    return Node{m_value, key, m_path}.number();
}

std::string Node::text() const {
    require();
    return m_value->is_string() ? trim(m_value->get_ref<const std::string&>()) : m_value->dump();
}

std::string Node::word() const {
    std::string typed = canonical(text());
    if (std::ranges::count(m_key->words, typed) == 0) {
        for (const std::string& known : m_key->words)
            if (replace_all(lower(known), "_", "") == replace_all(typed, "_", "")) return known;
        const std::string advice = suggestion(typed, m_key->words);
        refuse((meant_by(typed, m_key->words)
                    ? "is not one of " + join(m_key->words) + "; " + advice
                    : advice) +
               (m_key->hint.empty() ? "" : " " + m_key->hint));
    }
    return typed;
}

bool Node::flag() const {
    const std::string typed = canonical(text());
    if (typed == "true" || typed == "yes" || typed == "1") return true;
    if (typed != "false" && typed != "no" && typed != "0") refuse("must be true or false");
    return false;
}

Value Node::value() const {
    return shape() == Shape::number ? Value{number()} : Value{word()};
}

void Node::read(double& target) const {
    if (m_is_null && std::isfinite(target))
        refuse("is null; give a number, or remove the key to take its default");
    if (*this) target = number();
}

void Node::read(std::optional<double>& target) const {
    if (*this) target = number();
}

void Node::read(std::string& target) const {
    if (*this) target = shape() == Shape::word ? word() : text();
}

void Node::read(Range& target) const {
    const Node min = (*this)["min"];
    const Node max = (*this)["max"];
    min.read(target.min);
    max.read(target.max);
    if (!target.is_empty()) return;
    if (min && max) refuse("its min must not exceed its max");
    target = min ? at_least(target.min) : at_most(target.max);
}

void Node::check_keys() const {
    if (shape() != Shape::section) return;
    for (const Node& member : members()) member.check_keys();
}

void Node::require() const {
    if (m_value == nullptr) refuse("is required");
}

void Node::refuse(const std::string& rule) const {
    throw InputError{m_path, m_value == nullptr ? "" : abridged(to_text(*m_value, -1)), rule};
}

}  // namespace hxopt::io
