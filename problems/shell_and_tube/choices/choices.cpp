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

/// Returns the standard values together with those of a practice, which replace any that they
/// nearly equal.
std::vector<double> with_usual(std::vector<double> standard, const std::vector<double>& usual) {
    for (const double value : usual) {
        std::erase_if(standard, [&](double each) { return std::abs(each - value) < 1e-3 * value; });
        standard.push_back(value);
    }
    std::ranges::sort(standard);
    return standard;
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

    series = reader.counts("shells_in_series", 1, practice.many_units ? 12 : 6);
    placements = placements_of(reader, solved, passes, series);
    if (solved.duty().changes_phase() &&
        std::ranges::count(placements, Side::cold, &Placement::tube_side) == 0)
        narrow(series.values, [&](double count) { return count == 1; });
    constructions = constructions_of(reader, solved, placements, passes);
    materials = metals_of(reader, solved);
    for (const Side side : both_sides)
        for (const TubeMaterial* metal : materials)
            m_part_metals[side].push_back(usual_metals(solved, side, *metal));
    options = options_of(reader, solved, materials);
    // A kettle around a fixed bundle needs a second cone, which the price leaves out. It is offered
    // only to a gas, which needs its single wide pass, and to a chiller, whose brine needs straight
    // tubes and whose refrigerant must not meet a gasket.
    const bool cools_gas =
        solved.flow(Side::hot).phase == Phase::gas && !solved.flow(Side::hot).change;
    const bool is_chiller = solved.screens_service() && solved.flow(Side::cold).outlet < 15.0;
    if (solved.duty().pool && !cools_gas && !is_chiller && !reader.restricts("bundle") &&
        !reader.restricts("tema_type") && !reader.restricts("table_option"))
        narrow(options, [](const TableOption& option) {
            return option.field.bundle != BundleType::fixed_tubesheet;
        });
    parallel = reader.counts("shells_in_parallel", 1, practice.many_units ? 12 : 4);
    const std::vector<double> lengths = with_usual(standard_lengths(), practice.tube_lengths);
    length = reader.real("tube_length",
                         {std::min(1.0, lengths.front()), std::max(10.0, lengths.back())}, lengths);
    baffles = reader.counts("baffles", 1, solved.duty().pool ? 1 : max_baffles);
    m_divided_baffles = {baffles.key, {}, {}};
    for (const double count : baffles.values)
        if (count >= 3 && std::fmod(count, 2) == 1)
            m_divided_baffles.values.push_back((count - 1) / 2);
    // A method that models no cut, end spacing or sealing strip must not get to choose them.
    const auto assumed = solved.duty().pool ? Baffling{}.cut : constants.method.assumed_cut();
    const Range& valid = bell_delaware::valid_cuts;
    const Range usual =
        solved.rule(Rule::baffle_cut).applies ? practice.baffle_cut.overlap(possible_cuts) : valid;
    const Range cuts{std::min(valid.min, usual.min), std::max(valid.max, usual.max)};
    std::vector<double> cut_steps = standard_cuts();
    if (std::ranges::none_of(cut_steps, [&](double step) { return usual.contains(step); }))
        cut_steps = with_usual(cut_steps, {usual.min});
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
    m_nozzles.emplace(solved, reader);
    list_shells();
    require_some_shell();
}

