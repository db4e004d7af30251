#include "io/input/formats/text_file.hpp"

#include <algorithm>
#include <cstdint>
#include <memory>
#include <optional>
#include <utility>

#include <iconv.h>
#include <uchardet/uchardet.h>

#include "core/base/errors.hpp"
#include "io/strings.hpp"

namespace hxopt::io {
namespace {

using namespace std::string_view_literals;

std::optional<std::string> convert_text(std::string bytes, const char* from, const char* to) {
    iconv_t opened = iconv_open(to, from);
    if (reinterpret_cast<std::intptr_t>(opened) == -1) return std::nullopt;
    const std::unique_ptr<void, int (*)(iconv_t)> converter{opened, iconv_close};
    std::string converted(4 * bytes.size(), '\0');
    char* in = bytes.data();
    char* out = converted.data();
    std::size_t in_left = bytes.size();
    std::size_t out_left = converted.size();
    iconv(converter.get(), &in, &in_left, &out, &out_left);
    if (in_left > 0) return std::nullopt;
    converted.resize(converted.size() - out_left);
    return converted;
}

/// Detects UTF-16 or UTF-32 from the byte-order mark, or UTF-16 from the zero byte of a first
/// character that is ASCII. Returns null for any other encoding.
const char* wide_encoding_of(std::string_view bytes) {
    if (bytes.starts_with("\xFF\xFE\0\0"sv)) return "UTF-32LE";
    if (bytes.starts_with("\0\0\xFE\xFF"sv)) return "UTF-32BE";
    if (bytes.size() < 2) return nullptr;
    if (bytes.starts_with("\xFF\xFE") || (bytes[0] != 0 && bytes[1] == 0)) return "UTF-16LE";
    if (bytes.starts_with("\xFE\xFF") || (bytes[0] == 0 && bytes[1] != 0)) return "UTF-16BE";
    return nullptr;
}

bool is_high(char byte) {
    return static_cast<unsigned char>(byte) >= 0x80;
}

/// Guesses the code page. A Western language has single accented letters among plain ones, which
/// are too few for the detector. Other scripts have runs of bytes above ASCII, and the detector
/// does best when it is given only those words.
std::string likely_code_page(std::string_view bytes) {
    std::string words;
    std::size_t high = 0;
    std::size_t in_runs = 0;
    for (std::size_t i = 0; i < bytes.size(); ++i) {
        const bool follows_high = i > 0 && is_high(bytes[i - 1]);
        high += is_high(bytes[i]) ? 1 : 0;
        in_runs +=
            is_high(bytes[i]) && i + 1 < bytes.size() && follows_high && is_high(bytes[i + 1]) ? 1
                                                                                               : 0;
        if (is_high(bytes[i]) || follows_high) words += bytes[i];
    }
    if (5 * in_runs <= high) return "WINDOWS-1252";
    const std::unique_ptr<uchardet, void (*)(uchardet_t)> detector{uchardet_new(), uchardet_delete};
    // The words are fed repeatedly, because the detector makes no guess from a short text.
    for (std::size_t fed = 0; fed < 2000; fed += words.size())
        uchardet_handle_data(detector.get(), words.data(), words.size());
    uchardet_data_end(detector.get());
    const std::string found = uchardet_get_charset(detector.get());
    // The runs rule out a Western code page. Russian letters all lie in the top quarter of the byte
    // range, and Chinese is the likeliest of the other scripts.
    const bool is_top_quarter = std::ranges::none_of(
        bytes, [](char byte) { return (static_cast<unsigned char>(byte) >> 6U) == 2; });
    if (found.empty() || found == "WINDOWS-1252")
        return is_top_quarter ? "WINDOWS-1251" : "GB18030";
    // Russian without capitals is the same in the Mac and Windows code pages, and Windows is by far
    // the likelier.
    return found == "MAC-CYRILLIC" ? "WINDOWS-1251" : found;
}

std::optional<std::string> from_code_page(std::string_view bytes, Notices& notices) {
    for (const std::string& page : {likely_code_page(bytes), std::string{"WINDOWS-1252"},
                                    std::string{"CP932"}, std::string{"GB18030"}}) {
        auto decoded = convert_text(std::string{bytes}, page.c_str(), "UTF-8");
        if (!decoded) continue;
        // No notice is given if the only bytes above ASCII are the signs used in units: degree,
        // squared, cubed, micro, the raised point and the no-break space.
        if (std::ranges::any_of(bytes, [](char byte) {
                return is_high(byte) &&
                       "\xB0\xB2\xB3\xB5\xB7\xA0"sv.find(byte) == std::string_view::npos;
            }))
            notices.add("encoding_guessed", "", "its encoding was guessed to be ", page,
                        "; if names look wrong, save it as UTF-8.");
        return decoded;
    }
    return std::nullopt;
}

}  // namespace

Text decode_text(std::string_view bytes) {
    if (bytes.starts_with("PK\x03\x04") || bytes.starts_with("\xD0\xCF\x11\xE0"))
        throw InputError{"", "",
                         "is a workbook or archive, not text; only a table may be a workbook, and "
                         "only as .xlsx"};
    Notices notices;
    std::optional<std::string> decoded{bytes};
    if (const char* wide = wide_encoding_of(bytes))
        decoded = convert_text(std::string{bytes}, wide, "UTF-8");
    else if (!convert_text(std::string{bytes}, "UTF-8", "UTF-16LE"))
        decoded = from_code_page(bytes, notices);
    if (!decoded || decoded->find('\0') != std::string::npos)
        throw InputError{"", "", "is not text in UTF-8, UTF-16 or a known code page"};
    if (decoded->ends_with('\x1a')) decoded->pop_back();  // DOS ends a file with this byte.
    return {replace_all(replace_all(replace_all(std::move(*decoded), "\ufeff", ""), "\r\n", "\n"),
                        "\r", "\n"),
            notices};
}

}  // namespace hxopt::io
