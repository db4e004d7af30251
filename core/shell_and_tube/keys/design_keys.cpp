#include "core/shell_and_tube/keys/design_keys.hpp"

#include <algorithm>
#include <cmath>

#include "core/base/errors.hpp"
#include "core/base/text.hpp"
#include "core/laws/nozzles.hpp"
#include "core/shell_and_tube/geometry/placement.hpp"
#include "core/shell_and_tube/geometry/tema_type.hpp"
#include "core/shell_and_tube/keys/as_drawn.hpp"
#include "core/shell_and_tube/mechanical/kettle.hpp"
#include "core/shell_and_tube/mechanical/thicknesses.hpp"
#include "core/shell_and_tube/mechanical/tube_count.hpp"

namespace hxopt::shell_and_tube {
namespace {

using tube_counts::Source;

void read_table_option(const Design& design, Bundle& bundle) {
    const tube_counts::TubeField& field = tube_counts::option_field(bundle.table_option);
    const auto contradiction = [&](const char* key, const std::string& given,
                                   const std::string& tabled) {
        return InputError{text("design.", key), given,
                          text("table_option ", bundle.table_option, " has ", tabled,
                               "; remove one of the two keys")};
    };
    const auto tabled_length = [&](const char* key, double tabled) {
        const double given = design.optional_number(key).value_or(tabled);
        if (std::abs(given - tabled) > tube_counts::match_tolerance)
            throw contradiction(key, millimetres(given).in_si, millimetres(tabled).in_si);
        return tabled;
    };
    bundle.type = field.bundle;
    if (design.optional_word("bundle").value_or(name_of(field.bundle)) != name_of(field.bundle))
        throw contradiction("bundle", design.word("bundle"), name_of(field.bundle));
    bundle.tube.od = tabled_length("tube_od", field.tube_od);
    bundle.tube_pitch = tabled_length("tube_pitch", field.pitch);
    const bool triangular = field.pattern == tube_counts::Pattern::triangular;
    bundle.layout = layout_of(
        triangular ? design.optional_number("layout").value_or(30) : design.number("layout"),
        "design.layout");
    if (triangular != (is_triangular(bundle.layout)))
        throw contradiction("layout", text(design.number("layout")),
                            triangular ? "30 or 60 degrees" : "45 or 90 degrees");
    const auto shell = tube_counts::find_shell(bundle.table_option, bundle.shell_diameter);
    if (!shell)
        throw contradiction(
            "shell_diameter", text(bundle.shell_diameter, " m"),
            "shells of " + join(tube_counts::shell_diameters(bundle.table_option)) + " m");
    bundle.shell_diameter = *shell;
}

void read_own_tubes(const Design& design, Bundle& bundle) {
    bundle.type = bundle_type_named(
        design.optional_word("bundle").value_or(name_of(BundleType::fixed_tubesheet)));
    bundle.tube.od = design.number("tube_od");
    bundle.tube_pitch = design.number("tube_pitch");
    bundle.layout = layout_of(design.number("layout"), "design.layout");
    if (!(bundle.tube_pitch > 1.01 * bundle.tube.od))
        throw InputError{
            "design.tube_pitch", millimetres(bundle.tube_pitch).in_si,
            "must exceed tube_od, " + millimetres(bundle.tube.od).in_si + ", by over 1 %"};
}

void read_tube_count(const Design& design, const CaseConstants& constants, Bundle& bundle) {
    const auto standard = standard_count(constants.solved, bundle);
    const int stated = design.count_or("tube_count", 0);
    if (stated == 0 && !standard)
        throw InputError{"design.tube_count", "",
                         "is required: no table or layout has this bundle, shell and pass count"};
    const bool is_standard = standard && (stated == 0 || stated == standard->tubes.tubes);
    bundle.tubes = is_standard ? standard->tubes : tube_counts::Count{stated, Source::given};
    if (constants.solved.spec().model.lays_out_tubes)
        bundle.lanes = is_standard ? standard->lanes : plan_for(constants.solved, bundle).lanes;
    const bool states_clearances =
        design.find("inlet_room") != nullptr && design.find("outlet_room") != nullptr;
    if (constants.solved.spec().model.itemises_end_losses && !states_clearances &&
        bundle.shell_type->nozzles_face_bundle)
        bundle.nozzle_clearances = stated == 0 ? standard->nozzle_clearances
                                               : clearances_left_by_count(constants.solved, bundle);
    for (const auto& [key, room] : {std::pair{"inlet_room", &bundle.nozzle_clearances.inlet},
                                    std::pair{"outlet_room", &bundle.nozzle_clearances.outlet}}) {
        *room = design.optional_number(key).value_or(*room);
        if (*room > bundle.shell_diameter / 2)
            throw InputError{text("design.", key), millimetres(*room).in_si,
                             "must not exceed half of the shell_diameter"};
    }
}

void read_placement(const Design& design, const SolvedCase& solved, Bundle& bundle) {
    const auto word = design.optional_word("shell_type");
    bundle.shell_type = word ? &shell_type_named(*word) : &usual_shell_type(solved.duty());
    bundle.orientation = orientation_named(design.optional_word("orientation").value_or(""));
    if (design.optional_word("baffle_type") == empty_windows)
        bundle.empty_cut = design.number("baffle_cut");
    // The tube side may be left out for a kettle, whose tubes always carry the hot stream.
    bundle.tube_side =
        side_named(solved.duty().pool ? design.optional_word("tube_side").value_or("hot")
                                      : design.word("tube_side"));
    if (const auto fault = placement_fault(solved, bundle)) {
        const Value* value = design.find(fault->key);
        throw InputError{text("design.", fault->key),
                         value == nullptr
                             ? ""
                             : std::visit([](const auto& stated) { return text(stated); }, *value),
                         fault->rule};
    }
}

/// A shell without baffles still needs plates to carry its tubes, and gets the usual ones by
/// default.
Baffling baffles_or_supports(Design design, const Bundle& bundle, double tube_length) {
    if (!bundle.shell_type->has_baffles()) {
        const Baffling usual = usual_supports(bundle, tube_length);
        if (design.find("baffle_cut") == nullptr) design.set("baffle_cut", usual.cut);
        if (design.find("baffles") == nullptr && design.find("baffle_spacing") == nullptr)
            design.set("baffles", usual.count);
    }
    return baffling_from(design, bundle, tube_length);
}

void check_room_for_tubes(const Bundle& bundle) {
    const bool has_bends = bundle.type == BundleType::u_tube;
    if (bundle.passes % 2 != 0 && (bundle.passes != 1 || has_bends))
        throw InputError{"design.tube_passes", text(bundle.passes),
                         has_bends ? "must be even for U-tubes" : "must be 1 or even"};
    if (!(bundle.centre_circle() > bundle.tube_pitch))
        throw InputError{"design.shell_diameter", millimetres(bundle.shell_diameter).in_si,
                         "leaves no room for tubes inside the bundle_clearance"};
}

void check_buildable(const Geometry& geometry, const CaseConstants& constants) {
    const Bundle& bundle = geometry.bundle;
    const int tubes = bundle.tubes.tubes;
    const bool has_bends = bundle.type == BundleType::u_tube;
    const double reach = bundle.centre_circle() + bundle.tube_pitch;
    // Empty windows confine the tubes to a band, which is no wider than the bundle's circle.
    const double band =
        bundle.shell_diameter * (1 - 2 * bundle.empty_cut) + bundle.tube_pitch - bundle.tube.od;
    const double max_tubes =
        std::min(circle_area(reach), reach * band) / tube_counts::area_per_tube(bundle.field());
    if (bundle.tubes.source == Source::given &&
        (tubes > 1.05 * max_tubes || tubes < bundle.passes || (has_bends && tubes % 2 != 0)))
        throw InputError{
            "design.tube_count", text(tubes),
            text("must be from ", bundle.passes, " to the ", std::floor(max_tubes),
                 " that fit this shell", has_bends ? ", and even (it counts legs)" : "")};
    if (!(bundle.baffled_length(geometry.tube_length) > 0.0))
        throw InputError{"design.tube_length", text(geometry.tube_length, " m"),
                         "must exceed the thickness of the tubesheets"};
    for (const auto& [key, bore] :
         {std::pair{"design.shell_nozzle_bore", bundle.shell_nozzle},
          std::pair{"design.tube_nozzle_bore", bundle.tube_nozzle},
          std::pair{"design.shell_outlet_bore", bundle.outlet_within_shell()},
          std::pair{"design.tube_outlet_bore", bundle.tube_outlet}})
        if (bore > bundle.shell_diameter)
            throw InputError{key, millimetres(bore).in_si, "must not exceed the shell_diameter"};
    if (bundle.kettle_diameter > 0.0 &&
        !(bundle.shell_type->holds_pool() && bundle.kettle_diameter > bundle.shell_diameter))
        throw InputError{"design.kettle_diameter", millimetres(bundle.kettle_diameter).in_si,
                         bundle.shell_type->holds_pool()
                             ? "must exceed the shell_diameter, which is that of the bundle's port"
                             : "belongs to a kettle"};
    if (constants.solved.stream(bundle.shell_side()).scaling)
        throw InputError{"design.tube_side", hxopt::name_of(bundle.tube_side),
                         scaling_in_tubes_only};
}

}  // namespace

Layout layout_of(double angle, const std::string& field) {
    if (angle != 30 && angle != 45 && angle != 60 && angle != 90)
        throw InputError{field, text(angle), "must be 30, 45, 60 or 90 degrees"};
    return static_cast<Layout>(angle);
}

void read_tube_wall(const Design& design, Bundle& bundle) {
    if (design.optional_word("fins") == low_fins) {
        bundle.tube.fins = low_fins_for(bundle.tube.od);
        if (bundle.tube.fins == nullptr)
            throw InputError{"design.fins", low_fins,
                             "are made on tubes of 15.88, 19.05 and 25.4 mm only"};
    }
    bundle.tube.bwg = design.count_or("tube_bwg", 0);
    const auto wall = design.optional_number("tube_wall");
    if (bundle.tube.bwg == 0 && !wall)
        throw InputError{"design.tube_bwg", "", "is required, or else tube_wall"};
    bundle.tube.wall = bundle.tube.bwg != 0 ? wall_of_gauge(bundle.tube.bwg) : *wall;
    if (wall && std::abs(*wall - bundle.tube.wall) > same_wall)
        throw InputError{"design.tube_wall", millimetres(*wall).in_si,
                         text("tube_bwg ", bundle.tube.bwg, " is ",
                              millimetres(bundle.tube.wall).in_si, "; remove one of the two keys")};
    if (!(bundle.tube.bore() > 0.1 * bundle.tube.od))
        throw InputError{wall ? "design.tube_wall" : "design.tube_bwg",
                         millimetres(bundle.tube.wall).in_si,
                         "leaves no bore in a tube of " + millimetres(bundle.tube.od).in_si};
}

void apply_construction_keys(const SolvedCase& solved, const Design& design, Bundle& bundle) {
    // Most searches pin none of these keys and come here for every candidate, so the look-ups are
    // skipped.
    const bool states_any = design.size() > 0;
    const auto metal_of = [&](const char* key, const Material& usual) {
        const auto name = states_any ? design.optional_word(key) : std::nullopt;
        return name ? &find_tube_material(*name)->metal : &usual;
    };
    const auto choose = [&](const char* key, const Material*& metal, const Material& otherwise) {
        metal = metal_of(key, metal != nullptr ? *metal : otherwise);
    };
    choose("shell_material", bundle.shell_material, carbon_steel());
    choose("channel_material", bundle.channel_material, as_plate(bundle.tube_material->metal));
    choose("tubesheet_material", bundle.tubesheet_material, as_plate(bundle.tube_material->metal));
    use_standard_clearances(solved, bundle);
    if (!states_any) return;
    const auto replace = [&](const char* key, double& value) {
        value = design.optional_number(key).value_or(value);
    };
    replace("tubesheet_thickness", bundle.tubesheet_thickness);
    replace("bundle_clearance", bundle.bundle_clearance);
    replace("baffle_clearance", bundle.baffle_clearance);
    bundle.tube_clearance = design.optional_number("tube_clearance");
    bundle.wall_conductivity = design.optional_number("wall_conductivity");
}

void apply_outlet_keys(const Design& design, Bundle& bundle) {
    if (design.size() == 0) return;
    bundle.shell_outlet = design.optional_number("shell_outlet_bore").value_or(0.0);
    bundle.tube_outlet = design.optional_number("tube_outlet_bore").value_or(0.0);
    bundle.kettle_diameter = design.optional_number("kettle_diameter").value_or(0.0);
}

Geometry geometry_from(const Design& as_drawn, const CaseConstants& constants) {
    const Design design = with_model_keys(as_drawn);
    Bundle bundle;
    bundle.table_option = design.count_or("table_option", 0);
    bundle.shell_diameter = design.number("shell_diameter");
    if (bundle.table_option != 0)
        read_table_option(design, bundle);
    else
        read_own_tubes(design, bundle);
    read_tube_wall(design, bundle);
    bundle.passes = design.count("tube_passes");

    bundle.series = design.count_or("shells_in_series", 1);
    bundle.parallel = design.count_or("shells_in_parallel", 1);
    read_placement(design, constants.solved, bundle);
    bundle.tube_material =
        find_tube_material(design.optional_word("tube_material").value_or("carbon_steel"));
    set_usual_heads(bundle);
    if (const auto type = design.optional_word("tema_type")) set_heads(bundle, *type);
    apply_construction_keys(constants.solved, design, bundle);
    apply_outlet_keys(design, bundle);
    bundle.shell_nozzle =
        design.optional_number("shell_nozzle_bore")
            .value_or(size_shell_nozzle(constants.solved, bundle, standard_pipe_bores()));
    bundle.tube_nozzle =
        design.optional_number("tube_nozzle_bore")
            .value_or(size_tube_nozzle(constants.solved, bundle, standard_pipe_bores()));
    if (const auto plate = design.optional_word("impingement_plate"))
        bundle.impingement_plate = *plate == "yes";
    check_room_for_tubes(bundle);
    read_tube_count(design, constants, bundle);
    const double length = design.number("tube_length");
    const Geometry geometry{bundle, length, baffles_or_supports(design, bundle, length)};
    check_buildable(geometry, constants);
    return geometry;
}

void write_tube(const Tube& tube, Design& design) {
    design.set("tube_od", tube.od);
    if (tube.bwg != 0)
        design.set("tube_bwg", tube.bwg);
    else
        design.set("tube_wall", tube.wall);
}

Design design_from(const SolvedCase& solved, const Geometry& geometry) {
    const Bundle& bundle = geometry.bundle;
    Design design;
    if (bundle.table_option != 0) design.set("table_option", bundle.table_option);
    design.set("bundle", name_of(bundle.type));
    design.set("shell_diameter", bundle.shell_diameter);
    design.set("shells_in_series", bundle.series);
    design.set("shells_in_parallel", bundle.parallel);
    design.set("tube_side", hxopt::name_of(bundle.tube_side));
    design.set("tube_count", bundle.tubes.tubes);
    design.set("tube_passes", bundle.passes);
    design.set("tube_length", geometry.tube_length);
    write_tube(bundle.tube, design);
    design.set("tube_pitch", bundle.tube_pitch);
    design.set("layout", static_cast<int>(bundle.layout));
    design.set("baffles", bundle.baffles_in_all(geometry.baffling.count));
    const Baffling plain;
    for (const auto& [key, member] : {std::pair{"baffle_cut", &Baffling::cut},
                                      std::pair{"inlet_spacing_ratio", &Baffling::inlet_ratio},
                                      std::pair{"outlet_spacing_ratio", &Baffling::outlet_ratio},
                                      std::pair{"sealing_strip_pairs", &Baffling::strip_pairs}})
        if (bundle.shell_type->has_baffles() || geometry.baffling.*member != plain.*member)
            design.set(key, geometry.baffling.*member);
    design.set("shell_nozzle_bore", bundle.shell_nozzle);
    design.set("tube_nozzle_bore", bundle.tube_nozzle);
    design.set("tube_material", std::string{bundle.tube_material->metal.name});

    // A value that follows from the keys above is left out, so that it also follows an edit of
    // them.
    const auto keep_metal = [&](const char* key, const Material* metal, const Material& usual) {
        if (metal != &usual) design.set(key, std::string{metal->name});
    };
    keep_metal("shell_material", bundle.shell_material, carbon_steel());
    keep_metal("channel_material", bundle.channel_material, as_plate(bundle.tube_material->metal));
    keep_metal("tubesheet_material", bundle.tubesheet_material,
               as_plate(bundle.tube_material->metal));
    Bundle usual = bundle;
    use_standard_clearances(solved, usual);
    const auto keep_length = [&](const char* key, double Bundle::*length) {
        if (bundle.*length != usual.*length) design.set(key, bundle.*length);
    };
    keep_length("tubesheet_thickness", &Bundle::tubesheet_thickness);
    keep_length("bundle_clearance", &Bundle::bundle_clearance);
    keep_length("baffle_clearance", &Bundle::baffle_clearance);
    if (bundle.tube_clearance) design.set("tube_clearance", *bundle.tube_clearance);
    if (bundle.wall_conductivity) design.set("wall_conductivity", *bundle.wall_conductivity);
    if (!has_usual_heads(bundle)) design.set("tema_type", tema_type_name(bundle));
    if (solved.duty().changes_phase() || !bundle.has_default_shell())
        design.set("shell_type", bundle.shell_type->name());
    if (bundle.has_empty_windows()) design.set("baffle_type", std::string{empty_windows});
    if (bundle.tube.fins != nullptr) design.set("fins", std::string{low_fins});
    if (solved.duty().changes_phase() || bundle.orientation != Orientation::horizontal)
        design.set("orientation", name_of(bundle.orientation));
    // The sizes below were chosen for the design flow. They are written out so that a rating at
    // another flow does not resize them.
    if (solved.flow(bundle.shell_side()).change || bundle.shell_outlet > 0.0 ||
        bundle.shell_type->paths > 1)
        design.set("shell_outlet_bore", outlet_bore(solved, bundle, bundle.shell_side()));
    if (solved.flow(bundle.tube_side).change || bundle.tube_outlet > 0.0)
        design.set("tube_outlet_bore", outlet_bore(solved, bundle, bundle.tube_side));
    if (bundle.shell_type->holds_pool())
        design.set("kettle_diameter", Kettle{solved, bundle, geometry.tube_length}.diameter);
    if (!bundle.shell_type->nozzles_face_bundle) return design;
    if (solved.spec().model.itemises_end_losses) {
        design.set("inlet_room", bundle.nozzle_clearances.inlet);
        design.set("outlet_room", bundle.nozzle_clearances.outlet);
    }
    if (solved.spec().model.itemises_end_losses || bundle.impingement_plate)
        design.set("impingement_plate",
                   std::string{has_impingement_plate(solved, bundle) ? "yes" : "no"});
    return design;
}

}  // namespace hxopt::shell_and_tube
