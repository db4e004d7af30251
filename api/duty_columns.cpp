#include "api/duty_columns.hpp"

#include <algorithm>
#include <map>

#include "api/reading_columns.hpp"
#include "core/base/errors.hpp"
#include "io/hints.hpp"
#include "io/input/case/case_keys.hpp"
#include "io/strings.hpp"
#include "io/units/units.hpp"

namespace hxopt::api {
namespace {

using namespace io;

void list_keys(const Key& key, const std::string& path, std::map<std::string, std::string>& keys) {
    if (key.shape != Key::Shape::section)
        keys.emplace(canonical(replace_all(path, ".", "_")), path);
    for (const std::string& child : key.child_names())
        list_keys(*key.find(child), path.empty() ? child : text(path, ".", child), keys);
}

const std::map<std::string, std::string>& keys_by_title() {
    static const auto keys = [] {
        std::map<std::string, std::string> all;
        list_keys(case_keys(), "", all);
        for (const std::string& key : case_keys().at_path("search").child_names())
            all.emplace(key, "search." + key);
        return all;
    }();
    return keys;
}

std::string key_titled(const std::string& title) {
    const auto found = keys_by_title().find(canonical(replace_all(title, ".", "_")));
    return found == keys_by_title().end() ? "" : found->second;
}

bool holds_words(const std::string& title) {
    if (ReadingColumns::meaning_of(title).ends_with("drop")) return false;
    const std::string key = key_titled(title);
    return key.empty() || case_keys().at_path(key).plain().shape != Key::Shape::number;
}

/// Throws InputError for a title that was probably meant to be a key. Such a title names a section,
/// resembles a key with or without its section, mentions a hot or cold side, or has a unit of
/// temperature, flow, pressure or power.
void refuse_near_miss(const CsvColumn& column) {
    const std::string title = canonical(replace_all(column.name, ".", "_"));
    const std::vector<std::string> words = split(title, '_');
    if (words.front() == "note" && words.size() > 1) return;
    const auto refuse = [&](const std::string& advice) {
        throw InputError{abridged(column.title), "", "is not a known key; " + advice};
    };
    static const auto titles = [] {
        std::vector<std::string> all;
        for (const auto& entry : keys_by_title()) all.push_back(entry.first);
        return all;
    }();

    const Key* section = case_keys().find(words.front());
    const std::string rest = title.substr(std::min(title.size(), words.front().size() + 1));
    const bool is_in_section = section != nullptr && section->shape == Key::Shape::section;
    if (is_in_section && rest.empty())
        throw InputError{
            abridged(column.title), "",
            "is a section; title the column with one of its keys: " + join(section->child_names())};
    if (const auto meant = meant_by(title, titles))
        refuse("did you mean " +
               (is_in_section ? keys_by_title().at(*meant).substr(section->name.size() + 1)
                              : keys_by_title().at(*meant)) +
               "?");
    if (is_in_section &&
        (column.name.find('.') != std::string::npos || meant_by(rest, section->child_names())))
        refuse(suggestion(rest, section->child_names()));
    for (const char* parent : {"hot", "hot.fluid", "economics", "limits", "model", "practice"})
        if (const auto meant = meant_by(title, case_keys().at_path(parent).child_names()))
            refuse(text("did you mean ", parent, ".", *meant, "?"));
    const bool has_unit = std::ranges::any_of(
        std::array{Dimension::temperature, Dimension::mass_flow, Dimension::volume_flow,
                   Dimension::pressure, Dimension::power},
        [&](Dimension dimension) {
            return !column.unit.empty() && is_unit_of(column.unit, dimension);
        });
    if (has_unit || std::ranges::count(words, "hot") + std::ranges::count(words, "cold") > 0)
        refuse("a stream's are hot. or cold. and one of " +
               join(case_keys().at_path("hot").child_names()) +
               ". To carry a column through as it is, start its title with \"note\"");
}

}  // namespace

bool is_other_unit_of(const std::string& key, const std::string& unit) {
    return (key.ends_with("_flow") && (is_unit_of(unit, Dimension::volume_flow) ||
                                       is_unit_of(unit, Dimension::molar_flow))) ||
           (key.ends_with("viscosity") && is_unit_of(unit, Dimension::kinematic_viscosity)) ||
           (key.ends_with(".fouling") && is_unit_of(unit, Dimension::heat_transfer_coefficient)) ||
           (key.ends_with("mass_fraction") && is_volume_percentage(unit));
}

CsvTable read_duty_table(const std::string& path, std::string table_text) {
    return naming_file(path, [&] {
        return CsvTable{
            std::move(table_text),
            {[](const std::string& title) {
                 return !key_titled(title).empty() || !ReadingColumns::meaning_of(title).empty();
             },
             holds_words,
             "title the columns with case keys, such as name and hot.mass_flow [kg/h]"}};
    });
}

std::string key_of_column(const CsvColumn& column, BatchPurpose purpose) {
    std::string key = key_titled(column.name);
    if (key.empty()) {
        refuse_near_miss(column);
        return key;
    }
    if (purpose == BatchPurpose::rate && key.starts_with("search.")) {
        if (column.name.starts_with("search"))
            throw InputError{key, "",
                             "nothing is searched with --rate; use design." + key.substr(7)};
        key.replace(0, 6, "design");
    }
    if (purpose == BatchPurpose::design && key.starts_with("design."))
        throw InputError{key, "",
                         "batch finds each row's design; use search." + key.substr(7) +
                             " to pin a value, or --rate"};
    const Key& declared = case_keys().at_path(key).plain();
    if (declared.shape != Key::Shape::number || column.unit.empty() ||
        is_other_unit_of(key, column.unit))
        return key;
    try {
        parse_unit(column.unit, declared.dimension);
    } catch (const InputError& error) {
        throw InputError{abridged(column.title), "", error.rule()};
    }
    return key;
}

}  // namespace hxopt::api
