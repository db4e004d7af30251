#include "core/shell_and_tube/keys/as_drawn.hpp"

#include <cmath>

#include "core/base/errors.hpp"
#include "core/base/message.hpp"
#include "core/shell_and_tube/geometry/placement.hpp"
#include "core/shell_and_tube/geometry/tema_type.hpp"
#include "core/shell_and_tube/keys/design_keys.hpp"

namespace hxopt::shell_and_tube {
namespace {

InputError contradicted(const char* key, const std::string& value, const char* other) {
    return {text("design.", key), value,
            text("contradicts ", other, "; remove one of the two keys")};
}

}  // namespace

Design with_model_keys(Design design) {
    if (const auto type = design.optional_word("tema_type")) {
        const std::string bundle = name_of(bundle_of_tema_type(*type));
        if (design.optional_word("bundle").value_or(bundle) != bundle)
            throw contradicted("tema_type", *type, "bundle");
        design.set("bundle", bundle);
        const std::string shell = shell_of_tema_type(*type).name();
        if (design.optional_word("shell_type").value_or(shell) != shell)
            throw contradicted("tema_type", *type, "shell_type");
        design.set("shell_type", shell);
    }
    const auto ratio = design.optional_number("pitch_ratio");
    const auto bore = design.optional_number("tube_bore");
    if (!ratio && !bore) return design;
    const int option = design.count_or("table_option", 0);
    const double od =
        option != 0 ? tube_counts::option_field(option).tube_od : design.number("tube_od");
    const auto pitch = option != 0 ? tube_counts::option_field(option).pitch
                                   : design.optional_number("tube_pitch");
    if (ratio && !pitch) design.set("tube_pitch", *ratio * od);
    if (ratio && pitch && std::abs(*pitch / od - *ratio) > same_pitch_ratio)
        throw contradicted("pitch_ratio", text(*ratio), "tube_pitch");
    if (!bore) return design;
    const LowFins* fins = design.optional_word("fins") == low_fins ? low_fins_for(od) : nullptr;
    const double root = fins != nullptr ? fins->root_diameter : od;
    if (!(*bore < root))
        throw InputError{
            "design.tube_bore", millimetres(*bore).in_si,
            text("must be less than ", fins != nullptr ? "the fins' root, " : "tube_od, ",
                 millimetres(root).in_si)};
    const auto wall = design.find("tube_bwg") != nullptr ? wall_of_gauge(design.count("tube_bwg"))
                                                         : design.optional_number("tube_wall");
    if (!wall)
        design.set("tube_wall", (root - *bore) / 2);
    else if (std::abs(root - 2 * *wall - *bore) > same_bore)
        throw contradicted("tube_bore", millimetres(*bore).in_si, "tube_bwg or tube_wall");
    return design;
}

Baffling baffling_from(const Design& design, const Bundle& bundle, double tube_length) {
    const double baffled_length = bundle.path_length(tube_length);
    const int paths = bundle.paths(bundle.shell_side());
    const int stated = design.count_or("baffles", 0);
    if (paths > 1 && stated != 0 && (stated < 3 || stated % 2 == 0))
        throw InputError{"design.baffles", text(stated),
                         text("must be odd and at least 3 in a ", bundle.shell_type->name(),
                              " shell: those of both halves, and the plate between them")};
    const auto spacing = design.optional_number("baffle_spacing");
    const auto inlet = design.optional_number("inlet_spacing_ratio");
    const auto outlet = design.optional_number("outlet_spacing_ratio");
    if (!spacing && design.find("baffles") == nullptr)
        throw InputError{"design.baffles", "", "is required, or else baffle_spacing"};
    Baffling baffling{stated / paths, design.number("baffle_cut"), inlet.value_or(1.0),
                      outlet.value_or(1.0),
                      design.optional_number("sealing_strip_pairs").value_or(0.0)};
    if (!spacing || !(baffled_length > 0.0)) return baffling;
    const double spaces = baffled_length / *spacing;
    if (baffling.count == 0)
        baffling.count =
            static_cast<int>(std::clamp(spaces + 1 - baffling.inlet_ratio - baffling.outlet_ratio +
                                            (inlet && outlet ? 0.5 : 1e-6),
                                        1.0, std::floor((max_baffles + 1.0) / paths) - 1));
    const double ends = spaces + 1 - baffling.count;
    if (!inlet) baffling.inlet_ratio = outlet ? ends - *outlet : ends / 2;
    if (!outlet) baffling.outlet_ratio = ends - baffling.inlet_ratio;
    if (!possible_end_ratios.contains(baffling.inlet_ratio) ||
        !possible_end_ratios.contains(baffling.outlet_ratio) ||
        std::abs(baffling.inlet_ratio + baffling.outlet_ratio - ends) > same_spacing * spaces)
        throw InputError{
            "design.baffle_spacing", millimetres(*spacing).in_si,
            text("leaves ", millimetres(ends * *spacing), " for the two end spaces, with ",
                 baffling.count,
                 " baffles; each must be 0.5 to 5 spacings, and agree with any stated ratio")};
    return baffling;
}

}  // namespace hxopt::shell_and_tube
