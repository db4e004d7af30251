
#include "io/input/formats/csv.hpp"
#include "tests/support/checks.hpp"

namespace hxopt::test {
namespace {

/// A WrittenTable is a random table, with a record of what each of its lines is meant to be.
struct WrittenTable {
    std::string contents;
    std::size_t lines = 0;
    /// Each row is recorded by its first line and its name.
    std::vector<std::pair<std::size_t, std::string>> rows;
    std::vector<std::size_t> others;

    std::size_t add(const std::string& record) {
        contents += record + "\n";
        return std::exchange(lines, lines + 1 + std::ranges::count(record, '\n')) + 1;
    }
};

WrittenTable random_table(Draw& draw) {
    const std::string gap(1, std::string_view{",;\t|"}[draw.below(4)]);
    const std::string header = "name" + gap + "flow" + gap + "notes";
    WrittenTable table;
    for (int title = draw.whole(0, 3); title > 0; --title)
        table.others.push_back(table.add("Plant 3 (north)" + gap + "2024"));
    table.add(header);
    if (draw.chance(0.3)) table.add(gap + "t/h" + gap);
    const std::vector<std::string> names{"E-101 (spare)", "#1 cooler", "a/b",       "50 % load",
                                         "degasser",      "unit 2",    "3/4\" line"};
    for (int count = draw.whole(1, 12); count > 0 || table.rows.empty(); --count) {
        const std::string& name = names[draw.below(names.size())];
        const std::string row = text(name, gap, draw.chance(0.5) ? "" : "40", gap);
        switch (draw.whole(0, 7)) {
            case 0:
                table.add(draw.chance(0.5) ? "" : gap + gap);
                break;
            case 1:
                table.others.push_back(table.add(text("# a remark", gap, gap)));
                break;
            case 2:
                table.others.push_back(table.add(header));
                break;
            case 3:
                table.rows.emplace_back(
                    table.add(text(row, "\"one", std::string(draw.below(40), '\n'), gap,
                                   "\"\"two\"\"\"")),
                    name);
                break;
            case 4:
                table.rows.emplace_back(table.add(row + "\"never closed"), "\"");
                break;
            default:
                table.rows.emplace_back(
                    table.add(row + (draw.chance(0.5) ? "as built (1998)" : "")), name);
        }
    }
    return table;
}

TEST_CASE("Rows in are rows out, and every other line is named") {
    Draw draw{12};
    for (int trial = 0; trial < 2000; ++trial) {
        const WrittenTable written = random_table(draw);
        CAPTURE(written.contents);
        const io::CsvTable table{written.contents,
                                 {[](const std::string& title) {
                                      return title == "name" || title == "flow" || title == "notes";
                                  },
                                  [](const std::string& title) { return title != "flow"; }, ""}};
        std::vector<std::pair<std::size_t, std::string>> rows;
        for (std::size_t index = 0; index < table.size(); ++index)
            rows.emplace_back(table.row(index).line, table.row(index).cells[0]);
        REQUIRE(rows == written.rows);
        REQUIRE(table.unused_lines() == written.others);
        if (!written.others.empty())
            REQUIRE_THAT(table.notices("t").in_si().at(0),
                         Contains(io::lines_text(written.others)));
    }
    CHECK(io::lines_text({1, 3, 4, 6, 7, 8}) == "lines 1, 3, 4, 6 to 8");
}

}  // namespace
}  // namespace hxopt::test
