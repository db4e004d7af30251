#include <nlohmann/json.hpp>

#include "io/input/formats/csv.hpp"
#include "io/input/formats/json_document.hpp"
#include "io/input/formats/text_file.hpp"
#include "io/input/streams/property_table.hpp"
#include "io/input/streams/stream_reader.hpp"
#include "io/output/csv_writer.hpp"
#include "io/output/display.hpp"
#include "tests/support/cases.hpp"
#include "tests/support/checks.hpp"

namespace hxopt::test {
namespace {

using namespace std::string_literals;

TEST_CASE("Text is decoded however it was saved") {
    for (const std::string& saved : {"5 °C\n"s,
                                     "\xEF\xBB\xBF"
                                     "5 °C\r\n"s,
                                     "5 \xB0"
                                     "C\r"s,
                                     "\xFF\xFE"
                                     "5\0 \0\xB0\0C\0\n\0"s,
                                     "\xFE\xFF\0"
                                     "5\0 \0\xB0\0C\0\n"s,
                                     "5\0 \0\xB0\0C\0\n\0"s})
        CHECK(io::decode_text(saved).contents == "5 °C\n");
    CHECK_THROWS_WITH(io::decode_text("PK\x03\x04 sheet"),
                      Contains("only a table may be a workbook"));
    CHECK_THROWS_AS(io::decode_text("ab\0\0cd"s), InputError);
}

TEST_CASE("JSON takes comments and loose keys, but no duplicate and no depth") {
    CHECK(io::parse_json("{ // note\n \" Mass Flow \": 1 /* kg/s */}")["mass_flow"] == 1);
    CHECK_THROWS_WITH(io::parse_json(R"({"hot": {"fouling": 1, "Fouling": 2}})"),
                      Contains("hot.fouling: is a duplicate"));
    CHECK_THROWS_WITH(io::parse_json("{\n\"a\": 1,\n}"), Contains("line 3") && Contains("comma"));
    CHECK_THROWS_WITH(io::parse_json(std::string(100000, '[')), Contains("nested deeper"));
}

TEST_CASE("A bad value is refused with its file, field, value and rule") {
    const auto reading = [](const char* key, const char* value) {
        io::read_case(example_file("methanol_cooler").with(key, value));
    };
    CHECK_THROWS_WITH(reading("hot.mass_flow", "-5"),
                      Contains("methanol_cooler.json: hot.mass_flow = \"-5\": must be from"));
    CHECK_THROWS_WITH(reading("hot.masflow", "5"), Contains("did you mean mass_flow?"));
    CHECK_THROWS_WITH(reading("hot.fouling", "0.18"),
                      Contains("hot.fouling") && Contains("m2K/kW"));
    CHECK_THROWS_WITH(reading("cold.fluid", "watter"), Contains("`hxopt fluid` lists them"));
    CHECK_THROWS_WITH(reading("search.plates", "5"), Contains("belongs to compabloc"));
    CHECK_THROWS_WITH(reading("search.baffles", "5.5"), Contains("whole number"));
    CHECK_THROWS_WITH(reading("economics.interest_rate", "10"), Contains("25 %"));
    CHECK_THROWS_WITH(reading("version", "2"), Contains("format version 1"));
}

TEST_CASE("A null means no limit, but never a default number") {
    io::Json document = *example_file("methanol_cooler").document;
    document["hot"]["max_pressure_drop"] = nullptr;
    CHECK(io::read_case(document).streams.hot.max_pressure_drop == unlimited);
    document["hot"]["fouling"] = nullptr;
    CHECK_THROWS_WITH(io::read_case(document), Contains("hot.fouling: is null"));
}

TEST_CASE("A bare viscosity that looks like centipoise is warned of") {
    const io::InputFile file = example_file("methanol_cooler");
    CHECK_THAT(io::read_case(file.with("hot.fluid.viscosity", "0.34")).notices.in_si().at(0),
               Contains("hot.fluid.viscosity") && Contains("0.34 cP"));
    CHECK(io::read_case(file.with("hot.fluid.viscosity", "0.34 Pa s")).notices.empty());
}

TEST_CASE("A volume flow is taken at the inlet, under either key") {
    const Case spec =
        io::read_case(example_file("methanol_cooler").with("hot.mass_flow", "36 m3/h"));
    CHECK(solve_duty(spec.streams).flows.hot.mass_flow == near(7.5, 1e-12));
}

io::CsvTable table_from(const std::string& contents) {
    return {contents,
            {[](const std::string& title) {
                 return title == "name" || title == "flow" || title == "notes";
             },
             [](const std::string& title) { return title != "flow"; }, ""}};
}

TEST_CASE("A table reads the same however a spreadsheet saved it") {
    for (const char* saved : {"name,flow [t/h]\n\"a, \"\"b\"\"\",1.25\n",
                              "Plant 3;\n\n Name ; FLOW (t/h) \n;\n\"a, \"\"b\"\"\"; 1,25 \n;\n",
                              "name\tflow\n\t[t/h]\n# note\na, \"b\"\t1.25"}) {
        const io::CsvTable table = table_from(saved);
        REQUIRE(table.size() == 1);
        CHECK(table.row(0).cells[0] == "a, \"b\"");
        CHECK(table.quantity(table.row(0), 1) == "1.25 t/h");
    }
}

TEST_CASE("A table's doubtful numbers and broken rows are named") {
    for (const char* saved :
         {"name,flow\na,\"1,500\"", "name;flow\na;1,500", "name;flow\na;1.500\nb;2,5"}) {
        const io::CsvTable table = table_from(saved);
        CHECK_THROWS_WITH(table.quantity(table.row(0), 1), Contains("ambiguous"));
    }
    const io::CsvTable table = table_from("name,flow\na,1,5\n\"b,2\nc,3\n");
    CHECK_THAT(table.row(0).fault, Contains("not quoted"));
    CHECK_THAT(table.row(1).fault, Contains("never closed"));
    CHECK(table.row(2).cells == std::vector<std::string>{"c", "3"});
    // A name in brackets does not make a row of units.
    CHECK(table_from("name,flow\nE-101 (spare),\nb,2").size() == 2);
    CHECK_THROWS_WITH(table_from("name,flow,Flow\n1,2,3"), Contains("duplicate column"));
}

TEST_CASE("A property table can be pasted from a simulator") {
    Notices notices;
    const io::Json rows = io::property_rows_from(
        "Stream 12\nTemperature\tMass Density\tMass Heat Capacity\tViscosity\tThermal "
        "Conductivity\tEnthalpy\n"
        "C\tkg/m3\tkJ/kg-C\tcP\tW/m-K\tkJ/"
        "kg\n20\t868\t1.87\t74\t0.133\t0\n100\t817\t2.165\t4.4\t0.127\t161\n",
        "pasted", notices);
    CHECK_THAT(notices.in_si().at(0), Contains("pasted") && Contains("line 1."));
    io::Json document = *example_file("methanol_cooler").document;
    document["hot"]["fluid"] = {{"table", rows}};
    CHECK(io::read_case(document).streams.hot.fluid.at(100).viscosity == near(4.4e-3, 1e-12));
}

TEST_CASE("Output keeps text as text, and numbers as numbers") {
    std::string csv;
    io::visit_rows(io::Json::array({{{"a", "=1+1"}, {"b", -1.5}, {"c", {{"d", "x,\"y\""}}}}}),
                   [&](const io::Json& cells) { csv += io::csv_line(cells); });
    CHECK(csv == "a,b,c.d\n'=1+1,-1.5,\"x,\"\"y\"\"\"\n");
    CHECK(io::format_number(1234567.8) == "1,234,568");
    CHECK(io::format_number(-0.000170004) == "-0.00017");
}

}  // namespace
}  // namespace hxopt::test
