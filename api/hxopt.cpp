#include "hxopt/hxopt.hpp"

#include <algorithm>

#include "api/contents.hpp"
#include "core/base/text.hpp"
#include "hxopt/commands.hpp"
#include "io/embedded.hpp"
#include "io/input/case/case_reader.hpp"

namespace hxopt {
namespace {

template <class Load>
std::shared_ptr<const CaseFile::Contents> read_contents(const Load& load) {
    return reporting_bad_input([&] {
        const io::InputFile file = load();
        return std::make_shared<const CaseFile::Contents>(
            CaseFile::Contents{file, io::read_case(file)});
    });
}

/// Converts Options to a request. Options has no bounds, so a count above the command table's
/// maximum is reduced to that maximum.
Request request_for(const std::string& command, const Options& options) {
    Request request{.options = {{"standard", options.standard ? "true" : "false"}}};
    if (!options.optimizer.empty()) request.options.emplace("optimizer", options.optimizer);
    const std::map<std::string, std::size_t> counts{{"seed", options.seed},
                                                    {"threads", std::max(options.threads, 0)},
                                                    {"max-evaluations", options.max_evaluations},
                                                    {"top", std::max<std::size_t>(options.top, 1)}};
    for (const Parameter& option : command_named(command).options)
        if (const auto count = counts.find(option.name);
            count != counts.end() && count->second >= option.least)
            request.options.emplace(option.name,
                                    std::to_string(std::min(count->second, option.most)));
    return request;
}

Result run_on(const std::string& command, const CaseFile& case_file, Request request) {
    const io::InputFile& file = case_file.contents().file;
    request.inputs = {file.path};
    request.read = files_in_memory({{file.path, io::to_text(*file.document, -1)}});
    return reporting_bad_input([&] { return run_command(command, request, file.notices); });
}

}  // namespace

inline namespace v1 {

CaseFile::CaseFile(std::shared_ptr<const Contents> contents) : m_contents(std::move(contents)) {}

CaseFile CaseFile::load(const std::string& path) {
    return CaseFile{read_contents([&] { return io::load_input(path, io::read_from_disk); })};
}

CaseFile CaseFile::parse(const std::string& json_text) {
    return CaseFile{read_contents([&] { return io::parse_input(json_text, "case"); })};
}

CaseFile CaseFile::with(const std::string& dotted_key, const std::string& value) const {
    return CaseFile{read_contents([&] { return m_contents->file.with(dotted_key, value); })};
}

Result design(const CaseFile& file, const Options& options) {
    return run_on("design", file, request_for("design", options));
}

Result rate(const CaseFile& file) {
    return run_on("rate", file, {});
}

Result pareto(const CaseFile& file, const std::vector<std::string>& objectives,
              const Options& options) {
    Request request = request_for("pareto", options);
    request.options.emplace("objectives", join(objectives, ","));
    return run_on("pareto", file, std::move(request));
}

std::string version() {
    return std::string{io::program_version()};
}

}  // namespace v1
}  // namespace hxopt
