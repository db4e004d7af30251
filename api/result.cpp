#include <mutex>
#include <sstream>

#include <nlohmann/json.hpp>

#include "api/contents.hpp"
#include "io/output/output_file.hpp"
#include "io/strings.hpp"

namespace hxopt {
namespace {

std::string written(const io::Report& report, io::Format format) {
    std::ostringstream out;
    report.write(format, out);
    return out.str();
}

}  // namespace

struct Result::Contents {
    explicit Contents(io::Report of) : report(std::move(of)) {}

    /// Returns the JSON result. It is parsed only on demand, because a large batch's result would
    /// not fit in memory.
    [[nodiscard]] const io::Json& result() const {
        std::call_once(m_is_parsed,
                       [&] { m_result = io::Json::parse(written(report, io::Format::json)); });
        return m_result;
    }

    io::Report report;

private:
    mutable std::once_flag m_is_parsed;
    mutable io::Json m_result;
};

Result result_from(io::Report report) {
    return Result{std::make_shared<const Result::Contents>(std::move(report))};
}

const io::Report& report_of(const Result& result) {
    return result.contents().report;
}

inline namespace v1 {

Result::Result(std::shared_ptr<const Contents> contents) : m_contents(std::move(contents)) {}

Result::Status Result::status() const {
    return static_cast<Status>(m_contents->report.status);
}

std::string Result::trouble() const {
    return m_contents->report.trouble;
}

bool Result::feasible() const {
    return m_contents->result().value("feasible", status() == Status::done);
}

double Result::number(const std::string& dotted_key) const {
    try {
        return m_contents->result()
            .at(io::Json::json_pointer{"/" + io::replace_all(dotted_key, ".", "/")})
            .get<double>();
    } catch (const io::Json::exception&) {
        throw std::out_of_range{"the result has no number " + dotted_key};
    }
}

std::vector<Result::Notice> Result::notices() const {
    std::vector<Notice> all;
    for (const auto& notice : m_contents->report.notices)
        all.push_back(
            {notice.code, m_contents->report.display.words(notice.message), notice.field});
    return all;
}

std::vector<std::string> Result::warnings() const {
    return m_contents->report.display.words(m_contents->report.notices);
}

std::string Result::json() const {
    return written(m_contents->report, io::Format::json);
}

std::string Result::datasheet() const {
    return written(m_contents->report, io::Format::text);
}

std::string Result::html() const {
    return written(m_contents->report, io::Format::html);
}

std::string Result::csv() const {
    return written(m_contents->report, io::Format::csv);
}

void Result::write(Format format, std::ostream& out) const {
    m_contents->report.write(static_cast<io::Format>(format), out);
}

void Result::save(const std::string& path) const {
    reporting_bad_input([&] { io::OutputFile{path}.write(m_contents->report); });
}

void Result::check_destination(const std::string& path) {
    reporting_bad_input([&] { return io::OutputFile{path}; });
}

}  // namespace v1
}  // namespace hxopt
