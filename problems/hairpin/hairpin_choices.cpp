#include "problems/hairpin/hairpin_choices.hpp"

#include "core/hairpin/hairpin_keys.hpp"
#include "core/hairpin/hairpin_model.hpp"
#include "core/shell_and_tube/mechanical/fit_for_service.hpp"
#include "core/shell_and_tube/stages/practice_checks.hpp"
#include "problems/shell_and_tube/choices/table_options.hpp"

namespace hxopt::hairpin {

HairpinChoices::HairpinChoices(const CaseConstants& in, bool standard) : constants(in) {
    const SolvedCase& solved = constants.solved;
    require_modelled(solved.spec());
    const AxisReader reader{solved.spec(), standard};
    const int most = solved.spec().practice.many_units ? max_units : 10;
    // The standard lengths are 6, 10, 12, 15 and 20 ft.
    length = reader.real("tube_length", {1.8288, 6.096}, {1.8288, 3.048, 3.6576, 4.572, 6.096});
    series = reader.counts("units_in_series", 1, most);
    parallel = reader.counts("units_in_parallel", 1, most);
    m_pinned = reader.pinned(
        {"shell_nozzle_bore", "tube_nozzle_bore", "shell_material", "wall_conductivity"});
    const double narrowest = std::max(m_pinned.optional_number("shell_nozzle_bore").value_or(0.0),
                                      m_pinned.optional_number("tube_nozzle_bore").value_or(0.0));
    for (const std::string& side : reader.words("tube_side", {"hot", "cold"})) {
        for (const TubeMaterial* metal : shell_and_tube::metals_of(reader, solved)) {
            for (const Size& size : standard_sizes()) {
                if (!reader.allows("outer_bore", size.outer_bore, tube_counts::same_shell) ||
                    !reader.allows("tube_od", size.tube_od, tube_counts::match_tolerance) ||
                    !reader.allows("tube_count", size.tubes) || size.outer_bore < narrowest ||
                    (size.tubes == 1 && reader.restricts("tube_nozzle_bore")))
                    continue;
                Bundle leg;
                leg.type = tube_counts::BundleType::u_tube;
                leg.shell_diameter = size.outer_bore;
                leg.tube.od = size.tube_od;
                leg.tubes.tubes = size.tubes;
                leg.tube_side = side_named(side);
                leg.tube_material = metal;
                leg.shell_material =
                    shell_and_tube::usual_metals(solved, leg.tube_side, *metal).shell;
                leg.channel_material = leg.tubesheet_material = &metal->metal;
                add_walls(reader, size, leg);
            }
        }
    }
    narrow(sections, [&](const Bundle& leg) {
        return shell_and_tube::construction_hazards(solved, leg).empty();
    });
    if (sections.empty())
        reader.refuse({"outer_bore", "tube_od", "tube_count", "tube_bwg", "tube_wall",
                       "shell_nozzle_bore", "tube_nozzle_bore"},
                      "matches no standard hairpin: double pipes have outer bores of 35 to 102 mm, "
                      "and multitubes tubes of 19.05 or 25.4 mm in 102 to 387 mm");
}

// The price does not depend on the tube wall, so the wall is searched only if the case lists
// choices. Otherwise a tube takes the thinnest usual wall that holds the pressure.
void HairpinChoices::add_walls(const AxisReader& reader, const Size& size, Bundle leg) {
    using shell_and_tube::Gauge;
    std::vector<Gauge> walls = shell_and_tube::gauges_of(reader, constants.solved, size.tube_od);
    const bool is_listed =
        !reader.stated_choices("tube_wall").empty() || !reader.stated_choices("tube_bwg").empty();
    if (size.tubes == 1 && reader.stated_choices("tube_wall").empty()) {
        walls.clear();
        if (!reader.restricts("tube_bwg") &&
            reader.allows("tube_wall", size.pipe_wall, shell_and_tube::same_wall))
            walls.push_back({0, size.pipe_wall});
    }
    if (!is_listed && walls.size() > 1) {
        const double usual = constants.solved.rule(Rule::tube_wall).applies
                                 ? constants.usual_for(*leg.tube_material).least_wall
                                 : shell_and_tube::usual_steel_wall(size.tube_od);
        const double least =
            std::max(usual - shell_and_tube::same_wall, constants.min_tube_wall(leg));
        walls = {
            *std::ranges::lower_bound(walls.begin(), walls.end() - 1, least, {}, &Gauge::wall)};
    }
    for (const auto& [bwg, wall] : walls) {
        leg.tube.bwg = bwg;
        leg.tube.wall = wall;
        sections.push_back(leg);
    }
}

Hairpin HairpinChoices::hairpin(std::size_t section, double units_in_parallel) const {
    Hairpin made{sections[section]};
    made.leg.parallel = static_cast<int>(units_in_parallel);
    finish(constants.solved, m_pinned, made);
    return made;
}

ValuesInUse HairpinChoices::values_in_use() const {
    ValuesInUse used;
    for (const Bundle& leg : sections) {
        used["outer_bore"].insert(leg.shell_diameter);
        used["tube_od"].insert(leg.tube.od);
        used["tube_count"].insert(static_cast<double>(leg.tubes.tubes));
        used["tube_bwg"].insert(static_cast<double>(leg.tube.bwg));
        used["tube_wall"].insert(leg.tube.wall);
    }
    return used;
}

}  // namespace hxopt::hairpin
