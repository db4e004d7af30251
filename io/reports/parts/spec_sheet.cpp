#include "io/reports/parts/spec_sheet.hpp"

#include <algorithm>

#include "core/base/text.hpp"
#include "io/embedded.hpp"
#include "io/exchangers/presentation.hpp"

namespace hxopt::io {
namespace {

void add_remarks(SheetForm& form, const Rating& rating) {
    form.heading("Remarks");
    if (!rating.feasible()) form.remark("NOT FEASIBLE: this design breaks limits; see the report.");
    constexpr std::size_t max_remarks = 4;
    const std::vector<std::string> warnings = form.display().words(rating.notices);
    for (std::size_t i = 0; i < std::min(warnings.size(), max_remarks); ++i)
        form.remark(warnings[i]);
    if (warnings.size() > max_remarks)
        form.remark(text("The report has ", warnings.size() - max_remarks, " more warnings."));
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
    add_remarks(form, rating);
    return form.sheet;
}

}  // namespace hxopt::io
