#include "io/input/case/input_file.hpp"

#include <algorithm>

#include <nlohmann/json.hpp>

#include "core/base/errors.hpp"
#include "core/base/text.hpp"
#include "core/plate/correlation.hpp"
#include "io/hints.hpp"
#include "io/input/case/basis.hpp"
#include "io/input/case/case_edit.hpp"
#include "io/input/case/case_keys.hpp"
#include "io/input/case/case_reader.hpp"
#include "io/input/case/cooling_keys.hpp"
#include "io/input/case/network_keys.hpp"
#include "io/input/case/plate_table.hpp"
#include "io/input/formats/json_document.hpp"
#include "io/input/streams/heat_curve_reader.hpp"
#include "io/input/streams/property_table.hpp"
#include "io/strings.hpp"

namespace hxopt::io {
namespace {

void require_known_version(const Json& document) {
    const auto version = document.find("version");
    if (version != document.end() && version->is_number() && *version > format_version)
        throw InputError{
            "version", version->dump(),
            text("comes from a later hxopt; this one reads format version ", format_version)};
}

class Includer {
public:
    Includer(const FileAccess& open, InputFile& file) : m_open(open), m_file(file) {}

    void visit(Json& value, const std::string& path) {
        if (value.is_array())
            for (std::size_t i = 0; i < value.size(); ++i) visit(value[i], text(path, "[", i, "]"));
        if (!value.is_object()) return;
        for (const auto& item : value.items()) {
            const std::string field = path.empty() ? item.key() : path + "." + item.key();
            Json& child = item.value();
            if (child.is_string() && field.ends_with("fluid.table"))
                child = table_from(child.get<std::string>(), field, property_rows_from);
            else if (child.is_string() && field.ends_with("fluid.heat_curve"))
                child = table_from(child.get<std::string>(), field, heat_curve_rows_from);
            else if (child.is_string() && field == "plate_table")
                child = table_from(child.get<std::string>(), field, plate_rows_from);
            else if (child.is_string() && field == "model.plate")
                child = correlation_from(trim(child.get<std::string>()), field);
            else if (field == "model.plate" && child.is_object() && child.contains("errors"))
                child = laws_in(child);
            else
                visit(child, field);
        }
    }

private:
    template <class RowsFrom>
    [[nodiscard]] Json table_from(const std::string& typed, const std::string& field,
                                  const RowsFrom& rows_from) const {
        if (typed.find('\n') != std::string::npos)
            return naming_parent(field, [&] { return rows_from(typed, field, m_file.notices); });
        const auto table = read_referred(m_open, m_file.path, trim(typed), Content::table);
        if (!table) throw InputError{field, abridged(typed), "is not a file that can be read"};
        m_file.notices.append(table->text.notices);
        return naming_file(table->name, [&] {
            return rows_from(table->text.contents, table->name, m_file.notices);
        });
    }

    static Json laws_in(const Json& fit) {
        require_known_version(fit);
        Json laws = Json::object();
        for (const char* key : {"friction", "colburn"})
            if (fit.contains(key)) laws[key] = fit[key];
        return laws;
    }

    [[nodiscard]] Json correlation_from(const std::string& typed, const std::string& field) const {
        if (plate::correlation_named(canonical(typed))) return canonical(typed);
        std::vector<std::string> names;
        for (const auto& correlation : plate::built_in_correlations())
            names.push_back(correlation->traits().name);
        const auto fit = read_referred(m_open, m_file.path, typed, Content::json);
        if (!fit)
            throw InputError{field, abridged(typed),
                             "is neither a file saved by `hxopt fit` nor a built-in correlation; " +
                                 suggestion(canonical(typed), names)};
        return naming_file(fit->name, [&] { return laws_in(parse_json(fit->text.contents)); });
    }

