#include "core/shell_and_tube/geometry/placement.hpp"
#include "core/shell_and_tube/keys/design_fields.hpp"
#include "problems/shell_and_tube/choices/choices.hpp"

namespace hxopt::shell_and_tube {

// This file says which values the choices hold, for the checks on a case's lists and for the
// result.

void Choices::note_column(const Column& column, ValuesInUse& used) const {
    const auto note = [&](const char* key, double value) { used[key].insert(value); };
    const TableOption& option = options[column.option];
    const Placement& placement = placements[column.placement];
    const Construction& construction = constructions[column.construction];
    used["tube_side"].insert(hxopt::name_of(placement.tube_side));
    used["orientation"].insert(name_of(placement.orientation));
    used["shell_type"].insert(construction.shell_type->name());
    used["baffle_type"].insert(construction.empty_cut > 0.0 ? empty_windows : plain_baffles);
    used["fins"].insert(construction.has_fins ? low_fins : no_fins);
    used["bundle"].insert(name_of(option.field.bundle));
    note("table_option", option.number);
    note("tube_od", option.field.tube_od);
    note("tube_pitch", option.field.pitch);
    note("tube_passes", passes.values[column.passes]);
    note("layout", static_cast<int>(option.layouts[column.layout]));
    for (const Gauge& gauge : gauges(column, 0)) {
        note("tube_bwg", gauge.bwg);
        note("tube_wall", gauge.wall);
    }
}

ValuesInUse Choices::values_in_use() const {
    ValuesInUse used;
    const auto note = [&](const char* key, double value) { used[key].insert(value); };
    // Where the nozzles are searched, the shells in parallel change nothing but the tube counts.
    const bool is_one_enough = nozzles().are_searched() && !m_reader.restricts("tube_count");
    for (std::size_t construction = 0; construction < constructions.size(); ++construction) {
        for (const Column& column : columns(construction)) {
            if ((is_one_enough && column.parallel > 0) || shells(column).empty()) continue;
            note_column(column, used);
            for (const Shell& shell : shells(column)) {
                note("shell_diameter", shell.diameter);
                if (nozzles().are_searched()) continue;
                note("tube_count", shell.tubes.tubes);
                note("shell_nozzle_bore", shell.shell_nozzle);
                note("tube_nozzle_bore", shell.tube_nozzle);
            }
            if (!nozzles().are_searched())
                note("shells_in_parallel", parallel.values[column.parallel]);
            else
                note_nozzles(column, used);
            if (m_constants.solved.duty().changes_phase())
                for (const double count : series.values)
                    if (count == 1 || placements[column.placement].tube_side == Side::cold)
                        note("shells_in_series", count);
            const TableOption& option = options[column.option];
            note("pitch_ratio", option.field.pitch / option.field.tube_od);
            used["tema_type"].insert(option.tema_type);
            for (const Gauge& gauge : gauges(column, 0))
                note("tube_bore", option.field.tube_od - 2 * gauge.wall);
        }
    }
    return used;
}

void Choices::note_nozzles(const Column& column, ValuesInUse& used) const {
    if (!m_reader.restricts("shell_nozzle_bore") && !m_reader.restricts("tube_nozzle_bore") &&
        !m_reader.restricts("tube_count"))
        return;
    for (const Shell& shell : shells(column)) {
        Bundle trial = bundle(column, shell);
        for (const double bore : nozzles().offered(trial, trial.tube_side))
            used["tube_nozzle_bore"].insert(bore);
        for (const double bore : nozzles().offered(trial, trial.shell_side())) {
            trial.shell_nozzle = bore;
            if (m_reader.restricts("tube_count") && !lay_out(trial)) continue;
            used["shell_nozzle_bore"].insert(bore);
            if (m_reader.restricts("tube_count"))
                used["tube_count"].insert(static_cast<double>(trial.tubes.tubes));
        }
    }
}

Restrictions Choices::extent() const {
    ValuesInUse choices;
    for (std::size_t construction = 0; construction < constructions.size(); ++construction)
        for (const Column& column : columns(construction))
            if (column.parallel == 0 && can_serve(column)) note_column(column, choices);
    for (const TableOption& option : options)
        choices["shell_diameter"].insert(option.shells.begin(), option.shells.end());
    for (const TubeMaterial* metal : materials)
        choices["tube_material"].insert(std::string{metal->metal.name});
    choices.erase("table_option");
    choices.erase(choices["tube_bwg"].contains(0.0) ? "tube_bwg" : "tube_wall");
    Restrictions all = extent_of(choices);
    for (const Axis* axis : {&series, &parallel, &length}) add_extent(all, *axis);
    if (constructions.front().shell_type->has_baffles())
        for (const Axis* axis : {&baffles, &cut, &inlet_ratio, &outlet_ratio, &strip_pairs})
            add_extent(all, *axis);
    nozzles().add_extent(all);
    return all;
}

}  // namespace hxopt::shell_and_tube
