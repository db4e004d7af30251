#include "io/input/formats/workbook.hpp"

#include <algorithm>
#include <charconv>
#include <map>
#include <utility>

#include <pugixml.hpp>

#include "core/base/errors.hpp"
#include "io/input/formats/cell_format.hpp"
#include "io/input/formats/csv_record.hpp"
#include "io/strings.hpp"

namespace hxopt::io {
namespace {

constexpr std::size_t max_sheet_rows = 1U << 20U;

/// Returns an XML name without its namespace prefix, which some programs write.
std::string_view local_name(const char* name) {
    const std::string_view whole{name};
    return whole.substr(whole.find(':') + 1);
}

std::vector<pugi::xml_node> children_of(const pugi::xml_node& parent, std::string_view name) {
    std::vector<pugi::xml_node> found;
    for (const pugi::xml_node& child : parent)
        if (local_name(child.name()) == name) found.push_back(child);
    return found;
}

pugi::xml_node child_of(const pugi::xml_node& parent, std::string_view name) {
    return parent.find_child(
        [&](const pugi::xml_node& child) { return local_name(child.name()) == name; });
}

/// Returns the text of a string item, which is either plain or in runs of several styles. Phonetic
/// guides are left out.
std::string words_of(const pugi::xml_node& item) {
    std::string words = child_of(item, "t").child_value();
    for (const pugi::xml_node& run : children_of(item, "r"))
        words += child_of(run, "t").child_value();
    return replace_all(words, "_x000D_", "");
}

/// Converts a reference such as "B12" to its column, counted from 0, and its row, counted from 1.
std::pair<std::size_t, std::size_t> place_of(std::string_view reference) {
    std::size_t column = 0;
    for (; !reference.empty() && reference.front() >= 'A' && reference.front() <= 'Z' &&
           column < max_sheet_rows;
         reference.remove_prefix(1))
        column = 26 * column + (reference.front() - 'A' + 1);
    std::size_t row = 0;
    std::from_chars(reference.data(), reference.data() + reference.size(), row);
    if (column == 0 || row == 0 || row > max_sheet_rows)
        throw InputError{"", "", "is a damaged workbook: a cell has no place"};
    return {column - 1, row};
}

struct SheetPart {
    std::string name;
    std::string path;
    bool is_visible;
};

/// The cells are indexed by row, and then by column.
using SheetCells = std::map<std::size_t, std::map<std::size_t, std::string>>;

class Workbook {
public:
    Workbook(const WorkbookParts& parts, std::size_t most_bytes)
        : m_parts(parts), m_most_bytes(most_bytes) {
        const pugi::xml_document book = load("xl/workbook.xml");
        if (!book.document_element())
            throw InputError{"", "",
                             "is an archive, but no .xlsx workbook; save it as one, or as CSV"};
        std::map<std::string, std::string> paths;
        const pugi::xml_document relations = load("xl/_rels/workbook.xml.rels");
        for (const pugi::xml_node& relation : relations.document_element()) {
            const std::string target = relation.attribute("Target").value();
            const std::string type = relation.attribute("Type").value();
            paths[relation.attribute("Id").value()] = paths[type.substr(type.rfind('/') + 1)] =
                target.starts_with('/') ? target.substr(1) : "xl/" + target;
        }
        m_counts_from_1904 =
            child_of(book.document_element(), "workbookPr").attribute("date1904").as_bool();
        for (const pugi::xml_node& sheet :
             children_of(child_of(book.document_element(), "sheets"), "sheet")) {
            const auto id = sheet.find_attribute(
                [](const pugi::xml_attribute& each) { return local_name(each.name()) == "id"; });
            sheets.push_back(
                {sheet.attribute("name").value(), paths[id.value()],
                 std::string_view{sheet.attribute("state").as_string("visible")} == "visible"});
        }
        const pugi::xml_document strings = load(paths["sharedStrings"]);
        for (const pugi::xml_node& item : children_of(strings.document_element(), "si"))
            m_strings.push_back(words_of(item));
        read_formats(load(paths["styles"]).document_element());
    }

    [[nodiscard]] std::string csv_of(const SheetPart& sheet) const {
        const SheetCells cells = cells_of(load(sheet.path).document_element());
        std::size_t width = 0;
        for (const auto& row : cells) width = std::max(width, row.second.rbegin()->first + 1);
        std::string csv;
        std::size_t line = 1;
        for (const auto& [row, own] : cells) {
            csv.append(row - std::exchange(line, row), '\n');
            for (std::size_t column = 0; column < width; ++column) {
                if (column > 0) csv += ',';
                if (const auto cell = own.find(column); cell != own.end())
                    csv += '"' + replace_all(printable(cell->second), "\"", "\"\"") + '"';
            }
            require_room(csv.size());
        }
        return csv;
    }

    std::vector<SheetPart> sheets;

private:
    [[nodiscard]] pugi::xml_document load(const std::string& path) const {
        pugi::xml_document document;
        const auto part = path.empty() ? std::nullopt : m_parts(path);
        if (part && !document.load_buffer(part->data(), part->size(),
                                          pugi::parse_default | pugi::parse_ws_pcdata_single))
            throw InputError{"", "", "is a damaged workbook: " + abridged(path) + " is not XML"};
        return document;
    }

