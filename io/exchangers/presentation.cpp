#include "io/exchangers/presentation.hpp"

#include <array>
#include <stdexcept>

#include "core/base/text.hpp"
#include "core/hairpin/hairpin_model.hpp"
#include "core/plate/plate_model.hpp"
#include "core/shell_and_tube/reporting/model.hpp"
#include "io/exchangers/hairpin/hairpin.hpp"
#include "io/exchangers/plate/plate.hpp"
#include "io/exchangers/shell_and_tube/shell_and_tube.hpp"

namespace hxopt::io {
namespace {

void add_no_keys(Json& /*result*/, const SolvedCase& /*solved*/, const Design& /*design*/) {}

std::optional<Scatter> unknown_scatter(const Rating& /*rating*/, Side /*side*/,
                                       const ModelOptions& /*options*/) {
    return std::nullopt;
}

}  // namespace

std::span<const Presentation> presentations() {
    static const std::array table{Presentation{.model = shell_and_tube::model(),
                                               .sheet_headings = shell_and_tube_sheet_headings,
                                               .add_sheet_rows = add_shell_and_tube_sheet_rows,
                                               .views = shell_and_tube_views,
                                               .add_extra_keys = add_tube_layout,
                                               .scatter = shell_and_tube_scatter},
                                  Presentation{.model = plate::compabloc(),
                                               .sheet_headings = plate_sheet_headings,
                                               .add_sheet_rows = add_compabloc_sheet_rows,
                                               .views = compabloc_views,
                                               .add_extra_keys = add_no_keys,
                                               .scatter = unknown_scatter},
                                  Presentation{.model = plate::gasketed(),
                                               .sheet_headings = plate_sheet_headings,
                                               .add_sheet_rows = add_gasketed_sheet_rows,
                                               .views = gasketed_views,
                                               .add_extra_keys = add_no_keys,
                                               .scatter = gasketed_scatter},
                                  Presentation{.model = hairpin::model(),
                                               .sheet_headings = hairpin_sheet_headings,
                                               .add_sheet_rows = add_hairpin_sheet_rows,
                                               .views = hairpin_views,
                                               .add_extra_keys = add_no_keys,
                                               .scatter = unknown_scatter}};
    return table;
}

const Presentation& presentation_of(std::string_view exchanger) {
    for (const Presentation& row : presentations())
        if (row.model.name() == exchanger) return row;
    throw std::logic_error{text("the table of presentations has no row for ", exchanger)};
}

}  // namespace hxopt::io
