#include "io/reports/parts/spec_sheet.hpp"

#include <algorithm>

#include "core/base/text.hpp"
#include "io/embedded.hpp"
#include "io/exchangers/presentation.hpp"
#include "io/exchangers/sheet_sections.hpp"
#include "io/reports/parts/limit_views.hpp"

namespace hxopt::io {
namespace {

/// Returns true if a notice is about the case file, the search or the price, which are no concern
/// of the fabricator. The sheet says elsewhere that no fouling was stated.
bool is_for_the_designer(const Notice& notice) {
    return notice.field.starts_with("search") || notice.field.starts_with("economics") ||
           notice.field.starts_with("practice") || notice.field.starts_with("limits") ||
           notice.code == "kind_not_searched" || notice.code == "no_fouling_stated" ||
           notice.code == "typical_fluid";
}

/// Returns true if a notice names a key of the case file, which would mean nothing on the sheet.
bool names_a_key(const Notice& notice) {
    return notice.message.in_si().find('_') != std::string::npos;
}

void add_remarks(SheetForm& form, const Rating& rating) {
    const Display& display = form.display();
    form.heading("Remarks");
    if (!rating.feasible()) form.remark("NOT FEASIBLE: this design breaks limits; see the report.");
    for (const std::string& hazard : display.words(rating.hazards))
        form.remark("UNSAFE: " + hazard);
    if (!rating.not_checked.empty()) form.remark(not_checked_text(rating));
    std::vector<std::string> requirements;
    for (const Message& each : rating.requirements) requirements.push_back(display.words(each));
    if (!requirements.empty()) form.remark(join(requirements, " "));
    Notices warnings = rating.remarks;
    const auto is_among = [](const Notices& notices, const Notice& notice) {
        return std::ranges::count(notices, notice) > 0;
    };
    std::erase_if(warnings, [&](const Notice& notice) { return is_among(rating.hazards, notice); });
    // The sheet must fit on one page, but no remark about safety is ever left off.
    constexpr std::size_t max_remarks = 4;
    std::size_t left_off = 0;
    for (const Notice& notice : rating.notices) {
        if (is_among(rating.hazards, notice) || is_among(warnings, notice) ||
            is_for_the_designer(notice))
            continue;
        if (warnings.size() < max_remarks && !names_a_key(notice))
            warnings.push_back(notice);
        else
            ++left_off;
    }
    for (const std::string& warning : display.words(warnings)) form.remark(warning);
    if (left_off > 0)
        form.remark(text("The report has ", left_off,
                         left_off == 1 ? " more warning." : " more warnings."));
    form.remark(text("Thermal design by hxopt ", program_version(),
                     ". Thicknesses and weights are estimates; the fabricator is to design to the "
                     "code and guarantee the rating."));
}

}  // namespace

Sheet specification_sheet(const SolvedCase& solved, const Rating& rating, const Display& display) {
    const Presentation& type = presentation_of(rating.exchanger);
    SheetForm form{type.sheet_headings(rating), rating, display};
    form.row(
        {word_entry("Customer", ""), word_entry("Job no.", ""), word_entry("Reference no.", "")});
    form.row(
        {word_entry("Plant location", ""), word_entry("Item no.", ""), word_entry("Date", "")});
    form.row(
        {word_entry("Service of unit", solved.spec().name), word_entry("Basis", rating.basis)});
    type.add_sheet_rows(form, solved, rating);
    add_nozzle_schedule(form, rating);
    add_remarks(form, rating);
    return form.sheet;
}

}  // namespace hxopt::io
