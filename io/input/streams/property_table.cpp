#include "io/input/streams/property_table.hpp"

#include <nlohmann/json.hpp>

#include "core/base/errors.hpp"
#include "io/input/formats/table_columns.hpp"
#include "io/strings.hpp"
#include "io/units/units.hpp"

namespace hxopt::io {
namespace {

const ColumnTitles& property_table_titles() {
    static const ColumnTitles titles = [] {
        ColumnTitles all = property_titles();
        for (auto& entry : all)
            for (const std::string& title : split(entry.second, ' '))
                for (const char* phase : {" liquid", " liq", " vapour", " vapor", " gas"})
                    entry.second += phase + title;
        all.emplace_back("temperature", "temperature temp t");
        return all;
    }();
    return titles;
}

}  // namespace

ColumnTitles property_titles() {
    return {{"density", "density massdensity rho rhomx dens"},
            {"specific_heat",
             "specificheat specificheatcapacity heatcapacity massheatcapacity massspecificheat cp "
             "cpmx masscp"},
            {"viscosity", "viscosity dynamicviscosity absoluteviscosity mu mumx visc"},
            {"kinematic_viscosity", "kinematicviscosity kinviscosity kinvisc nu"},
            {"conductivity", "conductivity thermalconductivity thermcond thermalcond k kmx"}};
}

Json property_rows_from(const std::string& table_text, const std::string& table_name,
                        Notices& notices) {
    const TitledTable table{
        table_text, property_table_titles(),
        "title the columns temperature [degC], density, specific_heat, viscosity and conductivity"};
    notices.append(table.table().notices(table_name));
    table.require_at_most(max_property_rows);
    const bool is_kinematic = !table.has("viscosity") && table.has("kinematic_viscosity");
    if (is_kinematic && table.unit_of("kinematic_viscosity").empty())
        throw InputError{"kinematic_viscosity", "", "needs its unit in the title, such as [cSt]"};
    for (const char* key : {"temperature", "density", "specific_heat",
                            is_kinematic ? "kinematic_viscosity" : "viscosity", "conductivity"})
        table.require(key);
    Json rows = Json::array();
    for (std::size_t index = 0; index < table.table().size(); ++index) {
        Json& row = rows.emplace_back(table.row(index));
        if (is_kinematic) row["viscosity"] = row.value("kinematic_viscosity", Json());
        row.erase("kinematic_viscosity");
    }
    return rows;
}

}  // namespace hxopt::io