void Choices::list_shells() {
    for (const bool admits_hazards : {false, true}) {
        m_admits_hazards = admits_hazards;
        m_shells = LazyTable<std::vector<Shell>>{constructions.size() * placements.size() *
                                                 options.size() * passes.values.size() *
                                                 parallel.values.size() * max_layouts};
        if (has_some_shell()) return;
    }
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

Bundle Choices::tubes_alone(const Column& column, const Shell& shell, std::size_t metal) const {
    const TubeMaterial& material = *materials[metal];
    const TableOption& option = options[column.option];
    const tube_counts::TubeField& field = option.field;
    Bundle made = m_blank;
    made.table_option = shell.diameter == smallest_pipe_shell ? 0 : option.number;
    made.type = field.bundle;
    made.tube.od = field.tube_od;
    constructions[column.construction].apply_to(made);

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
    choose_heads(m_constants.solved, made);
    if (!option.tema_type.empty()) set_heads(made, option.tema_type);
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
    const PartMetals& metals = m_part_metals[made.tube_side][metal];
    made.shell_material = metals.shell;
    made.channel_material = metals.channel;
    made.tubesheet_material = metals.tubesheet;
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
    if (column.layout >= option.layouts.size() || baffles_of(type).values.empty() ||
        (!option.tema_type.empty() && &shell_of_tema_type(option.tema_type) != &type) ||
        !has_gauge())
        return false;
    const Bundle trial = tubes_alone(column, {});
    return !placement_fault(m_constants.solved, trial) &&
           (m_admits_hazards || construction_hazards(m_constants.solved, trial).empty());
}

// More passes or empty windows in a narrow shell would leave a tube or two to each pass, and would
// serve only to raise its velocity.
bool Choices::is_built(const Bundle& bundle) {
    return (bundle.type != BundleType::u_tube || bundle.passes > 1) &&
           (bundle.shell_diameter > smallest_pipe_shell || bundle.passes <= 4) &&
           (bundle.shell_diameter > 0.3 || !bundle.has_empty_windows()) &&
           (bundle.kettle_diameter == 0.0 || bundle.kettle_diameter > bundle.shell_diameter) &&
           bundle.centre_circle() > bundle.tube_pitch &&
           std::max(bundle.tube_outlet, bundle.outlet_within_shell()) <= bundle.shell_diameter;
}

// A large bundle that loses two thirds of its tubes is not built, unless the case's own clearance
// or outlet takes them.
Range Choices::tube_range(const Bundle& bundle) const {
    constexpr double large_bundle = 100;
    double most = max_tubes_in(bundle);
    const bool has_own_clearance = m_reader.restricts("bundle_clearance");
    const auto full = tabled_count(bundle, tube_counts::Fill::full);
    const auto reduced = tabled_count(bundle, tube_counts::Fill::reduced);
    if (!full && !reduced && bundle.table_option != 0) return {1.0, 0.0};
    if (full && !has_own_clearance && (reduced || bundle.table_option != 0))
        most = std::min<double>(most, std::max(full->tubes, reduced ? reduced->tubes : 0));
    const bool may_lose_any =
        most < large_bundle || has_own_clearance || m_reader.restricts("shell_outlet_bore");
    return {may_lose_any ? bundle.passes : std::floor(most / 3), std::floor(most)};
}

bool Choices::lay_out(Bundle& bundle) const {
    if (std::max(bundle.shell_nozzle, bundle.tube_nozzle) > bundle.shell_diameter) return false;
    const auto counted = standard_count(m_constants.solved, bundle);
    if (!counted || !m_reader.allows("tube_count", counted->tubes.tubes)) return false;
    bundle.tubes = counted->tubes;
    bundle.lanes = counted->lanes;
    bundle.nozzle_clearances = counted->nozzle_clearances;
    // The range takes two look-ups, so it is asked for only where it can matter.
    return !nozzles().are_searched() || 3 * bundle.tubes.tubes >= max_tubes_in(bundle) ||
           bundle.tubes.tubes >= tube_range(bundle).min;
}

void Choices::add_shells(const Column& column, double diameter, std::vector<Shell>& rows) const {
    Bundle trial = tubes_alone(column, {diameter, {}, 0.0, 0.0});
    trial.bundle_clearance = m_pinned.optional_number("bundle_clearance")
                                 .value_or(standard_bundle_clearance(m_constants.solved, trial));
    if (!is_built(trial) || (nozzles().are_searched() && tube_range(trial).is_empty())) return;
    for (const auto& [shell_nozzle, tube_nozzle] : nozzles().of(trial)) {
        trial.shell_nozzle = shell_nozzle;
        trial.tube_nozzle = tube_nozzle;
        if (!lay_out(trial)) continue;
        rows.push_back({diameter, trial.tubes, shell_nozzle, tube_nozzle, trial.lanes,
                        trial.nozzle_clearances});
        if (nozzles().are_searched()) return;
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

bool Choices::has_some_shell() const {
    for (std::size_t construction = 0; construction < constructions.size(); ++construction)
        for (const Column& column : columns(construction))
            if (!shells(column).empty()) return true;
    return false;
}

void Choices::require_some_shell() const {
    if (has_some_shell()) return;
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