    const FileAccess& m_open;
    InputFile& m_file;
};

/// Writes the values of a company's basis into the document. The document's `basis` then names the
/// built-in basis on which the company's rests.
void include_basis(Json& document, InputFile& file, const FileAccess& open, int depth) {
    constexpr int deepest = 8;
    if (document["basis"].is_null()) document["basis"] = default_basis;
    if (!document["basis"].is_string()) return;
    const std::string name = trim(document["basis"].get<std::string>());
    if (std::ranges::count(built_in_bases(), canonical(name)) > 0) return;
    const auto own =
        depth < deepest ? read_referred(open, file.path, name, Content::json) : std::nullopt;
    if (!own)
        throw InputError{"basis", abridged(name),
                         depth < deepest
                             ? "is neither a file that can be read nor a built-in basis; " +
                                   suggestion(canonical(name), built_in_bases())
                             : "leads round in a circle"};
    const InputFile basis = naming_file(own->name, [&] {
        InputFile read =
            with_files_included(parse_json(own->text.contents), own->name, open, depth + 1);
        check_basis(*read.document);
        return read;
    });
    file.notices.append(basis.notices);
    file.notices.append(own->text.notices);
    document["basis"] = nullptr;
    document["basis_file"] = name;
    const std::string kind = kind_of_file(document);
    fill_from(document, *basis.document,
              kind == "network"   ? network_keys()
              : kind == "cooling" ? cooling_keys()
                                  : case_keys());
}

/// Warns if the two copies of the design in a saved result differ, because only the copy under
/// `case` is read.
void warn_of_edit_outside_case(const Json& result, Notices& notices) {
    const Json shown = result.value("design", Json());
    const Json read = result["case"].value("design", Json());
    if (!shown.is_object() || !read.is_object()) return;
    for (const auto& item : shown.items())
        if (const Json value = read.value(item.key(), item.value()); value != item.value()) {
            notices.add("result_edited", "case.design." + item.key(), "design.", item.key(),
                        " differs from case.design.", item.key(),
                        ". A saved result opens as its case, so only that one counts.");
            return;
        }
}

void replace_basis(Json& document, const std::string& basis, Notices& notices) {
    if (const Json written_in = document.value("basis_file", Json());
        written_in.is_string() && written_in != basis)
        notices.add("basis_values_kept", "--basis", "The values of ", written_in.get<std::string>(),
                    " were written into this result, and still hold; give --basis the case that "
                    "it came from.");
    document["basis"] = basis;
    document.erase("basis_file");
}

}  // namespace

std::string kind_of_file(const Json& document) {
    return document.contains("streams")   ? "network"
           : document.contains("coolers") ? "cooling"
                                          : "case";
}

bool may_name_a_file(const std::string& dotted_key) {
    return dotted_key == "basis" || dotted_key == "model.plate" || dotted_key == "plate_table" ||
           dotted_key.ends_with("fluid.table") || dotted_key.ends_with("fluid.heat_curve");
}

InputFile InputFile::with(const std::string& dotted_key, const std::string& value) const {
    Json changed = *document;
    set_at(changed, dotted_key, value);
    return {std::make_shared<const Json>(std::move(changed)), path, notices};
}

InputFile with_files_included(Json document, const std::string& path, const FileAccess& open,
                              int depth) {
    InputFile file{nullptr, path};
    Includer{open, file}.visit(document, {});
    for (const char* side : {"hot", "cold"})
        if (document.contains(side)) tie_duties_to_flow(document[side]);
    include_basis(document, file, open, depth);
    file.document = std::make_shared<const Json>(std::move(document));
    return file;
}

InputFile parse_input(const std::string& text, const std::string& path, const FileAccess& open,
                      const std::string& basis) {
    return naming_file(path, [&] {
        Json document = parse_json(text);
        require_known_version(document);
        Notices notices;
        if (document.contains("case") && document["case"].is_object()) {
            warn_of_edit_outside_case(document, notices);
            document = Json(document["case"]);
            if (document["basis"].is_null()) document["basis"] = first_basis;
        }
        require_known_version(document);
        if (!basis.empty()) replace_basis(document, basis, notices);
        InputFile file = with_files_included(std::move(document), path, open);
        file.notices.append(notices);
        return file;
    });
}

InputFile load_input(const std::string& path, const FileAccess& open, const std::string& basis) {
    const Text read = read_text(open, path, Content::json);
    InputFile file = parse_input(read.contents, path, open, basis);
    file.notices.append(read.notices);
    return file;
}

}  // namespace hxopt::io
