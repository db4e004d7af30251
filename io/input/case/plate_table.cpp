#include "io/input/case/plate_table.hpp"

#include <algorithm>

#include <nlohmann/json.hpp>

#include "core/base/errors.hpp"
#include "core/plate/plate_model.hpp"
#include "io/input/formats/table_columns.hpp"

namespace hxopt::io {
namespace {

constexpr std::size_t max_plate_rows = 500;

const Key& plate_row_keys() {
    static const Key keys = [] {
        const auto as_designed = [](const char* key) {
            return key_of(*std::ranges::find(plate::gasketed().fields(), key, &Field::key));
        };
        const auto plates = [](const char* key, const char* meaning) {
            return number_key(key, Dimension::count, {1.0, 5000.0}).about(meaning);
        };
        return section_key(
            "", {text_key("name").about("The maker's"), as_designed("plate_length").required(),
                 as_designed("plate_width").required(), as_designed("port_diameter"),
                 as_designed("chevron_angle"), as_designed("channel_gap"),
                 as_designed("plate_thickness"), as_designed("enlargement"),
                 plates("least_plates", "The fewest for which its frame is sold"),
                 plates("most_plates", "The most that its frame holds")});
    }();
    return keys;
}

plate::MakersPlate read_plate_row(const Node& node) {
    plate::MakersPlate row{node["plate_length"].number(), node["plate_width"].number()};
    node["name"].read(row.name);
    node["port_diameter"].read(row.port);
    node["chevron_angle"].read(row.chevron_angle);
    node["channel_gap"].read(row.gap);
    node["plate_thickness"].read(row.thickness);
    node["enlargement"].read(row.enlargement);
    node["least_plates"].read(row.plates.min);
    node["most_plates"].read(row.plates.max);
    if (row.port && 2 * *row.port > row.width)
        node["port_diameter"].refuse("two ports must fit across the plate_width");
    if (row.plates.is_empty()) node["least_plates"].refuse("must not exceed most_plates");
    return row;
}

}  // namespace

Key plate_table_key() {
    return either_key("plate_table", {text_key(""), list_key("", plate_row_keys())})
        .about("The gasketed plates to choose from: rows, or a CSV file or workbook of them");
}

Json plate_rows_from(const std::string& table_text, const std::string& table_name,
                     Notices& notices) {
    static const ColumnTitles titles{{"name", "name model plate type"},
                                     {"plate_length", "platelength length"},
                                     {"plate_width", "platewidth width"},
                                     {"port_diameter", "portdiameter port"},
                                     {"chevron_angle", "chevronangle angle"},
                                     {"channel_gap", "channelgap gap pressingdepth"},
                                     {"plate_thickness", "platethickness thickness"},
                                     {"enlargement", "enlargement enlargementfactor"},
                                     {"least_plates", "leastplates minplates"},
                                     {"most_plates", "mostplates maxplates"}};
    const TitledTable table{table_text, titles,
                            "title the columns name, plate_length [mm], plate_width [mm] and "
                            "port_diameter [mm]"};
    notices.append(table.table().notices(table_name));
    notices.append(table.unread_columns(table_name));
    table.require_at_most(max_plate_rows);
    table.require("plate_length");
    table.require("plate_width");
    Json rows = Json::array();
    for (std::size_t index = 0; index < table.table().size(); ++index) {
        const Json& row = rows.emplace_back(table.row(index));
        naming_line(table.table().row(index).line, [&] {
            read_plate_row({row, plate_row_keys()});
        });
    }
    return rows;
}

std::vector<plate::MakersPlate> read_plate_table(const Node& node) {
    if (node && node.shape() != Key::Shape::list) node.refuse("is not a file that can be read");
    std::vector<plate::MakersPlate> rows;
    for (const Node& row : node.items(max_plate_rows)) rows.push_back(read_plate_row(row));
    if (node && rows.empty()) node.refuse("must list at least one plate");
    std::ranges::stable_sort(rows, {},
                             [](const plate::MakersPlate& row) { return row.length * row.width; });
    return rows;
}

}  // namespace hxopt::io
