#include "io/output/display.hpp"

#include <cmath>

#include <fmt/format.h>

#include "io/output/plot_scale.hpp"
#include "io/strings.hpp"

namespace hxopt::io {

std::string format_number(double value, int digits) {
    if (!std::isfinite(value)) return "-";
    const double size = std::abs(value);
    if (size == 0.0) return "0";
    if (size < 1e-6 || size >= 1e12) return fmt::format("{:.{}e}", value, digits - 2);
    const int decimals = std::max(0, digits - 1 - static_cast<int>(std::floor(std::log10(size))));
    std::string number = fmt::format("{:.{}f}", size, decimals);
    if (decimals > 0) {
        number.erase(number.find_last_not_of('0') + 1);
        if (number.ends_with('.')) number.pop_back();
    }
    if (number.size() > 4 && number.find('.') == std::string::npos) {
        for (std::size_t end = number.size(); end > 3; end -= 3) number.insert(end - 3, ",");
    }
    return value < 0.0 ? "-" + number : number;
}

std::string Display::number(std::optional<double> value, Dimension dimension) const {
    if (!value) return "-";
    const double shown = convert(*value, dimension);
    // Rounding noise, such as the overdesign of a unit sized exactly, reads as 0.
    const bool is_coarse = dimension == Dimension::fraction ||
                           dimension == Dimension::temperature ||
                           dimension == Dimension::temperature_difference;
    return format_number(is_coarse ? std::round(shown * 100) / 100 : shown);
}

std::string Display::value(const Value& value, Dimension dimension) const {
    const auto* word = std::get_if<std::string>(&value);
    return word != nullptr ? *word : number(std::get<double>(value), dimension);
}

std::string Display::with_unit(double value, Dimension dimension) const {
    return number(value, dimension) + (unit(dimension).empty() ? "" : " " + unit(dimension));
}

std::string Display::words(const Message& message) const {
    if (m_system == UnitSystem::si) return message.in_si();
    std::string said;
    for (const Message::Part& part : message.parts()) {
        const auto* amount = std::get_if<Amount>(&part);
        said += amount == nullptr    ? std::get<std::string>(part)
                : amount->shows_unit ? with_unit(amount->value, amount->dimension)
                                     : number(amount->value, amount->dimension);
    }
    return said;
}

std::vector<std::string> Display::words(const Notices& notices) const {
    std::vector<std::string> texts;
    for (const Notice& notice : notices) texts.push_back(words(notice.message));
    return texts;
}

std::string Display::heading(std::string_view label, Dimension dimension) const {
    return std::string{label} + (unit(dimension).empty() ? "" : ", " + unit(dimension));
}

Table Display::table(const Section& section) const {
    Table made{.title = section.title, .alignment = "lrl", .is_narrow = true};
    for (const Entry& entry : section.entries) {
        // A name is the user's own text, and is shown unchanged. Any other word is a keyword of the
        // input file, such as carbon_steel, and is shown with spaces.
        const std::string shown = value(entry.value, entry.dimension);
        made.rows.push_back({entry.label, entry.key.ends_with("_name") ? shown : in_words(shown),
                             unit(entry.dimension)});
    }
    return made;
}

Bars Display::bars(const Section& section) const {
    Bars made{heading(section.title, section.entries.front().dimension)};
    for (const Entry& entry : section.entries)
        made.bars.push_back(
            {entry.label, std::get<double>(entry.value), value(entry.value, entry.dimension)});
    return made;
}

Figure Display::figure(Sketch sketch) const {
    const Extent extent = extent_of(sketch);
    const double width = extent.x.max - extent.x.min;
    const double shown = round_step(convert(width, Dimension::small_length) / 5);
    return {std::move(sketch), shown / convert(1.0, Dimension::small_length),
            format_number(shown) + " " + unit(Dimension::small_length)};
}

}  // namespace hxopt::io
