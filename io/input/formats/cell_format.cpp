#include "io/input/formats/cell_format.hpp"

#include <chrono>
#include <cmath>

#include <fmt/format.h>

#include "core/base/range.hpp"
#include "io/strings.hpp"

namespace hxopt::io {

CellFormat::CellFormat(int id, const std::string& code) {
    if (code.empty()) {
        m_is_percentage = id == 9 || id == 10;
        m_is_date =
            (id >= 14 && id <= 17) || id == 22 || (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
        return;
    }
    if (code.find_first_not_of('0') == std::string::npos)
        m_zeros = std::min<std::size_t>(code.size(), 30);
    const std::string plain = replace_all(code, "General", "0");
    bool follows_number = false;
    for (std::size_t i = 0; i < plain.size() && plain[i] != ';'; ++i) {
        const char letter = plain[i];
        if (letter == '"' || letter == '[') {
            const std::size_t end =
                std::min(plain.find(letter == '"' ? '"' : ']', i + 1), plain.size());
            if (letter == '"' && follows_number) m_unit += plain.substr(i + 1, end - i - 1);
            i = end;
        } else if (letter == '\\' || letter == '_' || letter == '*') {
            if (++i < plain.size() && letter == '\\' && follows_number) m_unit += plain[i];
        } else if (follows_number && static_cast<unsigned char>(letter) >= 0x80) {
            m_unit += letter;
        }
        follows_number = follows_number || letter == '0' || letter == '#';
        m_is_percentage = m_is_percentage || letter == '%';
        m_is_date = m_is_date || letter == 'y' || letter == 'd' || letter == 'Y' || letter == 'D';
    }
    m_unit = trim(m_unit);
}

std::string CellFormat::shown(double number, bool counts_from_1904) const {
    using namespace std::chrono;
    if (m_is_date && Range{0.0, 2.9e6}.contains(number)) {
        const sys_seconds time = sys_days{counts_from_1904 ? 1904y / 1 / 1 : 1899y / 12 / 30} +
                                 seconds{std::llround(number * 86400)};
        const year_month_day date{floor<days>(time)};
        const hh_mm_ss clock{time - floor<days>(time)};
        return fmt::format("{}-{:02}-{:02}", static_cast<int>(date.year()),
                           static_cast<unsigned>(date.month()), static_cast<unsigned>(date.day())) +
               (clock.to_duration().count() == 0
                    ? ""
                    : fmt::format(" {:02}:{:02}:{:02}", clock.hours().count(),
                                  clock.minutes().count(), clock.seconds().count()));
    }
    // A spreadsheet keeps 15 significant digits, and any further ones are rounding error.
    std::string digits = fmt::format("{:.15g}", m_is_percentage ? 100 * number : number);
    if (number >= 0.0 && digits.size() < m_zeros && number == std::floor(number))
        digits.insert(0, m_zeros - digits.size(), '0');
    return trim(digits + " " + (m_is_percentage ? "%" : m_unit));
}

}  // namespace hxopt::io
