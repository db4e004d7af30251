#include "io/input/streams/heat_curve_reader.hpp"

#include <algorithm>
#include <cmath>
#include <map>

#include <nlohmann/json.hpp>

#include "core/base/errors.hpp"
#include "io/input/formats/table_columns.hpp"
#include "io/input/streams/fluid_reader.hpp"
#include "io/input/streams/property_table.hpp"
#include "io/strings.hpp"
#include "io/units/units.hpp"

namespace hxopt::io {
namespace {

const ColumnTitles& heat_curve_titles() {
    static const ColumnTitles titles = [] {
        const auto of_vapour = [](const std::string& patterns) {
            std::vector<std::string> all;
            for (const char* name : {"vapour", "vapor", "vap"})
                all.push_back(replace_all(patterns, "*", name));
            return join(all, " ");
        };
        ColumnTitles all{
            {"temperature", "temperature temp t"},
            {"enthalpy", "enthalpy massenthalpy specificenthalpy h hmx"},
            {"duty", "duty heatduty heatflow heat heatload q cumulativeduty heatreleased"},
            {"vapour_fraction", "quality x vfrac " + of_vapour("*fraction *frac")},
            {"mass_fraction", of_vapour("*massfraction *massfrac mass*fraction mass*frac "
                                        "weightfraction* *weightfraction")},
            {"mole_fraction",
             of_vapour("*molefraction *molefrac molar*fraction molar*frac *molarfraction")}};
        for (const auto& [key, names] : property_titles()) {
            if (key == "kinematic_viscosity") continue;
            std::vector<std::string> patterns;
            for (const std::string& name : split(names, ' '))
                patterns.push_back(text("*", name, " ", name, "*"));
            const std::string both_ways = join(patterns, " ");
            all.emplace_back("liquid_" + key, text(replace_all(both_ways, "*", "liquid"), " ",
                                                   replace_all(both_ways, "*", "liq")));
            all.emplace_back("vapour_" + key,
                             text(of_vapour(both_ways), " ", replace_all(both_ways, "*", "gas")));
        }
        return all;
    }();
    return titles;
}

/// Returns true for a placeholder or a zero, which simulators print for a phase that is absent. The
/// cell may end with the column's unit.
bool is_no_value(const std::string& cell) {
    const std::string first = lower(split(cell, ' ').front());
    return std::ranges::count(std::array{"-", "--", "---", "n/a", "<empty>"}, first) > 0 ||
           first.find_first_not_of("0.,") == std::string::npos;
}

std::optional<double> flow_of_duties(const Node& fluid, const Node& stated,
                                     std::optional<double> of_stream) {
    if (!stated) return of_stream;
    const auto moles = stated.number_in(Dimension::molar_flow, {1e-6, 1e8});
    return moles ? *moles * fluid["molar_mass"].number() : stated.number();
}

/// Reads each row's enthalpy, temperature and vapour fraction. The properties are filled in later.
std::vector<PhaseState> read_states(const std::vector<Node>& rows,
                                    std::optional<double> mass_flow) {
    const bool has_duties = static_cast<bool>(rows.front()["duty"]);
    if (has_duties && !mass_flow)
        rows.front()["duty"].refuse(
            "a curve of duties needs the stream's mass_flow; or give its enthalpy");
    std::vector<PhaseState> states;
    for (const Node& row : rows) {
        if (row[has_duties ? "enthalpy" : "duty"])
            row.refuse("every row must give the enthalpy, or every row the duty");
        states.push_back(
            {has_duties ? row["duty"].number() / mass_flow.value() : row["enthalpy"].number(),
             row["temperature"].number(), row["vapour_fraction"].number()});
    }
    // A duty may count either the heat given up or the heat taken in. The sign is chosen so that
    // the enthalpy rises with the vapour fraction.
    const auto [least, most] = std::ranges::minmax(states, {}, &PhaseState::enthalpy);
    if (has_duties && least.vapour_fraction > most.vapour_fraction)
        for (PhaseState& state : states) state.enthalpy = -state.enthalpy;
    return states;
}

/// Sets one property of one phase in every state. It is interpolated linearly in enthalpy between
/// the rows that give it, and is constant beyond them.
void read_property(const Node& fluid, const std::vector<Node>& rows, const std::string& phase,
                   std::size_t index, std::vector<PhaseState>& states, Notices& notices) {
    const std::string column = phase + "_" + property_names[index];
    const auto properties = phase == "liquid" ? &PhaseState::liquid : &PhaseState::vapour;
    const Node constant = fluid[phase][property_names[index]];
    std::map<double, double> known;
    for (std::size_t i = 0; i < rows.size(); ++i) {
        if (constant && rows[i][column]) constant.refuse("repeats the heat_curve's " + column);
        if (const Node value = constant ? constant : rows[i][column])
            known[states[i].enthalpy] =
                all_properties[index] == &Properties::viscosity
                    ? read_viscosity(value, (states[i].*properties).density, notices)
                    : value.number();
    }
    if (known.empty())
        throw InputError{fluid["heat_curve"].path(), "",
                         text("has no ", column, "; give it in some row, or as ", constant.path())};
    for (PhaseState& state : states) {
        const auto above = known.lower_bound(state.enthalpy);
        const auto below = above == known.begin() ? above : std::prev(above);
        state.*properties.*all_properties[index] =
            above == known.end() || above == below
                ? below->second
                : std::lerp(below->second, above->second,
                            (state.enthalpy - below->first) / (above->first - below->first));
    }
}

}  // namespace

Json heat_curve_rows_from(const std::string& table_text, const std::string& table_name,
                          Notices& notices) {
    const TitledTable table{table_text, heat_curve_titles(),
                            "title the columns temperature [degC], enthalpy [kJ/kg] or duty [kW], "
                            "vapour_fraction, and liquid_density, "
                            "vapour_density and so on"};
    notices.append(table.table().notices(table_name));
    table.require_at_most(max_property_rows);
    const char* heat = table.has("duty") && !table.has("enthalpy") ? "duty" : "enthalpy";
    const char* fraction = table.has("mass_fraction") ? "mass_fraction" : "vapour_fraction";
    if (!table.has(fraction) && table.has("mole_fraction"))
        throw InputError{"vapour_fraction", "",
                         "must be by mass, and this table has it only by moles"};
    for (const char* key : {"temperature", heat, fraction}) table.require(key);
    if (!table.has("mass_fraction") && table.title_of(fraction) != "vapour_fraction")
        notices.add("fraction_taken_by_mass", "fluid.heat_curve", table_name, ": \"",
                    abridged(table.title_of(fraction)),
                    "\" is taken to be by mass, but simulators often print it by moles. If it is "
                    "by mass, title it vapour_fraction.");
    if (table.unit_of(heat).empty())
        throw InputError{heat, "", "needs its unit in the title, such as [kJ/kg] or [kW]"};
    Json rows = Json::array();
    for (std::size_t index = 0; index < table.table().size(); ++index) {
        Json cells = table.row(index);
        Json& row = rows.emplace_back(Json::object());
        for (const char* key : {"temperature", heat}) row[key] = cells.value(key, Json());
        row["vapour_fraction"] = cells.value(fraction, Json());
        for (const auto& cell : cells.items())
            if (cell.key() != "vapour_fraction" &&
                (cell.key().starts_with("liquid_") || cell.key().starts_with("vapour_")) &&
                !is_no_value(cell.value().get<std::string>()))
                row[cell.key()] = cell.value();
    }
    return rows;
}

PhaseCurve read_heat_curve(const Node& fluid, double pressure, std::optional<double> mass_flow,
                           Notices& notices) {
    const Node curve = fluid["heat_curve"];
    for (const Node& member : fluid.members())
        if (std::ranges::count(
                std::array{"heat_curve", "liquid", "vapour", "critical_pressure", "molar_mass"},
                member.name()) == 0)
            member.refuse(
                "does not go with a heat_curve, which has both phases' properties in its rows, or "
                "in liquid and vapour");
    if (curve.shape() == Key::Shape::text) curve.refuse("must be a list of rows here");
    const std::vector<Node> rows = curve.items(max_property_rows);
    if (rows.size() < 2) curve.refuse("needs at least two rows");
    std::vector<PhaseState> states =
        read_states(rows, flow_of_duties(fluid, rows.front()["mass_flow"], mass_flow));
    for (const char* phase : {"liquid", "vapour"})
        for (std::size_t property = 0; property < all_properties.size(); ++property)
            read_property(fluid, rows, phase, property, states, notices);
    for (std::size_t i = 0; i < rows.size(); ++i)
        if (!(states[i].liquid.density > 1.01 * states[i].vapour.density))
            rows[i].refuse("the liquid must be denser than its vapour");
    std::optional<double> critical;
    fluid["critical_pressure"].read(critical);
    if (critical && !(*critical > pressure))
        fluid["critical_pressure"].refuse("must exceed the stream's pressure");
    return naming_parent(curve.path(), [&] { return PhaseCurve{states, pressure, critical}; });
}

void tie_duties_to_flow(Json& stream) {
    const Json::json_pointer first_row{"/fluid/heat_curve/0"};
    if (!stream.is_object() || !stream.contains("mass_flow") || !stream.contains(first_row)) return;
    if (const Json& flow = stream["mass_flow"]; flow.is_string())
        if (const auto typed = leading_number(flow.get<std::string>());
            typed && !typed->rest.empty() && is_unit_of(typed->rest, Dimension::volume_flow))
            return;
    if (Json& row = stream[first_row];
        row.is_object() && row.contains("duty") && !row.contains("mass_flow"))
        row["mass_flow"] = stream["mass_flow"];
}

}  // namespace hxopt::io
