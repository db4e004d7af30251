#include "problems/shell_and_tube/choices/choices.hpp"

#include <algorithm>
#include <cmath>

#include "core/base/text.hpp"
#include "core/shell_and_tube/correlations/bell_delaware.hpp"
#include "core/shell_and_tube/geometry/placement.hpp"
#include "core/shell_and_tube/geometry/tema_type.hpp"
#include "core/shell_and_tube/keys/design_keys.hpp"
#include "core/shell_and_tube/mechanical/tube_count.hpp"
#include "core/shell_and_tube/stages/practice_checks.hpp"

namespace hxopt::shell_and_tube {
namespace {

/// Returns whether a shop would build the bundle. More than four passes in the smallest pipe shell,
/// or empty windows in a shell of up to 0.3 m, would leave a tube or two to each pass and serve
/// only to raise its velocity. One pass of U-tubes is ruled out here for the pipe shell, since no
/// table does that.
bool is_built(const Bundle& bundle) {
    const bool is_tabled = bundle.shell_diameter > smallest_pipe_shell;
    if (!is_tabled && bundle.type == BundleType::u_tube && bundle.passes == 1) return false;
    return (is_tabled || bundle.passes <= 4) &&
           (bundle.shell_diameter > 0.3 || !bundle.has_empty_windows());
}

std::vector<double> standard_lengths() {
    std::vector<double> lengths;
    for (const int feet : {4, 6, 8, 10, 12, 14, 16, 18, 20, 24, 28, 32})
        lengths.push_back(feet * 3048 / 1e4);
    return lengths;
}

}  // namespace

Choices::Choices(const CaseConstants& constants, bool standard)
    : m_constants(constants), m_reader(constants.solved.spec(), standard) {
    const SolvedCase& solved = constants.solved;
    const Practice& practice = solved.spec().practice;
    const AxisReader& reader = m_reader;
    require_tabled_choices(reader, solved);
    passes = reader.listed("tube_passes", {1, 6}, {1, 2, 4, 6});
    const Held& held = solved.spec().held;
    series = reader.counts("shells_in_series", 1, held.takes_more_units ? 12 : 6);
    placements = placements_of(reader, solved, passes, series);
    if (wants_water_in_tubes(solved))
        narrow(placements,
               [](const Placement& placement) { return placement.tube_side == Side::cold; });
    if (solved.duty().changes_phase() &&
        std::ranges::count(placements, Side::cold, &Placement::tube_side) == 0)
        narrow(series.values, [&](double count) { return count == 1; });
    constructions = constructions_of(reader, solved, placements, passes);
    materials = metals_of(reader, solved);
    options = options_of(reader, solved, materials);
    // A kettle around a fixed bundle needs a second cone, which the price leaves out. Only a gas
    // needs the single wide pass that such a bundle gives.
    const bool cools_gas =
        solved.flow(Side::hot).phase == Phase::gas && !solved.flow(Side::hot).change;
    if (solved.duty().pool && !cools_gas && !reader.restricts("bundle") &&
        !reader.restricts("tema_type") && !reader.restricts("table_option"))
        narrow(options, [](const TableOption& option) {
            return tube_counts::option_field(option.number).bundle != BundleType::fixed_tubesheet;
        });
    if (solved.holds(Rule::tube_size))
        narrow(options, [&](const TableOption& option) {
            return std::ranges::any_of(placements, [&](const Placement& placement) {
                return tube_counts::option_field(option.number).tube_od +
                           tube_counts::match_tolerance >=
                       constants.least_tube_od(placement.tube_side);
            });
        });
    parallel = reader.counts("shells_in_parallel", 1, held.takes_more_units ? 12 : 4);
    // Only the values are narrowed. Each axis keeps its range, since the search has not stopped at
    // the end of that range.
    for (Axis* shells : {&series, &parallel})
        narrow(shells->values, [&](double count) {
            return count <= held.pace.max_shells || reader.restricts(shells->key);
        });
    length = solved.holds(Rule::tube_length)
                 ? reader.listed("tube_length", {}, practice.tube_lengths)
                 : reader.real("tube_length", {1.0, 10.0}, standard_lengths());
    baffles = reader.counts("baffles", 1, solved.duty().pool ? 1 : max_baffles);
    m_divided_baffles = {baffles.key, {}, {}};
    for (const double count : baffles.values)
        if (count >= 3 && std::fmod(count, 2) == 1)
            m_divided_baffles.values.push_back((count - 1) / 2);
    // A method that models no cut, end spacing or sealing strip must not get to choose them.
    const auto assumed = solved.duty().pool ? Baffling{}.cut : constants.method.assumed_cut();
    const Range cuts = solved.holds(Rule::baffle_cut) ? practice.baffle_cut.overlap(possible_cuts)
                                                      : bell_delaware::valid_cuts;
    std::vector<double> cut_steps = standard_cuts();
    if (std::ranges::none_of(cut_steps, [&](double step) { return cuts.contains(step); }))
        cut_steps = {cuts.min};
    cut = reader.real("baffle_cut", assumed ? Range{*assumed, *assumed} : cuts, cut_steps);
    const Range end_ratios{1.0, assumed ? 1.0 : 1.5};
    inlet_ratio = reader.real("inlet_spacing_ratio", end_ratios, {1.0, 1.25, 1.5});
    outlet_ratio = reader.real("outlet_spacing_ratio", end_ratios, {1.0, 1.25, 1.5});
    strip_pairs = reader.counts("sealing_strip_pairs", 0, assumed ? 0 : 4);
    m_pinned = reader.pinned({"shell_material", "channel_material", "tubesheet_material",
                              "tubesheet_thickness", "bundle_clearance", "baffle_clearance",
                              "tube_clearance", "wall_conductivity"});
    apply_outlet_keys(reader.pinned({"shell_outlet_bore", "tube_outlet_bore", "kettle_diameter"}),
                      m_blank);
    m_nozzles.emplace(constants, reader);
    m_shells = LazyTable<std::vector<Shell>>{constructions.size() * columns().size()};
    require_some_shell();
}

std::vector<Column> Choices::columns(std::size_t construction) const {
    std::vector<Column> all;
    for (std::size_t placement = 0; placement < placements.size(); ++placement)
        for (std::size_t option = 0; option < options.size(); ++option)
            for (std::size_t pass = 0; pass < passes.values.size(); ++pass)
                for (std::size_t abreast = 0; abreast < parallel.values.size(); ++abreast)
                    for (std::size_t layout = 0; layout < max_layouts; ++layout)
                        all.push_back({placement, option, pass, abreast, layout, construction});
    return all;
}

ValuesInUse Choices::values_in_use() const {
    ValuesInUse used;
    const auto note = [&](const char* key, double value) { used[key].insert(value); };
    std::vector<Column> all;
    for (std::size_t construction = 0; construction < constructions.size(); ++construction)
        std::ranges::copy(columns(construction), std::back_inserter(all));
    for (const Column& column : all) {
        const TableOption& option = options[column.option];
        for (const Shell& shell : shells(column)) {
            note("shell_diameter", shell.diameter);
            note("tube_count", shell.tubes.tubes);
            note("shell_nozzle_bore", shell.shell_nozzle);
            note("tube_nozzle_bore", shell.tube_nozzle);
        }
        if (shells(column).empty()) continue;
        const tube_counts::TubeField& field = tube_counts::option_field(option.number);
        const Placement& placement = placements[column.placement];
        used["tube_side"].insert(hxopt::name_of(placement.tube_side));
        used["orientation"].insert(name_of(placement.orientation));
        if (m_constants.solved.duty().changes_phase())
            for (const double count : series.values)
                if (count == 1 || placement.tube_side == Side::cold)
                    note("shells_in_series", count);
        const Construction& construction = constructions[column.construction];
        used["shell_type"].insert(construction.shell_type->name());
        used["baffle_type"].insert(construction.empty_cut > 0.0 ? empty_windows : plain_baffles);
        used["fins"].insert(construction.has_fins ? low_fins : no_fins);
        used["bundle"].insert(name_of(field.bundle));
        note("table_option", option.number);
        note("tube_od", field.tube_od);
        note("tube_pitch", field.pitch);
        note("pitch_ratio", field.pitch / field.tube_od);
        used["tema_type"].insert(option.tema_type);
        note("tube_passes", passes.values[column.passes]);
        note("shells_in_parallel", parallel.values[column.parallel]);
        note("layout", static_cast<int>(option.layouts[column.layout]));
        for (const Gauge& gauge : gauges(column, 0)) {
            note("tube_bwg", gauge.bwg);
            note("tube_wall", gauge.wall);
            note("tube_bore", field.tube_od - 2 * gauge.wall);
        }
    }
    return used;
}

Bundle Choices::tubes_alone(const Column& column, const Shell& shell, std::size_t metal) const {
    const TubeMaterial& material = *materials[metal];
    const TableOption& option = options[column.option];
    const tube_counts::TubeField& field = tube_counts::option_field(option.number);
    Bundle made = m_blank;
    made.table_option = shell.diameter == smallest_pipe_shell ? 0 : option.number;
    made.type = field.bundle;
    made.tube.od = field.tube_od;
    constructions[column.construction].apply_to(made);
    set_usual_heads(made);
    if (!option.tema_type.empty()) set_heads(made, option.tema_type);
    made.tube_pitch = field.pitch;
    made.layout = option.layouts[column.layout];
    made.shell_diameter = shell.diameter;
    made.passes = static_cast<int>(passes.values[column.passes]);
    made.tubes = shell.tubes;
    made.lanes = shell.lanes;
    made.nozzle_clearances = shell.nozzle_clearances;
    if (const auto made_in = gauges(column, metal); !made_in.empty())
        set_gauge(made, made_in.front());
    made.tube_side = placements[column.placement].tube_side;
    made.orientation = placements[column.placement].orientation;
    made.parallel = static_cast<int>(parallel.values[column.parallel]);
    made.tube_material = &material;
    made.shell_nozzle = shell.shell_nozzle;
    made.tube_nozzle = shell.tube_nozzle;
    return made;
}

Bundle Choices::bundle(const Column& column, const Shell& shell, std::size_t metal) const {
    const SolvedCase& solved = m_constants.solved;
    Bundle made = tubes_alone(column, shell, metal);
    made.shell_material = &usual_shell_metal(solved, made);
    apply_construction_keys(solved, m_pinned, made);
    return made;
}

bool Choices::can_serve(const Column& column) const {
    const TableOption& option = options[column.option];
    const ShellType& type = *constructions[column.construction].shell_type;
    const auto has_gauge = [&] {
        for (std::size_t metal = 0; metal < materials.size(); ++metal)
            if (!gauges(column, metal).empty()) return true;
        return false;
    };
    return column.layout < option.layouts.size() && !baffles_of(type).values.empty() &&
           (option.tema_type.empty() || &shell_of_tema_type(option.tema_type) == &type) &&
           has_gauge() && !placement_fault(m_constants.solved, tubes_alone(column, {}));
}

void Choices::add_shells(const Column& column, double diameter, std::vector<Shell>& rows) const {
    Bundle trial = tubes_alone(column, {diameter, {}, 0.0, 0.0});
    trial.bundle_clearance = m_pinned.optional_number("bundle_clearance")
                                 .value_or(standard_bundle_clearance(m_constants.solved, trial));
    if ((trial.kettle_diameter > 0.0 && trial.kettle_diameter <= diameter) ||
        !(trial.centre_circle() > trial.tube_pitch) || !is_built(trial))
        return;
    for (const auto& [shell_nozzle, tube_nozzle] : m_nozzles.value().of(trial)) {
        trial.shell_nozzle = shell_nozzle;
        if (std::max({shell_nozzle, tube_nozzle, trial.tube_outlet, trial.outlet_within_shell()}) >
            diameter)
            continue;
        const auto counted = standard_count(m_constants.solved, trial);
        if (counted && m_reader.allows("tube_count", counted->tubes.tubes))
            rows.push_back({diameter, counted->tubes, shell_nozzle, tube_nozzle, counted->lanes,
                            counted->nozzle_clearances});
    }
}

std::span<const Shell> Choices::shells(const Column& column) const {
    std::size_t index = column.construction * placements.size() + column.placement;
    index = (index * options.size() + column.option) * passes.values.size() + column.passes;
    index = (index * parallel.values.size() + column.parallel) * max_layouts + column.layout;
    return m_shells.at(index, [&] {
        std::vector<Shell> rows;
        if (!can_serve(column)) return rows;
        rows.reserve(options[column.option].shells.size());
        for (const double diameter : options[column.option].shells)
            add_shells(column, diameter, rows);
        std::ranges::stable_sort(rows, {}, [](const Shell& row) { return row.tubes.tubes; });
        return rows;
    });
}

void Choices::require_some_shell() const {
    for (std::size_t construction = 0; construction < constructions.size(); ++construction)
        for (const Column& column : columns(construction))
            if (!shells(column).empty()) return;
    if (const ShellType& type = *constructions.front().shell_type; baffles_of(type).values.empty())
        m_reader.refuse({"baffles"},
                        text("must be odd and at least 3 in a ", type.name(), " shell"));
    if (constructions.front().has_fins &&
        std::ranges::none_of(columns(), [&](const Column& column) { return can_serve(column); }))
        m_reader.refuse({"fins"},
                        "are made on tubes of 15.88, 19.05 and 25.4 mm, with 14 to 18 BWG under "
                        "them");
    m_reader.refuse(
        {"table_option", "bundle", "shell_diameter", "tube_passes", "tube_count",
         "shell_nozzle_bore", "tube_nozzle_bore", "bundle_clearance", "shell_outlet_bore",
         "tube_outlet_bore", "kettle_diameter", "shell_type", "tema_type"},
        "matches no row of the tube-count tables; U-tubes have 2 or 4 passes, and "
        "only fixed tubesheets have shells above 1.524 m; empty windows need 0.305 m");
}

}  // namespace hxopt::shell_and_tube
