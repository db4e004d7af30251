#include "api/python_support.hpp"

#include <sstream>

#include <nlohmann/json.hpp>

#include "api/contents.hpp"
#include "io/input/case/case_keys.hpp"
#include "io/input/case/case_reader.hpp"
#include "optimizers/parallel.hpp"

namespace hxopt::api {

WholeCase read_whole_case(const std::string& name, const FileReader& read) {
    return reporting_bad_input([&] {
        const io::InputFile file = io::load_input(name, access_through(read));
        io::Json document = *file.document;
        document["name"] = io::read_case(file).name;
        return WholeCase{io::to_text(document, -1), file.notices.in_si()};
    });
}

double read_as_key(const std::string& dotted_key, const std::string& json_value) {
    return reporting_bad_input([&] {
        const io::Json typed = io::Json::parse(json_value);
        return naming_parent(dotted_key, [&] {
            return io::Node{typed, io::case_keys().at_path(dotted_key)}.number();
        });
    });
}

std::string rows_json(const Result& result) {
    std::string rows;
    report_of(result).visit_rows([&](const io::Json& cells) {
        rows += (rows.empty() ? "[" : ",") + io::to_text(cells, -1);
    });
    return rows.empty() ? "[]" : rows + "]";
}

Snapshot snapshot_of(const Result& result) {
    using enum Result::Format;
    Snapshot snapshot{result.status(), result.trouble(), result.notices(), {}, rows_json(result)};
    for (const Result::Format format : {text, json, csv, html, xlsx}) {
        std::ostringstream out;
        result.write(format, out);
        snapshot.formats[format] = std::move(out).str();
    }
    return snapshot;
}

Result result_of(Snapshot snapshot) {
    io::Report report;
    report.status = static_cast<io::Status>(snapshot.status);
    report.trouble = snapshot.trouble;
    for (const Result::Notice& notice : snapshot.notices)
        report.notices.add(notice.code, notice.field, notice.text);
    for (auto& [format, contents] : snapshot.formats)
        report.finished[static_cast<io::Format>(format)] = std::move(contents);
    report.visit_rows = [rows = std::move(snapshot.rows)](const io::RowVisitor& visit) {
        for (const io::Json& cells : io::Json::parse(rows)) visit(cells);
    };
    return result_from(std::move(report));
}

void share_out(std::size_t count, int threads,
               const std::function<void(std::size_t, std::size_t)>& task) {
    constexpr std::size_t run = 64;
    if (threads == 1 || count <= run) return task(0, count);
    with_threads(threads, [&] {
        for_each_index((count + run - 1) / run, [&](std::size_t index) {
            task(index * run, std::min(count, (index + 1) * run));
        });
    });
}

}  // namespace hxopt::api
