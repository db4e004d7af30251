#include "io/output/xlsx_writer.hpp"

#include <array>
#include <charconv>
#include <filesystem>
#include <fstream>
#include <optional>
#include <sstream>
#include <stdexcept>

#include <nlohmann/json.hpp>
#include <unistd.h>
#include <xlsxwriter.h>

#include "io/strings.hpp"

namespace hxopt::io {
namespace {

/// Parses a number as format_number wrote it. Returns nothing for any other text.
std::optional<double> number_in(const std::string& words) {
    const std::string digits = replace_all(words, ",", "");
    double value = 0.0;
    const char* end = digits.data() + digits.size();
    const bool is_number = digits.find_first_not_of("0123456789.e+-") == std::string::npos &&
                           std::from_chars(digits.data(), end, value).ptr == end && !digits.empty();
    return is_number ? std::optional{value} : std::nullopt;
}

void write_cell(lxw_worksheet* sheet, lxw_row_t row, std::size_t column, const std::string& words,
                bool may_be_number, lxw_format* format) {
    constexpr std::size_t longest_cell = 32000;
    if (const auto number = may_be_number ? number_in(words) : std::nullopt)
        worksheet_write_number(sheet, row, static_cast<lxw_col_t>(column), *number, format);
    else
        worksheet_write_string(sheet, row, static_cast<lxw_col_t>(column),
                               abridged(printable(words), longest_cell).c_str(), format);
}

lxw_format* cell_format(lxw_workbook* workbook, Sheet::Cell::Style style) {
    lxw_format* format = workbook_add_format(workbook);
    format_set_border(format, LXW_BORDER_THIN);
    format_set_font_size(format, 9);
    format_set_text_wrap(format);
    format_set_align(format, LXW_ALIGN_VERTICAL_CENTER);
    if (style == Sheet::Cell::Style::label) return format;
    format_set_bold(format);
    format_set_align(format, LXW_ALIGN_CENTER);
    if (style == Sheet::Cell::Style::heading) format_set_bg_color(format, 0xE9EDF1);
    return format;
}

void write_sheet(lxw_workbook* workbook, const Sheet& sheet) {
    using enum Sheet::Cell::Style;
    lxw_worksheet* page = workbook_add_worksheet(workbook, "Specification");
    const std::array formats{cell_format(workbook, label), cell_format(workbook, value),
                             cell_format(workbook, heading)};
    constexpr std::size_t letters_a_column = 10;
    worksheet_set_column(page, 0, Sheet::columns - 1, 8.5, nullptr);
    worksheet_fit_to_pages(page, 1, 1);
    std::vector<std::vector<Sheet::Cell>> rows{{{sheet.title, Sheet::columns, heading}}};
    rows.insert(rows.end(), sheet.rows.begin(), sheet.rows.end());
    for (lxw_row_t row = 0; row < rows.size(); ++row) {
        std::size_t column = 0;
        std::size_t lines = 1;
        for (const Sheet::Cell& cell : rows[row]) {
            lxw_format* format = formats[static_cast<std::size_t>(cell.style)];
            if (cell.span > 1)
                worksheet_merge_range(page, row, static_cast<lxw_col_t>(column), row,
                                      static_cast<lxw_col_t>(column + cell.span - 1), "", format);
            write_cell(page, row, column, cell.words, cell.is_number, format);
            lines = std::max(lines, 1 + cell.words.size() / (letters_a_column * cell.span + 1));
            column += cell.span;
        }
        worksheet_set_row(page, row, 13.0 * static_cast<double>(std::min<std::size_t>(lines, 30)),
                          nullptr);
    }
}

void write_data(lxw_workbook* workbook, const Report& report) {
    lxw_worksheet* page = workbook_add_worksheet(workbook, "Data");
    worksheet_freeze_panes(page, 1, 0);
    lxw_row_t row = 0;
    report.visit_rows([&](const Json& cells) {
        for (std::size_t index = 0; index < cells.size(); ++index) {
            const Json& cell = cells[index];
            const auto column = static_cast<lxw_col_t>(index);
            if (cell.is_number())
                worksheet_write_number(page, row, column, cell.get<double>(), nullptr);
            else if (cell.is_boolean())
                worksheet_write_boolean(page, row, column, cell.get<bool>() ? 1 : 0, nullptr);
            else if (cell.is_string())
                write_cell(page, row, column, cell.get<std::string>(), false, nullptr);
        }
        ++row;
    });
}

void write_report(lxw_workbook* workbook, const Document& document,
                  const std::vector<std::string>& warnings) {
    lxw_worksheet* page = workbook_add_worksheet(workbook, "Report");
    lxw_format* bold = workbook_add_format(workbook);
    format_set_bold(bold);
    worksheet_set_column(page, 0, 0, 36, nullptr);
    worksheet_set_column(page, 1, 16, 16, nullptr);
    lxw_row_t row = 0;
    const auto line = [&](const std::string& words, lxw_format* format = nullptr) {
        write_cell(page, row++, 0, words, false, format);
    };
    line(document.title, bold);
    line(document.subtitle);
    for (const std::string& warning : warnings) line("Warning: " + warning);
    for (const Document::Part& part : document.parts) {
        if (!part.in_html) continue;
        if (const auto* bars = std::get_if<Bars>(&part.block)) {
            ++row;
            line(bars->title, bold);
            for (const Bars::Bar& bar : bars->bars) {
                write_cell(page, row, 1, bar.value, false, nullptr);
                line(bar.label);
            }
        }
        if (const auto* paragraph = std::get_if<Paragraph>(&part.block)) line(paragraph->words);
        if (const auto* heading = std::get_if<Heading>(&part.block)) line(heading->words, bold);
        if (const auto* notes = std::get_if<Notes>(&part.block)) {
            line(notes->title, bold);
            for (const std::string& item : notes->items) line(item);
        }
        const auto* table = std::get_if<Table>(&part.block);
        if (table == nullptr) continue;
        ++row;
        if (!table->title.empty()) line(table->title, bold);
        for (std::size_t column = 0; column < table->header.size(); ++column)
            write_cell(page, row, column, table->header[column], false, bold);
        row += table->header.empty() ? 0 : 1;
        for (const auto& cells : table->rows) {
            for (std::size_t column = 0; column < cells.size(); ++column)
                write_cell(page, row, column, cells[column], table->is_right_aligned(column),
                           nullptr);
            ++row;
        }
    }
}

}  // namespace

// The workbook passes through a temporary file, because libxlsxwriter 1.1.4 writes only to a named
// file.
std::string to_xlsx(const Report& report) {
    const Document& document = report.document;
    lxw_workbook_options options{};
    options.constant_memory = LXW_TRUE;
    std::string path = (std::filesystem::temp_directory_path() / "hxopt-XXXXXX").string();
    const int file = mkstemp(path.data());
    lxw_workbook* workbook =
        file >= 0 && close(file) == 0 ? workbook_new_opt(path.c_str(), &options) : nullptr;
    std::ostringstream bytes;
    if (workbook != nullptr) {
        for (const Document::Part& part : document.parts)
            if (const auto* sheet = std::get_if<Sheet>(&part.block)) write_sheet(workbook, *sheet);
        write_data(workbook, report);
        write_report(workbook, document, report.display.words(report.notices));
        if (workbook_close(workbook) == LXW_NO_ERROR)
            bytes << std::ifstream{path, std::ios::binary}.rdbuf();
    }
    if (file >= 0) unlink(path.c_str());
    if (bytes.view().empty())
        throw std::runtime_error{"cannot write a workbook in the temporary folder"};
    return bytes.str();
}

}  // namespace hxopt::io
