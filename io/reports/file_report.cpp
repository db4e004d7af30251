#include "io/reports/file_report.hpp"

#include <ostream>

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include "core/base/errors.hpp"
#include "io/embedded.hpp"
#include "io/hints.hpp"
#include "io/input/case/input_file.hpp"
#include "io/input/formats/json_document.hpp"
#include "io/strings.hpp"

namespace hxopt::io {
namespace {

std::string stem_of(std::string_view name) {
    return std::string{name.substr(0, name.rfind('.'))};
}

/// Returns the first sentence of a case's notes, or the title row of a table.
std::string purpose_of(const EmbeddedFile& example) {
    constexpr std::string_view notes = R"("notes": ")";
    const std::string_view text = example.contents;
    const std::size_t start = example.name.ends_with(".csv") ? 2 : text.find(notes) + notes.size();
    return std::string{text.substr(start, text.find_first_of(".\n", start) - start)};
}

std::string kind_of(const EmbeddedFile& example) {
    if (example.name.ends_with(".csv")) return "table";
    const Json document = parse_json(std::string{example.contents});
    const std::string kind = kind_of_file(document);
    return kind == "case" && !document.contains("hot") ? "basis" : kind;
}

}  // namespace

Report file_report(const std::string& file_name, std::string contents) {
    Report report{{file_name, ""}};
    Table lines{"", "l"};
    for (const std::string& line : split(contents, '\n')) lines.rows.push_back({line});
    report.document.add(lines);
    const Json described{{"name", file_name}, {"text", contents}};
    report.set_data(described, Json::array({described}));
    report.write_text = [contents = std::move(contents)](std::ostream& out) { out << contents; };
    (file_name.ends_with(".csv") ? report.write_csv : report.write_json) = report.write_text;
    return report;
}

Report example_list_report() {
    Report report{{"Examples", ""}};
    Table table{"", "l"};
    Json rows = Json::array();
    std::string listing;
    for (const EmbeddedFile& example : example_files()) {
        const std::string name = stem_of(example.name);
        table.rows.push_back({name, purpose_of(example)});
        rows.push_back(
            {{"name", name}, {"purpose", purpose_of(example)}, {"file", kind_of(example)}});
        listing += fmt::format("{:<26}{}\n", name, purpose_of(example));
    }
    report.document.add(table);
    report.set_data({{"examples", rows}}, rows);
    report.write_text = [listing](std::ostream& out) { out << listing; };
    return report;
}

Report example_report(const std::string& name) {
    std::vector<std::string> names;
    for (const EmbeddedFile& example : example_files()) {
        names.push_back(stem_of(example.name));
        if (names.back() == canonical(stem_of(name)))
            return file_report(std::string{example.name}, std::string{example.contents});
    }
    throw InputError{"example", name, "is not built in; " + suggestion(name, names)};
}

}  // namespace hxopt::io
