#include "io/output/output_file.hpp"

#include <cerrno>
#include <fstream>
#include <map>
#include <random>
#include <system_error>

#include <fcntl.h>
#include <unistd.h>

#include "core/base/errors.hpp"
#include "core/base/text.hpp"
#include "io/strings.hpp"

namespace hxopt::io {
namespace fs = std::filesystem;
namespace {

std::string system_reason() {
    return std::generic_category().message(errno);
}

/// Flushes a file to the disk. A crash after the rename could otherwise leave the name pointing at
/// no data.
bool reaches_disk(const fs::path& path) {
    const int file = open(path.c_str(), O_RDONLY | O_CLOEXEC);
    if (file < 0) return false;
    const bool synced = fsync(file) == 0 || errno == EINVAL;
    return close(file) == 0 && synced;
}

/// Creates an empty file in the folder, under a name that no other job has, on this machine or on
/// another that shares the folder. Returns an empty path if it cannot, with the reason in errno.
fs::path new_draft(const fs::path& folder) {
    for (std::random_device entropy;;) {
        fs::path draft = folder / text(".hxopt-", std::hex, entropy(), entropy(), ".tmp");
        const int file = open(draft.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
        if (file >= 0 && close(file) == 0) return draft;
        if (errno != EEXIST) return {};
    }
}

}  // namespace

OutputFile::OutputFile(const std::string& path) {
    const auto refusal = [&](const std::string& rule) { return InputError{"--out", path, rule}; };
    static const std::map<std::string, Format> formats{{".json", Format::json},
                                                       {".csv", Format::csv},
                                                       {".html", Format::html},
                                                       {".xlsx", Format::xlsx}};
    const auto format = formats.find(lower(fs::path{path}.extension().string()));
    if (format == formats.end()) throw refusal("must end in .json, .csv, .html or .xlsx");
    m_format = format->second;

    std::error_code error;
    // Symbolic links are resolved, so that the rename replaces a link's target and not the link.
    m_path = fs::weakly_canonical(fs::absolute(path), error);
    if (error) throw refusal("cannot be written: " + error.message());
    if (fs::exists(m_path, error) && !fs::is_regular_file(m_path, error))
        throw refusal("is not a regular file");
    const bool is_protected = fs::exists(m_path, error) && access(m_path.c_str(), W_OK) != 0;
    const fs::path draft = is_protected ? fs::path{} : new_draft(m_path.parent_path());
    if (draft.empty()) throw refusal("cannot be written: " + system_reason());
    fs::remove(draft, error);
}

void OutputFile::write(const Report& report) const {
    const auto failure = [&] {
        return std::runtime_error{m_path.string() + ": cannot be written: " + system_reason()};
    };
    const fs::path draft = new_draft(m_path.parent_path());
    if (draft.empty()) throw failure();
    std::error_code ignored;
    try {
        std::ofstream out{draft, std::ios::binary};
        report.write(m_format, out);
        out.close();
        if (!out || !reaches_disk(draft)) throw failure();
        if (fs::exists(m_path, ignored))
            fs::permissions(draft, fs::status(m_path).permissions(), ignored);
        fs::rename(draft, m_path);
    } catch (...) {
        fs::remove(draft, ignored);
        throw;
    }
}

}  // namespace hxopt::io
