#include "io/input/input_file.hpp"

#include <nlohmann/json.hpp>

#include "core/errors.hpp"
#include "core/plate/correlation.hpp"
#include "core/text.hpp"
#include "io/input/json_document.hpp"
#include "io/input/stream_reader.hpp"
#include "io/input/text_file.hpp"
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
    Includer(const std::filesystem::path* folder, std::vector<std::string>& paths)
        : m_folder(folder), m_paths(paths) {}

    void visit(Json& value, const std::string& path) {
        if (value.is_array())
            for (std::size_t i = 0; i < value.size(); ++i) visit(value[i], text(path, "[", i, "]"));
        if (!value.is_object()) return;
        for (const auto& item : value.items()) {
            const std::string field = path.empty() ? item.key() : path + "." + item.key();
            Json& child = item.value();
            if (child.is_string() && field.ends_with("fluid.table"))
                child = table_from(child.get<std::string>(), field);
            else if (child.is_string() && field == "model.plate")
                child = correlation_from(trim(child.get<std::string>()), field);
            else if (field == "model.plate" && child.is_object() && child.contains("errors"))
                child = laws_in(child);
            else
                visit(child, field);
        }
    }

private:
    /// Empty if there is no such file.
    [[nodiscard]] std::string locate(const std::string& name) const {
        std::error_code ignored;
        if (m_folder == nullptr) return {};
        for (const auto& path : {*m_folder / name, std::filesystem::path{name}})
            if (std::filesystem::is_regular_file(path, ignored))
                return m_paths.emplace_back(path.string());
        return {};
    }

    [[nodiscard]] Json table_from(const std::string& typed, const std::string& field) const {
        if (typed.find('\n') != std::string::npos)
            return naming_parent(field, [&] { return property_rows_from(typed); });
        const std::string path = locate(trim(typed));
        if (path.empty())
            throw InputError{field, abridged(typed), "is not a file that can be read"};
        return naming_file(path,
                           [&] { return property_rows_from(read_text(path, most_csv_bytes)); });
    }

    static Json laws_in(const Json& fit) {
        require_known_version(fit);
        Json laws = Json::object();
        for (const char* key : {"friction", "colburn"})
            if (fit.contains(key)) laws[key] = fit[key];
        return laws;
    }

    [[nodiscard]] Json correlation_from(const std::string& typed, const std::string& field) const {
        std::vector<std::string> names;
        for (const auto& correlation : plate::built_in_correlations()) {
            if (correlation->traits().name == canonical(typed)) return canonical(typed);
            names.push_back(correlation->traits().name);
        }
        const std::string path = locate(typed);
        if (path.empty())
            throw InputError{field, abridged(typed),
                             "is neither a file saved by `hxopt fit` nor a built-in correlation; " +
                                 suggestion(canonical(typed), names)};
        return naming_file(path,
                           [&] { return laws_in(parse_json(read_text(path, most_json_bytes))); });
    }

    const std::filesystem::path* m_folder;
    std::vector<std::string>& m_paths;
};

}  // namespace

InputFile InputFile::with(const std::string& dotted_key, const std::string& value) const {
    Json changed = *document;
    set_at(changed, dotted_key, value);
    return {std::make_shared<const Json>(std::move(changed)), paths};
}

void include_files(Json& document, const std::filesystem::path* folder,
                   std::vector<std::string>& paths) {
    Includer{folder, paths}.visit(document, {});
}

InputFile parse_input(const std::string& text, const std::string& label,
                      const std::filesystem::path* folder) {
    return naming_file(label, [&] {
        Json document = parse_json(text);
        require_known_version(document);
        if (document.contains("case") && document["case"].is_object())
            document = Json(document["case"]);
        require_known_version(document);
        std::vector<std::string> paths{label};
        include_files(document, folder, paths);
        return InputFile{std::make_shared<const Json>(std::move(document)), paths};
    });
}

InputFile load_input(const std::string& path) {
    const std::filesystem::path folder = std::filesystem::path{path}.parent_path();
    return parse_input(read_text(path, most_json_bytes), path, &folder);
}

}  // namespace hxopt::io
