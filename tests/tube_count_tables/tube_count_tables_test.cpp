#include "tube_count_tables/tube_count_tables.hpp"

#include "tests/support/checks.hpp"
#include "tube_count_tables/tube_count_law.hpp"

namespace hxopt::test {
namespace {

namespace tc = tube_counts;

template <class Visit>
void for_each_cell(const Visit& visit) {
    for (int option = 1; option <= tc::option_count; ++option)
        for (const double shell : tc::shell_diameters(option))
            for (const int passes : {1, 2, 4, 6})
                for (const tc::Fill fill : {tc::Fill::full, tc::Fill::reduced})
                    if (const auto count = tc::look_up(option, shell, passes, fill))
                        visit(option, shell, passes, fill, *count);
}

TEST_CASE("The tables hold Saunders's cells, each with its source") {
    std::map<tc::Source, int> cells;
    std::map<int, int> by_option;
    for_each_cell([&](int option, double, int, tc::Fill, tc::Count count) {
        ++cells[count.source];
        ++by_option[option];
    });
    CHECK(cells[tc::Source::printed] == 2979);
    CHECK(cells[tc::Source::corrected] == 30);
    CHECK(by_option.size() == 23);
    CHECK(tc::look_up(1, 0.591, 1, tc::Fill::full)->tubes == 748);
    CHECK(tc::look_up(1, 0.991, 2, tc::Fill::reduced)->tubes == 1957);
    CHECK(tc::look_up(1, 0.991, 2, tc::Fill::reduced)->source == tc::Source::corrected);
    CHECK(tc::look_up(19, 0.591, 2, tc::Fill::full)->source == tc::Source::estimated);
    CHECK_FALSE(tc::look_up(4, 0.591, 6, tc::Fill::full));
    CHECK_FALSE(tc::look_up(1, 0.6, 2, tc::Fill::full));
}

TEST_CASE("The fitted law gives its check values, and the printed counts within 3.4 percent") {
    CHECK(*tc::fitted_count(tc::option_field(7), 0.591, 2, tc::Fill::full) == near(471.8, 2e-4));
    CHECK(*tc::fitted_count(tc::option_field(18), 0.737, 4, tc::Fill::reduced) ==
          near(563.6, 2e-4));
    CHECK(*tc::fitted_count(tc::option_field(19), 0.591, 2, tc::Fill::full) == near(345.1, 2e-4));
    for_each_cell([](int option, double shell, int passes, tc::Fill fill, tc::Count count) {
        const tc::TubeField& field = tc::option_field(option);
        CAPTURE(option, shell, passes);
        if (count.source == tc::Source::printed && count.tubes >= 100)
            CHECK(*tc::fitted_count(field, shell, passes, fill) == near(count.tubes, 0.034));
        if (count.source == tc::Source::estimated && field.bundle == tc::BundleType::u_tube)
            CHECK(count.tubes % 2 == 0);
    });
}

}  // namespace
}  // namespace hxopt::test
