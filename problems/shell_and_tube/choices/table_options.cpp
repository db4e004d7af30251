#include "problems/shell_and_tube/choices/table_options.hpp"

#include <algorithm>
#include <cmath>
#include <set>

#include "core/base/text.hpp"
#include "core/shell_and_tube/geometry/tema_type.hpp"
#include "core/shell_and_tube/keys/as_drawn.hpp"
#include "core/shell_and_tube/keys/design_keys.hpp"
#include "core/shell_and_tube/mechanical/tube_count.hpp"
#include "core/shell_and_tube/stages/practice_checks.hpp"

namespace hxopt::shell_and_tube {
namespace {

using tube_counts::match_tolerance;
using tube_counts::same_shell;

std::vector<double> shells_made(int option, const AxisReader& reader, const SolvedCase& solved) {
    std::vector<double> shells;
    if (solved.spec().model.lays_out_tubes && !reader.restricts("table_option"))
        shells.push_back(smallest_pipe_shell);
    std::ranges::copy(tube_counts::shell_diameters(option), std::back_inserter(shells));
    return shells;
}

/// Only fixed tubesheets are made in the largest shells.
int option_with_shells_of(BundleType type) {
    return type == BundleType::fixed_tubesheet ? 2 : 4;
}

/// Returns the pitches that the case lists for this tube, or else 1.25 diameters and the pitch that
/// leaves a lane for cleaning.
std::set<double> pitches_for(const AxisReader& reader, double tube_od) {
    const auto rounded = [](double pitch) { return std::round(1e5 * pitch) / 1e5; };
    const std::vector<double> listed = reader.stated_choices("tube_pitch");
    std::set<double> pitches{listed.begin(), listed.end()};
    if (pitches.empty())
        for (const double ratio : reader.stated_choices("pitch_ratio"))
            pitches.insert(rounded(ratio * tube_od));
    if (pitches.empty())
        pitches = {rounded(1.25 * tube_od),
                   rounded(std::max(1.25 * tube_od, tube_od + 0.25 * inch))};
    return pitches;
}

/// Returns the fields of the tables and, where tubes are laid out, those of the listed sizes and
/// pitches that no table has. A listed value that a table has only picks from the tables, so that
/// pinning a winner's own pitch opens no new design.
std::vector<TableOption> tube_fields(const AxisReader& reader, const SolvedCase& solved) {
    std::vector<TableOption> fields;
    std::set<double> tabled_sizes;
    for (int number = 1; number <= tube_counts::option_count; ++number) {
        fields.push_back({number, tube_counts::option_field(number), {}, {}});
        tabled_sizes.insert(fields.back().field.tube_od);
    }
    if (!solved.spec().model.lays_out_tubes) return fields;
    const auto is_near = [](double first, double second) {
        return std::abs(first - second) <= match_tolerance;
    };
    const std::vector<double> listed = reader.stated_choices("tube_od");
    const bool lists_pitches = !reader.stated_choices("tube_pitch").empty();
    const bool lists_ratios = !lists_pitches && !reader.stated_choices("pitch_ratio").empty();
    for (const double od :
         listed.empty() ? std::vector(tabled_sizes.begin(), tabled_sizes.end()) : listed) {
        for (const double pitch : pitches_for(reader, od)) {
            const auto stands_for_it = [&](const TableOption& table) {
                const tube_counts::TubeField& field = table.field;
                return (listed.empty() || is_near(field.tube_od, od)) &&
                       (!lists_pitches || is_near(field.pitch, pitch)) &&
                       (!lists_ratios ||
                        std::abs(field.pitch / field.tube_od - pitch / od) <= same_pitch_ratio);
            };
            if (!(pitch > 1.01 * od) ||
                std::any_of(fields.begin(), fields.begin() + tube_counts::option_count,
                            stands_for_it))
                continue;
            for (const BundleType type :
                 {BundleType::fixed_tubesheet, BundleType::u_tube, BundleType::floating_head})
                for (const auto pattern :
                     {tube_counts::Pattern::triangular, tube_counts::Pattern::square})
                    fields.push_back({0, {type, od, pitch, pattern}, {}, {}});
        }
    }
    return fields;
}

}  // namespace

std::vector<Gauge> gauges_of(const AxisReader& reader, const SolvedCase& solved, double tube_od) {
    std::vector<Gauge> gauges;
    if (!reader.restricts("tube_bwg"))
        for (const double wall : reader.stated_choices("tube_wall")) gauges.push_back({0, wall});
    std::vector<int> made = heavier_gauges(solved, tube_od);
    std::ranges::copy(gauges_made_in(tube_od), std::back_inserter(made));
    if (gauges.empty())
        for (const int bwg : made)
            if (reader.allows("tube_bwg", bwg) &&
                reader.allows("tube_wall", wall_of_gauge(bwg), same_wall))
                gauges.push_back({bwg, wall_of_gauge(bwg)});
    std::erase_if(gauges, [&](const Gauge& gauge) {
        return gauge.wall > 0.4 * tube_od ||
               !reader.allows("tube_bore", tube_od - 2 * gauge.wall, same_bore);
    });
    std::ranges::sort(gauges, {}, &Gauge::wall);
    return gauges;
}

std::vector<TableOption> options_of(const AxisReader& reader, const SolvedCase& solved,
                                    const std::vector<const TubeMaterial*>& metals) {
    for (const double angle : reader.stated_choices("layout")) layout_of(angle, "search.layout");
    std::vector<TableOption> options;
    for (TableOption option : tube_fields(reader, solved)) {
        const tube_counts::TubeField& field = option.field;
        for (std::size_t metal = 0; metal < metals.size(); ++metal) {
            const std::vector<Gauge>& gauges =
                option.gauges.emplace_back(gauges_of(reader, solved, field.tube_od));
            std::ranges::copy_if(gauges, std::back_inserter(option.finned_gauges.emplace_back()),
                                 [&](const Gauge& gauge) {
                                     const LowFins* fins = low_fins_for(field.tube_od);
                                     return fins != nullptr &&
                                            gauge.wall < 0.4 * fins->root_diameter &&
                                            (gauge.bwg == 0 || is_made_with_fins(gauge.bwg));
                                 });
        }
        std::ranges::copy_if(
            shells_made(option.number != 0 ? option.number : option_with_shells_of(field.bundle),
                        reader, solved),
            std::back_inserter(option.shells),
            [&](double shell) { return reader.allows("shell_diameter", shell, same_shell); });
        // The 60 degree layout has no correlation of its own, so it is tried only where it is
        // listed.
        for (const Layout layout : {Layout::triangular, Layout::rotated_square,
                                    Layout::rotated_triangular, Layout::square})
            if (is_triangular(layout) == (field.pattern == tube_counts::Pattern::triangular) &&
                reader.allows("layout", static_cast<int>(layout)) &&
                (layout != Layout::rotated_triangular || !reader.stated_choices("layout").empty()))
                option.layouts.push_back(layout);
        const std::string bundle = name_of(field.bundle);
        for (const std::string& type : reader.words("tema_type", {})) {
            if (bundle_of_tema_type(type) != field.bundle) continue;
            if (!option.tema_type.empty())
                reader.refuse({"tema_type"},
                              "may list one type for each kind of bundle; sweep compares several");
            option.tema_type = type;
        }
        if (reader.allows("table_option", option.number) &&
            (!reader.restricts("tema_type") || !option.tema_type.empty()) &&
            reader.allows("pitch_ratio", field.pitch / field.tube_od, same_pitch_ratio) &&
            std::ranges::count(reader.words("bundle", {bundle}), bundle) > 0 &&
            reader.allows("tube_od", field.tube_od, match_tolerance) &&
            reader.allows("tube_pitch", field.pitch, match_tolerance) && !option.layouts.empty() &&
            !option.gauges.front().empty())
            options.push_back(option);
    }
    if (options.empty())
        reader.refuse({"table_option", "bundle", "tube_od", "tube_pitch", "layout", "tube_bwg",
                       "tube_wall", "tema_type", "pitch_ratio", "tube_bore"},
                      "matches no tube-count table; they cover tubes of 15.88 mm (16 to 20 BWG), "
                      "19.05 mm (12 to 20), 25.4 mm (12 to 18) and 31.75 mm (10 to 16), and no "
                      "square layout in a fixed tubesheet; search.tube_wall takes any other wall");
    return options;
}

void require_tabled_choices(const AxisReader& reader, const SolvedCase& solved) {
    const std::vector<double> made =
        shells_made(option_with_shells_of(BundleType::fixed_tubesheet), reader, solved);
    for (const double shell : reader.stated_choices("shell_diameter"))
        if (std::ranges::none_of(made,
                                 [&](double each) { return std::abs(each - shell) <= same_shell; }))
            reader.refuse({"shell_diameter"},
                          text(shell, " m is not among the tables' shells, ", join(made), " m"));
    for (const double bwg : reader.stated_choices("tube_bwg"))
        if (bwg < (solved.screens_service() ? heaviest_gauge : 10) || bwg > 20 ||
            std::fmod(bwg, 2) != 0)
            reader.refuse({"tube_bwg"},
                          "the catalogue has the even gauges from 10 to 20; search.tube_wall takes "
                          "any other wall");
    for (const auto& [key, length] : {std::pair{"tube_od", &tube_counts::TubeField::tube_od},
                                      std::pair{"tube_pitch", &tube_counts::TubeField::pitch}}) {
        std::set<double> tabled;
        for (int option = 1; option <= tube_counts::option_count; ++option)
            tabled.insert(tube_counts::option_field(option).*length);
        for (const double stated : reader.stated_choices(key))
            if (!solved.spec().model.lays_out_tubes &&
                tabled.lower_bound(stated - match_tolerance) ==
                    tabled.upper_bound(stated + match_tolerance))
                reader.refuse({key}, text(stated, " m is in no tube-count table; they have ",
                                          join(tabled), " m"));
    }
    for (const char* key : {"inlet_room", "outlet_room", "impingement_plate"})
        if (reader.restricts(key))
            reader.refuse({key}, "follows from the flow in a search; state it in a design to rate");
    for (const double passes : reader.stated_choices("tube_passes"))
        if (passes != 1 && passes != 2 && passes != 4 && passes != 6)
            reader.refuse({"tube_passes"}, "the tube-count tables cover 1, 2, 4 and 6 passes");
}

}  // namespace hxopt::shell_and_tube
