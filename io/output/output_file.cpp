#include "io/output/output_file.hpp"

#include <cerrno>
#include <fstream>
#include <map>
#include <system_error>

#include <fcntl.h>
#include <unistd.h>

#include "core/errors.hpp"
#include "core/text.hpp"
#include "io/strings.hpp"

namespace hxopt::io {
namespace fs = std::filesystem;
namespace {

std::string system_reason() {
    return std::generic_category().message(errno);
}

/// Without this, a crash after the rename could leave the name pointing at nothing.
bool reaches_disk(const fs::path& path) {
    const int file = open(path.c_str(), O_RDONLY | O_CLOEXEC);
    if (file < 0) return false;
    const bool synced = fsync(file) == 0 || errno == EINVAL;
    return close(file) == 0 && synced;
}

/// By whatever name or link.
void require_not_an_input(const std::string& output, const std::vector<std::string>& inputs) {
    std::error_code absent;
    for (const std::string& input : inputs)
        if (fs::equivalent(output, input, absent))
            throw InputError{"--out", output,
                             "is an input of this command, and would be overwritten"};
}

}  // namespace

OutputFile::OutputFile(const std::string& path, const std::vector<std::string>& inputs) {
    const auto refusal = [&](const std::string& rule) { return InputError{"--out", path, rule}; };
    static const std::map<std::string, Format> formats{
        {".json", Format::json}, {".csv", Format::csv}, {".html", Format::html}};
    const auto format = formats.find(lower(fs::path{path}.extension().string()));
    if (format == formats.end()) throw refusal("must end in .json, .csv or .html");
    m_format = format->second;
    require_not_an_input(path, inputs);
    std::error_code error;
    // Through any link, so that the link survives the rename.
    m_path = fs::weakly_canonical(fs::absolute(path), error);
    if (error) throw refusal("cannot be written: " + error.message());
    if (fs::exists(m_path, error) && !fs::is_regular_file(m_path, error))
        throw refusal("is not a regular file");
    if ((fs::exists(m_path, error) && access(m_path.c_str(), W_OK) != 0) ||
        !std::ofstream{draft_path()})
        throw refusal("cannot be written: " + system_reason());
    fs::remove(draft_path(), error);
}

fs::path OutputFile::draft_path() const {
    return m_path.parent_path() / text(".hxopt-", getpid(), ".tmp");
}

void OutputFile::write(const Report& report) const {
    const fs::path draft = draft_path();
    std::error_code ignored;
    try {
        std::ofstream out{draft, std::ios::binary};
        report.write(m_format, out);
        out.close();
        if (!out || !reaches_disk(draft))
            throw std::runtime_error{m_path.string() + ": cannot be written: " + system_reason()};
        if (fs::exists(m_path, ignored))
            fs::permissions(draft, fs::status(m_path).permissions(), ignored);
        fs::rename(draft, m_path);
    } catch (...) {
        fs::remove(draft, ignored);
        throw;
    }
}

}  // namespace hxopt::io
