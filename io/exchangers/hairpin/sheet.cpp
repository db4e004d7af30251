#include <algorithm>

#include "io/exchangers/hairpin/hairpin.hpp"
#include "io/exchangers/sheet_sections.hpp"

namespace hxopt::io {
namespace {

/// A hairpin has no customary form, so this lists every entry of the rating that is not yet on the
/// sheet.
void add_remaining_entries(SheetForm& form, const Rating& rating) {
    std::vector<Entry> entries = rating.design_entries;
    for (const Section& section : rating.details)
        std::ranges::copy(section.entries, std::back_inserter(entries));
    std::ranges::copy(rating.mechanical.entries, std::back_inserter(entries));
    std::erase_if(entries, [](const Entry& entry) {
        return entry.key.starts_with("hot_") || entry.key.starts_with("cold_") ||
               entry.key.starts_with("units_in_") || entry.key.ends_with("_material");
    });
    const auto at = [&](std::size_t index) {
        return index < entries.size() ? form.entry(entries[index].key) : word_entry("", "");
    };
    for (std::size_t first = 0; first < entries.size(); first += 3)
        form.row({at(first), at(first + 1), at(first + 2)});
}

}  // namespace

SheetHeadings hairpin_sheet_headings(const Rating& rating) {
    return tubular_sheet_headings("Hairpin heat exchanger specification sheet", rating.design);
}

void add_hairpin_sheet_rows(SheetForm& form, const SolvedCase& solved, const Rating& rating) {
    form.row({word_entry("Type", rating.title), word_entry("Size", rating.summary)});
    add_surface(form, rating, "unit");
    add_performance(form, solved, rating);
    begin_construction(form, "unit");
    const auto metal = [&](const char* key) -> const TubeMaterial& {
        return *find_tube_material(rating.design.word(key));
    };
    add_tubular_metals(form, metal("tube_material"), metal("shell_material").metal,
                       rating.design.count("tube_count") == 1);
    add_remaining_entries(form, rating);
}

}  // namespace hxopt::io
