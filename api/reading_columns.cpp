#include "api/reading_columns.hpp"

#include <nlohmann/json.hpp>

#include "core/base/errors.hpp"
#include "io/input/case/case_edit.hpp"
#include "io/input/fields/node.hpp"
#include "io/strings.hpp"
#include "io/units/units.hpp"

namespace hxopt::api {
namespace {

const io::Key& reading_keys() {
    const auto side = [](const char* name) {
        return io::section_key(
            name, {io::number_key("pressure_drop", Dimension::pressure_difference, {1e-3, 1e8})});
    };
    static const io::Key keys =
        io::section_key("", {io::flag_key("clean"), side("hot"), side("cold")});
    return keys;
}

}  // namespace

std::string ReadingColumns::meaning_of(const std::string& title) {
    const std::string name = io::canonical(io::replace_all(title, ".", "_"));
    for (const char* synonym :
         {"date", "time", "timestamp", "date_time", "datetime", "day", "days"})
        if (name == synonym) return "date";
    for (const Side side : both_sides)
        for (const char* synonym : {"_pressure_drop", "_measured_pressure_drop", "_dp"})
            if (name == name_of(side) + synonym) return name_of(side) + ".pressure_drop";
    return name == "clean" ? name : "";
}

ReadingColumns::ReadingColumns(const io::CsvTable& table) : m_table(table) {
    for (std::size_t column = 0; column < table.columns().size(); ++column) {
        const io::CsvColumn& title = table.columns()[column];
        const std::string meaning = meaning_of(title.name);
        if (!meaning.empty() && !m_columns.emplace(meaning, column).second)
            throw InputError{
                io::abridged(title.title), "",
                "repeats the column for " + meaning + "; a date and its time of day share one"};
        if (meaning.ends_with("drop"))
            naming_parent(meaning, [&] {
                return io::parse_unit(title.unit, Dimension::pressure_difference);
            });
    }
    if (const auto dates = m_columns.find("date"); dates != m_columns.end())
        for (std::size_t index = 0; index < table.size(); ++index)
            m_dates.learn_from(table.row(index).cells[dates->second]);
}

Reading ReadingColumns::read(const io::CsvRow& row) const {
    Reading reading;
    io::Json values = io::Json::object();
    for (const auto& [meaning, column] : m_columns) {
        const std::string& cell = row.cells[column];
        if (cell.empty()) continue;
        if (meaning != "date") {
            io::set_at(values, meaning, meaning == "clean" ? cell : m_table.quantity(row, column));
            continue;
        }
        reading.date = cell;
        const std::string& unit = m_table.columns()[column].unit;
        try {
            reading.day = m_dates.day_of(!unit.empty() && io::is_unit_of(unit, Dimension::time)
                                             ? m_table.quantity(row, column)
                                             : cell);
        } catch (const InputError& error) {
            throw InputError{"date", io::abridged(cell), error.rule()};
        }
    }
    const io::Node node{values, reading_keys()};
    reading.is_clean = node["clean"] && node["clean"].flag();
    for (const Side side : both_sides)
        node[name_of(side)]["pressure_drop"].read(reading.pressure_drop[side]);
    return reading;
}

}  // namespace hxopt::api
