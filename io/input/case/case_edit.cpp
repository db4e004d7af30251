#include "io/input/case/case_edit.hpp"

#include <algorithm>
#include <cmath>

#include <nlohmann/json.hpp>

#include "core/base/errors.hpp"
#include "io/input/case/case_keys.hpp"
#include "io/input/case/case_reader.hpp"
#include "io/strings.hpp"
#include "problems/exchanger_types.hpp"
#include "tube_count_tables/tube_count_tables.hpp"

namespace hxopt::io {

void set_at(Json& document, const std::string& dotted_key, const Json& value) {
    if (dotted_key == "basis" && document.contains("basis_file") && document["basis_file"] != value)
        throw InputError{"basis", value.is_string() ? abridged(value.get<std::string>()) : "",
                         "cannot be changed once the values of a company's basis are written into "
                         "the case; start from a case on a built-in basis"};
    std::vector<std::string> parents = split(dotted_key, '.');
    const std::string last = parents.back();
    parents.pop_back();
    Json* section = &document;
    for (const std::string& parent : parents) {
        section = &(*section)[parent];
        if (parent == "fluid" && (section->is_string() || section->is_array()))
            *section = Json{{section->is_array() ? "table" : "name", *section}};
        if (!section->is_object()) *section = Json::object();
    }
    if (value.is_null())
        section->erase(last);
    else
        (*section)[last] = value;
}

Stated compare_with_stated(const Json& document, const std::string& dotted_key, const Json& value) {
    if (!dotted_key.starts_with("design.")) return Stated::not_at_all;
    const std::string key = split(dotted_key, '.').back();
    const Node before = Node{document, case_keys()}["design"][key];
    if (!before) return Stated::not_at_all;
    Json own = Json::object();
    set_at(own, dotted_key, value);
    const Node now = Node{own, case_keys()}["design"][key];
    const bool is_alike =
        before.shape() == Key::Shape::number && now.shape() == Key::Shape::number
            ? std::abs(now.number() - before.number()) <=
                  (key == "shell_diameter" ? tube_counts::same_shell : 1e-9 * before.number())
            : now.value() == before.value();
    return is_alike ? Stated::alike : Stated::otherwise;
}

void drop_outdated_by(Json& document, const std::string& dotted_key) {
    const std::vector<std::string> path = split(dotted_key, '.');
    if (path.size() != 2 || !document.contains(path[0]) || !document[path[0]].is_object()) return;
    Json& section = document[path[0]];
    const std::string& key = path[1];
    if (key == "mass_flow") section.erase("volume_flow");
    if (key == "volume_flow") section.erase("mass_flow");
    if (path[0] != "design") return;
    // A tube count that the user gave without a table_option is kept, unless the shell diameter or
    // the table_option changes.
    const bool keeps_count =
        key != "shell_diameter" && key != "table_option" && !section.contains("table_option");
    for (const ExchangerType& kind : exchanger_types()) {
        const std::vector<Field>& fields = kind.model.fields();
        const auto field = std::ranges::find(fields, key, &Field::key);
        if (field == fields.end()) continue;
        for (const std::string& outdated : field->sets)
            if (outdated != "tube_count" || !keeps_count) section.erase(outdated);
    }
}

Case read_edited_case(Json document, const std::string& path, const FileAccess& open) {
    const InputFile file = with_files_included(std::move(document), path, open);
    Case spec = read_case(*file.document);
    spec.notices.append(file.notices);
    return spec;
}

}  // namespace hxopt::io
