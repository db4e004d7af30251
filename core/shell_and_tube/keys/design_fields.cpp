#include "core/shell_and_tube/keys/design_fields.hpp"

#include <algorithm>
#include <map>

#include "core/shell_and_tube/geometry/placement.hpp"
#include "core/shell_and_tube/geometry/tema_type.hpp"

namespace hxopt::shell_and_tube {
namespace {

const std::vector<std::string>& bundle_names() {
    static const std::vector<std::string> names{"fixed_tubesheet", "u_tube", "floating_head"};
    return names;
}

std::vector<std::string> tube_material_names() {
    std::vector<std::string> names;
    for (const TubeMaterial& material : tube_materials()) names.emplace_back(material.metal.name);
    return names;
}

std::vector<Field> fields_with(const PlateNames& names) {
    using enum Dimension;
    const std::string plate = names.plate;
    return {
        {"table_option",
         "Tube-count table",
         count,
         {1, tube_counts::option_count},
         {},
         {"bundle", "tube_od", "tube_pitch", "tube_count", "inlet_room", "outlet_room"}},
        {"bundle", "Bundle", none, {}, bundle_names(), {"tema_type"}},
        {"shell_diameter",
         "Shell inside diameter",
         small_length,
         {0.05, 6.0},
         {},
         {"tube_count", "inlet_room", "outlet_room", "kettle_diameter"}},
        {"shells_in_series", "Shells in series", count, {1, max_shells}},
        {"shells_in_parallel", "Shells in parallel", count, {1, max_shells}},
        {"tube_side", "Stream in the tubes", none, {}, {"hot", "cold"}},
        {"tube_count", "Tubes in a shell", count, {1, 1e5}, {}, {"inlet_room", "outlet_room"}},
        {"tube_passes",
         "Tube passes",
         count,
         {1, tube_counts::max_passes},
         {},
         {"tube_count", "inlet_room", "outlet_room"}},
        {"tube_length", "Tube length", length, {0.1, 30.0}},
        {"tube_od", "Tube outside diameter", small_length, {0.003, 0.1}},
        {"tube_bwg", "Tube gauge, BWG", count, {8, 24}, {}, {"tube_wall", "tube_bore"}},
        {"tube_wall", "Tube wall", small_length, {1e-4, 0.02}, {}, {"tube_bwg", "tube_bore"}},
        {"tube_pitch", "Tube pitch", small_length, {0.003, 0.2}, {}, {"pitch_ratio"}},
        {"layout",
         "Layout",
         angle,
         {30, 90},
         {},
         {},
         {{"triangular", 30}, {"rotated_square", 45}, {"rotated_triangular", 60}, {"square", 90}}},
        {"baffles", plate + "s", count, {1, max_baffles}, {}, {"baffle_spacing"}},
        {"baffle_cut", plate + " cut", fraction, possible_cuts},
        {"inlet_spacing_ratio", "Inlet / central spacing", none, possible_end_ratios},
        {"outlet_spacing_ratio", "Outlet / central spacing", none, possible_end_ratios},
        {"sealing_strip_pairs", "Sealing strip pairs", count, {0, 30}},
        {"shell_nozzle_bore", "Shell nozzle bore", small_length, {0.005, 3.0}},
        {"tube_nozzle_bore", "Tube nozzle bore", small_length, {0.005, 3.0}},
        {"tube_material", "Tube material", none, {}, tube_material_names()},
        {"shell_material", "Shell material", none, {}, tube_material_names()},
        {"channel_material", "Channel material", none, {}, tube_material_names()},
        {"tubesheet_material", "Tubesheet material", none, {}, tube_material_names()},
        {"tubesheet_thickness", "Tubesheet thickness", small_length, {0.0, 1.0}},
        {"bundle_clearance", "Bundle clearance", small_length, {0.0, 0.5}},
        {"baffle_clearance", plate + " clearance", small_length, {1e-6, 0.05}},
        {"tube_clearance", "Tube hole clearance", small_length, {0.0, 0.003}},
        {"inlet_room", "Room under the shell inlet", small_length, {0.0, 3.0}},
        {"outlet_room", "Room under the shell outlet", small_length, {0.0, 3.0}},
        {"impingement_plate", "Impingement plate", none, {}, {"yes", "no"}},
        {"tema_type", "TEMA type", none, {}, tema_type_names(), {"bundle", "shell_type"}},
        {"wall_conductivity", "Wall conductivity", conductivity, wall_conductivities},
        {"baffle_spacing",
         names.central_spacing,
         small_length,
         {0.005, 10.0},
         {},
         {"baffles", "inlet_spacing_ratio", "outlet_spacing_ratio"}},
        {"pitch_ratio", "Pitch / tube diameter", none, {1.01, 5.0}, {}, {"tube_pitch"}},
        {"tube_bore", "Tube bore", small_length, {0.001, 0.1}, {}, {"tube_bwg", "tube_wall"}},
        {"shell_type",
         "Shell type",
         none,
         {},
         shell_type_names(),
         {"tema_type", "shell_outlet_bore"},
         {},
         unmodelled_shell_types()},
        {"orientation", "Orientation", none, {}, orientation_names()},
        {"kettle_diameter", "Kettle inside diameter", small_length, {0.05, 12.0}},
        {"shell_outlet_bore", "Shell outlet bore", small_length, {0.005, 3.0}},
        {"tube_outlet_bore", "Tube outlet bore", small_length, {0.005, 3.0}},
        {"baffle_type",
         plate + " type",
         none,
         {},
         {plain_baffles, empty_windows},
         {"tube_count", "inlet_room", "outlet_room"}},
        {"fins", "Fins", none, {}, {no_fins, low_fins}}};
}

}  // namespace

const std::vector<Field>& design_fields(const ShellType& type) {
    static const auto by_plates = [] {
        std::map<const PlateNames*, std::vector<Field>> fields;
        for (const ShellType* each : shell_types())
            if (!fields.contains(&each->plates)) fields[&each->plates] = fields_with(each->plates);
        return fields;
    }();
    return by_plates.at(&type.plates);
}

std::string name_of(BundleType type) {
    return bundle_names()[static_cast<std::size_t>(type)];
}

BundleType bundle_type_named(const std::string& name) {
    return static_cast<BundleType>(std::ranges::find(bundle_names(), name) -
                                   bundle_names().begin());
}

}  // namespace hxopt::shell_and_tube
