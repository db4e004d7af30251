#include "io/reports/plant/readings_report.hpp"

#include <algorithm>
#include <cmath>
#include <functional>

#include <nlohmann/json.hpp>

#include "io/output/entries_json.hpp"
#include "io/reports/parts/rating_json.hpp"
#include "io/strings.hpp"

namespace hxopt::io {
namespace {

/// Plots the fouling against time if any reading has a date, and otherwise against the row number.
void add_fouling_history(Report& report, Json& result, std::vector<Observation> history,
                         const Display& display) {
    std::erase_if(history, [](const Observation& each) { return !each.shows_fouling; });
    const auto has_date = [](const Observation& each) { return each.reading.day.has_value(); };
    const bool is_dated = std::ranges::any_of(history, has_date);
    if (const auto undated = is_dated ? std::erase_if(history, std::not_fn(has_date)) : 0;
        undated > 0)
        report.notices.add("rows_left_out", "date",
                           "Rows with no date, and so not in the fouling history: ", undated, ".");
    std::ranges::stable_sort(history, {}, [](const Observation& each) { return each.reading.day; });
    Json& list = result["fouling_history"] = Json::array();
    if (history.empty()) return;
    const Reading& first = history.front().reading;
    Chart chart{is_dated ? "Fouling against time" : "Fouling",
                {is_dated ? "Days from " + abridged(first.date, 30) : "Row"},
                {display.heading("Fouling", Dimension::thermal_resistance)},
                {{"in service", Series::Style::dots, 0}, {"clean", Series::Style::dots, 1}}};
    for (const Observation& each : history) {
        const double days = each.reading.day.value_or(0.0) - first.day.value_or(0.0);
        Json& entry = list.emplace_back(Json{{"row", each.row}, {"fouling", each.fouling}});
        if (is_dated) entry.update({{"date", each.reading.date}, {"days", days}});
        chart.series[each.reading.is_clean ? 1 : 0].points.push_back(
            {is_dated ? days : static_cast<double>(each.row),
             display.convert(each.fouling, Dimension::thermal_resistance)});
    }
    std::erase_if(chart.series, [](const Series& series) { return series.points.empty(); });
    chart.in_terminal = true;
    report.document.add(chart);
}

void add_calibration(Document& page, Json& result, const Calibration& calibration,
                     const Display& display) {
    Json factors = Json::object();
    Json fits = Json::object();
    Table table{"Factors that fit", "lr", {"", "Factor", "Readings", "Scatter, %"}};
    for (const Side side : both_sides) {
        for (const auto& [key, factor] :
             {std::pair{"film_factor", calibration.film[side]},
              std::pair{"pressure_drop_factor", calibration.pressure_drop[side]}}) {
            if (!factor) continue;
            const double rounded = std::round(1e3 * factor->value) / 1e3;
            factors[name_of(side)][key] = rounded;
            set_if(fits[name_of(side)][key] = {{"readings", factor->readings}}, "scatter",
                   factor->scatter);
            table.rows.push_back({text(name_of(side), ".", key), format_number(rounded),
                                  text(factor->readings),
                                  display.number(factor->scatter, Dimension::fraction)});
        }
    }
    fits["films_are_apart"] = calibration.films_are_apart;
    result["calibration"] = factors;
    result["calibration_fit"] = fits;
    if (table.rows.empty()) {
        page.add(
            Paragraph{"To calibrate, mark clean runs in a column `clean`, or add measured drops as "
                      "`hot.pressure_drop` and `cold.pressure_drop`."});
        return;
    }
    page.add(table);
    if (calibration.film.hot && !calibration.films_are_apart)
        page.add(
            Paragraph{"The clean runs cannot tell one film from the other, so both get one factor. "
                      "Runs at different ratios of the flows would."});
    page.add(
        Paragraph{"Paste these into the case's streams, in place of any factors there, and run "
                  "again for the fouling that follows:"});
    for (const auto& stream : factors.items()) {
        std::vector<std::string> keys;
        for (const auto& factor : stream.value().items())
            keys.push_back(text('"', factor.key(), "\": ", factor.value().dump()));
        page.add(Paragraph{stream.key() + ": " + join(keys), true});
    }
}

}  // namespace

ReadingsReporter::ReadingsReporter(std::string title, const std::vector<std::string>& carried,
                                   const Display& display)
    : m_title(std::move(title)),
      m_display(display),
      m_table{"",
              "rlrrrrrl",
              {"Row", "", display.heading("Duty", Dimension::power),
               display.heading("Imbalance", Dimension::fraction),
               display.heading("U required", Dimension::heat_transfer_coefficient),
               display.heading("U clean", Dimension::heat_transfer_coefficient),
               display.heading("Fouling", Dimension::thermal_resistance), ""}},
      m_spool(carried,
              {"date", "clean", "hot_measured_pressure_drop", "cold_measured_pressure_drop"}) {}

void ReadingsReporter::add(const BatchRow& row) {
    const Reading& reading = row.reading;
    const Rating* rating = row.rating ? &*row.rating : nullptr;
    Json head{{"status", rating != nullptr ? "ok" : "error"},
              {"feasible", rating != nullptr && rating->feasible()},
              {"clean", reading.is_clean}};
    if (row.error) head["error"] = row.error->what();
    if (reading.day) head["date"] = reading.date;
    for (const Side side : both_sides)
        set_if(head, name_of(side) + "_measured_pressure_drop", reading.pressure_drop[side]);
    m_spool.add(row, head, rating, rating != nullptr ? rating_json(*rating) : Json::object());

    std::vector<std::string>& line = m_table.rows.emplace_back(
        std::vector{text(row.number), reading.day ? reading.date : row.name});
    if (rating == nullptr) {
        line.resize(m_table.header.size() - 1, "-");
        line.push_back(text("ERROR: ", row.error.value().what()));
        return;
    }
    line.insert(line.end(),
                {m_display.number(rating->duty, Dimension::power),
                 m_display.number(rating->imbalance(), Dimension::fraction),
                 m_display.number(rating->u_required(), Dimension::heat_transfer_coefficient),
                 m_display.number(rating->u_clean, Dimension::heat_transfer_coefficient),
                 rating->outlets_predicted
                     ? "-"
                     : m_display.number(rating->fouling_allowance(), Dimension::thermal_resistance),
                 rating->outlets_predicted ? "outlets predicted"
                 : reading.is_clean        ? "clean"
                                           : ""});
}

Report ReadingsReporter::report(std::size_t rows_due, const Notices& notices,
                                const std::vector<Observation>& observations,
                                const Calibration& calibration) const {
    Report report{{m_title, text("Rows: ", m_spool.rows() - m_spool.bad_rows(), " rated, ",
                                 m_spool.bad_rows(), " with bad input")}};
    report.notices = notices;
    report.notices.append(calibration.notices);
    Json result = Json::object();
    add_fouling_history(report, result, observations, m_display);
    add_calibration(report.document, result, calibration, m_display);
    report.document.add(m_table);
    m_spool.finish(report, rows_due, std::move(result));
    return report;
}

}  // namespace hxopt::io
