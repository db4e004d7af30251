#include "problems/cuts.hpp"

#include <algorithm>

namespace hxopt {
namespace {

constexpr std::array<std::string_view, 2> checked_methods{"bell_delaware", "kern"};

constexpr CutScope any_shell{"EFJK", checked_methods};
constexpr CutScope baffled_shell{"EFJ", checked_methods};
constexpr CutScope laid_out_shell{"EJ", checked_methods};
constexpr CutScope condenser{"EJ", checked_methods};
constexpr CutScope no_shell{};

// Every cut on an objective also assumes what `Totals` promises: no objective falls when the price,
// the mass, the area or a pressure drop rises. A bound counts only surcharges that are certain.
constexpr std::array<CutInfo, cut_count> all_cuts{{
    {Cut::bundle_limits, "bundle_limits", any_shell,
     "The limits on a bundle and its tube length need no shell-side rating, and more shells in "
     "series mend none of them.",
     ""},
    {Cut::arrangement_f_factor, "arrangement_f_factor", any_shell,
     "Few baffles, or a longitudinal baffle, can only lower the F of the flow arrangement.", ""},
    {Cut::empty_shell_price, "empty_shell_price", laid_out_shell,
     "A shell that is priced as full costs at least as much as an empty one, and needs at least "
     "the area that its fouling alone calls for.",
     ""},
    {Cut::bundle_floor, "bundle_floor", any_shell,
     "Before it is laid out, a bundle has a known range of tube counts. Its price rises with the "
     "count, and its tube-side film coefficient and pressure drop fall.",
     ""},
    {Cut::nozzle_cost, "nozzle_cost", any_shell,
     "A nozzle adds its own price, mass, loss and surcharge to those of the rest of the design.",
     ""},
    {Cut::narrower_nozzle, "narrower_nozzle", any_shell,
     "A nozzle that does not face the bundle changes no film coefficient, and a narrower vapour "
     "inlet only lowers the overdesign.",
     ""},
    {Cut::thicker_wall, "thicker_wall", any_shell,
     "A thicker tube wall adds to the price, the mass and the tube-side pressure drop, and changes "
     "no area.",
     ""},
    {Cut::more_shells, "more_shells", any_shell,
     "Another shell in series adds to every total and to both pressure drops.", ""},
    {Cut::unbaffled_pressure_drop, "unbaffled_pressure_drop", any_shell,
     "Baffles only add to the nozzle losses, and the tube-side pressure drop rises with the tube "
     "length.",
     ""},
    {Cut::unbaffled_objectives, "unbaffled_objectives", any_shell,
     "Baffles, an expansion joint and the friction in the shell only add to the objectives.", ""},
    {Cut::tube_side_resistance, "tube_side_resistance", any_shell,
     "No shell-side film coefficient makes up for a wall, fouling and tube side that resist too "
     "much already.",
     ""},
    {Cut::baffle_spacing, "baffle_spacing", baffled_shell,
     "The crossflow velocity falls in proportion to the baffle spacing, and no span is shorter "
     "than that spacing.",
     ""},
    {Cut::best_shell_film, "best_shell_film", baffled_shell,
     "The ideal bank's film coefficient rises with the Reynolds number, and each J factor is at "
     "its best at a known end of its range.",
     ""},
    {Cut::wall_temperature, "wall_temperature", baffled_shell,
     "A wall that boils or freezes a stream with the weakest and the strongest shell-side film "
     "coefficient does so with any between.",
     ""},
    {Cut::minimum_scale, "minimum_scale", baffled_shell,
     "A design that does the duty has a surface hot enough to grow a known minimum of scale.",
     "The minimum is taken as 0.97 of the computed scale, for the error of its integration."},
    {Cut::batch_floor,
     "batch_floor",
     {"EFJ", std::span{checked_methods}.first(1)},
     "Apart from the leakage, each of Bell-Delaware's losses rises with the number of baffles "
     "while the flow stays laminar or turbulent. Jl and Jr fall with that number.",
     ""},
    {Cut::vector_screen, "vector_screen", baffled_shell,
     "The vector kernel uses the equations and limits of a single rating, and differs from it by "
     "less than 1e-9.",
     ""},
    {Cut::shell_film, "shell_film", baffled_shell,
     "Sealing strips only raise the film coefficient, and the viscosity at the wall stays within "
     "its table.",
     ""},
    {Cut::shell_pressure_drop, "shell_pressure_drop", baffled_shell,
     "Sealing strips only raise the pressure drop, which is a weighted mean of the zones' and so "
     "at least their minimum.",
     ""},
    {Cut::baffled_objectives, "baffled_objectives", baffled_shell,
     "The baffles are at least as thick as the minimum, and scale only adds to the screened "
     "pressure drops.",
     ""},
    {Cut::condenser_windows, "condenser_windows", condenser,
     "The velocity in a baffle window does not depend on the spacing.", ""},
    {Cut::condenser_area, "condenser_area", condenser,
     "A condenser needs no less area than it would with the best film coefficients and no "
     "friction, and no less when it is longer.",
     "The area is lowered by 0.2 % for the tolerance of the zone solver. The bound is not used if "
     "the log of the coolant's viscosity rises by more than 5 over the range of wall "
     "temperatures."},
    {Cut::condenser_wall, "condenser_wall", condenser,
     "No baffling has a higher heat flux, and so a thicker film of condensate, than the best film "
     "coefficients give.",
     "The wall's place between the streams is lowered by the same 0.2 %."},
    {Cut::condenser_joint, "condenser_joint", condenser,
     "The difference between the shell and tube metal rises with the resistance of the shell side.",
     "The driving force is lowered by the same 0.2 %."},
    {Cut::condenser_screen, "condenser_screen", condenser,
     "The area that a zone needs rises as its film coefficient falls, and with the pressure lost "
     "before it.",
     "The heat flux is taken to fall with at least the power 0.65 of the temperature difference; a "
     "laminar film gives 0.75."},
    {Cut::plate_connections, "plate_connections", no_shell,
     "The velocity and the loss in the connections do not depend on the number of plates.", ""},
    {Cut::more_plates, "more_plates", no_shell,
     "More plates add to the price, the mass and the area, and no frame takes more than its "
     "maximum.",
     ""},
    {Cut::plate_fouled_area, "plate_fouled_area", no_shell,
     "The film coefficients only add to the resistance of the wall and the fouling, and F is at "
     "most 1.",
     ""},
    {Cut::channel_velocity, "channel_velocity", no_shell,
     "The velocity in a channel falls as the number of plates rises.", ""},
    {Cut::plate_f_factor, "plate_f_factor", no_shell,
     "F depends on the passes and the units in series alone.", ""},
    {Cut::channel_reynolds, "channel_reynolds", no_shell,
     "More plates only slow a flow that is below its correlation's range already.", ""},
    {Cut::plate_friction, "plate_friction", no_shell,
     "The friction is at least that of the best zone, with the most helpful viscosity at the wall.",
     ""},
    {Cut::plate_film, "plate_film", no_shell,
     "The film coefficients are at most those with the most helpful viscosity at the wall, and a "
     "falling saturation temperature only adds to the area.",
     ""},
    {Cut::hairpin_section, "hairpin_section", no_shell,
     "The limits on a cross-section depend on neither the length nor the hairpins in series.", ""},
    {Cut::more_hairpins, "more_hairpins", no_shell,
     "Another hairpin in series adds to every total and to both pressure drops.", ""},
}};

static_assert(std::ranges::all_of(all_cuts,
                                  [](const CutInfo& info) {
                                      return &info == &all_cuts[static_cast<std::size_t>(info.cut)];
                                  }),
              "every cut must have a row, in the order of the enum");

}  // namespace

std::span<const CutInfo> cut_table() {
    return all_cuts;
}

Cuts Cuts::for_shell(char letter, std::string_view method) const {
    Cuts checked = *this;
    for (const CutInfo& info : all_cuts)
        if (std::ranges::count(info.scope.shell_letters, letter) == 0 ||
            std::ranges::count(info.scope.shell_methods, method) == 0)
            checked = checked.without(info.cut);
    return checked;
}

}  // namespace hxopt