    void require_room(std::size_t bytes) const {
        if (bytes > m_most_bytes)
            throw InputError{
                "", "", text("holds more than the limit of ", m_most_bytes >> 20U, " MiB of text")};
    }

    void read_formats(const pugi::xml_node& styles) {
        constexpr std::size_t longest_code = 255;
        std::map<int, std::string> codes;
        for (const pugi::xml_node& format : child_of(styles, "numFmts"))
            codes[format.attribute("numFmtId").as_int()] =
                abridged(format.attribute("formatCode").value(), longest_code);
        for (const pugi::xml_node& style : children_of(child_of(styles, "cellXfs"), "xf")) {
            const int id = style.attribute("numFmtId").as_int();
            m_formats.emplace_back(id, codes[id]);
        }
    }

    [[nodiscard]] std::string value_of(const pugi::xml_node& cell) const {
        const std::string_view type = cell.attribute("t").value();
        const pugi::xml_node value = child_of(cell, "v");
        std::string raw = value.child_value();
        if (type == "inlineStr") return words_of(child_of(cell, "is"));
        // A formula with no stored result must not read as empty, or it would pass for a value that
        // was left out.
        if (raw.empty())
            return child_of(cell, "f") && type != "str" ? "a formula that was never calculated"
                                                        : "";
        if (type == "b") return raw == "0" ? "false" : "true";
        if (type == "s") {
            const std::size_t index = value.text().as_ullong(m_strings.size());
            if (index >= m_strings.size())
                throw InputError{"", "", "is a damaged workbook: a cell's text is missing"};
            return m_strings[index];
        }
        double number = 0.0;
        if ((!type.empty() && type != "n") ||
            std::from_chars(raw.data(), raw.data() + raw.size(), number).ec != std::errc{})
            return raw;
        const std::size_t style = cell.attribute("s").as_uint();
        return (style < m_formats.size() ? m_formats[style] : CellFormat{})
            .shown(number, m_counts_from_1904);
    }

    [[nodiscard]] SheetCells cells_of(const pugi::xml_node& sheet) const {
        SheetCells cells;
        std::size_t bytes = 0;
        const auto put = [&](std::size_t row, std::size_t column, const std::string& words) {
            if (words.empty()) return;
            if (column >= max_csv_columns || row == 0 || row > max_sheet_rows)
                throw InputError{"", "",
                                 text("has a cell beyond the limit of ", max_csv_columns,
                                      " columns, or in no row")};
            require_room(bytes += words.size() + 3);
            cells[row][column] = words;
        };
        std::size_t row = 0;
        for (const pugi::xml_node& line : children_of(child_of(sheet, "sheetData"), "row")) {
            row = line.attribute("r").as_ullong(row + 1);
            std::size_t column = 0;
            for (const pugi::xml_node& cell : children_of(line, "c")) {
                if (const auto reference = cell.attribute("r"))
                    column = place_of(reference.value()).first;
                put(row, column++, value_of(cell));
            }
        }
        // A cell merged down a column stands for each of its rows.
        for (const pugi::xml_node& merged :
             children_of(child_of(sheet, "mergeCells"), "mergeCell")) {
            const std::vector<std::string> corners = split(merged.attribute("ref").value(), ':');
            const auto [column, top] = place_of(corners.front());
            const auto [last_column, bottom] = place_of(corners.back());
            if (column != last_column || !cells.contains(top) || !cells[top].contains(column))
                continue;
            for (std::size_t below = top + 1; below <= bottom; ++below)
                put(below, column, cells[top][column]);
        }
        return cells;
    }

    const WorkbookParts& m_parts;
    std::size_t m_most_bytes;
    bool m_counts_from_1904 = false;
    std::vector<std::string> m_strings;
    std::vector<CellFormat> m_formats;
};

}  // namespace

Text sheet_as_csv(const WorkbookParts& parts, const std::string& sheet_name,
                  std::size_t most_bytes) {
    const Workbook workbook{parts, most_bytes};
    std::vector<std::string> others;
    Text read;
    std::string read_name;
    for (const SheetPart& sheet : workbook.sheets) {
        const bool is_wanted =
            read.contents.empty() &&
            (sheet_name.empty() ? sheet.is_visible : lower(sheet.name) == lower(sheet_name));
        if (is_wanted) {
            read.contents = workbook.csv_of(sheet);
            read_name = sheet.name;
        } else {
            others.push_back('"' + abridged(sheet.name) + '"');
        }
    }
    if (read.contents.empty())
        throw InputError{
            "", "",
            (sheet_name.empty() ? "has no visible sheet with a cell"
                                : "has no sheet \"" + abridged(sheet_name) + "\" with a cell") +
                (others.empty() ? "" : "; it has " + abridged(join(others), 400))};
    if (sheet_name.empty() && !others.empty())
        read.notices.add("sheets_not_used", "", "the sheet \"", abridged(read_name),
                         "\" was read, and not ", abridged(join(others), 400),
                         "; FILE.xlsx#SHEET names another.");
    return read;
}

}  // namespace hxopt::io
