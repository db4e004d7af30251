#include "io/input/formats/dates.hpp"

#include <algorithm>
#include <array>
#include <chrono>
#include <cmath>
#include <optional>

#include "core/base/constants.hpp"
#include "core/base/errors.hpp"
#include "io/strings.hpp"
#include "io/units/units.hpp"

namespace hxopt::io {
namespace {

[[noreturn]] void refuse_date() {
    throw InputError{
        "", "",
        R"(must be a date such as 2025-03-04 or "2025-03-04 14:30", or a time such as "90 days")"};
}

std::string_view take_while_among(std::string_view& text, std::string_view letters) {
    const std::string_view taken = text.substr(0, text.find_first_not_of(letters));
    text.remove_prefix(taken.size());
    return taken;
}

std::optional<int> take_whole(std::string_view& text) {
    const std::string digits{take_while_among(text, "0123456789")};
    return digits.empty() || digits.size() > 4 ? std::nullopt : std::optional{std::stoi(digits)};
}

std::optional<int> take_month(std::string_view& text) {
    constexpr std::array<std::string_view, 12> months{
        "january", "february", "march",     "april",   "may",      "june",
        "july",    "august",   "september", "october", "november", "december"};
    const std::string_view word = take_while_among(text, "abcdefghijklmnopqrstuvwxyz");
    for (std::size_t month = 0; month < months.size(); ++month)
        if (word.size() >= 3 && months[month].starts_with(word)) return static_cast<int>(month) + 1;
    return std::nullopt;
}

struct DateParts {
    std::array<int, 3> numbers{};
    bool starts_with_year = false;
    /// A date written with points, as in 4.3.2025, is taken to have the day first.
    bool has_points = false;
    int named_month = -1;  ///< This is the index in `numbers` of a month given by name, or -1.
    std::string rest;

    [[nodiscard]] bool needs_order() const {
        return !starts_with_year && !has_points && named_month < 0;
    }
};

std::optional<DateParts> split_date(const std::string& cell) {
    std::string plain = lower(cell);
    // Eight digits, as in 20250304, are a date, because no count of days is that large.
    if (std::min(plain.find_first_not_of("0123456789"), plain.size()) == 8 &&
        (plain.size() == 8 || plain.find(':') != std::string::npos))
        plain.insert(6, "-").insert(4, "-");
    std::string_view text = plain;
    DateParts date;
    for (int part = 0; part < 3; ++part) {
        if (part > 0) {
            const std::string_view between = take_while_among(text, "-/., ");
            if (between.empty()) return std::nullopt;
            date.has_points = date.has_points || between.starts_with('.');
        }
        const bool is_word =
            part < 2 && !text.empty() && text.front() >= 'a' && text.front() <= 'z';
        const auto number = is_word ? take_month(text) : take_whole(text);
        if (!number) return std::nullopt;
        date.numbers[part] = *number;
        if (is_word) date.named_month = part;
    }
    date.starts_with_year = date.numbers[0] > 999;
    date.rest = text;
    return date;
}

/// Returns the seconds since midnight for "", "14:30", "t14:30:05.2z", "2:30 pm" or "14:30+01:00".
/// A time with a zone is converted to UTC.
double time_of_day(std::string_view text) {
    take_while_among(text, " t,");
    if (text.empty()) return 0.0;
    const auto clock = [&] {
        double seconds = 0.0;
        for (const double unit : {hour, 60.0, 1.0}) {
            const auto number = take_whole(text);
            if (!number || *number > (unit == hour ? 24 : 60)) refuse_date();
            seconds += unit * *number;
            if (take_while_among(text, ":").empty()) break;
        }
        if (text.starts_with('.')) take_while_among(text, ".0123456789");
        take_while_among(text, " ");
        return seconds;
    };
    const double seconds = clock();
    if (text == "am" || text == "pm")
        return std::fmod(seconds, 12 * hour) + (text == "pm" ? 12 * hour : 0.0);
    if (text.empty() || text == "z" || text == "utc") return seconds;
    const std::string_view sign = take_while_among(text, "+-");
    if (sign.size() != 1) refuse_date();
    const double zone = clock();
    if (!text.empty()) refuse_date();
    return sign == "+" ? seconds - zone : seconds + zone;
}

}  // namespace

void DateReader::learn_from(const std::string& cell) {
    const auto date = split_date(cell);
    if (!date || !date->needs_order()) return;
    m_shows_day_first = m_shows_day_first || date->numbers[0] > 12;
    m_shows_month_first = m_shows_month_first || date->numbers[1] > 12;
}

double DateReader::day_of(const std::string& cell) const {
    const auto date = split_date(cell);
    if (!date) {
        const auto number = leading_number(cell);
        if (!number || !is_unit_of(number->rest, Dimension::time)) refuse_date();
        return number->rest.empty() ? number->value
                                    : parse_quantity(cell, Dimension::time) / (24 * hour);
    }
    auto [day, month, year_number] = date->numbers;
    if (date->starts_with_year)
        std::swap(day, year_number);
    else if (date->named_month == 0)
        std::swap(day, month);
    else if (date->needs_order() && day != month) {
        if (m_shows_day_first == m_shows_month_first)
            throw InputError{"", "",
                             "the column does not show whether the day or the month comes first; "
                             "write 2025-03-04"};
        if (m_shows_month_first) std::swap(day, month);
    }
    const std::chrono::year_month_day calendar{
        std::chrono::year{year_number < 100 ? 2000 + year_number : year_number},
        std::chrono::month{static_cast<unsigned>(std::min(month, 99))},
        std::chrono::day{static_cast<unsigned>(std::min(day, 99))}};
    if (!calendar.ok()) throw InputError{"", "", "is not a day of the calendar"};
    // Days count from 1899-12-30, so that a spreadsheet's serial number means the same day.
    constexpr double days_before_1970 = 25569.0;
    return days_before_1970 +
           static_cast<double>(std::chrono::sys_days{calendar}.time_since_epoch().count()) +
           time_of_day(date->rest) / (24 * hour);
}

}  // namespace hxopt::io
