#include "io/units/numbers.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <utility>

#include "core/base/errors.hpp"
#include "io/strings.hpp"

namespace hxopt::io {
namespace {

constexpr std::string_view decimal_digits = "0123456789";

[[noreturn]] void refuse_number(const std::string& rule) {
    throw InputError{"", "", rule};
}

std::size_t digits_at(std::string_view text, std::size_t from) {
    if (from >= text.size()) return 0;
    return std::min(text.find_first_not_of(decimal_digits, from), text.size()) - from;
}

std::string plain_signs(std::string_view typed) {
    static constexpr std::array<std::pair<std::string_view, std::string_view>, 11> signs{
        {{"\u2212", "-"},
         {"\u2013", "-"},
         {"\u00a0", " "},
         {"\u202f", " "},
         {"\u2009", " "},
         {"\u2019", "'"},
         {"\u2032", "'"},
         {"\u00bc", " 1/4"},
         {"\u00bd", " 1/2"},
         {"\u00be", " 3/4"},
         {"\u215d", " 5/8"}}};
    std::string text{typed};
    for (const auto& [from, to] : signs) text = replace_all(std::move(text), from, to);
    return trim(text);
}

/// Takes digits and marks off the front of `text`. A space or apostrophe between groups of three
/// can only separate thousands, and is dropped.
std::string take_mantissa(std::string_view& text) {
    std::string mantissa;
    for (; !text.empty(); text.remove_prefix(1)) {
        const char next = text.front();
        if (digits_at(text.substr(0, 1), 0) == 1 || next == '.' || next == ',')
            mantissa += next;
        else if (mantissa.empty() || (next != ' ' && next != '\'') || digits_at(text, 1) != 3 ||
                 text.substr(4).starts_with('/'))
            break;
    }
    return mantissa;
}

/// Returns true if `mark` could be separating thousands in these digits.
bool could_group(std::string_view whole, char mark) {
    const auto groups = split(whole, mark);
    return groups.size() > 1 && !groups[0].empty() && groups[0].size() <= 3 &&
           groups[0][0] != '0' &&
           std::all_of(groups.begin() + 1, groups.end(),
                       [](const auto& group) { return group.size() == 3; });
}

/// Rewrites a mantissa with a decimal point and no thousands separators.
std::string plain_mantissa(const std::string& mantissa, DecimalMark known) {
    const std::size_t last = mantissa.find_last_of(".,");
    if (last == std::string::npos) return mantissa;
    const char mark = mantissa[last];
    const char other = mark == '.' ? ',' : '.';
    const std::string whole = mantissa.substr(0, last);
    const auto without = [](std::string digits, char dropped) {
        std::erase(digits, dropped);
        return digits;
    };
    const bool repeats = whole.find(mark) != std::string::npos;
    const bool mixes = whole.find(other) != std::string::npos;
    if (repeats && !mixes && could_group(mantissa, mark)) return without(mantissa, mark);
    if (repeats || (mixes && !could_group(whole, other))) refuse_number("is not a number");
    std::string decimal = without(whole, other) + "." + mantissa.substr(last + 1);
    if (!mixes && could_group(mantissa, mark) &&
        known != (mark == '.' ? DecimalMark::point : DecimalMark::comma))
        refuse_number(std::string{"is ambiguous: the "} + (mark == '.' ? "point" : "comma") +
                      " may be a decimal mark or separate thousands; write " +
                      without(mantissa, mark) + ", or " + decimal + "0 if it is a decimal mark");
    return decimal;
}

double to_double(std::string_view digits) {
    double value = 0.0;
    if (std::from_chars(digits.data(), digits.data() + digits.size(), value).ec != std::errc{})
        refuse_number("is not a number that can be computed with");
    return value;
}

std::string take_exponent(std::string_view& text) {
    if (!text.starts_with('e') && !text.starts_with('E')) return {};
    const std::size_t start =
        text.substr(1).starts_with('-') || text.substr(1).starts_with('+') ? 2 : 1;
    const std::size_t digits = digits_at(text, start);
    if (digits == 0) return {};
    std::string exponent{text.substr(0, start + digits)};
    text.remove_prefix(exponent.size());
    return exponent;
}

/// Takes "3/4", or "1 1/4" or "1-1/4", off the front of `text`.
std::optional<double> take_fraction(std::string_view& text) {
    const std::size_t slash = text.find('/');
    if (slash == std::string_view::npos || digits_at(text, slash + 1) == 0) return std::nullopt;
    const std::size_t whole = digits_at(text, 0);
    const std::size_t start = whole == slash ? 0 : text.find_first_not_of(" -", whole);
    if (whole == 0 || start == slash || start + digits_at(text, start) != slash)
        return std::nullopt;
    const std::size_t end = slash + 1 + digits_at(text, slash + 1);
    const double value = (start == 0 ? 0.0 : to_double(text.substr(0, whole))) +
                         to_double(text.substr(start, slash - start)) /
                             to_double(text.substr(slash + 1, end - slash - 1));
    if (!std::isfinite(value)) refuse_number("divides by zero");
    text.remove_prefix(end);
    return value;
}

bool is_us_unit(std::string_view unit) {
    const std::string name = lower(std::string{unit});
    for (const std::string_view sign : {"lb", "btu", "ft", "feet", "psi", "gpm", "gal", "bbl",
                                        "barrel", "bpd", "scf", "cfm", "hp", "refrigeration"})
        if (name.find(sign) != std::string::npos) return true;
    return trim(name) == "f" || name.ends_with("degf") || name.ends_with("\u00b0f");
}

double take_sign(std::string_view& text) {
    const bool negative = text.starts_with('-');
    if (negative || text.starts_with('+')) text.remove_prefix(1);
    return negative ? -1.0 : 1.0;
}

}  // namespace

std::optional<LeadingNumber> leading_number(std::string_view text, DecimalMark mark,
                                            std::string_view unit) {
    const std::string plain = plain_signs(text);
    std::string_view rest = plain;
    const double sign = take_sign(rest);
    if (const auto fraction = take_fraction(rest))
        return LeadingNumber{sign * *fraction, trim(rest)};
    std::string mantissa = take_mantissa(rest);
    if (mantissa.find_first_of(decimal_digits) == std::string::npos) return std::nullopt;
    const std::string exponent = take_exponent(rest);
    if (mark == DecimalMark::point && exponent.empty() && mantissa.find('.') == std::string::npos &&
        could_group(mantissa, ',') && is_us_unit(trim(rest).empty() ? unit : rest))
        std::erase(mantissa, ',');
    // Nobody separates thousands in front of an exponent.
    if (!exponent.empty())
        mark = mantissa.find(',') == std::string::npos ? DecimalMark::point : DecimalMark::comma;
    return LeadingNumber{sign * to_double(plain_mantissa(mantissa, mark) + exponent), trim(rest)};
}

std::optional<DecimalMark> mark_shown_by(std::string_view text) {
    take_sign(text);
    const std::string mantissa = take_mantissa(text);
    const std::size_t last = mantissa.find_last_of(".,");
    if (last == std::string::npos || last == 0 || last + 1 == mantissa.size() ||
        mantissa.find(mantissa[last]) != last ||
        (mantissa.find_first_of(".,") == last && could_group(mantissa, mantissa[last])))
        return std::nullopt;
    return mantissa[last] == '.' ? DecimalMark::point : DecimalMark::comma;
}

}  // namespace hxopt::io
