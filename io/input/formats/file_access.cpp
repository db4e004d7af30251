#include "io/input/formats/file_access.hpp"

#include <array>
#include <cerrno>
#include <cstdio>
#include <filesystem>
#include <memory>
#include <system_error>

#include "core/base/errors.hpp"
#include "core/base/text.hpp"
#include "io/input/formats/text_file.hpp"
#include "io/input/formats/workbook.hpp"
#include "io/strings.hpp"

namespace hxopt::io {
namespace {

Text text_of(const FileAccess& open, const std::string& name, Content content, bool is_referred) {
    if (!open) throw std::system_error{EACCES, std::generic_category()};
    const std::size_t most_bytes = content == Content::json ? max_json_bytes : max_csv_bytes;
    constexpr std::string_view sheet_mark = ".xlsx#";
    const std::size_t mark =
        content == Content::table ? lower(name).rfind(sheet_mark) : std::string::npos;
    const std::size_t sheet =
        mark == std::string::npos ? name.size() + 1 : mark + sheet_mark.size();
    std::string bytes = open(name.substr(0, sheet - 1), most_bytes, is_referred);
    require_size(bytes, most_bytes, name);
    Text read = naming_file(name, [&] {
        return content == Content::table && bytes.starts_with("PK\x03\x04")
                   ? sheet_as_csv(unzipped(std::move(bytes)),
                                  name.substr(std::min(sheet, name.size())), most_bytes)
                   : decode_text(bytes);
    });
    for (Notice& notice : read.notices) notice = notice.about(name);
    return read;
}

}  // namespace

std::string read_from_disk(const std::string& name, std::size_t most_bytes, bool is_referred) {
    std::error_code ignored;
    if (is_referred && !std::filesystem::is_regular_file(name, ignored))
        throw std::system_error{ENOENT, std::generic_category()};
    const bool is_piped = name == "-" && !is_referred;
    const std::unique_ptr<std::FILE, int (*)(std::FILE*)> opened{
        is_piped ? nullptr : std::fopen(name.c_str(), "rb"), std::fclose};
    std::FILE* file = is_piped ? stdin : opened.get();
    std::string bytes;
    std::array<char, 1U << 16U> block{};
    while (file != nullptr && bytes.size() <= most_bytes && std::feof(file) == 0 &&
           std::ferror(file) == 0)
        bytes.append(block.data(), std::fread(block.data(), 1, block.size(), file));
    if (file == nullptr || std::ferror(file) != 0)
        throw std::system_error{errno, std::generic_category()};
    return bytes;
}

void require_size(const std::string& contents, std::size_t most_bytes, const std::string& name) {
    if (contents.size() > most_bytes)
        throw InputError{"", "", text("is larger than the limit of ", most_bytes >> 20U, " MiB"),
                         name};
}

Text read_text(const FileAccess& open, const std::string& name, Content content) {
    try {
        return text_of(open, name, content, false);
    } catch (const std::system_error& error) {
        throw InputError{"", "", "cannot be read: " + error.code().message(), name};
    }
}

std::optional<ReferredText> read_referred(const FileAccess& open, const std::string& referrer,
                                          const std::string& name, Content content) {
    for (const std::string& path :
         {(std::filesystem::path{referrer}.parent_path() / name).string(), name}) {
        try {
            return ReferredText{path, text_of(open, path, content, true)};
        } catch (const std::system_error&) {
            continue;
        }
    }
    return std::nullopt;
}

}  // namespace hxopt::io
