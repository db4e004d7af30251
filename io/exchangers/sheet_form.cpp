#include "io/exchangers/sheet_form.hpp"

#include "io/strings.hpp"

namespace hxopt::io {

using CellStyle = Sheet::Cell::Style;

Entry word_entry(std::string label, const std::string& words) {
    return {"", std::move(label), words};
}

Entry number_entry(std::string label, double value, Dimension dimension) {
    return {"", std::move(label), value, dimension};
}

Entry metal_entry(std::string label, const Material& material) {
    return word_entry(std::move(label),
                      std::string{as_tube_material(material).plate_specification});
}

Entry SheetForm::entry(const std::string& key, const std::string& label) const {
    std::vector<Entry> all = m_rating.mechanical.entries;
    all.insert(all.end(), m_rating.design_entries.begin(), m_rating.design_entries.end());
    for (const Section& section : m_rating.details)
        all.insert(all.end(), section.entries.begin(), section.entries.end());
    const auto found = std::ranges::find(all, key, &Entry::key);
    if (found == all.end()) throw std::logic_error{"the rating has no " + key};
    if (!label.empty()) found->label = label;
    if (auto* word = std::get_if<std::string>(&found->value)) *word = in_words(*word);
    return *found;
}

Sheet::Cell SheetForm::cell(const Value& value, Dimension dimension, int span) const {
    return {m_display.value(value, dimension), span, CellStyle::value,
            std::holds_alternative<double>(value)};
}

void SheetForm::heading(const std::string& words) {
    sheet.rows.push_back({{words, Sheet::columns, CellStyle::heading}});
}

void SheetForm::side_headings(const std::string& words) {
    sheet.rows.push_back({{words, 4, CellStyle::heading},
                          {m_side_names[m_left], 4, CellStyle::heading},
                          {m_side_names[opposite(m_left)], 4, CellStyle::heading}});
}

void SheetForm::cells(const std::vector<std::pair<std::string, int>>& texts, bool is_heading) {
    auto& row = sheet.rows.emplace_back();
    for (const auto& [words, span] : texts)
        row.push_back({words, span, is_heading ? CellStyle::heading : CellStyle::value});
}

void SheetForm::remark(const std::string& words) {
    sheet.rows.push_back({{words, Sheet::columns}});
}

void SheetForm::row(std::initializer_list<Entry> entries) {
    auto& cells = sheet.rows.emplace_back();
    const int each = Sheet::columns / static_cast<int>(entries.size());
    for (const Entry& shown : entries) {
        cells.push_back({m_display.heading(shown.label, shown.dimension), 2});
        cells.push_back(cell(shown.value, shown.dimension, each - 2));
    }
}

void SheetForm::by_side(const std::string& label, Dimension dimension,
                        const PerSide<Value>& values) {
    sheet.rows.push_back({{m_display.heading(label, dimension), 4},
                          cell(values[m_left], dimension, 4),
                          cell(values[opposite(m_left)], dimension, 4)});
}

void SheetForm::by_side(const std::string& label, const std::string& suffix) {
    const Entry hot = entry("hot" + suffix);
    by_side(label, hot.dimension, {hot.value, entry("cold" + suffix).value});
}

void SheetForm::in_pairs(const std::string& label, Dimension dimension,
                         const PerSide<std::array<double, 2>>& values) {
    auto& cells = sheet.rows.emplace_back(1, Sheet::Cell{m_display.heading(label, dimension), 4});
    for (const Side side : {m_left, opposite(m_left)})
        for (const double value : values[side]) cells.push_back(cell(value, dimension, 2));
}

}  // namespace hxopt::io
