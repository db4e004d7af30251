#include "io/output/text_writer.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "io/output/plot_scale.hpp"
#include "io/strings.hpp"

namespace hxopt::io {
namespace {

using Lines = std::vector<std::string>;

constexpr std::size_t page_width = 100;

std::size_t width_of(const std::string& line) {
    return static_cast<std::size_t>(std::ranges::count_if(
        line, [](char byte) { return (static_cast<unsigned char>(byte) & 0xC0U) != 0x80U; }));
}

std::string padding(const std::string& cell, std::size_t width) {
    std::string spaces(width - std::min(width, width_of(cell)), ' ');
    return spaces;
}

Lines wrap(const std::string& words, const std::string& first_indent = "") {
    Lines lines{first_indent};
    bool is_fresh = true;
    for (const std::string& word : split(printable(words), ' ')) {
        if (!is_fresh && width_of(lines.back()) + 1 + width_of(word) > page_width)
            lines.push_back(std::string(first_indent.size(), ' ') + word);
        else
            lines.back() += (is_fresh ? "" : " ") + word;
        is_fresh = false;
    }
    return lines;
}

/// A heading such as "Area, m2" takes two lines, to keep its column narrow.
std::vector<Lines> header_rows(const Table& table) {
    if (table.header.empty()) return {};
    std::vector<Lines> rows(2);
    for (const std::string& heading : table.header) {
        const std::size_t comma = heading.rfind(", ");
        rows[0].push_back(heading.substr(0, comma));
        rows[1].push_back(comma == std::string::npos ? "" : heading.substr(comma + 2));
    }
    if (std::ranges::all_of(rows[1], &std::string::empty)) rows.pop_back();
    return rows;
}

Lines lines_of(const Table& table) {
    std::vector<Lines> rows = header_rows(table);
    rows.insert(rows.end(), table.rows.begin(), table.rows.end());
    std::vector<std::size_t> widths;
    for (const Lines& row : rows) {
        widths.resize(std::max(widths.size(), row.size()));
        for (std::size_t i = 0; i < row.size(); ++i)
            widths[i] = std::max(widths[i], width_of(row[i]));
    }
    Lines lines;
    if (!table.title.empty()) lines.push_back(printable(table.title));
    for (const Lines& row : rows) {
        std::string& line = lines.emplace_back();
        for (std::size_t i = 0; i < row.size(); ++i) {
            const std::string room = padding(row[i], widths[i]);
            line += "  " + (table.is_right_aligned(i) ? room + printable(row[i])
                                                      : printable(row[i]) + room);
        }
    }
    return lines;
}

Lines lines_of(const Heading& heading) {
    return {printable(heading.words), std::string(width_of(heading.words), '-')};
}

Lines lines_of(const Paragraph& paragraph) {
    return wrap(paragraph.words);
}

Lines lines_of(const Notes& notes) {
    Lines lines{notes.title};
    for (const std::string& item : notes.items)
        for (const std::string& line : wrap(item, "  - ")) lines.push_back(line);
    return lines;
}

Lines lines_of(const Chart& chart) {
    const Extent extent = extent_of(chart);
    if (!chart.in_terminal || extent.is_empty()) return {};
    constexpr std::size_t columns = 64;
    constexpr std::size_t rows = 14;
    constexpr std::size_t margin = 10;
    const PlotScale x{chart.x, extent.x};
    const PlotScale y{chart.y, extent.y};
    const auto column_at = [](double place) {
        return static_cast<std::size_t>(std::lround(place * (columns - 1)));
    };
    const auto row_at = [](double place) {
        return static_cast<std::size_t>(std::lround((1 - place) * (rows - 1)));
    };
    Lines grid(rows, std::string(columns, ' '));
    const auto plot = [&](const Point& point, char mark) {
        grid[row_at(y.place(point.y))][column_at(x.place(point.x))] = mark;
    };
    std::string legend;
    for (const Series& series : chart.series) {
        const char mark = std::string_view{"o+x*"}[series.colour % 4];
        for (const Point& point : series.points) plot(point, mark);
        if (!series.name.empty()) legend += fmt::format("  {} {}", mark, series.name);
    }
    for (const Sketch::Label& label : chart.marks) {
        plot(label.centre, label.words.front());
        legend += fmt::format("  {} {}", label.words.front(), label.words);
    }
    Lines labels(rows);
    for (const auto& tick : y.ticks()) labels[row_at(tick.place)] = tick.label;
    Lines lines{"  " + chart.y.label};
    for (std::size_t row = 0; row < rows; ++row)
        lines.push_back(fmt::format("{:>{}} |{}", labels[row], margin, grid[row]));
    lines.push_back(fmt::format("{:>{}} +{:-<{}}", "", margin, "", columns));
    std::string axis;
    for (const auto& tick : x.ticks()) {
        const std::size_t start = margin + 2 + column_at(tick.place) - tick.label.size() / 2;
        if (start > axis.size()) axis += padding(axis, start) + tick.label;
    }
    lines.insert(lines.end(),
                 {axis, fmt::format("{:>{}}", chart.x.label, margin + 2 + columns), legend});
    return lines;
}

template <class Picture>
Lines lines_of(const Picture& /*picture*/) {
    return {};
}

/// Sets two blocks side by side. Returns no lines if they do not fit the page.
Lines side_by_side(Lines left, Lines right) {
    const auto widest = [](const Lines& lines) {
        return width_of(std::ranges::max(lines, {}, width_of));
    };
    const std::size_t second = std::max(widest(left) + 2, page_width / 2);
    if (second + widest(right) > page_width) return {};
    left.resize(std::max(left.size(), right.size()));
    for (std::size_t i = 0; i < right.size(); ++i) left[i] += padding(left[i], second) + right[i];
    return left;
}

}  // namespace

std::string to_plain_text(const Document& document) {
    std::vector<Lines> blocks{{printable(document.title),
                               std::string(std::min(width_of(document.title), page_width), '=')}};
    for (const std::string& line : wrap(document.subtitle)) blocks.front().push_back(line);
    bool has_room_beside = false;
    for (const Document::Part& part : document.parts) {
        if (!part.in_terminal) continue;
        const Lines lines =
            std::visit([](const auto& block) { return lines_of(block); }, part.block);
        if (lines.empty()) continue;
        const auto* table = std::get_if<Table>(&part.block);
        const bool is_narrow = table != nullptr && table->is_narrow;
        const Lines paired =
            is_narrow && has_room_beside ? side_by_side(blocks.back(), lines) : Lines{};
        if (paired.empty())
            blocks.push_back(lines);
        else
            blocks.back() = paired;
        has_room_beside = is_narrow && paired.empty();
    }
    std::string page;
    for (const Lines& block : blocks) {
        if (!page.empty()) page += '\n';
        for (const std::string& line : block)
            page += line.substr(0, line.find_last_not_of(' ') + 1) + '\n';
    }
    return page;
}

}  // namespace hxopt::io
