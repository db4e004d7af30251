#include "io/exchangers/plate/plate.hpp"
#include "io/exchangers/sheet_sections.hpp"

namespace hxopt::io {
namespace {

/// Adds the rows that both plate types begin with, down to the channels in a pass.
void begin_plate_sheet(SheetForm& form, const SolvedCase& solved, const Rating& rating) {
    form.row({word_entry("Type", rating.title), form.entry("plates", "Plates a unit")});
    add_surface(form, rating, "unit");
    add_performance(form, solved, rating);
    begin_construction(form, "unit");
    form.by_side("Passes", "_passes");
    form.by_side("Channels a pass", "_channels");
}

void add_plates_and_frame(SheetForm& form, const Rating& rating, const char* length_key) {
    form.row({form.entry("plate_width"), form.entry(length_key, "Plate length"),
              form.entry("plate_thickness", "Thickness")});
    form.row({form.entry("plate_material"), form.entry("chevron_angle", "Chevron to flow"),
              form.entry("channel_gap")});
    form.row(
        {metal_entry("Specification", *find_plate_material(rating.design.word("plate_material"))),
         form.entry("fouling_margin")});
    form.row(
        {word_entry("Frame", "carbon steel"), form.entry("stack_height"), word_entry("Code", "")});
}

void add_plate_weights(SheetForm& form) {
    form.row(
        {form.entry("empty_weight", "Weight, empty"), form.entry("flooded_weight", "Flooded")});
}

}  // namespace

SheetHeadings plate_sheet_headings(const Rating& /*rating*/) {
    return {"Plate heat exchanger specification sheet", Side::hot, {"Hot side", "Cold side"}};
}

void add_compabloc_sheet_rows(SheetForm& form, const SolvedCase& solved, const Rating& rating) {
    begin_plate_sheet(form, solved, rating);
    const double hot = rating.design.number("hot_nozzle_bore");
    const double cold = rating.design.number("cold_nozzle_bore");
    form.in_and_out(
        "Connections, bore", Dimension::small_length,
        {{hot, rating.design.optional_number("hot_outlet_bore").value_or(hot)}, {cold, cold}});
    // A Compabloc's plates are square.
    add_plates_and_frame(form, rating, "plate_width");
    add_plate_weights(form);
}

void add_gasketed_sheet_rows(SheetForm& form, const SolvedCase& solved, const Rating& rating) {
    begin_plate_sheet(form, solved, rating);
    add_plates_and_frame(form, rating, "plate_length");
    const bool is_by_maker =
        std::ranges::count(rating.remarks, "gasket_by_maker", &Notice::code) > 0;
    form.row({form.entry("gasket", is_by_maker ? "Gasket, by maker" : "Gasket"),
              form.entry("port_diameter")});
    add_plate_weights(form);
}

}  // namespace hxopt::io
