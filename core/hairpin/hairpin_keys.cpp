#include "core/hairpin/hairpin_keys.hpp"

#include <algorithm>

#include "core/base/errors.hpp"
#include "core/base/real.hpp"
#include "core/base/text.hpp"
#include "core/laws/nozzles.hpp"
#include "core/shell_and_tube/keys/design_keys.hpp"

namespace hxopt::hairpin {
namespace {

void require_room(const Hairpin& hairpin) {
    const Bundle& leg = hairpin.leg;
    if (!(leg.shell_diameter > 1.02 * leg.tube.od))
        throw InputError{
            "design.outer_bore", millimetres(leg.shell_diameter).in_si,
            "must exceed tube_od, " + millimetres(leg.tube.od).in_si + ", by over 2 %"};
    // Tubes that fill more than three quarters of the bore would leave no metal between their
    // holes.
    const double ratio = leg.shell_diameter / leg.tube.od;
    // These are the diameter ratios of the circles that just hold two to six equal circles.
    constexpr std::array few{2.0, 2.155, 2.414, 2.701, 3.0};
    const int most = ratio > few.back()
                         ? static_cast<int>(0.75 * square(ratio))
                         : 1 + static_cast<int>(std::ranges::count_if(
                                   few, [&](double least) { return ratio > least; }));
    if (leg.tubes.tubes > most)
        throw InputError{"design.tube_count", text(leg.tubes.tubes),
                         text("must not exceed the ", most, " that could fit this outer_bore")};
    for (const auto& [key, bore] : {std::pair{"design.shell_nozzle_bore", leg.shell_nozzle},
                                    std::pair{"design.tube_nozzle_bore", leg.tube_nozzle}})
        if (bore > std::max(leg.shell_diameter, standard_pipe_bores().front()))
            throw InputError{key, millimetres(bore).in_si, "must not exceed the outer_bore"};
}

}  // namespace

const std::vector<Field>& design_fields() {
    static const std::vector<Field> fields = [] {
        using enum Dimension;
        std::vector<Field> all{
            {"outer_bore",
             "Outer pipe bore",
             small_length,
             {0.005, 1.0},
             {},
             {"shell_nozzle_bore"}},
            {"units_in_series", "Hairpins in series", count, {1, max_units}},
            {"units_in_parallel", "Hairpins in parallel", count, {1, max_units}}};
        for (const char* key : {"tube_side", "tube_count", "tube_length", "tube_od", "tube_bwg",
                                "tube_wall", "shell_nozzle_bore", "tube_nozzle_bore",
                                "tube_material", "shell_material", "wall_conductivity"})
            all.push_back(*std::ranges::find(shell_and_tube::design_fields(), key, &Field::key));
        std::ranges::find(all, "tube_count", &Field::key)->label = "Tubes in a leg";
        std::ranges::find(all, "tube_length", &Field::key)->label = "Leg length";
        return all;
    }();
    return fields;
}

void finish(const SolvedCase& solved, const Design& design, Hairpin& hairpin) {
    Bundle& leg = hairpin.leg;
    size_nozzles(solved, hairpin);
    if (design.size() == 0) return;
    leg.shell_nozzle = design.optional_number("shell_nozzle_bore").value_or(leg.shell_nozzle);
    if (!hairpin.is_double_pipe())
        leg.tube_nozzle = design.optional_number("tube_nozzle_bore").value_or(leg.tube_nozzle);
    if (const auto metal = design.optional_word("shell_material"))
        leg.shell_material = &find_tube_material(*metal)->metal;
    leg.wall_conductivity = design.optional_number("wall_conductivity");
}

Hairpin hairpin_from(const SolvedCase& solved, const Design& design) {
    Hairpin hairpin{{}, design.number("tube_length")};
    Bundle& leg = hairpin.leg;
    leg.type = tube_counts::BundleType::u_tube;
    leg.shell_diameter = design.number("outer_bore");
    leg.tube.od = design.number("tube_od");
    shell_and_tube::read_tube_wall(design, leg);
    leg.tubes.tubes = design.count_or("tube_count", 1);
    leg.tube_side = side_named(design.word("tube_side"));
    leg.series = design.count_or("units_in_series", 1);
    leg.parallel = design.count_or("units_in_parallel", 1);
    leg.tube_material =
        find_tube_material(design.optional_word("tube_material").value_or("carbon_steel"));
    leg.shell_material = &carbon_steel();
    leg.channel_material = leg.tubesheet_material = &leg.tube_material->metal;
    if (const auto bore = design.optional_number("tube_nozzle_bore");
        bore && hairpin.is_double_pipe())
        throw InputError{"design.tube_nozzle_bore", millimetres(*bore).in_si,
                         "a double pipe has none: its inner pipe runs on to the next"};
    finish(solved, design, hairpin);
    require_room(hairpin);
    return hairpin;
}

Design design_from(const Hairpin& hairpin) {
    const Bundle& leg = hairpin.leg;
    Design design;
    design.set("outer_bore", leg.shell_diameter);
    design.set("units_in_series", leg.series);
    design.set("units_in_parallel", leg.parallel);
    design.set("tube_side", name_of(leg.tube_side));
    design.set("tube_count", leg.tubes.tubes);
    design.set("tube_length", hairpin.length);
    shell_and_tube::write_tube(leg.tube, design);
    design.set("shell_nozzle_bore", leg.shell_nozzle);
    if (!hairpin.is_double_pipe()) design.set("tube_nozzle_bore", leg.tube_nozzle);
    design.set("tube_material", std::string{leg.tube_material->metal.name});
    design.set("shell_material", std::string{leg.shell_material->name});
    if (leg.wall_conductivity) design.set("wall_conductivity", *leg.wall_conductivity);
    return design;
}

}  // namespace hxopt::hairpin
